#include "store/results.h"

#include "base/memory.h"
#include "input/text/field.h"

#include <inttypes.h>

void release_submitted_results(sweep_results *results) {
    for (size_t e = 0; e < results->experiment.entrant_count; e++) {
        if (!is_from_files(&results->experiment.entrants[e]))
            continue;
        submission *entered = &results->experiment.entrants[e].imported.entered;
        while (entered->result_count > 0)
            free_result(&entered->results[--entered->result_count]);
        free(entered->results);
        entered->results = NULL;
    }
}

void close_results(sweep_results *results) {
    for (size_t i = 0; results->runs && i < results->experiment.run_count; i++)
        free_summary(&results->runs[i]);
    free(results->runs);
    json_decref(results->manifest);
    json_decref(results->contradictions);
    free_experiment(&results->experiment);
    close_journal(&results->log);
    *results = (sweep_results){0};
}

size_t count_status(const sweep_results *results, run_status status) {
    size_t count = 0;
    for (size_t i = 0; i < results->experiment.run_count; i++)
        count += results->runs[i].status == status;
    return count;
}

/* Numbers the pools as they first come, so that a case's pool is never above its own index. */
static size_t *pool_cases(const sweep_experiment *experiment, case_pooling pooling) {
    size_t *pools = allocate(experiment->case_count, sizeof *pools);
    json_t *numbers = json_object();
    for (size_t c = 0; c < experiment->case_count; c++) {
        char *key = format_text("%" PRIx64 " %" PRId64, experiment->cases[c].instance->hash,
                                experiment->cases[c].terms.due_date);
        pools[c] = pooling == TWINS_TOGETHER ? number_key(numbers, key) : c;
        free(key);
    }
    json_decref(numbers);
    return pools;
}

static void count_run(const sweep_results *results, size_t number, best_known *best) {
    const run_summary *run = &results->runs[number];
    if (best->cheapest_run == NO_RUN || run->cost < results->runs[best->cheapest_run].cost)
        best->cheapest_run = number;
    if (best->cost == NO_COST || run->cost < best->cost)
        best->cost = run->cost;
    if (run->lower_bound > best->lower_bound)
        best->lower_bound = run->lower_bound;
    best->is_solved |= run->status == RUN_OPTIMAL;
}

best_known *find_best_known(const sweep_results *results, const benchmark *known,
                            case_pooling pooling) {
    const sweep_experiment *experiment = &results->experiment;
    best_known *best = allocate(experiment->case_count, sizeof *best);
    size_t *pools = pool_cases(experiment, pooling);
    for (size_t c = 0; c < experiment->case_count; c++) {
        const benchmark_case *published = find_benchmark_case(known, &experiment->cases[c]);
        best[pools[c]] = published ? (best_known){published, NO_RUN, published->optimum,
                                                  published->optimum, true}
                                   : (best_known){.cheapest_run = NO_RUN, .cost = NO_COST};
    }
    for (size_t number = 0; number < experiment->run_count; number++)
        if (has_schedule(results->runs[number].status))
            count_run(results, number, &best[pools[case_of_run(experiment, number)]]);
    for (size_t c = experiment->case_count; c-- > 0;)
        best[c] = best[pools[c]];
    free(pools);
    return best;
}
