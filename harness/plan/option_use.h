/* The options that an entrant's files are read with, and whether they found what they name. */
#ifndef PLAN_OPTION_USE_H
#define PLAN_OPTION_USE_H

#include "input/words/options.h"
#include "model/experiment.h"

/* From the entrant's entry. Free them in any event. */
bool read_entrant_options(const sweep_entrant *entrant, reading_options *options, failure *why);
/* The same, for an entry that has passed that. */
reading_options options_of(const sweep_entrant *entrant);
/* The entry's keys for them, and no other. */
json_t *pack_options(const sweep_entrant *entrant);

/* Entrants with equal options answer for them together: each option must fit one of them. */
bool check_sheets_found(const sweep_experiment *experiment, bool is_all_read, failure *why);
bool check_columns_found(const sweep_experiment *experiment, failure *why);

#endif
