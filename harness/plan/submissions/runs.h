/* Turning an entrant's submission into runs of an experiment. */
#ifndef PLAN_SUBMISSIONS_RUNS_H
#define PLAN_SUBMISSIONS_RUNS_H

#include "model/experiment.h"

/* Gives the entrant its runs on the experiment's cases, or keeps those of its cell means that the
 * experiment has whole. What is left over gets a notice. Where a choice would be a guess, the
 * results in question get a fault and are left out. */
void assign_runs(const sweep_experiment *experiment, sweep_entrant *entrant);

#endif
