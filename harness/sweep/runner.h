/* One run of one method. What goes wrong in it is recorded, not returned. */
#ifndef SWEEP_RUNNER_H
#define SWEEP_RUNNER_H

#include "store/record.h"

void run_builtin(sweep_run run, run_record *record);

#endif
