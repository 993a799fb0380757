/* With w = a + b, and C a job's completion time from the start, a sequence with the room R costs
 *
 *     the sum over all jobs of b (C - R)  +  the sum over the jobs with C <= R of w (R - C).
 *
 * The changed slots cut the sequence into stretches. Within a stretch, the prefix sums of the
 * changed sequence differ from the stored ones by a few constants.
 *
 * Sums of products are unsigned: they may wrap around on the way to a cost, which always fits. */
#include "core/vee/prefix_sums.h"

#include <stdlib.h>

/* Sums over the jobs before a position. */
typedef struct {
    int64_t p, w, b;
    uint64_t wc, bc; /* of w * C and b * C */
} prefix;

struct cdd_prefix_sums {
    const cdd_slots *slots;
    int32_t n;
    int32_t *position; /* for each slot, how many before it are occupied */
    int32_t *sequence;
    prefix *before;       /* for the positions 0 to n */
    bool started_at_zero; /* the last best start: a guess that saves a search */
};

/* The stored jobs between two changed slots. At a position in it, the changed sequence has the
 * sums p + `p`, w + `w` and wc + w * `p` + `wc`. */
typedef struct {
    int64_t p, w;
    uint64_t wc;
    int64_t p_before, w_before; /* of the changed sequence, where the stretch begins */
    int32_t end;                /* the position at which it ends */
} stretch;

/* What a search along the sequence adds up. */
typedef enum {
    BY_TIME,
    BY_WEIGHT,
} measure;

cdd_prefix_sums *cdd_prefix_sums_create(const cdd_slots *slots, int32_t n) {
    cdd_prefix_sums *sums = malloc(sizeof *sums);
    if (!sums)
        return NULL;
    *sums = (cdd_prefix_sums){
        .slots = slots,
        .n = n,
        .position = calloc((size_t)slots->count, sizeof(int32_t)),
        .sequence = calloc((size_t)n + 1, sizeof(int32_t)),
        .before = calloc((size_t)n + 1, sizeof(prefix)),
    };
    if (!sums->position || !sums->sequence || !sums->before) {
        cdd_prefix_sums_free(sums);
        return NULL;
    }
    return sums;
}

void cdd_prefix_sums_free(cdd_prefix_sums *sums) {
    if (!sums)
        return;
    free(sums->position);
    free(sums->sequence);
    free(sums->before);
    free(sums);
}

static inline uint64_t times(int64_t x, int64_t y) {
    return (uint64_t)x * (uint64_t)y;
}

void cdd_prefix_sums_update(cdd_prefix_sums *sums, int32_t first_slot, int32_t last_slot) {
    const cdd_slots slots = *sums->slots;
    int32_t *const positions = sums->position, *const sequence = sums->sequence;
    const int32_t first = positions[first_slot];
    int32_t end = first;
    const int32_t first_unchanged =
        last_slot + 1 < slots.count ? positions[last_slot + 1] : sums->n;
    const int32_t kept = sequence[first_unchanged];
    for (int32_t slot = first_slot; slot <= last_slot; slot++) {
        positions[slot] = end;
        sequence[end] = slots.job[slot]; /* overwritten if the slot is empty */
        end += slots.occupied[slot];
    }
    sequence[end] = kept;
    prefix *const before = sums->before;
    const prefix old = before[end];
    prefix sum = before[first];
    for (int32_t position = first; position < end; position++) {
        const cdd_job *job = &slots.jobs[sequence[position]];
        sum.p += job->p;
        sum.w += job->a + job->b;
        sum.b += job->b;
        sum.wc += times(job->a + job->b, sum.p);
        sum.bc += times(job->b, sum.p);
        before[position + 1] = sum;
    }
    /* The same jobs as before precede the later positions, in another order. */
    for (int32_t position = end + 1; position <= sums->n; position++) {
        before[position].wc += sum.wc - old.wc;
        before[position].bc += sum.bc - old.bc;
    }
}

const int32_t *cdd_prefix_sums_sequence(const cdd_prefix_sums *sums) {
    return sums->sequence;
}

/* The last position before which the sum is at most `limit`, or else 0. */
static inline int32_t last_within(const cdd_prefix_sums *sums, measure by, int64_t limit) {
    const prefix *found = sums->before;
    for (size_t length = (size_t)sums->n + 1; length > 1; length -= length / 2) {
        const prefix *middle = found + length / 2;
        found = (by == BY_TIME ? middle->p : middle->w) <= limit ? middle : found;
    }
    return (int32_t)(found - sums->before);
}

int32_t cdd_prefix_sums_count_within(const cdd_prefix_sums *sums, int64_t room) {
    return last_within(sums, BY_TIME, room);
}

/* Sorts the slots of each branch by counting. For so few that beats any sort that has to jump, and
 * compilers make vector instructions of the lanes. Padding lands just outside the result. */
