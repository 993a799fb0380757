/* One node of the search: bound it and shrink it, for as long as that works. */
#ifndef CDD_EXACT_EXPLORE_H
#define CDD_EXACT_EXPLORE_H

#include "methods/exact/data/tree.h"

/* Finds the best schedule of a child below the cutoff, if there is one. `tolerance` is the
 * accuracy, in units of cost, that its relaxation is worth. */
void cdd_explore(search_tree *tree, const node *parent, restriction change, double tolerance);

/* Certifies a relaxed node, and marks for placing what that settles under the present cutoff.
 * False if nothing below the cutoff is left in it. */
bool cdd_settle(search_tree *tree, node *at);

#endif
