#include "store/results.h"

#include "base/memory.h"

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

/* For each case, the first that it is pooled with. */
static size_t *pool_cases(const sweep_experiment *experiment, case_pooling pooling) {
    size_t *pools = allocate(experiment->case_count, sizeof *pools);
    json_t *firsts = json_object();
    for (size_t c = 0; c < experiment->case_count; c++) {
        pools[c] = c;
        if (pooling == EACH_CASE_ALONE)
            continue;
        char *key = format_text("%" PRIx64 " %" PRId64, experiment->cases[c].instance->hash,
                                experiment->cases[c].terms.due_date);
        if (json_object_get(firsts, key))
            pools[c] = (size_t)json_integer_value(json_object_get(firsts, key));
        else
            json_object_set_new(firsts, key, json_integer((json_int_t)c));
        free(key);
    }
    json_decref(firsts);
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
        best[c] = published ? (best_known){published, NO_RUN, published->optimum,
                                           published->optimum, true}
                            : (best_known){.cheapest_run = NO_RUN, .cost = NO_COST};
    }
    for (size_t number = 0; number < experiment->run_count; number++)
        if (has_schedule(results->runs[number].status))
            count_run(results, number, &best[pools[case_of_run(experiment, number)]]);
    for (size_t c = 0; c < experiment->case_count; c++)
        best[c] = best[pools[c]];
    free(pools);
    return best;
}
