/* The regression gate. Each check prints its findings and says whether it passed. */
#ifndef GATE_GATE_H
#define GATE_GATE_H

#include "gate/run_list.h"
#include "report/analysis.h"

/* Fails if a cell's mean deviation is worse than the baseline's by more than the tolerance, in
 * percentage points, or if a run that the baseline finished is missing or failed. */
bool check_against_baseline(const run_list *baseline, const run_list *current, double tolerance);

/* Fails if the series' 28 cells of Table 1 differ from the paper's by more than the limit on
 * average, or if the report's fidelity table lacks any of them. */
bool check_fidelity(const sweep_analysis *analysis, size_t series, double limit);

/* Names the bounds in either list that lie above a cost in either, and says what to do. Returns
 * their number. */
size_t list_refuted_proofs(const run_list *baseline, const run_list *current);

#endif
