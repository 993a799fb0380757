/* A user's pattern for the names of solution files, such as "h{h}/n{n}_{k}.txt". */
#ifndef PLAN_SUBMISSIONS_NAME_PATTERN_H
#define PLAN_SUBMISSIONS_NAME_PATTERN_H

#include "plan/submissions/file_name.h"

enum {
    MOST_STARS = 3 /* each multiplies the work of matching by the length of the name */
};

bool check_pattern(const char *pattern, failure *why);
/* Whether it says anything of the case beyond n. If not, what it matches are tables. */
bool pattern_names_cases(const char *pattern);
/* `name` is the whole path below the entrant's folder. */
name_outcome read_name_by_pattern(const sweep_experiment *experiment, const char *pattern,
                                  const char *name, submitted_result *result, failure *why);

#endif
