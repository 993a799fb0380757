/* A results folder in memory: its experiment, and the summary of each current run. */
#ifndef STORE_RESULTS_H
#define STORE_RESULTS_H

#include "store/journal.h"
#include "store/record.h"

/* Starts zeroed; close it in any event. */
typedef struct {
    const char *folder;
    sweep_experiment experiment;
    json_t *manifest;
    run_summary *runs; /* by run number */
    size_t outdated_count;
    json_t *contradictions; /* see contradictions.h */
    journal log;            /* open, and the folder locked, unless only reading */
} results;

/* Makes the folder hold `experiment` and `manifest`, which the caller has filled, and loads the
 * stored runs that are still current. Only `fresh` discards any. Call review_proofs when the others
 * have been added. */
bool begin_results(results *all, const char *folder, bool fresh, failure *why);
/* Loads a folder as its manifest describes it, and reviews its proofs. Lock it if files are to be
 * written there. */
bool load_results(results *all, const char *folder, bool lock, failure *why);
/* Once they are judged and stored, a report needs the imported entrants' results no more. */
void release_submitted_results(results *all);
void close_results(results *all);

size_t count_status(const results *all, run_status status);

#endif
