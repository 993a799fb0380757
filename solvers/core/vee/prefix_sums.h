/* Prefix sums of a sequence, which cost it as if a few jobs had changed branch.
 * They take O(n) to bring up to date, so they serve while the sequence stands still. */
#ifndef CDD_CORE_PREFIX_SUMS_H
#define CDD_CORE_PREFIX_SUMS_H

#include "core/vee/slots.h"

enum {
    CDD_MAX_FLIPS = 32,
    CDD_FLIP_LANES = 4, /* how many are sorted at a time */
};

/* The two slots of each job that changes branch, in any order of the jobs. */
typedef struct {
    int32_t count;
    int32_t early_slot[CDD_MAX_FLIPS + CDD_FLIP_LANES];
    int32_t tardy_slot[CDD_MAX_FLIPS + CDD_FLIP_LANES];
} cdd_flips;

typedef struct cdd_prefix_sums cdd_prefix_sums;

/* Borrows the slots of n jobs. The first update must cover them all. NULL if memory is short. */
cdd_prefix_sums *cdd_prefix_sums_create(const cdd_slots *slots, int32_t n);
void cdd_prefix_sums_free(cdd_prefix_sums *sums);

/* Catches up with the slots, of which only those from `first_slot` to `last_slot` have changed
 * since the last time. Both slots of each job that has changed branch must lie in that range. */
void cdd_prefix_sums_update(cdd_prefix_sums *sums, int32_t first_slot, int32_t last_slot);

/* The job at each position, in an array that later updates rewrite. */
const int32_t *cdd_prefix_sums_sequence(const cdd_prefix_sums *sums);
/* How many jobs end within `room`. */
int32_t cdd_prefix_sums_count_within(const cdd_prefix_sums *sums, int64_t room);

/* Times the sequence that the flips would give. Writes to `flips` only beyond their count. */
cdd_timing cdd_prefix_sums_time(cdd_prefix_sums *sums, cdd_flips *flips, int64_t due_date,
                                cdd_start_rule rule);

#endif
