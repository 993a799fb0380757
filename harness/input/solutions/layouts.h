/* What the layouts of a solution share. */
#ifndef INPUT_SOLUTIONS_LAYOUTS_H
#define INPUT_SOLUTIONS_LAYOUTS_H

#include "input/cells/sheet.h"
#include "input/solutions/solution_file.h"
#include "input/text/number.h"

/* A number in the user's units as one in the library's. Fails without a place. */
bool read_scaled(const char *text, number_marks marks, column_role role, units scale,
                 int64_t *value, failure *why);
/* Lists the jobs that have these values, in turn. Of jobs that are alike, any may stand for
 * another. */
void list_jobs_by_values(const cdd_instance *instance, const cdd_job *written, size_t count,
                         solution *stated);

bool parse_solution_numbers(const source *file, const solution_context *about, solution *stated,
                            failure *why);
/* `is_table` is false, and nothing is read, if no sheet has headings that name the jobs. */
bool read_solution_table(const sheet_list *list, const solution_context *about, solution *stated,
                         bool *is_table, failure *why);

#endif
