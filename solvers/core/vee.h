/* A V-shaped sequence that is kept sorted and costed as jobs change branch.
 *
 * The two ratio orders never change, so each job has one fixed slot on the early branch and one on
 * the tardy branch, and occupies one of them. No move needs a sort, and each takes O(log n),
 * amortised, for every job that changes branch. Positions count the occupied slots from 0.
 */
#ifndef CDD_CORE_VEE_H
#define CDD_CORE_VEE_H

#include "core/vee/slots.h"

typedef struct cdd_vee cdd_vee;

/* V-sorts a sequence whose first `early_count` jobs are early. Ties keep their order.
 * False if memory is short. */
bool cdd_v_sort(const cdd_job *jobs, int32_t n, int32_t *sequence, int32_t early_count);

/* The same V-sort as a V, in which ties always follow `sequence`. NULL if memory is short. */
cdd_vee *cdd_vee_create(const cdd_job *jobs, int32_t n, const int32_t *sequence,
                        int32_t early_count);
void cdd_vee_free(cdd_vee *vee);

int32_t cdd_vee_early_count(const cdd_vee *vee);
int64_t cdd_vee_early_time(const cdd_vee *vee);
int32_t cdd_vee_job_at(cdd_vee *vee, int32_t position);

/* `room` is the time from the start of the sequence to the due date. */
int32_t cdd_vee_count_within(cdd_vee *vee, int64_t room);
int64_t cdd_vee_cost(cdd_vee *vee, int64_t room);
/* A start that stays is 0 here. */
cdd_timing cdd_vee_time(cdd_vee *vee, int64_t due_date, cdd_start_rule rule);

/* Moves a job to the other branch. */
void cdd_vee_flip(cdd_vee *vee, int32_t job);
/* Makes the jobs that end within `room` early and all others tardy, then V-sorts. */
void cdd_vee_split(cdd_vee *vee, int64_t room);

/* Times the sequence that results from exchanging the jobs at two positions, the earlier first, and
 * then splitting within `room` as above. A start that stays is the one that leaves this room.
 * The next call must accept or undo the swap. */
cdd_timing cdd_vee_try_swap(cdd_vee *vee, int32_t early_position, int32_t tardy_position,
                            int64_t room, int64_t due_date, cdd_start_rule rule);
void cdd_vee_accept(cdd_vee *vee);
/* Takes back the swap last tried, accepted or not. */
void cdd_vee_undo(cdd_vee *vee);

/* Remembers the current sequence, in time proportional to the flips since it last did. */
void cdd_vee_remember(cdd_vee *vee);
/* Goes back to the sequence last remembered, or else the first. */
void cdd_vee_restore(cdd_vee *vee);
/* Writes that sequence. */
void cdd_vee_recall(const cdd_vee *vee, int32_t *sequence);

#endif
