/* What to do with a node that its certificate cannot shrink: one of the dynamic programs, or
 * branching. */
#ifndef CDD_EXACT_CLOSING_H
#define CDD_EXACT_CLOSING_H

#include "methods/exact/data/tree.h"

/* Searches the whole of a node that has just been settled. */
void cdd_close_node(search_tree *tree, node *at, double tolerance);

#endif
