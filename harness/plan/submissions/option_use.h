/* The options that an entrant's files are read with, and whether they found what they name. */
#ifndef PLAN_SUBMISSIONS_OPTION_USE_H
#define PLAN_SUBMISSIONS_OPTION_USE_H

#include "input/words/options.h"
#include "model/experiment.h"

/* Entrants with equal options answer for them together: each option must fit one of them. */
bool check_sheets_found(const sweep_experiment *experiment, bool is_all_read, failure *why);
bool check_columns_found(const sweep_experiment *experiment, failure *why);

#endif
