/* Deciding which of a folder's proofs hold, before anything rests on them. */
#ifndef STORE_PROOFS_H
#define STORE_PROOFS_H

#include "store/results.h"

/* Once all runs are in: checks again the proofs that an earlier cdd may have got wrong, withdraws
 * those that a schedule refutes, and holds the claimed costs against the rest. The record itself
 * stays as it is. */
void review_proofs(sweep_results *results);

/* Holds every bound against every valid schedule for the same jobs and terms, the benchmark's
 * optima among both. */
void withdraw_refuted_proofs(sweep_results *results, const benchmark *known);

#define TABLE_OF_OPTIMA "the benchmark's table of optima"

/* Adds to a list, which may be NULL, that `prover` has a bound above the cost of `finder`. No input
 * can cause that: it is cdd's own error. */
void note_contradiction(json_t **found, units scale, const char *prover, int64_t bound,
                        const char *finder, int64_t cost);
/* Names the first few of that list. Returns their number. */
size_t name_contradictions(const json_t *found);
/* The same, and asks for a report. Returns whether there is any. */
bool report_own_error(const json_t *found);
/* Names those of a folder, and says what to do. Returns their number. */
size_t list_contradictions(const sweep_results *results);

#endif
