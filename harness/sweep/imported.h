/* Runs that were done elsewhere: judging an entrant's files and rows. */
#ifndef SWEEP_IMPORTED_H
#define SWEEP_IMPORTED_H

#include "input/published.h"
#include "model/shard.h"
#include "store/results.h"

/* How each entrant's files were read, as a list of texts. */
json_t *pack_notices(const sweep_experiment *experiment);
/* Says all of that. */
void tell_how_read(const sweep_experiment *experiment);
/* The same, but in a few lines however many entrants there are. */
void tell_briefly_how_read(const sweep_experiment *experiment);

/* Judges one of them, and stores nothing. */
void run_imported(const sweep_experiment *experiment, size_t number, const benchmark *known,
                  run_record *record);
/* Judges every imported run of the shard, and stores those that are new. */
bool import_runs(results *all, shard part, size_t threads, failure *why);

#endif
