/* Runs that were done elsewhere: judging an entrant's files and rows. */
#ifndef SWEEP_IMPORTED_H
#define SWEEP_IMPORTED_H

#include "input/published.h"
#include "store/results.h"

/* Judges one run, and stores nothing. */
void run_imported(const sweep_experiment *experiment, size_t number, const benchmark *known,
                  run_record *record);
/* Judges every imported run of the shard, and stores those that are new. */
bool import_runs(sweep_results *results, shard part, size_t threads, failure *why);

#endif
