/* Keeping the best schedule, and guessing at better ones. */
#ifndef CDD_EXACT_INCUMBENT_H
#define CDD_EXACT_INCUMBENT_H

#include "methods/exact/data/tree.h"

/* A guess at how far the optimum lies above the first bound: a fraction of what rounding one job
 * costs, whatever the number of jobs. */
static inline double likely_gap(const node *at) {
    double total = 0;
    for (const job_type *type = at->types; type < at->types + at->size; type++)
        total += (double)(type->weight[EARLY] + type->weight[TARDY]) * (double)type->p;
    return total / (at->size + 1) / 16;
}

/* Takes a schedule as the incumbent if it fits and is better: early[j] copies of each type j. */
void cdd_try_schedule(search_tree *tree, const node *at, const int32_t *early);
/* Tries the types' `early`, rounded. */
void cdd_try_rounded(search_tree *tree, const node *at);

enum {
    ROUNDING_VARIANTS = 10
};

/* If the incumbent is clearly poor, tries the next of several roundings after a local search. */
void cdd_try_improved(search_tree *tree, const node *at);
/* Tries one of them for the child that the root's `placing` and `straddler` gave. In its local
 * search all the root's jobs are free again. */
void cdd_try_improved_in_root(search_tree *tree, const node *root, const node *child,
                              int32_t straddler, int32_t variant);

#endif
