/* The manifest's "imported": what it takes to know an entrant's runs or means once its files have
 * gone. */
#ifndef STORE_IMPORTS_H
#define STORE_IMPORTS_H

#include "input/text/field.h"
#include "model/experiment.h"

/* NULL if no entrant comes from files. */
json_t *pack_imports(const sweep_experiment *experiment);
/* The experiment has its cases. */
bool unpack_imports(const field *imports, sweep_experiment *experiment, failure *why);

/* Made printable, on the lines that it has. */
json_t *pack_message(const char *text);
/* Adds the faults of files that were not graded to the manifest's "faults". */
void store_faults(json_t *manifest, const submission *entered);

#endif
