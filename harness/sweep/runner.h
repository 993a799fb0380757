/* One run of one method. What goes wrong in it is recorded, not returned. */
#ifndef SWEEP_RUNNER_H
#define SWEEP_RUNNER_H

#include "store/record.h"

void run_builtin(sweep_run run, run_record *record);

/* Runs the solver in `folder`, on a copy of the instance that is its own to spoil. Fails only if
 * that copy cannot be written at `instance_path`, which must be absolute. */
bool run_external(sweep_run run, const char *folder, const char *instance_path, run_record *record,
                  failure *why);

#endif
