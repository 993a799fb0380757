/* A results folder keeps a copy of every instance that cannot be generated, as instances/HASH.txt,
 * so that its costs can be recomputed after the user's file has changed or gone. */
#ifndef STORE_INSTANCES_H
#define STORE_INSTANCES_H

#include "input/text/field.h"
#include "model/experiment.h"

#include <stdio.h>

/* n, then n rows "p a b". */
void write_instance(FILE *out, const cdd_instance *instance);
/* The same in OR-Library's columns, which some programs read by position. */
void write_orlib_instance(FILE *out, const cdd_instance *instance);
/* write_instance, as a file that appears whole or not at all. */
bool save_instance(const char *folder, const char *name, const cdd_instance *instance,
                   failure *why);

bool store_instances(const char *folder, const sweep_experiment *experiment, failure *why);
/* Fills instance->data, which must be of instance->n jobs and have this hash. */
bool fetch_instance(const char *folder, const char *hash, sweep_instance *instance, failure *why);
/* Holds the experiment's instances against the hashes in the manifest's list of them. */
bool check_generated(const field *entries, const sweep_experiment *experiment, failure *why);

#endif
