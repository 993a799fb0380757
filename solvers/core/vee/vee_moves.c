/* Splits and swaps, as lists of jobs that change branch.
 *
 * The tree times a swap by making it. Most swaps are rejected, though, and the prefix sums time
 * them several times faster. Since those take O(n) to catch up with an accepted move, they wait
 * until the tree has done a like amount of work on rejected ones. */
#include "core/vee/vee_state.h"

#include <stdlib.h>

enum {
    /* The prefix sums catch up with about this many jobs in the time of a flip and its undoing. */
    JOBS_PER_FLIP = 64,
    /* Up to this size they catch up at once: a wait costs more than it saves. */
    FEW_JOBS = 4096,
};

static const slot_range NO_SLOTS = {INT32_MAX, -1};

static bool sums_are_current(const cdd_vee *vee) {
    return vee->stale.last < vee->stale.first;
}

static inline int32_t job_at(cdd_vee *vee, int32_t position) {
    return sums_are_current(vee)
               ? vee->sequence[position]
               : vee->slots.job[cdd_sum_tree_slot_at(cdd_vee_tree(vee), position)];
}

int32_t cdd_vee_job_at(cdd_vee *vee, int32_t position) {
    return job_at(vee, position);
}

static inline int32_t count_within(cdd_vee *vee, int64_t room) {
    return sums_are_current(vee) ? cdd_prefix_sums_count_within(vee->sums, room)
                                 : cdd_sum_tree_count_within(cdd_vee_tree(vee), room);
}

int32_t cdd_vee_count_within(cdd_vee *vee, int64_t room) {
    return count_within(vee, room);
}

static void flip_move(cdd_vee *vee) {
    for (int32_t i = 0; i < vee->move_size; i++)
        cdd_vee_flip(vee, vee->move[i]);
    vee->move_made = !vee->move_made;
}

/* Notes the jobs that change branch when the first `count` positions become the early ones. */
static inline void plan_split(cdd_vee *vee, int32_t count) {
    const int32_t first = count < vee->early_count ? count : vee->early_count;
    const int32_t size = abs(count - vee->early_count);
    for (int32_t i = 0; i < size; i++)
        vee->move[i] = job_at(vee, first + i);
    vee->move_size = size;
    vee->move_made = false;
}

/* Takes a job out of the planned move. */
static void unplan(cdd_vee *vee, int32_t job) {
    int32_t i = 0;
    while (vee->move[i] != job)
        i++;
    vee->move[i] = vee->move[--vee->move_size];
}

static void plan_swap(cdd_vee *vee, int32_t early_position, int32_t tardy_position, int64_t room) {
    const int32_t leaving = job_at(vee, early_position);
    const int32_t joining = job_at(vee, tardy_position);
    if (room != vee->split_room || !sums_are_current(vee)) {
        vee->split_room = sums_are_current(vee) ? room : -1;
        vee->split_count = count_within(vee, room);
    }
    int32_t count = vee->split_count;
    /* The swap shifts only the completion times from the first position to before the second. */
    if (count >= early_position && count <= tardy_position) {
        const int64_t shift = vee->slots.jobs[joining].p - vee->slots.jobs[leaving].p;
        count = count_within(vee, room - shift);
        count = count < early_position ? early_position : count;
        count = count > tardy_position ? tardy_position : count;
    }
    plan_split(vee, count);
    /* Unless the split falls between the two, they end on the same branch, and their exchange makes
     * no difference. */
    if (count <= early_position || count > tardy_position)
        return;
    if (early_position < vee->early_count)
        vee->move[vee->move_size++] = leaving;
    else
        unplan(vee, leaving);
    if (tardy_position >= vee->early_count)
        vee->move[vee->move_size++] = joining;
    else
        unplan(vee, joining);
}

void cdd_vee_split(cdd_vee *vee, int64_t room) {
    plan_split(vee, count_within(vee, room));
    cdd_vee_accept(vee);
}

cdd_timing cdd_vee_try_swap(cdd_vee *vee, int32_t early_position, int32_t tardy_position,
                            int64_t room, int64_t due_date, cdd_start_rule rule) {
    if (!sums_are_current(vee) && FEW_JOBS + vee->trial_flips * JOBS_PER_FLIP >= vee->n) {
        cdd_prefix_sums_update(vee->sums, vee->stale.first, vee->stale.last);
        vee->stale = NO_SLOTS;
        vee->split_room = -1;
    }
    plan_swap(vee, early_position, tardy_position, room);
    vee->stale_before_move = vee->stale;
    const int64_t most_room = rule == CDD_START_STAYS ? room : due_date;
    if (!sums_are_current(vee) || vee->move_size > CDD_MAX_FLIPS) {
        flip_move(vee);
        vee->trial_flips += vee->move_size;
        return cdd_vee_time(vee, most_room, rule);
    }
    vee->flips.count = vee->move_size;
    for (int32_t i = 0; i < vee->move_size; i++) {
        const placement *place = &vee->placements[vee->move[i]];
        vee->flips.early_slot[i] = place->slot[true];
        vee->flips.tardy_slot[i] = place->slot[false];
    }
    return cdd_prefix_sums_time(vee->sums, &vee->flips, most_room, rule);
}

void cdd_vee_accept(cdd_vee *vee) {
    if (!vee->move_made)
        flip_move(vee);
    vee->trial_flips = 0;
}

void cdd_vee_undo(cdd_vee *vee) {
    if (vee->move_made)
        flip_move(vee);
    vee->stale = vee->stale_before_move;
}
