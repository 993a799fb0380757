/* The work and the memory that a search may still use. Once either runs out, or the observer says
 * so, the search is stopped for good. */
#ifndef CDD_EXACT_BUDGET_H
#define CDD_EXACT_BUDGET_H

#include "core/search.h"

/* Work is counted, not timed, so that a search is reproducible. A unit is about a nanosecond. */
enum {
    WORK_PER_STEP = 1000,
    /* For each job type of a node. */
    WORK_TO_RESTRICT = 25,
    WORK_TO_RELAX = 20, /* in one round */
    WORK_TO_CERTIFY = 50,
    WORK_TO_PLACE = 30,
    WORK_TO_MARK = 5,
    WORK_TO_TRY_SCHEDULE = 10,
    /* For each layer of a dynamic program, beside its states. */
    WORK_TO_PLAN_LAYER = 60,
    WORK_TO_RUN_LAYER = 20,
    BYTES_PER_WORK = 2,
    REUSED_BYTES = 4 << 20,
};

static inline int64_t smaller(int64_t x, int64_t y) {
    return x < y ? x : y;
}

static inline int64_t larger(int64_t x, int64_t y) {
    return x > y ? x : y;
}

static inline double smaller_real(double x, double y) {
    return x < y ? x : y;
}

static inline double larger_real(double x, double y) {
    return x > y ? x : y;
}

typedef struct {
    cdd_search *search;
    int64_t work;
    int64_t work_limit;
    int64_t next_report;
    size_t bytes_left;
    cdd_stop limit_cause; /* what `work_limit` stands for */
    bool stopped;
} search_budget;

void cdd_stop_search(search_budget *budget, cdd_stop cause);

/* Each is false once the search is stopped. */
bool cdd_report_progress(search_budget *budget);

static inline bool spend(search_budget *budget, int64_t work) {
    budget->work += work;
    return budget->work < budget->next_report ? !budget->stopped : cdd_report_progress(budget);
}

/* Of first touching a table. Beyond what the allocator keeps, every page costs a fault. */
static inline int64_t work_to_touch(size_t bytes) {
    return (int64_t)bytes / BYTES_PER_WORK + larger((int64_t)bytes - REUSED_BYTES, 0);
}

/* NULL if the limit refuses; or the system, which stops the search. */
void *cdd_reserve(search_budget *budget, size_t bytes);
void cdd_release(search_budget *budget, void *memory, size_t bytes);

#endif
