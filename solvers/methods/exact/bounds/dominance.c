#include "methods/exact/bounds/dominance.h"

#include "methods/exact/bounds/straddler.h"

static bool share_ratios(const job_type *x, const job_type *y) {
    return x->weight[EARLY] * y->p == y->weight[EARLY] * x->p &&
           x->weight[TARDY] * y->p == y->weight[TARDY] * x->p;
}

/* Of two jobs with the same a/p, of which one is the straddler and the other next to it. */
static bool goes_first(const job_type *x, const job_type *y) {
    if (share_ratios(x, y))
        return x->p > y->p;
    return x->weight[EARLY] == 0 && x->p < y->p && x->weight[TARDY] >= y->weight[TARDY];
}

/* The first rank that is not inside the straddler, if none that is can be on side s; else -1. */
static int32_t first_tie(const node *at, const job_type *straddler, side s) {
    if (placed_displacement(at, straddler, s) > 0)
        return -1;
    int32_t rank = 0;
    for (const job_type *type; is_inside(type = &at->types[at->order[s][rank]], straddler, s);
         rank++)
        if (type->placing[opposite(s)] < type->count)
            return -1;
    return rank;
}

bool cdd_place_around_straddler(node *at, int32_t j) {
    const job_type *straddler = &at->types[j];
    for (side s = EARLY; s < SIDES; s++) {
        for (int32_t rank = first_tie(at, straddler, s); rank >= 0 && rank < at->size; rank++) {
            job_type *type = &at->types[at->order[s][rank]];
            if (is_inside(straddler, type, s))
                break;
            if (!(s == EARLY ? goes_first(straddler, type)
                             : goes_first(type, straddler) && share_ratios(type, straddler)))
                continue;
            if (type->placing[s] > 0)
                return false;
            type->placing[opposite(s)] = type->count;
        }
    }
    return true;
}
