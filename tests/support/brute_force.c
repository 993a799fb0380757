/* The cost of an order is piecewise linear in its start, so it is least at start 0 or where some
 * job ends at d. For a fixed start, the best order of a set of jobs follows from its subsets. */
#include "support/brute_force.h"

#include "base/memory.h"

typedef struct {
    const cdd_job *jobs;
    int32_t n;
    uint32_t all;
    int64_t *length; /* of each set of jobs */
} subsets;

/* The least cost of each set, run as a block that begins (or else ends) `offset` after d.
 * INT64_MAX stands for any greater cost too. */
static int64_t *block_costs(const subsets *sets, bool begins, int64_t offset) {
    int64_t *cost = allocate(sets->all + 1, sizeof *cost);
    for (uint32_t set = 1; set <= sets->all; set++) {
        cost[set] = INT64_MAX;
        for (int32_t j = 0; j < sets->n; j++) {
            const uint32_t rest = set & ~(1U << j);
            if (rest == set)
                continue;
            const int64_t lateness = offset + (begins ? sets->length[set] : -sets->length[rest]);
            const int64_t weight = lateness < 0 ? -sets->jobs[j].a : sets->jobs[j].b;
            int64_t total;
            if (!__builtin_mul_overflow(lateness, weight, &total) &&
                !__builtin_add_overflow(total, cost[rest], &total) && total < cost[set])
                cost[set] = total;
        }
    }
    return cost;
}

static subsets list_subsets(const cdd_instance *instance) {
    subsets sets = {cdd_instance_jobs(instance), cdd_instance_size(instance), 0, NULL};
    sets.all = (1U << sets.n) - 1;
    sets.length = allocate(sets.all + 1, sizeof *sets.length);
    for (uint32_t set = 1; set <= sets.all; set++)
        sets.length[set] = sets.length[set & (set - 1)] + sets.jobs[__builtin_ctz(set)].p;
    return sets;
}

int64_t brute_force_from_zero(const cdd_instance *instance, int64_t due_date) {
    const subsets sets = list_subsets(instance);
    int64_t *costs = block_costs(&sets, true, -due_date);
    const int64_t best = costs[sets.all];
    free(costs);
    free(sets.length);
    return best;
}

int64_t brute_force_optimum(const cdd_instance *instance, int64_t due_date) {
    const subsets sets = list_subsets(instance);
    int64_t best =
        due_date <= sets.length[sets.all] ? brute_force_from_zero(instance, due_date) : INT64_MAX;
    int64_t *early = block_costs(&sets, false, 0);
    int64_t *tardy = block_costs(&sets, true, 0);
    for (uint32_t set = 0; set <= sets.all; set++)
        if (sets.length[set] <= due_date && early[set] + tardy[sets.all ^ set] < best)
            best = early[set] + tardy[sets.all ^ set];
    free(early);
    free(tardy);
    free(sets.length);
    return best;
}
