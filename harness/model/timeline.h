/* A run's best cost by step (its trace) and over time (its timeline), each in a few dozen points
 * however often it falls. */
#ifndef MODEL_TIMELINE_H
#define MODEL_TIMELINE_H

#include "model/run.h"

/* The first of 0, 1, 2, 3, 4, 6, 8, 12, 16, 24, ... that is not below the step. */
int64_t checkpoint_from(int64_t step);
/* The trace gives the best cost exactly at each checkpoint, and at the last step. */
void record_step(run_summary *summary, int64_t step, int64_t cost);
/* Makes it end at the run's cost, or drops it if the method took no steps. */
void end_trace(run_summary *summary);
/* The best cost of a finished run at a checkpoint. */
int64_t cost_after(const run_summary *run, int64_t step);

/* How many points are kept while the time doubles. */
typedef enum {
    TIMELINE_COARSE = 2,
    TIMELINE_FINE = 8,
} timeline_detail;

/* Notes a cost, if it is the best so far. The first and the best are always kept. Between them a
 * cost may give way to the next, so the timeline never flatters the run. */
void note_cost(run_summary *summary, int64_t time_us, int64_t cost, timeline_detail detail);

/* Of a run with a schedule. One without a timeline has its cost from its end. */
timed_cost timeline_point(const run_summary *run, uint32_t index);
uint32_t timeline_length(const run_summary *run);
/* NO_COST before its first schedule. */
int64_t cost_at_time(const run_summary *run, int64_t time_us);

/* In seconds: the integral up to the limit of (cost - best) / cost, which counts as 1 while there
 * is no schedule. From T. Berthold, "Measuring the impact of primal heuristics". */
double primal_integral(const run_summary *run, int64_t best, double time_limit_s);

#endif
