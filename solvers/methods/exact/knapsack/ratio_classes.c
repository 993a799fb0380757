/* Floating point chooses the classes. Any choice is valid: their falls are found in integers. */
#include "methods/exact/knapsack/ratio_classes.h"

#include <math.h>
#include <stdlib.h>

/* A fall of less than this share of the ratio is not worth a class. */
#define LEAST_FALL 0.02
/* Nor is an outlier worth a branch, if its square is less than this share of the slack. */
#define LEAST_OUTLIER 0.02

/* The share of the ratio that may fall within classes. */
#define MOST_DROPPED 0.03

enum {
    NEIGHBOURS = 6
};

typedef struct {
    double least[SIDES];
    double most[SIDES];
    int64_t short_length;
} ratio_range;

static double ratio_of(const job_type *type, side s) {
    return (double)type->weight[s] / (double)type->p;
}

/* Of both sides together; never 0. */
static double mean_ratio(const node *at) {
    double weight = 1;
    for (const job_type *type = at->types; type < at->types + at->size; type++)
        weight += (double)(type->weight[EARLY] + type->weight[TARDY]) * type->count;
    return weight / (double)at->length;
}

static ratio_range range_above(const node *at, int64_t longest_short) {
    ratio_range range = {.least = {INFINITY, INFINITY}};
    for (const job_type *type = at->types; type < at->types + at->size; type++) {
        range.short_length += type->p <= longest_short ? type->p * type->count : 0;
        for (side s = EARLY; s < SIDES && type->p > longest_short; s++) {
            range.least[s] = smaller_real(range.least[s], ratio_of(type, s));
            range.most[s] = larger_real(range.most[s], ratio_of(type, s));
        }
    }
    return range;
}

/* Ignoring short jobs narrows the range of ratios, but blurs the drift. This weighs the two at a
 * typical drift, and returns the length up to which a job is short. */
static int64_t choose_short(const node *at, double drift, ratio_range *best) {
    double best_kept = -1;
    int64_t longest_short = 0;
    for (int64_t length = 0;; length = 2 * length + 1) {
        const ratio_range range = range_above(at, length);
        if (length > 0 &&
            (4 * (double)range.short_length > drift || range.short_length == at->length))
            return longest_short;
        const double sharpness = 1 - (double)range.short_length / (drift + 1);
        const double kept = sharpness * sharpness * (range.least[EARLY] + range.least[TARDY]);
        if (kept > best_kept) {
            best_kept = kept;
            longest_short = length;
            *best = range;
        }
    }
}

/* Along one side's order, with its ties in the other side's. The short types come first. */
static void order_types(const node *at, side lead, int64_t longest_short, int32_t *order) {
    /* A tie's first type holds the tie's next place, and the others hold -1 - that type. */
    int32_t *next_place = scratch_of(at);
    int32_t short_count = 0;
    for (int32_t j = 0; j < at->size; j++)
        if (at->types[j].p <= longest_short)
            order[short_count++] = j;
    for (int32_t rank = 0, place = short_count, first = -1; rank <= at->size; rank++) {
        const int32_t j = at->order[lead][rank];
        if (j == at->size || at->types[j].p <= longest_short)
            continue;
        if (first < 0 || is_inside(&at->types[first], &at->types[j], lead))
            first = j;
        next_place[j] = first == j ? place : -1 - first;
        place++;
    }
    for (int32_t rank = 0; rank <= at->size; rank++) {
        const int32_t j = at->order[opposite(lead)][rank];
        if (j < at->size && at->types[j].p > longest_short)
            order[next_place[next_place[j] < 0 ? -1 - next_place[j] : j]++] = j;
    }
}

/* The least ratio before a place in the order, less the greatest from there on; for both sides. */
static wide fall_at(const node *at, const int32_t *order, int64_t longest_short,
                    const job_type *filler, int32_t place) {
    wide fall = 0;
    for (side s = EARLY; s < SIDES; s++) {
        const job_type *least = filler, *most = NULL;
        for (int32_t i = 0; i < at->size; i++) {
            const job_type *type = &at->types[order[i]];
            if (type->p > longest_short && i < place && (!least || is_inside(least, type, s)))
                least = type;
            if (type->p > longest_short && i >= place && (!most || is_inside(type, most, s)))
                most = type;
        }
        const wide before = least ? to_fixed_point(least->weight[s]) / least->p : 0;
        const wide after = most ? (to_fixed_point(most->weight[s]) + most->p - 1) / most->p : 0;
        fall += before > after ? before - after : 0;
    }
    return fall;
}

