/* A bound for nodes whose ratios fall into a few classes, as with weights in proportion to p.
 *
 * There the convex bound is weak for one reason: a job that it splits lets each class take just the
 * right time. Whole jobs cannot. Start with every copy on the side where it has no regret. To move
 * a copy over costs its regret and shifts the early time by its length. A straddler shifts it by
 * one of its parts, at the cost of straddler.h. The shift that each class ends with costs its
 * square in ratio_classes.h, and the last one must fit the room. The least sum is a knapsack
 * problem over the shift, and it is a lower bound on how far any schedule lies above the
 * certificate's bound.
 *
 * The filler of a chosen straddler is treated as a straddler that every schedule has.
 *
 * The tables also bound each single move and each straddler. They let that copy be moved a second
 * time, which can only lower a bound. */
#ifndef CDD_EXACT_KNAPSACK_H
#define CDD_EXACT_KNAPSACK_H

#include "methods/exact/data/tree.h"

typedef struct {
    int64_t bound;
    int32_t type_index; /* -1 for none, or the one that the node has chosen */
} straddler_bound;

/* Lower bounds on the schedules of a node; any that would not be below the cutoff is the cutoff. */
typedef struct {
    straddler_bound *straddlers; /* the node's size + 1, the lowest bound first */
    int64_t *moved;  /* by type: if a copy is wholly on the side of its regret; unset if none is
                        below the cutoff */
    side *preferred; /* by type: the side without regret */
    size_t bytes;
} knapsack_bounds;

/* Both are for a node that has just been settled. The first estimates the second's work, or gives
 * NEVER. */
int64_t cdd_work_of_knapsack(search_tree *tree, const node *at);
/* False if it is too large, or the search is stopped; there is then nothing to free. */
bool cdd_solve_knapsack(search_tree *tree, const node *at, knapsack_bounds *bounds);
void cdd_free_knapsack(search_tree *tree, const knapsack_bounds *bounds);

#endif
