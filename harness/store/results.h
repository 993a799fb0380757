/* A results folder in memory: its experiment, and the summary of each current run. */
#ifndef STORE_RESULTS_H
#define STORE_RESULTS_H

#include "input/published.h"
#include "store/journal.h"
#include "store/record.h"

/* Starts zeroed; close it in any event. */
typedef struct {
    const char *folder;
    sweep_experiment experiment;
    json_t *manifest;
    run_summary *runs; /* by run number */
    size_t outdated_count;
    json_t *contradictions; /* see proofs.h */
    journal log;            /* open, and the folder locked, unless only reading */
} sweep_results;

/* Once they are judged and stored, a report needs the imported entrants' results no more. */
void release_submitted_results(sweep_results *results);
void close_results(sweep_results *results);

size_t count_status(const sweep_results *results, run_status status);

#define NO_RUN SIZE_MAX

/* What the benchmark's optima and the runs with a schedule establish about a case. */
typedef struct {
    const benchmark_case *published; /* or NULL */
    size_t cheapest_run;             /* the first of them, or NO_RUN */
    int64_t cost;                    /* the lowest, or NO_COST */
    int64_t lower_bound;             /* the highest, or 0 */
    bool is_solved;                  /* one source proves the optimum by itself */
} best_known;

/* Twins are cases with the same jobs and due date, which two entries of a config may hold. */
typedef enum {
    EACH_CASE_ALONE,
    TWINS_TOGETHER,
} case_pooling;

/* By case. The caller frees them. */
best_known *find_best_known(const sweep_results *results, const benchmark *known,
                            case_pooling pooling);

#endif
