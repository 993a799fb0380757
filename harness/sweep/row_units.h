/* A table's results are in the units of the instance's file, and a sweep's are in the library's. */
#ifndef SWEEP_ROW_UNITS_H
#define SWEEP_ROW_UNITS_H

#include "model/case.h"
#include "model/submission.h"

/* For each of the entrant's tables, whether some cost in it is a fraction. The caller frees it. */
bool *find_tables_with_fractions(const submission *entered);

/* Gives `stated` the row's cost, start and due date, in the library's units. Fails, without a
 * place, on one that no schedule can have, and on a cost that may be in either units. */
bool scale_row(const sweep_case *the_case, const submitted_result *row, const bool *has_fractions,
               solution *stated, failure *why);

#endif
