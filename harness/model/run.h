/* The outcome of one run. */
#ifndef MODEL_RUN_H
#define MODEL_RUN_H

#include "cdd.h"

typedef enum {
    RUN_MISSING,
    RUN_OPTIMAL,
    RUN_FEASIBLE,
    RUN_CLAIMED, /* a cost that came without a schedule */
    RUN_TIMEOUT,
    RUN_CRASHED,
    RUN_INVALID,
} run_status;

/* What ended a run early. */
typedef enum {
    STOP_NONE,
    STOP_TIME,
    STOP_MEMORY,
    STOP_STEPS,
    STOP_DEPTH,
    STOP_INTERRUPT,
    STOP_UNKNOWN, /* a stored cause that this release has no name for */
} stop_cause;

/* The best cost after a step. */
typedef struct {
    int64_t step;
    int64_t cost;
} trace_point;

#define NO_COST (-1)
#define NO_TIME (-1)

/* A better schedule, and when it came: on the wall clock, from the start of the run. */
typedef struct {
    int64_t time_us;
    int64_t cost;
} timed_cost;

/* What stays in memory of a run. */
typedef struct {
    run_status status;
    stop_cause stopped_by;
    int64_t cost;
    int64_t lower_bound; /* or CDD_NO_BOUND */
    int64_t time_us;     /* or NO_TIME */
    trace_point *trace;
    timed_cost *timeline;
    uint32_t trace_size, timeline_size;
    uint32_t false_claim_count; /* of a solver that also gave a valid answer */
    char *false_claim;          /* the first of them, or NULL */
    char *unknown_stop;         /* the stored name, with STOP_UNKNOWN */
    char *last_error_line;      /* of a crashed solver, or NULL */
    char *error;                /* why it failed */
    char *source;               /* the file or row that it was imported from, or NULL */
} run_summary;

/* Whether a failure is the entrant's own. A later value outweighs an earlier one. */
typedef enum {
    BLAME_ENTRANT,
    BLAME_UNCLEAR, /* the entrant's, if it happens again when nothing else is running */
    BLAME_MACHINE,
    BLAME_PAUSES, /* cdd was paused each time that the run was tried */
} blame;

typedef struct {
    run_summary summary;
    blame fault;
    int64_t wall_time_us; /* of an external solver */
    int64_t start;
    int32_t *sequence; /* indices from 0 */
    char *error_tail;  /* the end of a failed solver's standard error */
} run_record;

/* Our observers stop a method only at an interrupt or at the time limit. */
stop_cause stop_cause_of(const cdd_result *result, bool interrupted);
/* NULL for STOP_NONE and STOP_UNKNOWN. */
const char *stop_name(stop_cause cause);
/* To and from the name in stored files, which is NULL if the run was not stopped. */
const char *stored_stop_name(const run_summary *summary);
void restore_stop(run_summary *summary, const char *name);

const char *status_name(run_status status);
/* RUN_MISSING for any name that no finished run has. */
run_status status_from_name(const char *name);
bool has_schedule(run_status status);
/* From a schedule, or claimed. */
bool has_cost(run_status status);
/* Takes the cause, and puts the run's source in front of it. */
void fail_run(run_summary *summary, run_status status, char *cause);
/* Keeps the last line of a crashed solver's standard error that is not blank. */
void note_last_error_line(run_summary *summary, const char *error_tail);
/* Makes a claimed cost invalid if it is below a proven bound, such as "the optimum". */
void refute_claim(run_summary *summary, int64_t bound, const char *bound_name);
/* Makes the record feasible with the other's schedule, which that loses. */
void adopt_schedule(run_record *record, run_record *other);
void free_summary(run_summary *summary);
void free_record(run_record *record);

/* 100 * (cost - base) / base. NaN if there is no base, or if it is 0 and the cost is not. */
double percent_above(int64_t cost, int64_t base);

#endif
