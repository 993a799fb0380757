#include "methods/exact/search/explore.h"

#include "methods/exact/bounds/straddler.h"
#include "methods/exact/checks.h"
#include "methods/exact/schedules/incumbent.h"
#include "methods/exact/search/closing.h"

#include <math.h>

enum {
    RELAXATION_ROUNDS = 60,
    CLEARLY_FINER = 8,
    LARGE_NODE = 2000, /* one that is often left open, so that its schedules count */
    MOST_DEPTH = 4000
};

/* Marks for placing the copies that cannot be on the other side within the slack, and rules out the
 * straddlers that cost more than it. False if some copy can be on neither side. On the benchmark
 * this leaves a few dozen types, however many jobs there are. */
static bool place_by_regret(node *at, const node_certificate *certificate, wide slack,
                            search_budget *budget) {
    budget->work += (int64_t)WORK_TO_PLACE * at->size;
    const wide inner_slack = slack - at->outer_loss;
    if (inner_slack < 0)
        return false;
    cdd_rule_out_straddlers(at, certificate, inner_slack, budget);
    for (int32_t j = 0; j < at->size; j++) {
        job_type *type = &at->types[j];
        const wide allowance = type->is_outer ? slack : inner_slack;
        const int32_t fitting = most_copies(at->room, type->p, type->count);
        const int32_t most[SIDES] = {
            most_copies(allowance, regret(certificate, j, EARLY), fitting),
            most_copies(allowance, regret(certificate, j, TARDY), type->count)};
        for (side s = EARLY; s < SIDES; s++) {
            const int32_t sure = type->count - type->may_straddle - most[opposite(s)];
            type->placing[s] = sure > 0 ? sure : 0;
        }
        if (unplaced(type) < type->may_straddle)
            return false;
    }
    return true;
}

bool cdd_settle(search_tree *tree, node *at) {
    tree->budget.work += (int64_t)WORK_TO_CERTIFY * (at->size + 4);
    cdd_certify(at, &tree->certificate);
    CHECKED(cdd_check_certificate(tree, at));
    const wide slack = slack_below(&tree->certificate, tree->cutoff);
    const bool survives = place_by_regret(at, &tree->certificate, slack, &tree->budget);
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
        cdd_relax(&tree->relaxed, at, used, RELAXATION_ROUNDS, &tree->budget);
        at->outer_loss = 0;
        cdd_try_rounded(tree, at);
        if (at->size >= LARGE_NODE && at->mode == STRADDLER_OPEN)
            cdd_try_improved(tree, at);
        CHECKED(cdd_check_every_table(tree, at));
        if (!spend(&tree->budget, 0) || !cdd_settle(tree, at))
            return false;
        *tolerance =
            (ldexp((double)slack_below(&tree->certificate, tree->cutoff), -COST_BITS) + 1) /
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
