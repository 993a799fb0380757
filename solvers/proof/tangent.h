/* A subproblem of a proof, and its bound. The integers are the very ones that a checker will find,
 * in the symbols of docs/proofs.md; floating point only suggests the point and the multiplier. */
#ifndef CDD_PROOF_TANGENT_H
#define CDD_PROOF_TANGENT_H

#include "methods/exact/bounds/relaxation.h"

typedef enum {
    JOB_EARLY = EARLY,
    JOB_TARDY = TARDY,
    JOB_FREE,
    JOB_STRADDLING,
} job_state;

typedef struct {
    int64_t p;
    int64_t weight[SIDES];
    job_state state;
    int64_t point;     /* Y, from 0 to the scale; it counts only while the job is free */
    wide price[SIDES]; /* without the straddler's and the multiplier's terms */
} proof_job;

/* The straddler's time before the due date. */
typedef struct {
    int64_t low;
    int64_t high;
} offsets;

typedef struct {
    int32_t n;
    proof_job *jobs;       /* jobs[n] has no length and no weight, and stands for no straddler */
    int32_t *order[SIDES]; /* outwards from the due date */
    int64_t due_date;      /* at most the total time */
    int64_t cutoff;        /* U, for that due date */
    int64_t scale;
    int32_t straddler;
    bool has_idle_time;

    /* Set by cdd_find_tangent. */
    int32_t *free_jobs;
    int32_t free_count;
    wide placed_margin; /* the placed jobs' prices, less the squares and the cutoff */
    int64_t placed_weight[SIDES];
    int64_t room; /* for the free jobs and the offset */

    /* Working space of the relaxation. */
    relaxation space;
    node relaxed;
    int32_t *type_of;
} subproblem;

/* Keeps the offsets at which the early jobs can fill the room; false if there are none. */
bool cdd_narrow_offsets(const subproblem *at, offsets *range);
/* At the jobs' present states and points. All below need it. */
void cdd_find_tangent(subproblem *at);
/* Positive just if the bound at offset e exceeds cutoff - 1. */
wide cdd_tangent_margin(const subproblem *at, int64_t e, int64_t multiplier);
/* A free job's price if early, less its price if tardy. */
wide cdd_early_excess(const subproblem *at, int32_t j, int64_t e, int64_t multiplier);
/* About the best for offset e. `guess` only saves time. */
int64_t cdd_suggest_multiplier(const subproblem *at, int64_t e, int64_t guess);
/* Moves the free jobs' points to about the best for offset e, and finds the tangent there. */
void cdd_suggest_point(subproblem *at, int64_t e);

#endif
