/* The experiment that `cdd grade` stands for: its entrants, on the benchmark cases that any of them
 * has. */
#ifndef PLAN_CONFIG_GRADING_H
#define PLAN_CONFIG_GRADING_H

#include "input/words/options.h"
#include "model/experiment.h"

typedef struct {
    const char *const *paths;
    size_t path_count;
    const char *pattern; /* or NULL */
    shared_terms terms;
    reading_options options;
} grading_request;

/* With nothing to grade, the experiment has no case. A path of which nothing could be used is no
 * entrant, and `refused` gets its faults. Free both in any event. */
bool plan_grading(const grading_request *request, sweep_experiment *experiment, submission *refused,
                  failure *why);

#endif
