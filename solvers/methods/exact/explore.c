#include "methods/exact/explore.h"

#include "methods/exact/checks.h"
#include "methods/exact/closing.h"
#include "methods/exact/incumbent.h"
#include "methods/exact/regret.h"

#include <math.h>

enum {
    RELAXATION_ROUNDS = 60,
    CLEARLY_FINER = 8,
    LARGE_NODE = 2000, /* one that is often left open, so that its schedules count */
    MOST_DEPTH = 4000
};

bool cdd_settle(search_tree *tree, node *at) {
    tree->budget.work += (int64_t)WORK_TO_CERTIFY * (at->size + 4);
    cdd_certify(at, &tree->proof);
    CHECKED(cdd_check_certificate(tree, at));
    const wide slack = slack_below(&tree->proof, tree->cutoff);
    const bool survives = cdd_place_by_regret(at, &tree->proof, slack, &tree->budget);
    CHECKED(cdd_check_placement(tree, at, survives));
    return survives;
}

/* A node that loses a quarter of its types, or its last straddler, is bounded again. */
static bool has_shrunk(const node *at) {
    int32_t placed = 0;
    for (int32_t j = 0; j < at->size; j++)
        placed += unplaced(&at->types[j]) == 0;
    return 4 * placed >= at->size || (at->mode == STRADDLER_OPEN && count_straddlers(at) == 0);
}

/* False if nothing below the cutoff is left in the node. */
static bool survives_relaxation(search_tree *tree, node *at, double *tolerance) {
    if (at->size == 0) {
        cdd_try_schedule(tree, at, tree->copies);
        return false;
    }
    /* A child's bound can be far above its parent's, and then deserves more accuracy. */
    for (double used = INFINITY; *tolerance < used / CLEARLY_FINER;) {
        used = *tolerance;
        cdd_relax(&tree->space, at, used, RELAXATION_ROUNDS, &tree->budget);
        at->outer_loss = 0;
        cdd_try_rounded(tree, at);
        if (at->size >= LARGE_NODE && at->mode == STRADDLER_OPEN)
            cdd_try_improved(tree, at);
        CHECKED(cdd_check_every_table(tree, at));
        if (!spend(&tree->budget, 0) || !cdd_settle(tree, at))
            return false;
        *tolerance = (ldexp((double)slack_below(&tree->proof, tree->cutoff), -COST_BITS) + 1) /
                     TOLERANCES_PER_SLACK;
        if (has_shrunk(at))
            break;
    }
    return true;
}

void cdd_explore(search_tree *tree, const node *parent, restriction change, double tolerance) {
    /* Only a hopeless search gets this deep, and it must not overflow the stack. */
    if (tree->depth == MOST_DEPTH)
        cdd_stop_search(&tree->budget, CDD_STOP_DEPTH);
    if (must_return(tree))
        return;
    tree->depth++;
    node *at = cdd_restrict(parent, change, tree->early_counts, &tree->budget);
    CHECKED(cdd_check_entry(tree, at));
    while (at) {
        node *remainder = NULL;
        if (survives_relaxation(tree, at, &tolerance)) {
            if (has_shrunk(at))
                remainder = cdd_restrict(at, as_placed(at), tree->early_counts, &tree->budget);
            else
                cdd_close_node(tree, at, tolerance);
        }
        cdd_free_node(at, &tree->budget);
        at = remainder;
    }
    CHECKED(cdd_check_exit(tree));
    tree->depth--;
}
