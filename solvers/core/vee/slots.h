/* A V-shaped sequence as a row of slots: n for the early branch, then n for the tardy one. Each job
 * has a slot on both branches, and occupies one of them. Positions count the occupied slots from 0.
 */
#ifndef CDD_CORE_SLOTS_H
#define CDD_CORE_SLOTS_H

#include "cdd.h"

typedef struct {
    const cdd_job *jobs;
    int32_t count;
    int32_t *job; /* of each slot */
    bool *occupied;
} cdd_slots;

/* A sequence's room, the time from its start to the due date, and its cost with that room. */
typedef struct {
    int64_t room;
    int64_t cost;
} cdd_timing;

typedef enum {
    CDD_START_STAYS,
    CDD_START_AT_BEST,
} cdd_start_rule;

#endif
