#include "gate/listed_proofs.h"

#include "base/memory.h"
#include "store/proofs.h"

#include <inttypes.h>

static int64_t value_of(const json_t *entry) {
    return json_integer_value(json_array_get(entry, 0));
}

static const char *name_of(const json_t *entry) {
    return json_string_value(json_array_get(entry, 1));
}

static void keep_extreme(json_t **by_case, const char *key, bool highest, int64_t value,
                         const char *name) {
    *by_case = *by_case ? *by_case : json_object();
    const json_t *kept = json_object_get(*by_case, key);
    if (!kept || (highest ? value > value_of(kept) : value < value_of(kept)))
        json_object_set_new_nocheck(
            *by_case, key, json_pack("[Io]", (json_int_t)value, json_string_nocheck(name)));
}

/* A runs.csv has no jobs, so a case is known by its name and due date. */
static void add_run(listed_proofs *proofs, const listed_run *run, int64_t bound,
                    const char *place) {
    char *key = format_text("%s k=%" PRId64 " n=%" PRId64 " d=%" PRId64, run->instance, run->k,
                            run->n, run->due_date);
    char *name = format_text("%s on %s in %s", run->method, key, place);
    keep_extreme(&proofs->lowest_costs, key, false, run->cost, name);
    if (bound > 0)
        keep_extreme(&proofs->highest_bounds, key, true, bound, name);
    free(name);
    free(key);
}

/* A case of the benchmark shows by its published bound, which is the run's reference. */
static void add_optimum(listed_proofs *proofs, const benchmark *known, const listed_run *run) {
    for (const benchmark_case *published = known->cases; published < known->cases + known->count;
         published++) {
        if (published->n == run->n && published->k == run->k &&
            published->due_date == run->due_date && published->bound == run->reference) {
            listed_run optimal = *run;
            optimal.method = "the optimum";
            optimal.cost = published->optimum;
            add_run(proofs, &optimal, published->optimum, TABLE_OF_OPTIMA);
        }
    }
}

void add_listed_proofs(listed_proofs *proofs, const char *place, const run_list *list) {
    const benchmark known = load_benchmark(list->terms);
    for (const listed_run *run = list->runs; run < list->runs + list->count; run++) {
        if (!run->failure_status && !run->claimed) {
            add_run(proofs, run, run->lower_bound, place);
            add_optimum(proofs, &known, run);
        }
    }
    free(known.cases);
}

size_t list_refuted_proofs(const listed_proofs *proofs) {
    json_t *found = NULL, *bound;
    const char *key;
    json_object_foreach(proofs->highest_bounds, key, bound) {
        const json_t *cost = json_object_get(proofs->lowest_costs, key);
        if (value_of(cost) < value_of(bound))
            note_contradiction(&found, (units){0}, name_of(bound), value_of(bound), name_of(cost),
                               value_of(cost));
    }
    const size_t count = name_contradictions(found);
    if (count > 0)
        tell_user("a false proof is cdd's own error, unless a file was edited or the jobs have "
                  "changed; sweep again with this cdd, and take the new runs.csv as the baseline");
    json_decref(found);
    return count;
}

void free_listed_proofs(listed_proofs *proofs) {
    json_decref(proofs->highest_bounds);
    json_decref(proofs->lowest_costs);
}
