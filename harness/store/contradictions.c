#include "store/contradictions.h"

#include "base/memory.h"
#include "input/published.h"

#include <inttypes.h>

enum {
    MOST_NAMED = 10
};

#define NO_RUN SIZE_MAX

/* Two entries of a config may hold the same jobs. Gives the first such case for each. */
static size_t *find_twins(const sweep_experiment *experiment) {
    size_t *twins = allocate(experiment->case_count, sizeof *twins);
    json_t *firsts = json_object();
    for (size_t c = 0; c < experiment->case_count; c++) {
        char *key = format_text("%" PRIx64 " %" PRId64, experiment->cases[c].instance->hash,
                                experiment->cases[c].terms.due_date);
        if (!json_object_get(firsts, key))
            json_object_set_new(firsts, key, json_integer((json_int_t)c));
        twins[c] = (size_t)json_integer_value(json_object_get(firsts, key));
        free(key);
    }
    json_decref(firsts);
    return twins;
}

/* By the first twin of each case. */
static size_t *find_cheapest_runs(const results *all, const size_t *twins) {
    const sweep_experiment *experiment = &all->experiment;
    size_t *cheapest = allocate(experiment->case_count, sizeof *cheapest);
    for (size_t c = 0; c < experiment->case_count; c++)
        cheapest[c] = NO_RUN;
    for (size_t number = 0; number < experiment->run_count; number++) {
        size_t *best = &cheapest[twins[run_at(experiment, number).the_case - experiment->cases]];
        if (has_schedule(all->runs[number].status) &&
            (*best == NO_RUN || all->runs[number].cost < all->runs[*best].cost))
            *best = number;
    }
    return cheapest;
}

void note_contradiction(json_t **found, const char *prover, int64_t bound, const char *finder,
                        int64_t cost) {
    char *text = format_text("%s has the lower bound %" PRId64
                             ", but %s has a valid schedule that costs %" PRId64,
                             prover, bound, finder, cost);
    *found = *found ? *found : json_array();
    json_array_append_new(*found, allocated(json_string_nocheck(text)));
    free(text);
}

size_t name_contradictions(const json_t *found) {
    fflush(stdout);
    for (size_t i = 0; i < json_array_size(found) && i < MOST_NAMED; i++)
        tell_user("contradiction: %s", json_string_value(json_array_get(found, i)));
    return json_array_size(found);
}

void withdraw_proof(results *all, size_t number, int64_t sound_bound, const char *finder,
                    int64_t cost) {
    run_summary *run = &all->runs[number];
    char *prover = describe_run(run_at(&all->experiment, number));
    note_contradiction(&all->contradictions, prover, run->lower_bound, finder, cost);
    free(prover);
    run->status = RUN_FEASIBLE;
    run->lower_bound = sound_bound;
}

static void weigh_run(results *all, size_t number, size_t cheapest, const benchmark *known) {
    const run_summary *run = &all->runs[number];
    const int64_t least = all->runs[cheapest].cost;
    if (run->lower_bound <= 0 && number != cheapest)
        return;
    const benchmark_case *published =
        find_benchmark_case(known, run_at(&all->experiment, number).the_case);
    char *finder = describe_run(run_at(&all->experiment, cheapest));
    if (run->lower_bound > least)
        withdraw_proof(all, number, CDD_NO_BOUND, finder, least);
    else if (published && run->lower_bound > published->optimum)
        withdraw_proof(all, number, CDD_NO_BOUND, TABLE_OF_OPTIMA, published->optimum);
    if (published && number == cheapest && least < published->optimum)
        note_contradiction(&all->contradictions, TABLE_OF_OPTIMA, published->optimum, finder,
                           least);
    free(finder);
}

void withdraw_refuted_proofs(results *all) {
    const sweep_experiment *experiment = &all->experiment;
    const benchmark known = load_benchmark_for(experiment);
    size_t *twins = find_twins(experiment), *cheapest = find_cheapest_runs(all, twins);
    for (size_t number = 0; number < experiment->run_count; number++)
        if (has_schedule(all->runs[number].status))
            weigh_run(all, number,
                      cheapest[twins[run_at(experiment, number).the_case - experiment->cases]],
                      &known);
    free(twins);
    free(cheapest);
    free(known.cases);
}

size_t list_contradictions(const results *all) {
    const size_t count = name_contradictions(all->contradictions);
    if (count > 0)
        tell_user("%zu proof%s false, and not used: that is cdd's own error, unless the record was "
                  "changed; `cdd run CONFIG --out %s` does an earlier build's runs again, and if "
                  "this message stays, please report it",
                  count, count == 1 ? " is" : "s are", all->folder);
    return count;
}
