/* Terms: what a schedule must meet, beyond the jobs themselves. They travel as one value, and are
 * compared, stored, described and handed to the library here. */
#ifndef MODEL_TERMS_H
#define MODEL_TERMS_H

#include "cdd.h"

#include <jansson.h>

/* Those that all cases of an experiment share. Zeroed, they are the benchmark's own. */
typedef struct {
    bool no_idle; /* the first job starts at 0 */
} shared_terms;

#define BENCHMARK_TERMS ((shared_terms){0})

typedef struct {
    int64_t due_date;
    shared_terms shared;
} case_terms;

bool are_same_terms(shared_terms x, shared_terms y);
/* Only under those do the published bounds and the paper's figures apply. */
bool are_benchmark_terms(shared_terms terms);

typedef enum {
    ALL_TERMS,
    CHANGED_TERMS, /* those that are not the benchmark's */
} terms_choice;

/* Adds a member for each term to the object, and returns that. CSV files take them as columns. */
json_t *store_terms(json_t *object, shared_terms terms, terms_choice choice);
/* A term that the object lacks is the benchmark's. */
shared_terms read_stored_terms(const json_t *object);

typedef struct {
    const char *sentence;
    const char *phrase;  /* follows "results" */
    const char *optimum; /* what the optimum is called */
    /* NULL for the benchmark's terms. */
    const char *brief;
    const char *unlike_paper; /* follows a method's label */
    const char *fixed_start;  /* why the start is not chosen, or NULL if it is */
} terms_wording;

const terms_wording *describe_terms(shared_terms terms);

typedef struct {
    int64_t earliness, tardiness, penalty;
} job_outcome;

/* Of a job in a schedule that the evaluator has passed, so that nothing can overflow. */
job_outcome outcome_on(case_terms terms, const cdd_job *job, int64_t end);
/* The cheapest start that the terms allow, of a sequence that holds each job once. */
int64_t best_start_on(case_terms terms, const cdd_instance *instance, const int32_t *sequence);
/* cdd_evaluate. A start that the terms forbid is CDD_ERROR_RANGE. */
cdd_error evaluate_on(case_terms terms, const cdd_instance *instance, const int32_t *sequence,
                      int64_t start, int64_t *cost);
cdd_error solve_on(case_terms terms, const cdd_instance *instance, cdd_solver *solver,
                   cdd_result **result);

#endif
