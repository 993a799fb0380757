/* One solved case, job by job. The writers stream, since there may be a million jobs. */
#ifndef CLI_SCHEDULE_H
#define CLI_SCHEDULE_H

#include "model/run.h"
#include "model/terms.h"
#include "model/units.h"

typedef struct {
    const char *method;
    const cdd_instance *instance;
    char *const *names; /* or NULL */
    case_terms terms;
    units scale;
    const cdd_result *result;
    double time_s;
    stop_cause stopped_by;
    bool by_position; /* the file did not name its columns */
} solved_case;

typedef struct {
    int32_t position; /* from 1; 0 before the first job */
    int32_t job;      /* from 0 */
    int64_t start, end;
    job_outcome outcome;
} timed_job;

/* Steps a zeroed timed_job through the schedule; false after the last. */
bool next_job(const solved_case *solved, timed_job *timed);
bool is_optimal(const cdd_result *result);

void print_schedule_text(const solved_case *solved);
void print_schedule_csv(const solved_case *solved);
void print_schedule_json(const solved_case *solved);

/* Of the file that a chart or a proof is to go to, before the work begins. */
bool check_writable_folder(const char *path, failure *why);

#endif
