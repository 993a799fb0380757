/* The entrants of an experiment whose results come from files. */
#ifndef PLAN_SUBMISSIONS_ENTRANTS_H
#define PLAN_SUBMISSIONS_ENTRANTS_H

#include "model/experiment.h"

/* A file's name without its extension, or a folder's name. The caller frees it. */
char *label_from_path(const char *path);

/* What is wrong with one entrant becomes a fault in its submission, and stops no other. So these
 * two fail only for the command or the config.
 *
 * Reads their files. `is_refused` marks, by entrant, the paths of which nothing could be used. */
bool read_paths(sweep_experiment *experiment, bool is_refused[MAX_ENTRANTS], failure *why);
/* Splits each path that holds several entrants, and gives each entrant its runs. */
bool import_results(sweep_experiment *experiment, failure *why);

/* Both steps, for a config. There a path must exist, and there must be something to run or grade.
 */
bool import_from_config(sweep_experiment *experiment, failure *why);

#endif
