#include "methods/exact/bounds/drift.h"

#include <math.h>

enum {
    WIDEST_RADIUS = 64
};

/* A type as one term of the sum of squares: `size` is what drifts, and rate/size its ratio. */
typedef struct {
    int64_t size;
    int64_t rate;
    int64_t count;
} term;

typedef struct {
    const drift_query *query;
    bool by_weight;
    int64_t slack; /* in units of cost, rounded up */
} term_list;

/* By falling ratio. Beyond the last, the ratio is 0. */
static inline term term_at(const term_list *list, int32_t place) {
    const node *at = list->query->at;
    const side s = list->query->which;
    if (place > at->size)
        return (term){1, 0, 0};
    const job_type *type = &at->types[at->order[s][list->by_weight ? at->size - place : place]];
    return list->by_weight ? (term){type->weight[s], type->p, type->count}
                           : (term){type->p, type->weight[s], type->count};
}

static int64_t extent_at(const term_list *list, int32_t place) {
    const term found = term_at(list, place);
    return found.size * found.count;
}

/* Of the ratio, times both sizes. A weight times a length fits 64 bits. */
static int64_t fall_between(term first, term last) {
    return first.rate * last.size - last.rate * first.size;
}

/* A drift that no schedule can keep up between two places. Floating point proposes it; integers
 * check it. */
static int64_t impossible_drift(const term_list *list, int32_t first_place, int32_t last_place) {
    const term first = term_at(list, first_place), last = term_at(list, last_place);
    const int64_t fall = fall_between(first, last);
    /* Two lengths need 80 bits, since one may be idle time's. */
    const wide sizes = (wide)first.size * last.size;
    if (fall <= 0 || sizes == 0)
        return NO_LIMIT;
    const double guess = sqrt(2 * (double)list->slack * (double)sizes / (double)fall) + 1;
    if (guess >= 0x1p31)
        return NO_LIMIT;
    /* Both products are about guess^2 * fall, and so below 2^126. */
    const int64_t drift = (int64_t)guess;
    return (wide)(drift * drift) * fall > (wide)list->slack * sizes * 2 ? drift : NO_LIMIT;
}

static int64_t limit_after(const drift_query *query, bool by_weight, int32_t place) {
    if (query->slack >= to_fixed_point(NO_LIMIT))
        return NO_LIMIT;
    const term_list list = {query, by_weight, (int64_t)(query->slack >> COST_BITS) + 1};
    const int32_t size = query->at->size;
    int64_t limit = impossible_drift(&list, place, place + 1);
    if (limit == NO_LIMIT && fall_between(term_at(&list, (int32_t)larger(place - WIDEST_RADIUS, 0)),
                                          term_at(&list, place + WIDEST_RADIUS + 1)) == 0)
        return NO_LIMIT;
    int64_t before = 0, after = 0;
    for (int32_t radius = 1; radius <= WIDEST_RADIUS; radius++) {
        const int32_t first = place >= radius ? place - radius : 0;
        before += place >= radius ? extent_at(&list, first + 1) : 0;
        after += extent_at(&list, place + radius);
        const int64_t shrinkage = before > after ? before : after;
        if (shrinkage >= limit || (first == 0 && place + radius > size))
            break;
        if ((radius & (radius - 1)) == 0) {
            const int64_t drift = shrinkage + impossible_drift(&list, first, place + radius + 1);
            limit = drift < limit ? drift : limit;
        }
    }
    return limit;
}

int64_t cdd_time_drift_limit(const drift_query *query, int32_t rank) {
    return limit_after(query, false, rank);
}

int64_t cdd_weight_drift_limit(const drift_query *query, int32_t rank) {
    return limit_after(query, true, query->at->size - rank);
}
