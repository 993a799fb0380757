/* The case that a solution file's name stands for. */
#ifndef PLAN_SUBMISSIONS_FILE_NAME_H
#define PLAN_SUBMISSIONS_FILE_NAME_H

#include "input/words/options.h"
#include "model/experiment.h"

typedef enum {
    NAME_UNRELATED,
    NAME_READ,      /* into the result; it may be no case of the experiment */
    NAME_AMBIGUOUS, /* `why` gives both readings */
} name_outcome;

/* The last three numbers of a path are n, k and h, unless the file is named after one of the user's
 * own instances. */
name_outcome read_plain_name(const sweep_experiment *experiment, const char *name,
                             submitted_result *result, failure *why);
/* For a name that is no case by itself: its last numbers are those that --given leaves open. */
name_outcome read_short_name(const sweep_experiment *experiment, const char *name,
                             const reading_options *given, submitted_result *result, failure *why);
/* Fills in what the name does not state. */
void complete_case(const reading_options *given, submitted_result *result);
/* The name with {n}, {k} and {h} for its last numbers, or NULL if they are not those of the case.
 * The caller frees it. */
char *pattern_of_name(const char *name, const stated_case *stated);
/* Whether the letters n, k and h stand before its last numbers. */
bool has_lettered_numbers(const char *name);
/* Fails if more of the names are cases with their numbers in another order. */
bool check_number_order(const sweep_experiment *experiment, char *const *names, size_t count,
                        failure *why);

/* h from the digits of a name: 0.6, 6, 06 and 60 are all "0.6". The caller frees it. */
char *h_in_name(const char *text, size_t length);
/* Whether it is a case of the experiment, with k counted from 0 or from 1. */
bool may_be_case(const sweep_experiment *experiment, stated_case stated);

#endif
