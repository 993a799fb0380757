/* A results folder keeps a copy of every instance that cannot be generated, as instances/HASH.txt,
 * so that its costs can be recomputed after the user's file has changed or gone. */
#ifndef STORE_INSTANCES_H
#define STORE_INSTANCES_H

#include "input/experiment.h"

bool store_instances(const char *folder, const experiment *plan, failure *why);
/* Fills instance->data, which must be of instance->n jobs and have this hash. */
bool fetch_instance(const char *folder, const char *hash, sweep_instance *instance, failure *why);

#endif
