/* The state of a V: where its jobs are, and where they were when last remembered. */
#include "core/order.h"
#include "core/vee/vee_state.h"

#include <stdlib.h>
#include <string.h>

/* Sorts some job indices as on one branch. Ties keep their order. False if memory is short. */
static bool sort_branch(const cdd_job *jobs, int32_t *indices, int32_t count, bool early) {
    if (count < 2)
        return true;
    cdd_job *listed = malloc((size_t)count * sizeof *listed);
    if (!listed)
        return false;
    for (int32_t i = 0; i < count; i++)
        listed[i] = jobs[indices[i]];
    int32_t *order = cdd_order(listed, count, early ? CDD_FALLING_P_OVER_A : CDD_RISING_P_OVER_B);
    free(listed);
    if (!order)
        return false;
    for (int32_t i = 0; i < count; i++)
        order[i] = indices[order[i]];
    memcpy(indices, order, (size_t)count * sizeof *order);
    free(order);
    return true;
}

bool cdd_v_sort(const cdd_job *jobs, int32_t n, int32_t *sequence, int32_t early_count) {
    return sort_branch(jobs, sequence, early_count, true) &&
           sort_branch(jobs, sequence + early_count, n - early_count, false);
}

static bool assign_slots(cdd_vee *vee, const int32_t *sequence, bool early) {
    const int32_t n = vee->n, first = early ? 0 : n;
    int32_t *branch = vee->slots.job + first;
    memcpy(branch, sequence, (size_t)n * sizeof *branch);
    if (!sort_branch(vee->slots.jobs, branch, n, early))
        return false;
    for (int32_t i = 0; i < n; i++)
        vee->placements[branch[i]].slot[early] = first + i;
    return true;
}

static bool place_jobs(cdd_vee *vee, const int32_t *sequence) {
    if (!assign_slots(vee, sequence, true) || !assign_slots(vee, sequence, false))
        return false;
    for (int32_t i = 0; i < vee->n; i++) {
        placement *place = &vee->placements[sequence[i]];
        place->early = place->early_in_tree = place->remembered_early = i < vee->early_count;
        vee->slots.occupied[place->slot[place->early]] = true;
        if (place->early)
            vee->early_time += vee->slots.jobs[sequence[i]].p;
    }
    vee->tree = cdd_sum_tree_create(&vee->slots);
    vee->sums = cdd_prefix_sums_create(&vee->slots, vee->n);
    if (!vee->tree || !vee->sums)
        return false;
    vee->sequence = cdd_prefix_sums_sequence(vee->sums);
    return true;
}

cdd_vee *cdd_vee_create(const cdd_job *jobs, int32_t n, const int32_t *sequence,
                        int32_t early_count) {
    cdd_vee *vee = malloc(sizeof *vee);
    if (!vee)
        return NULL;
    *vee = (cdd_vee){
        .n = n,
        .slots = {.jobs = jobs,
                  .count = 2 * n,
                  .job = malloc(2 * (size_t)n * sizeof(int32_t)),
                  .occupied = calloc(2 * (size_t)n, sizeof(bool))},
        .placements = calloc((size_t)n, sizeof(placement)),
        .early_count = early_count,
        .stale = {0, 2 * n - 1},
        .queue = malloc((size_t)n * sizeof(int32_t)),
        .move = malloc((size_t)n * sizeof(int32_t)),
        .changed = malloc((size_t)n * sizeof(int32_t)),
    };
    if (!vee->slots.job || !vee->slots.occupied || !vee->placements || !vee->queue || !vee->move ||
        !vee->changed || !place_jobs(vee, sequence)) {
        cdd_vee_free(vee);
        return NULL;
    }
    return vee;
}

void cdd_vee_free(cdd_vee *vee) {
    if (!vee)
        return;
    free(vee->slots.job);
    free(vee->slots.occupied);
    free(vee->placements);
    free(vee->tree);
    free(vee->queue);
    cdd_prefix_sums_free(vee->sums);
    free(vee->move);
    free(vee->changed);
    free(vee);
}

int32_t cdd_vee_early_count(const cdd_vee *vee) {
    return vee->early_count;
}

int64_t cdd_vee_early_time(const cdd_vee *vee) {
    return vee->early_time;
}

const cdd_sum_tree *cdd_vee_tree(cdd_vee *vee) {
    while (vee->queue_size > 0) {
        const int32_t job = vee->queue[--vee->queue_size];
        placement *place = &vee->placements[job];
        if (place->early_in_tree != place->early)
            cdd_sum_tree_move(vee->tree, &vee->slots.jobs[job], place->slot[!place->early],
                              place->slot[place->early]);
        place->early_in_tree = place->early;
        place->queued = false;
    }
    return vee->tree;
}

int64_t cdd_vee_cost(cdd_vee *vee, int64_t room) {
    return cdd_sum_tree_cost(cdd_vee_tree(vee), room);
}

cdd_timing cdd_vee_time(cdd_vee *vee, int64_t due_date, cdd_start_rule rule) {
    const int64_t room =
        rule == CDD_START_AT_BEST ? cdd_sum_tree_best_room(cdd_vee_tree(vee), due_date) : due_date;
    return (cdd_timing){room, cdd_sum_tree_cost(cdd_vee_tree(vee), room)};
}

void cdd_vee_flip(cdd_vee *vee, int32_t job) {
    placement *place = &vee->placements[job];
    const int32_t from = place->slot[place->early], to = place->slot[!place->early];
    vee->slots.occupied[from] = false;
    vee->slots.occupied[to] = true;
    if (place->slot[true] < vee->stale.first)
        vee->stale.first = place->slot[true];
    if (place->slot[false] > vee->stale.last)
        vee->stale.last = place->slot[false];

    place->early = !place->early;
    const int32_t sign = place->early ? 1 : -1;
    vee->early_count += sign;
    vee->early_time += sign * vee->slots.jobs[job].p;
    if (!place->queued)
        vee->queue[vee->queue_size++] = job;
    place->queued = true;
    if (!place->listed)
        vee->changed[vee->changed_size++] = job;
    place->listed = true;
}

void cdd_vee_remember(cdd_vee *vee) {
    while (vee->changed_size > 0) {
        placement *place = &vee->placements[vee->changed[--vee->changed_size]];
        place->remembered_early = place->early;
        place->listed = false;
    }
}

void cdd_vee_restore(cdd_vee *vee) {
    for (int32_t i = 0; i < vee->changed_size; i++) {
        const placement *place = &vee->placements[vee->changed[i]];
        if (place->early != place->remembered_early)
            cdd_vee_flip(vee, vee->changed[i]);
    }
}

void cdd_vee_recall(const cdd_vee *vee, int32_t *sequence) {
    for (int32_t slot = 0; slot < vee->slots.count; slot++) {
        const int32_t job = vee->slots.job[slot];
        if (vee->placements[job].remembered_early == (slot < vee->n))
            *sequence++ = job;
    }
}
