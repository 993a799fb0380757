/* The rows of a runs.csv, sorted so that each method, n and h is one stretch. */
#ifndef GATE_RUN_LIST_H
#define GATE_RUN_LIST_H

#include "base/files.h"
#include "report/analysis.h"

#include <stdint.h>

#define NO_H_GIVEN (-1.0)

typedef struct {
    char *method;
    int64_t n;
    double h;
    char *instance;
    int64_t k;
    int64_t due_date;
    int64_t seed;
    char *failure_status; /* NULL if the run has a cost */
    bool claimed;
    int64_t cost;
    int64_t lower_bound; /* or CDD_NO_BOUND */
    int64_t reference;   /* or NO_COST, for a claim on a case that nobody has a schedule for */
    size_t line;
} listed_run;

/* Starts zeroed; free it in any event. */
typedef struct {
    const char *place; /* the file or folder, for messages */
    listed_run *runs;
    size_t count;
    shared_terms terms;
} run_list;

/* Takes the bytes, whether or not it succeeds. */
bool parse_run_list(const char *name, blob raw, run_list *list, failure *why);
/* The stored runs of a sweep, as its runs.csv would list them. */
void list_runs(const sweep_analysis *analysis, run_list *list);
void free_run_list(run_list *list);

bool in_same_cell(const listed_run *x, const listed_run *y);
/* The same method on the same case with the same seed, or NULL. */
const listed_run *find_listed_run(const run_list *list, const listed_run *wanted);

#endif