void cdd_find_classes(const node *at, wide slack, ratio_classes *found) {
    ratio_range range = {.short_length = 0};
    const double drift = sqrt(ldexp((double)slack, -COST_BITS) / mean_ratio(at));
    const int64_t longest_short = choose_short(at, drift, &range);
    const double spread[SIDES] = {range.most[EARLY] - range.least[EARLY],
                                  range.most[TARDY] - range.least[TARDY]};
    const side lead = spread[EARLY] > spread[TARDY] ? EARLY : TARDY;
    order_types(at, lead, longest_short, found->order);
    found->short_length = range.short_length;
    found->longest_short = longest_short;
    found->count = 0;

    const job_type *filler = &at->types[at->size];
    const bool is_chosen = at->mode == STRADDLER_CHOSEN;
    const bool counts_filler = is_chosen && (double)filler->p > drift / 32;
    found->longest_stray = is_chosen && !counts_filler ? at->filler_length : 0;
    int32_t first_end = 1;
    for (int32_t place = 0; place < at->size; place++) {
        const job_type *type = &at->types[found->order[place]];
        if (type->p <= longest_short || (type->may_straddle && (double)type->p > drift / 32))
            first_end = place + 1 + (type->p <= longest_short);
    }
    const double whole = mean_ratio(at);
    for (int32_t end = first_end; end <= at->size; end++) {
        const job_type *last = &at->types[found->order[end - 1]];
        if (end < at->size) {
            const job_type *next = &at->types[found->order[end]];
            const double step =
                ratio_of(last, lead) - ratio_of(next, lead) +
                larger_real(0, ratio_of(last, opposite(lead)) - ratio_of(next, opposite(lead)));
            if (step < LEAST_FALL * whole || found->count == MOST_CLASSES - 1)
                continue;
        }
        const wide fall =
            fall_at(at, found->order, longest_short,
                    counts_filler || (is_chosen && end == at->size) ? filler : NULL, end);
        if (end == at->size || ldexp((double)fall, -COST_BITS) >= LEAST_FALL * whole) {
            found->classes[found->count++] = (ratio_class){end, fall};
        }
    }
    for (int32_t place = found->classes[0].end; place < at->size; place++)
        if (at->types[found->order[place]].may_straddle)
            found->longest_stray = larger(found->longest_stray, at->types[found->order[place]].p);
}

/* How far the ratio at a rank lies from the nearest run of NEIGHBOURS + 1 ranks that includes it.
 */
static double isolation_at(const node *at, side s, int32_t rank) {
    double least = INFINITY;
    for (int32_t first = rank - NEIGHBOURS; first <= rank; first += NEIGHBOURS / 2)
        if (first >= 0 && first + NEIGHBOURS < at->size)
            least =
                smaller_real(least, ratio_of(&at->types[at->order[s][first]], s) -
                                        ratio_of(&at->types[at->order[s][first + NEIGHBOURS]], s));
    return least;
}

/* In steps too small to part two classes, and leaving out a twentieth of the length at each end. */
static double fall_within_classes(const node *at, side s, double least_fall) {
    double fall = 0;
    int64_t inner_length = 0;
    for (int32_t rank = 0; rank + 1 < at->size; rank++) {
        const job_type *type = &at->types[at->order[s][rank]];
        const double step = ratio_of(type, s) - ratio_of(&at->types[at->order[s][rank + 1]], s);
        inner_length += type->p * type->count;
        if (step < least_fall && smaller(inner_length, at->length - inner_length) > at->length / 20)
            fall += step;
    }
    return fall;
}

bool cdd_has_classes(const node *at, wide slack, int32_t *outlier) {
    const double least_fall = LEAST_FALL * mean_ratio(at);
    const double least_square = ldexp((double)slack, -COST_BITS) * LEAST_OUTLIER;
    double worst = least_square;
    int64_t outliers = 0;
    int64_t isolated_length = 0;
    *outlier = -1;
    if (fall_within_classes(at, EARLY, least_fall) + fall_within_classes(at, TARDY, least_fall) >
        MOST_DROPPED * mean_ratio(at))
        return false;
    for (side s = EARLY; s < SIDES; s++) {
        for (int32_t rank = 0; rank < at->size; rank++) {
            const job_type *type = &at->types[at->order[s][rank]];
            const double isolation = isolation_at(at, s, rank);
            if (isolation <= LEAST_FALL * (ratio_of(type, EARLY) + ratio_of(type, TARDY)) ||
                type == &at->types[at->size])
                continue;
            isolated_length += type->p * type->count;
            const double square = isolation * (double)type->p * (double)type->p / 2;
            outliers += square > least_square ? unplaced(type) : 0;
            if (square > worst && unplaced(type) > 0) {
                worst = square;
                *outlier = at->order[s][rank];
            }
        }
    }
    return 2 * isolated_length < at->length && outliers <= 16;
}
