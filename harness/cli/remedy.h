/* From the signs of a failed run to the change that is likeliest to help, for `cdd try`. */
#ifndef CLI_REMEDY_H
#define CLI_REMEDY_H

#include "sweep/external.h"

/* The caller frees it. */
char *suggest_remedy(const external_run *attempt, const run_record *record);
/* Whether its command says which instance to solve. */
bool gets_the_case(const external_solver *solver);
/* Whether the solver seems to do many cases in one run. `files_changed` counts those in the
 * config's folder. */
bool answers_many_cases(const external_run *attempt, const run_record *record,
                        size_t files_changed);

#endif
