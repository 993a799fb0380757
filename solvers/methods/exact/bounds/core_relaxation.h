/* Relaxing a large node from scratch. */
#ifndef CDD_EXACT_CORE_RELAXATION_H
#define CDD_EXACT_CORE_RELAXATION_H

#include "methods/exact/data/tree.h"

/* cdd_relax, for a node whose `early` is no good guess yet. */
void cdd_relax_from_scratch(search_tree *tree, node *at, double tolerance);

#endif
