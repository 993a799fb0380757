/* The knapsack's bounds against every schedule of a small node. One optimal schedule seldom meets
 * them exactly, so it would not show an error of a few units. */
#ifndef CHECKED_SMALL_NODES_H
#define CHECKED_SMALL_NODES_H

#include "methods/exact/data/tree.h"

/* For a node that has just been settled. It does nothing if the node is large. */
void check_knapsack_by_enumeration(search_tree *tree, const node *at);

#endif
