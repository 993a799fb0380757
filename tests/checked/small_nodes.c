#define CDD_CHECKED
#include "checked/small_nodes.h"

#include "methods/exact/checks.h"

enum {
    MOST_COPIES = 9,
    MOST_WORK = 200000
};

/* Counts through all numbers of early copies. False after the last. */
static bool advance(const node *at, int32_t *early) {
    for (int32_t j = 0; j < at->size; j++) {
        if (++early[j] <= at->types[j].count)
            return true;
        early[j] = 0;
    }
    return false;
}

static void check_schedule(const search_tree *tree, const node *at, const knapsack_bounds *bounds,
                           const int32_t *early, straddler_bound choice) {
    const int32_t straddler = choice.type_index;
    int64_t part = at->room;
    for (int32_t j = 0; j < at->size; j++)
        part -= early[j] * at->types[j].p;
    if (straddler >= 0 &&
        (!at->types[straddler].may_straddle || early[straddler] == at->types[straddler].count ||
         part <= 0 || part >= at->types[straddler].p))
        return;
    const int64_t cost = cdd_node_cost(at, early, straddler);
    if (cost < choice.bound)
        cdd_check_fails("the knapsack's bound for a straddler is above a schedule");
    for (int32_t j = 0; j < at->size && cost < tree->cutoff; j++) {
        const int32_t moved = bounds->preferred[j] == TARDY
                                  ? early[j]
                                  : at->types[j].count - early[j] - (j == straddler);
        if (moved > 0 && cost < bounds->moved[j])
            cdd_check_fails("the knapsack's bound for a move is above a schedule");
    }
}

void check_knapsack_by_enumeration(search_tree *tree, const node *at) {
    int32_t copies = 0;
    for (int32_t j = 0; j < at->size; j++)
        copies += at->types[j].count;
    const int64_t cutoff = tree->cutoff;
    const int64_t slack = (int64_t)(slack_below(&tree->certificate, cutoff) >> COST_BITS);
    if (copies > MOST_COPIES || cutoff > INT64_MAX / 16)
        return;
    tree->cutoff += 8 * slack; /* so that many schedules are below it */
    knapsack_bounds bounds;
    if (cdd_work_of_knapsack(tree, at) < MOST_WORK && cdd_solve_knapsack(tree, at, &bounds)) {
        int32_t early[MOST_COPIES] = {0};
        do
            for (int32_t i = 0; i <= at->size; i++)
                check_schedule(tree, at, &bounds, early, bounds.straddlers[i]);
        while (advance(at, early));
        cdd_free_knapsack(tree, &bounds);
    }
    tree->cutoff = cutoff;
}
