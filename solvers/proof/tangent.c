#include "proof/tangent.h"

#include <math.h>

enum {
    RELAXATION_ROUNDS = 200
};

#define RELAXATION_TOLERANCE 0.05
#define LARGEST_MULTIPLIER 9e18

bool cdd_narrow_offsets(const subproblem *at, offsets *range) {
    int64_t room = at->due_date, free_time = 0;
    for (int32_t j = 0; j < at->n; j++) {
        room -= at->jobs[j].p * (at->jobs[j].state == JOB_EARLY);
        free_time += at->jobs[j].p * (at->jobs[j].state == JOB_FREE);
    }
    range->high = smaller(range->high, room);
    if (!at->has_idle_time)
        range->low = larger(range->low, room - free_time);
    return range->low <= range->high;
}

static int64_t share_on(const subproblem *at, const proof_job *job, side s) {
    if (job->state == JOB_FREE)
        return s == EARLY ? job->point : at->scale - job->point;
    return job->state == (job_state)s ? at->scale : 0;
}

/* Returns the side's square. */
static wide price_side(subproblem *at, side s) {
    wide inner_time = 0, outer_weight = 0, square = 0;
    for (int32_t j = 0; j < at->n; j++)
        outer_weight += (wide)(at->jobs[j].weight[s] * share_on(at, &at->jobs[j], s));
    for (int32_t rank = 0; rank < at->n; rank++) {
        proof_job *job = &at->jobs[at->order[s][rank]];
        const int64_t share = share_on(at, job, s), weight = job->weight[s];
        inner_time += (wide)(job->p * share);
        outer_weight -= (wide)(weight * share);
        const wide slope = weight * inner_time + job->p * outer_weight;
        square += slope * share;
        job->price[s] = 2 * slope + (wide)(at->scale * weight) * (s == EARLY ? -job->p : job->p);
    }
    return square;
}

void cdd_find_tangent(subproblem *at) {
    const wide squares = price_side(at, EARLY) + price_side(at, TARDY);
    at->placed_margin = -(squares / at->scale) - (wide)(at->cutoff - 1) * 2 * at->scale;
    at->placed_weight[EARLY] = 0;
    at->placed_weight[TARDY] = at->jobs[at->straddler].weight[TARDY];
    at->room = at->due_date;
    at->free_count = 0;
    for (int32_t j = 0; j < at->n; j++) {
        const proof_job *job = &at->jobs[j];
        if (job->state == JOB_FREE) {
            at->free_jobs[at->free_count++] = j;
        } else if (job->state != JOB_STRADDLING) {
            at->placed_margin += job->price[job->state];
            at->placed_weight[job->state] += job->weight[job->state];
            at->room -= job->state == JOB_EARLY ? job->p : 0;
        }
    }
}

static wide free_price(const subproblem *at, const proof_job *job, side s, int64_t e,
                       int64_t multiplier) {
    const int64_t delay = s == EARLY ? e : at->jobs[at->straddler].p - e;
    return job->price[s] + (wide)(2 * at->scale * delay) * job->weight[s] +
           (s == EARLY ? (wide)multiplier * (wide)(2 * job->p) : 0);
}

wide cdd_early_excess(const subproblem *at, int32_t j, int64_t e, int64_t multiplier) {
    return free_price(at, &at->jobs[j], EARLY, e, multiplier) -
           free_price(at, &at->jobs[j], TARDY, e, multiplier);
}

wide cdd_tangent_margin(const subproblem *at, int64_t e, int64_t multiplier) {
    const int64_t f = at->jobs[at->straddler].p - e;
    wide margin =
        at->placed_margin - (wide)multiplier * 2 * (at->room - e) +
        ((wide)e * at->placed_weight[EARLY] + (wide)f * at->placed_weight[TARDY]) * 2 * at->scale;
    for (int32_t i = 0; i < at->free_count; i++) {
        const proof_job *job = &at->jobs[at->free_jobs[i]];
        const wide early = free_price(at, job, EARLY, e, multiplier);
        const wide tardy = free_price(at, job, TARDY, e, multiplier);
        margin += early < tardy ? early : tardy;
    }
    return margin;
}

/* Converting 128 bits takes a call, and most values fit 64. */
static double to_double(wide value) {
    return value == (int64_t)value ? (double)(int64_t)value : (double)value;
}

int64_t cdd_suggest_multiplier(const subproblem *at, int64_t e, int64_t guess) {
    if (at->free_count == 0)
        return 0;
    for (int32_t i = 0; i < at->free_count; i++) {
        const int32_t j = at->free_jobs[i];
        const double p = (double)at->jobs[j].p;
        at->space.priced[i] = (priced_time){to_double(cdd_early_excess(at, j, e, 0)) / (2 * p), p};
    }
    const double level =
        cdd_fill_level(at->space.priced, at->free_count, (double)(at->room - e), -(double)guess);
    return llround(smaller_real(larger_real(-level, at->has_idle_time ? 0 : -LARGEST_MULTIPLIER),
                                LARGEST_MULTIPLIER));
}

/* Orders the free jobs on one side, and adds what the placed ones and the straddler cost each. */
static void fold_placed_jobs(subproblem *at, side s, int64_t delay) {
    int64_t inner_time = delay, outer_weight = 0;
    for (int32_t j = 0; j < at->n; j++)
        outer_weight += at->jobs[j].state == (job_state)s ? at->jobs[j].weight[s] : 0;
    int32_t *next = at->relaxed.order[s];
    for (int32_t rank = 0; rank < at->n; rank++) {
        const int32_t j = at->order[s][rank];
        const proof_job *job = &at->jobs[j];
        if (job->state == (job_state)s) {
            inner_time += job->p;
            outer_weight -= job->weight[s];
        } else if (job->state == JOB_FREE) {
            *next++ = at->type_of[j];
            at->relaxed.types[at->type_of[j]].cost[s] =
                job->weight[s] * (inner_time + (s == TARDY ? job->p : 0)) + job->p * outer_weight;
        }
    }
    *next = at->free_count;
}

void cdd_suggest_point(subproblem *at, int64_t e) {
    node *relaxed = &at->relaxed;
    relaxed->size = at->free_count;
    relaxed->room = at->room - e;
    for (int32_t i = 0; i < at->free_count; i++) {
        const proof_job *job = &at->jobs[at->free_jobs[i]];
        at->type_of[at->free_jobs[i]] = i;
        relaxed->types[i] = (job_type){.p = job->p,
                                       .weight = {job->weight[EARLY], job->weight[TARDY]},
                                       .early = (double)job->point / (double)at->scale,
                                       .count = 1};
    }
    relaxed->filler_length = at->has_idle_time ? relaxed->room : 0;
    relaxed->types[at->free_count] =
        (job_type){.p = larger(relaxed->filler_length, 1), .count = relaxed->filler_length > 0};
    fold_placed_jobs(at, EARLY, e);
    fold_placed_jobs(at, TARDY, at->jobs[at->straddler].p - e);

    search_budget unlimited = {.work_limit = INT64_MAX, .next_report = INT64_MAX};
    cdd_relax(&at->space, relaxed, RELAXATION_TOLERANCE, RELAXATION_ROUNDS, &unlimited);
    for (int32_t i = 0; i < at->free_count; i++)
        at->jobs[at->free_jobs[i]].point =
            llround(smaller_real(larger_real(relaxed->types[i].early, 0), 1) * (double)at->scale);
    cdd_find_tangent(at);
}
