/* Faults of one kind, which one slip may repeat in every file of an entrant. */
#ifndef PLAN_SUBMISSIONS_FAULT_SERIES_H
#define PLAN_SUBMISSIONS_FAULT_SERIES_H

#include "model/submission.h"

typedef struct {
    submission *entered;
    size_t count;
} fault_series;

/* Takes the text. Only the first few are named. */
void add_to_series(fault_series *series, char *text);
/* Counts the rest, as in "PLACE: 12 more KIND". */
void end_series(const fault_series *series, const char *place, const char *kind);

#endif
