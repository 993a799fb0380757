/* What to do about two results of one entrant for the same case and seed. */
#ifndef PLAN_SUBMISSIONS_DUPLICATES_H
#define PLAN_SUBMISSIONS_DUPLICATES_H

#include "model/entrant.h"

/* The caller frees it. */
char *remedy_for_twins(const imported_results *imported, const submitted_result *x,
                       const submitted_result *y);

#endif
