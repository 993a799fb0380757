/* The keys of a config that say what a file does not: "columns", "given", "values" and "sheet". */
#ifndef PLAN_OPTION_KEYS_H
#define PLAN_OPTION_KEYS_H

#include "input/text/field.h"
#include "input/words/options.h"
#include "model/entrant.h"

/* Reads those that the entry has. Free the options in any event. */
bool read_option_keys(const field *entry, reading_options *options, failure *why);
/* The inverse: adds a key to the entry for each option that is set. */
void write_option_keys(const reading_options *options, json_t *entry);

/* From the entrant's entry. Free them in any event. */
bool read_entrant_options(const sweep_entrant *entrant, reading_options *options, failure *why);
/* The same, for an entry that has passed that. */
reading_options options_of(const sweep_entrant *entrant);
/* The entry's keys for them, and no other. */
json_t *pack_options(const sweep_entrant *entrant);

/* Fails, without a place, if a column is named for a role outside these. */
bool check_option_roles(const reading_options *options, role_set roles, failure *why);
/* If a reader's refusal offers a flag, adds which key of a config does the same. */
void explain_option_keys(failure *why);

#endif
