/* Numbered cases on which the search must branch, each with an optimal schedule from a judge.
 * Most have 14 to 18 jobs and are enumerated; the others have 30 to 200, and one order. */
#ifndef SUPPORT_HARD_CASES_H
#define SUPPORT_HARD_CASES_H

#include "support/judges.h"

typedef struct {
    char *name; /* for messages: its number, pattern, n, P, due date and rule */
    cdd_instance *instance;
    int64_t due_date;
    bool no_idle;
    optimal_schedule optimum;
} hard_case;

/* The value of CDD_MORE_CASES, or 1. */
int32_t case_factor(void);
/* How many a suite should run, with that factor. */
int32_t hard_case_count(void);
/* Any number from 0 gives a case, and always the same one. */
hard_case make_hard_case(int32_t number);
void free_hard_case(hard_case *the_case);

#endif
