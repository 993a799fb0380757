/* What a method sees of one run, and where it leaves its answer. */
#ifndef CDD_CORE_SEARCH_H
#define CDD_CORE_SEARCH_H

#include "core/random.h"

typedef struct {
    const cdd_solver *solver;
    const cdd_instance *instance;
    const cdd_job *jobs;
    int32_t n;
    int64_t total_time; /* at most 10^15; times the sum of max(a, b), it fits 64 bits */

    /* The terms. The due date is at most total_time: cdd_solve brings a later one forward and
     * corrects the answer, so that no schedule starting between 0 and the due date can overflow. */
    int64_t due_date;
    bool no_idle; /* the start must be 0 */
    /* What bringing it forward takes off every schedule's cost, if the machine may not wait. */
    int64_t fixed_cost;

    size_t memory_limit; /* bytes */
    cdd_random random;

    /* The answer. cdd_solve refuses it unless the evaluator arrives at the same cost. */
    int32_t *sequence;
    int64_t start;
    int64_t cost;
    int64_t lower_bound;
    cdd_stop stopped_by;
} cdd_search;

/* The value of a parameter from the method's row; `automatic` if it has none. */
double cdd_search_parameter(const cdd_search *search, const char *name, double automatic);

/* Tells the observer the cost and the bound so far. False means: stop and return the best. */
bool cdd_search_report(cdd_search *search, int64_t step);
/* The same when the work is done, so that there is nothing left to stop. */
void cdd_search_report_end(const cdd_search *search, int64_t step);
/* Notes why the search ends early, unless it has a cause already. */
void cdd_search_stop(cdd_search *search, cdd_stop cause);

/* The cheapest start of a sequence that the terms allow. */
int64_t cdd_search_best_start(const cdd_search *search, const int32_t *sequence);

#endif
