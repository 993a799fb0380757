/* The entrants of an experiment whose results come from files. */
#ifndef PLAN_CONFIG_RESULTS_H
#define PLAN_CONFIG_RESULTS_H

#include "model/experiment.h"

/* A file's name without its extension, or a folder's name. The caller frees it. */
char *label_from_path(const char *path);

/* Reads their files, puts several entrants in the place of one whose path holds several, and gives
 * each its runs. One that fails does not stop the others, so that a teacher learns of all faults at
 * once. */
bool enrol_entrants(experiment *plan, failure *why);

#endif
