/* An entry of "methods" that is a user's own program. */
#ifndef PLAN_CONFIG_EXTERNAL_H
#define PLAN_CONFIG_EXTERNAL_H

#include "input/text/field.h"
#include "model/experiment.h"

/* Looks at the entry alone. */
bool read_external(const field *entry, const sweep_experiment *experiment, sweep_entrant *entrant,
                   failure *why);
/* Whether it takes a parameter of this name and value. */
bool check_for_external(const field *value, const char *name, const sweep_entrant *entrant,
                        failure *why);
/* Finds its program, and checks that it can be run on every case. */
bool prepare_external(const field *entry, const sweep_experiment *experiment,
                      sweep_entrant *entrant, failure *why);

#endif
