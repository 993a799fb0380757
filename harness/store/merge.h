/* Joining results folders, such as shards, that hold runs of one experiment. */
#ifndef STORE_MERGE_H
#define STORE_MERGE_H

#include "store/results.h"

/* The first folder says what the experiment is. Runs that conflict are named and counted, and then
 * nothing is written. `merged` starts zeroed; close it in any event. */
bool merge_results(const char *const *folders, size_t count, const char *out, sweep_results *merged,
                   size_t *conflicts, failure *why);

#endif
