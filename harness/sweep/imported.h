/* Runs that were done elsewhere: judging an entrant's files and rows. */
#ifndef SWEEP_IMPORTED_H
#define SWEEP_IMPORTED_H

#include "input/published.h"
#include "sweep/sweep.h"

/* Says how each entrant's files were read. */
void tell_how_read(const experiment *plan);

/* Judges one of them, and stores nothing. */
void run_imported(const experiment *plan, size_t number, const benchmark *known,
                  run_record *record);
/* Judges every imported run of the shard, and stores those that are new. */
bool import_runs(results *all, shard part, size_t threads, failure *why);

#endif
