/* A supposition about the paper's Table 1: that in three of its rows, one instance kept a cost from
 * an earlier run of `constructive`. It explains the paper's figures, and changes none of ours. */
#ifndef REPORT_STALE_COST_H
#define REPORT_STALE_COST_H

#include "report/fidelity.h"

/* Whether the sweep has a cell that the supposition concerns, and the stale cost of each. */
bool can_suppose_stale_cost(const analysis *study);
/* Our cell with the stale cost in place of its own; NaN if the supposition does not concern it. */
double supposed_pct(const analysis *study, size_t method, const compared_cell *entry);

#endif