static inline void sort_slots(cdd_flips *flips, int32_t *sorted) {
    const int32_t count = flips->count;
    int32_t *const early = flips->early_slot, *const tardy = flips->tardy_slot;
    for (int32_t lane = 0; lane < CDD_FLIP_LANES; lane++) {
        early[count + lane] = INT32_MIN;
        tardy[count + lane] = INT32_MAX;
    }
    for (int32_t first = 0; first < count; first += CDD_FLIP_LANES) {
        int32_t later[CDD_FLIP_LANES] = {0}, earlier[CDD_FLIP_LANES] = {0};
        for (int32_t i = 0; i < count; i++) {
            for (int32_t lane = 0; lane < CDD_FLIP_LANES; lane++) {
                later[lane] += early[i] > early[first + lane];
                earlier[lane] += tardy[i] < tardy[first + lane];
            }
        }
#pragma GCC unroll 4
        for (int32_t lane = 0; lane < CDD_FLIP_LANES; lane++) {
            sorted[count - 1 - later[lane]] = early[first + lane];
            sorted[count + earlier[lane]] = tardy[first + lane];
        }
    }
}

/* Fills in the count + 1 stretches, and returns the changed sequence's sum of b * C. */
static inline uint64_t cut_into_stretches(const cdd_prefix_sums *sums, const int32_t *changed,
                                          int32_t count, stretch *stretches) {
    const cdd_slots *slots = sums->slots;
    int64_t shift = 0, extra_w = 0, p_before = 0, w_before = 0;
    uint64_t wc = 0, bc = sums->before[sums->n].bc;
    for (int32_t i = 0; i < count; i++) {
        const int32_t slot = changed[i], position = sums->position[slot];
        stretches[i] = (stretch){shift, extra_w, wc, p_before, w_before, position};

        const cdd_job *job = &slots->jobs[slots->job[slot]];
        const prefix *before = &sums->before[position];
        const int64_t fills = !slots->occupied[slot], sign = 2 * fills - 1;
        const int64_t p = sign * job->p, w = sign * (job->a + job->b), b = sign * job->b;
        p_before = before->p + shift + (job->p & -fills);
        w_before = before->w + extra_w + (w & -fills);
        /* The job's own term, and its delay of the stored jobs after it. That is written as a delay
         * of all jobs less those before it; for bc the former add up to nothing. */
        wc += times(w, p_before) - times(p, before->w);
        bc += times(b, p_before) - times(p, before->b);
        shift += p;
        extra_w += w;
    }
    stretches[count] = (stretch){shift, extra_w, wc, p_before, w_before, sums->n};
    return bc;
}

/* The longest prefix of the changed sequence whose sum is at most some limit. */
typedef struct {
    const stretch *in;
    int32_t position;
} boundary;

static inline boundary find_boundary(const cdd_prefix_sums *sums, const stretch *stretches,
                                     int32_t count, measure by, int64_t limit) {
    size_t passed = 0;
    for (int32_t i = 1; i <= count; i++)
        passed += (by == BY_TIME ? stretches[i].p_before : stretches[i].w_before) <= limit;
    const stretch *in = &stretches[passed];
    const int32_t position = last_within(sums, by, limit - (by == BY_TIME ? in->p : in->w));
    return (boundary){in, position < in->end ? position : in->end};
}

static inline int64_t weight_before(const cdd_prefix_sums *sums, boundary at) {
    return sums->before[at.position].w + at.in->w;
}

/* When the job after a boundary ends. */
static inline int64_t next_completion(const cdd_prefix_sums *sums, boundary at) {
    return at.position < at.in->end ? sums->before[at.position + 1].p + at.in->p
                                    : at.in[1].p_before;
}

cdd_timing cdd_prefix_sums_time(cdd_prefix_sums *sums, cdd_flips *flips, int64_t due_date,
                                cdd_start_rule rule) {
    const int32_t count = 2 * flips->count;
    int32_t changed[1 + 2 * CDD_MAX_FLIPS + 1];
    sort_slots(flips, changed + 1);
    stretch stretches[2 * CDD_MAX_FLIPS + 1];
    const uint64_t bc = cut_into_stretches(sums, changed + 1, count, stretches);
    const int64_t total_b = sums->before[sums->n].b;
    if (rule == CDD_START_AT_BEST && total_b == 0)
        return (cdd_timing){0, 0};

    /* The best start has the first job end at the due date with which w adds up to the total b,
     * unless that job cannot end so early. */
    int64_t room = due_date;
    boundary early = {0};
    if (rule != CDD_START_AT_BEST || sums->started_at_zero)
        early = find_boundary(sums, stretches, count, BY_TIME, room);
    if (rule == CDD_START_AT_BEST && (!early.in || weight_before(sums, early) >= total_b)) {
        early = find_boundary(sums, stretches, count, BY_WEIGHT, total_b - 1);
        room = next_completion(sums, early);
        sums->started_at_zero = room > due_date;
        if (room > due_date) {
            room = due_date;
            early = find_boundary(sums, stretches, count, BY_TIME, room);
        }
    }
    const prefix *stored = &sums->before[early.position];
    const uint64_t wc = stored->wc + times(stored->w, early.in->p) + early.in->wc;
    return (cdd_timing){room,
                        (int64_t)(bc - wc + times(weight_before(sums, early) - total_b, room))};
}
