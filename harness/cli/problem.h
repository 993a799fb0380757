/* The case that `solve` and `verify` work on, and running a method on it for a waiting user. */
#ifndef CLI_PROBLEM_H
#define CLI_PROBLEM_H

#include "cli/command.h"
#include "input/jobs/instance_file.h"
#include "model/terms.h"

/* clang-format off */
#define PROBLEM_OPTIONS \
    {"instance", "K", "which instance, from 1, if the file holds several", false}, \
    {"h", "H", "the due date as a share of the total processing time", false}, \
    {"due-date", "D", "the due date itself; either overrides one in the file", false}, \
    {"no-idle", NULL, "the first job starts at time 0", false}
/* clang-format on */

/* Starts zeroed; free `file` in any event. */
typedef struct {
    instance_file file;
    const cdd_instance *instance;
    char *const *names; /* or NULL */
    case_terms terms;
} problem;

/* From the first operand and the options above. */
bool load_problem(const arguments *given, problem *posed, failure *why);

/* Shows progress on a terminal, and stops at Ctrl-C or after the limit, unless that is 0. */
bool solve_attended(cdd_solver *solver, const problem *posed, double time_limit_s,
                    cdd_result **result, failure *why);

/* Holds a method's result, the cost of the user's own schedule (or NO_COST) and the benchmark's
 * optimum against each other. False, after telling the user, if a cost lies below a bound. */
bool check_proofs(const problem *posed, const char *method, const cdd_result *result,
                  int64_t own_cost);

#endif
