/* The case that `solve` and `verify` work on, and running a method on it for a waiting user. */
#ifndef CLI_POSED_CASE_H
#define CLI_POSED_CASE_H

#include "cli/command.h"
#include "input/jobs/instance_file.h"

/* clang-format off */
#define CASE_OPTIONS \
    {"instance", "K", "which instance, from 1, if the file holds several", false}, \
    {"h", "H", "the due date as a share of the total processing time", false}, \
    {"due-date", "D", "the due date itself; either overrides one in the file", false}, \
    TERM_OPTIONS, \
    {"column", "ROLE=HEADING", "what a column holds, such as p=Hours, or p=2 by its number", true}, \
    {"sheet", "NAME", "the sheet with the jobs, if FILE is a workbook", false}
/* clang-format on */

/* Starts zeroed; free it in any event. */
typedef struct {
    reading_options options;
    instance_file file; /* empty for an instance of the benchmark */
    cdd_instance *instance;
    char *const *names; /* or NULL */
    units scale;
    case_terms terms;
} posed_case;

/* From the first operand and the options above. `roles` are those that --column may give. */
bool load_posed_case(const arguments *given, role_set roles, posed_case *posed, failure *why);
/* Counts time in units of one more decimal place. False, changing nothing, if that does not fit. */
bool add_time_place(posed_case *posed);
void free_posed_case(posed_case *posed);

/* Shows progress on a terminal, and stops at Ctrl-C or after the limit, unless that is 0. */
bool solve_with_progress(cdd_solver *solver, const posed_case *posed, double time_limit_s,
                         cdd_result **result, failure *why);

/* Holds a method's result, the cost of the user's own schedule (or NO_COST) and the benchmark's
 * optimum against each other. False, after telling the user, if a cost lies below a bound. */
bool check_proofs(const posed_case *posed, const char *method, const cdd_result *result,
                  int64_t own_cost);

#endif
