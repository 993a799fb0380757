/* Finding the several entrants whose results one path holds. */
#ifndef PLAN_SUBMISSIONS_PARTS_H
#define PLAN_SUBMISSIONS_PARTS_H

#include "model/experiment.h"

/* Puts several entrants in the place of one whose path holds several. */
bool split_entrants(sweep_experiment *experiment, failure *why);
/* Gives the entrant a label that is free and can be stored, and a fault that says so. */
void replace_label(const sweep_experiment *experiment, sweep_entrant *entrant);

#endif
