#include "methods/exact/knapsack/knapsack_search.h"

#include "methods/exact/checks.h"
#include "methods/exact/knapsack/knapsack.h"
#include "methods/exact/knapsack/ratio_classes.h"
#include "methods/exact/search/branching.h"
#include "methods/exact/search/explore.h"

/* These only steer the search: they affect its speed, not what it proves. */
enum {
    FEWEST_TYPES = 16,
    FIRST_STRIDES_PER_SLACK = 4096
};

static void place_by_bounds(node *at, const knapsack_bounds *bounds, int64_t cutoff) {
    for (int32_t j = 0; j < at->size; j++) {
        job_type *type = &at->types[j];
        type->placing[EARLY] = type->placing[TARDY] = 0;
        if (bounds->moved[j] >= cutoff)
            type->placing[bounds->preferred[j]] = type->count;
    }
}

static void explore_stage(search_tree *tree, node *at, const knapsack_bounds *bounds,
                          double tolerance) {
    for (int32_t i = 0;
         i <= at->size && bounds->straddlers[i].bound < tree->cutoff && !must_return(tree); i++) {
        const int32_t j = bounds->straddlers[i].type_index;
        place_by_bounds(at, bounds, tree->cutoff);
        CHECKED(cdd_check_knapsack_marks(tree, at));
        if (at->mode != STRADDLER_OPEN)
            cdd_explore(tree, at, as_placed(at), tolerance);
        else if (j < 0)
            cdd_explore_without_straddler(tree, at, tolerance);
        else
            cdd_explore_straddler(tree, at, j, tolerance);
    }
}

static bool search_in_stages(search_tree *tree, node *at, int64_t most_work, double tolerance) {
    knapsack_bounds bounds;
    const int64_t work = cdd_work_of_knapsack(tree, at);
    at->size_at_knapsack = at->size;
    if (work >= smaller(most_work, work_left(tree)))
        return false;
    if (cdd_close_by_brief_branching(tree, at, work, tolerance))
        return true;
    if (!cdd_solve_knapsack(tree, at, &bounds))
        return false;
    CHECKED(cdd_check_knapsack(tree, at, &bounds));
    const int64_t least = bounds.straddlers[0].bound;
    const wide slack = slack_below(&tree->certificate, tree->cutoff) >> COST_BITS;
    int64_t stride = (int64_t)(slack / FIRST_STRIDES_PER_SLACK) + 1;
    for (int64_t refuted = least; refuted < tree->cutoff && !must_return(tree);
         stride = next_stride(stride)) {
        const int64_t cutoff = lower_cutoff(tree, least, stride);
        explore_stage(tree, at, &bounds, tolerance);
        refuted = tree->cutoff;
        restore_cutoff(tree, cutoff);
    }
    cdd_free_knapsack(tree, &bounds);
    return true;
}

bool cdd_close_by_knapsack(search_tree *tree, node *at, int64_t most_work, double tolerance) {
    const bool is_new = at->size_at_knapsack == 0 || at->size <= at->size_at_knapsack / 4 * 3;
    int32_t outlier;
    if (at->size < FEWEST_TYPES || !is_new ||
        !cdd_has_classes(at, slack_below(&tree->certificate, tree->cutoff), &outlier))
        return false;
    if (outlier < 0)
        return search_in_stages(tree, at, most_work, tolerance);
    cdd_branch_on_type(tree, at, outlier, tolerance);
    return true;
}
