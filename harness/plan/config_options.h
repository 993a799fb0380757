/* The keys of a config that say what a file does not: "columns", "given", "values" and "sheet". */
#ifndef PLAN_CONFIG_OPTIONS_H
#define PLAN_CONFIG_OPTIONS_H

#include "input/text/field.h"
#include "input/words/options.h"

/* Reads those that the entry has. Free the options in any event. */
bool read_option_keys(const field *entry, reading_options *options, failure *why);
/* The inverse: adds a key to the entry for each option that is set. */
void write_option_keys(const reading_options *options, json_t *entry);

/* Fails, without a place, if a column is named for a role outside these. */
bool check_option_roles(const reading_options *options, role_set roles, failure *why);
/* If a reader's refusal offers a flag, adds which key of a config does the same. */
void explain_option_keys(failure *why);

#endif
