/* Keeping the best schedule, and guessing at better ones. */
#ifndef CDD_EXACT_INCUMBENT_H
#define CDD_EXACT_INCUMBENT_H

#include "methods/exact/tree.h"

/* Takes a schedule as the incumbent if it fits and is better: early[j] copies of each type j. */
void cdd_try_schedule(search_tree *tree, const node *at, const int32_t *early);
/* Tries the types' `early`, rounded. */
void cdd_try_rounded(search_tree *tree, const node *at);

enum {
    ROUNDING_VARIANTS = 10
};

/* Tries one of several roundings of the root, or of the child that its `placing` and `straddler`
 * gave, after a local search in which all the root's jobs are free again. */
void cdd_try_descent(search_tree *tree, const node *root, const node *child, int32_t straddler,
                     int32_t variant);

#endif
