/* With x the copies of each type on a side, and M_ij = min(w_i p_j, w_j p_i), the pairs on that
 * side cost 1/2 x'Mx - 1/2 sum_j w_j p_j x_j. M is positive semidefinite, so for any point s,
 * 1/2 x'Mx >= x'Ms - 1/2 s'Ms. What remains is linear, and each copy takes its cheaper side. */
#include "methods/exact/bounds/certificate.h"

#include <math.h>

/* Sets the prices of one side, and returns s'Ms: a cost in squared shares, below 2^122. */
static wide price_side(const node *at, side s, wide *price) {
    wide outer_weight = 0;
    for (int32_t j = 0; j <= at->size; j++)
        outer_weight += (wide)at->types[j].weight[s] * share_of(&at->types[j], s);
    wide inner_length = 0;
    wide square = 0;
    for (int32_t rank = 0; rank <= at->size; rank++) {
        const int32_t j = at->order[s][rank];
        const job_type *type = &at->types[j];
        const int64_t share = share_of(type, s);
        inner_length += (wide)type->p * share;
        outer_weight -= (wide)type->weight[s] * share;
        const wide pairs = inner_length * type->weight[s] + outer_weight * type->p; /* (Ms)_j */
        square += pairs * share;
        price[j] = to_fixed_point(type->cost[s]) + 2 * pairs -
                   to_fixed_point((wide)type->weight[s] * type->p) / 2;
    }
    return square;
}

void cdd_certify(const node *at, node_certificate *certificate) {
    const wide squares = price_side(at, EARLY, certificate->price[EARLY]) +
                         price_side(at, TARDY, certificate->price[TARDY]);
    /* The jobs and the filler take exactly the room, so paying for it changes no schedule's cost.
     * The limit on the price only keeps its product with any length within 2^94. */
    const double most = 0x1p65 / (double)(at->length + at->filler_length + 1);
    const wide multiplier = certificate->multiplier =
        (wide)ldexp(fmax(fmin(at->room_price, most), -most), COST_BITS);
    certificate->bound =
        to_fixed_point(at->base) - (squares >> SHARE_BITS) - 1 - multiplier * at->room;
    for (int32_t j = 0; j <= at->size; j++) {
        const wide early = certificate->price[EARLY][j] += multiplier * at->types[j].p;
        const wide tardy = certificate->price[TARDY][j];
        certificate->bound += (early < tardy ? early : tardy) * at->types[j].count;
    }
}
