/* The entrants of an experiment whose results come from files. */
#ifndef PLAN_CONFIG_RESULTS_H
#define PLAN_CONFIG_RESULTS_H

#include "model/experiment.h"

/* A file's name without its extension, or a folder's name. The caller frees it. */
char *label_from_path(const char *path);

/* Gives the entrant a label that is free and can be stored, and a fault that says so. */
void replace_label(const experiment *plan, entrant *method);

/* What is wrong with one entrant becomes a fault in its submission, and stops no other. So these
 * two fail only for the command or the config.
 *
 * Reads their files. `is_refused` marks, by entrant, the paths of which nothing could be used. */
bool read_paths(experiment *plan, bool is_refused[MAX_METHODS], failure *why);
/* Puts several entrants in the place of one whose path holds several, and gives each its runs. */
bool enrol_entrants(experiment *plan, failure *why);

/* Both steps, for a config. There a path must exist, and there must be something to run or grade.
 */
bool enrol_from_config(experiment *plan, failure *why);

#endif
