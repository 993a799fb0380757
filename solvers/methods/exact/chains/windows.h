/* Laying out a chain: its layers, and in each the window of states that the slack allows. */
#ifndef CDD_EXACT_WINDOWS_H
#define CDD_EXACT_WINDOWS_H

#include "methods/exact/chains/chain.h"

/* Time chains. With costs multiplied by `scale`. */
void cdd_plan_chain(chain *path, const node *at, wide slack, int64_t scale);
/* Keeps to the states of an early chain that the tardy chain has the other half of. Both have one
 * order. */
void cdd_intersect_chains(chain *early, const chain *tardy);

/* Sets the windows of a weight chain over the outermost types, whose states count in `unit`. */
void cdd_confine_weights(chain *path, const node *at, wide slack, int64_t unit);

#endif
