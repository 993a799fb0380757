/* The entrants of an experiment whose results come from files. */
#ifndef PLAN_SUBMISSIONS_ENTRANTS_H
#define PLAN_SUBMISSIONS_ENTRANTS_H

#include "model/experiment.h"

/* A file's name without its extension, or a folder's name. The caller frees it. */
char *label_from_path(const char *path);

/* Gives the entrant a label that is free and can be stored, and a fault that says so. */
void replace_label(const sweep_experiment *experiment, sweep_entrant *entrant);

/* What is wrong with one entrant becomes a fault in its submission, and stops no other. So these
 * two fail only for the command or the config.
 *
 * Reads their files. `is_refused` marks, by entrant, the paths of which nothing could be used. */
bool read_paths(sweep_experiment *experiment, bool is_refused[MAX_ENTRANTS], failure *why);
/* Puts several entrants in the place of one whose path holds several, and gives each its runs. */
bool enrol_entrants(sweep_experiment *experiment, failure *why);

/* Both steps, for a config. There a path must exist, and there must be something to run or grade.
 */
bool enrol_from_config(sweep_experiment *experiment, failure *why);

#endif
