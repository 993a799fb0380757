/* A V-shaped sequence that is kept sorted and costed as jobs change branch.
 *
 * The two ratio orders never change, so each job has one fixed slot on the early branch and one on
 * the tardy branch, and occupies one of them. A tree of sums over the slots answers every query in
 * O(log n), and no move needs a sort. Positions count the occupied slots from 0.
 */
#ifndef CDD_CORE_VEE_H
#define CDD_CORE_VEE_H

#include "cdd.h"

typedef struct cdd_vee cdd_vee;

/* The V-sort of `sequence` whose first `early_count` jobs are early; NULL if memory is short. */
cdd_vee *cdd_vee_create(const cdd_job *jobs, int32_t n, const int32_t *sequence,
                        int32_t early_count);
void cdd_vee_free(cdd_vee *vee);

int32_t cdd_vee_early_count(const cdd_vee *vee);
int64_t cdd_vee_early_time(const cdd_vee *vee);
int32_t cdd_vee_job_at(const cdd_vee *vee, int32_t position);

/* `room` is the time from the start of the sequence to the due date. */
int64_t cdd_vee_cost(const cdd_vee *vee, int64_t room);
/* The room at the best start. */
int64_t cdd_vee_best_room(const cdd_vee *vee, int64_t due_date);

/* Moves a job to the other branch. */
void cdd_vee_flip(cdd_vee *vee, int32_t job);
/* Makes the jobs that end within `room` early and all others tardy, then V-sorts. */
void cdd_vee_split(cdd_vee *vee, int64_t room);
/* Exchanges the jobs at an early and a tardy position, then splits as above. */
void cdd_vee_swap(cdd_vee *vee, int32_t early_position, int32_t tardy_position, int64_t room);
/* Takes back the last split or swap. */
void cdd_vee_undo(cdd_vee *vee);

/* Remembers the current sequence, in time proportional to the flips since it last did. */
void cdd_vee_remember(cdd_vee *vee);
/* Writes the sequence last remembered, or else the first. */
void cdd_vee_recall(const cdd_vee *vee, int32_t *sequence);

#endif
