/* The proofs in the two sweeps that `compare` is given, held against the costs in both. */
#ifndef GATE_LISTED_PROOFS_H
#define GATE_LISTED_PROOFS_H

#include "gate/run_list.h"

/* Starts zeroed; free it in any event. Each object holds, by case, a value and the run's name. */
typedef struct {
    json_t *highest_bounds;
    json_t *lowest_costs;
} listed_proofs;

/* `place` is the runs.csv or the folder that the list is of. */
void add_listed_proofs(listed_proofs *proofs, const char *place, const run_list *list);
/* Names the bounds that lie above a cost, and says what to do. Returns their number. */
size_t list_refuted_proofs(const listed_proofs *proofs);
void free_listed_proofs(listed_proofs *proofs);

#endif
