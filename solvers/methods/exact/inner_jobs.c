#include "methods/exact/inner_jobs.h"

/* The certificate's s'Ms for these ranks alone: a cost in squared shares, below 2^122. */
static wide inner_square(const node *at, side s, int32_t ranks) {
    wide inner_length = 0, square = 0;
    for (int32_t rank = 0; rank < ranks; rank++) {
        const job_type *type = &at->types[at->order[s][rank]];
        const wide length = (wide)type->p * share_of(type, s);
        square += (2 * inner_length + length) * type->weight[s] * share_of(type, s);
        inner_length += length;
    }
    return square;
}

/* Their prices in the certificate include the outer weight at the tangent point. The chain charges
 * them for the true tardy weight, so that is taken out again. */
inner_jobs cdd_find_inner_jobs(const node *at, const certificate *proof, int32_t ranks) {
    const wide per_share = 1 << (COST_BITS - SHARE_BITS);
    inner_jobs inner = {.outer_rate = proof->multiplier};
    wide early_time = 0, outer_tardy_weight = 0;
    for (int32_t rank = 0; rank <= at->size; rank++) {
        const int32_t j = at->order[EARLY][rank];
        const job_type *type = &at->types[j];
        if (rank < ranks) {
            inner.length += type->p * type->count;
            early_time += (wide)type->p * share_of(type, EARLY);
            inner.cost += (proof->price[EARLY][j] - regret(proof, j, EARLY)) * type->count;
        } else {
            inner.outer_rate += per_share * both_weights(type) * share_of(type, EARLY);
            outer_tardy_weight += per_share * type->weight[TARDY] * share_of(type, TARDY);
        }
    }
    inner.early_time = (int64_t)(early_time >> SHARE_BITS);
    inner.cost -= outer_tardy_weight * inner.length;
    for (side s = EARLY; s < SIDES; s++) {
        const job_type *last = &at->types[at->order[s][ranks - 1]];
        inner.ratio += to_fixed_point(last->weight[s]) / last->p;
        inner.cost -= (inner_square(at, s, ranks) >> SHARE_BITS) + 1;
    }
    return inner;
}

/* At least |e| / r. But D is at most their length, and so gains no more than with twice that. */
static int64_t reach_of(const inner_jobs *inner, wide excess) {
    const wide size = excess < 0 ? -excess : excess;
    const int64_t most = 2 * inner->length;
    return inner->ratio > 0 && size / inner->ratio < most ? (int64_t)(size / inner->ratio) + 1
                                                          : most;
}

wide cdd_inner_cost(const inner_jobs *inner, wide excess) {
    const int64_t drift = (reach_of(inner, excess) + 1) / 2;
    return excess * (excess > 0 ? inner->early_time - drift : inner->early_time + 1 + drift);
}

int64_t cdd_inner_time(const inner_jobs *inner, wide excess) {
    const int64_t reach = reach_of(inner, excess);
    const int64_t drift = reach < 2 * inner->length ? reach : inner->length;
    return inner->early_time + (excess > 0 ? -drift : drift);
}
