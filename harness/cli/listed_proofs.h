/* The proofs in the two sweeps that `compare` is given, held against the costs in both. */
#ifndef CLI_LISTED_PROOFS_H
#define CLI_LISTED_PROOFS_H

#include "gate/run_list.h"

/* Starts zeroed; free it in any event. Each object holds, by case, a value and the run's name. */
typedef struct {
    json_t *highest_bounds;
    json_t *lowest_costs;
} listed_proofs;

/* Of a runs.csv, from which `list` has been read. */
void add_listed_proofs(listed_proofs *proofs, const source *file, const run_list *list);
void add_stored_proofs(listed_proofs *proofs, const results *all);
/* Names the bounds that lie above a cost, and says what to do. Returns their number. */
size_t list_refuted_proofs(const listed_proofs *proofs);
void free_listed_proofs(listed_proofs *proofs);

#endif
