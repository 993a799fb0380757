/* What vee.c and vee_moves.c share. The slots hold the sequence; the tree and the prefix sums each
 * catch up with them when they are needed. */
#ifndef CDD_CORE_VEE_STATE_H
#define CDD_CORE_VEE_STATE_H

#include "core/vee.h"
#include "core/vee/prefix_sums.h"
#include "core/vee/sum_tree.h"

typedef struct {
    int32_t slot[2]; /* tardy, early */
    bool early;
    bool remembered_early;
    bool listed; /* in `changed` */
    bool early_in_tree;
    bool queued; /* in `queue` */
} placement;

/* Empty if last < first. */
typedef struct {
    int32_t first, last;
} slot_range;

struct cdd_vee {
    int32_t n;
    cdd_slots slots;
    placement *placements;
    int32_t early_count;
    int64_t early_time;

    cdd_sum_tree *tree;
    int32_t *queue; /* the jobs flipped since the tree was last asked */
    int32_t queue_size;

    cdd_prefix_sums *sums;
    const int32_t *sequence; /* theirs */
    slot_range stale;        /* where the sums fall behind */
    int64_t split_room;      /* of the last swap, or -1 if the sums have changed since */
    int32_t split_count;     /* the jobs that end within it */
    int64_t trial_flips;     /* made in the tree since a move was accepted */

    int32_t *move; /* the jobs that the last split or swap flips */
    int32_t move_size;
    bool move_made;
    slot_range stale_before_move;
    cdd_flips flips;

    int32_t *changed; /* the jobs flipped since the sequence was remembered */
    int32_t changed_size;
};

/* The tree, brought up to date. */
const cdd_sum_tree *cdd_vee_tree(cdd_vee *vee);

#endif
