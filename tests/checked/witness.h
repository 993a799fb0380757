/* The optimal schedule that the checked build follows. See solvers/methods/exact/checks.h. */
#ifndef CHECKED_WITNESS_H
#define CHECKED_WITNESS_H

#include "support/judges.h"

typedef enum {
    CHECKED_NODES,
    CHECKED_PLACEMENTS,
    CHECKED_KNAPSACKS,
    CHECKED_WINDOWS,
    CHECKED_WEIGHT_WINDOWS,
    CHECKED_OUTER_BOUNDS,
    CHECKED_BOUNDS,
    CHECKED_STRADDLER_BOUNDS,
    CHECK_KINDS
} check_kind;

/* How often each kind of check has had the witness before it. */
extern int64_t checks_made[CHECK_KINDS];

/* For the next searches, of one instance and due date. NULL leaves only the invariants. A failed
 * check names the case and aborts. */
void follow_witness(const optimal_schedule *schedule, const char *case_name);

#endif
