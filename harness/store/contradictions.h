/* Proofs that a valid schedule refutes. No input can cause one: it is cdd's own error. */
#ifndef STORE_CONTRADICTIONS_H
#define STORE_CONTRADICTIONS_H

#include "store/results.h"

#define TABLE_OF_OPTIMA "the benchmark's table of optima"
#define OWN_ERROR                                                                                  \
    "a proof is false: this is cdd's own error, not yours; please report it, with the jobs"

/* Adds to a list, which may be NULL, that `prover` has a bound above the cost of `finder`. */
void note_contradiction(json_t **found, const char *prover, int64_t bound, const char *finder,
                        int64_t cost);
/* Names the first few of that list. Returns their number. */
size_t name_contradictions(const json_t *found);

/* Leaves the run with a lower bound that holds, or CDD_NO_BOUND, and notes that `finder` has
 * refuted its own. */
void withdraw_proof(results *all, size_t number, int64_t sound_bound, const char *finder,
                    int64_t cost);
/* Holds every bound against every valid schedule for the same jobs and terms, the benchmark's
 * optima among both. */
void withdraw_refuted_proofs(results *all);
/* Names what was refuted, and says what to do. Returns the number of contradictions. */
size_t list_contradictions(const results *all);

#endif
