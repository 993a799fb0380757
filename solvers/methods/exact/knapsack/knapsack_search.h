/* Closing a node with the knapsack's bounds. Just above the least of them, they place nearly every
 * job and rule out most straddlers. So the cutoff starts there, and rises in stages. */
#ifndef CDD_EXACT_KNAPSACK_SEARCH_H
#define CDD_EXACT_KNAPSACK_SEARCH_H

#include "methods/exact/data/tree.h"

/* For a node that has just been settled. False, with the node still settled, if the knapsack would
 * take more than this work, or does not suit it. */
bool cdd_close_by_knapsack(search_tree *tree, node *at, int64_t most_work, double tolerance);

#endif
