/* With x the copies of each item on a side, and M_ij = min(w_i p_j, w_j p_i), the pairs on that
 * side cost 1/2 x'Mx - 1/2 sum_j w_j p_j x_j. M is positive semidefinite, so for any point s,
 * 1/2 x'Mx >= x'Ms - 1/2 s'Ms. What remains is linear, and each copy takes its cheaper side. */
#include "methods/exact/certificate.h"

#include <math.h>

/* Sets the prices of one side, and returns s'Ms. */
static wide price_side(const node *at, side s, wide *price) {
    wide outer_weight = 0;
    for (int32_t j = 0; j <= at->size; j++)
        outer_weight += (wide)at->items[j].weight[s] * share_of(&at->items[j], s);
    wide inner_length = 0;
    wide square = 0;
    for (int32_t rank = 0; rank <= at->size; rank++) {
        const int32_t j = at->order[s][rank];
        const item *jobs = &at->items[j];
        const int64_t share = share_of(jobs, s);
        inner_length += (wide)jobs->p * share;
        outer_weight -= (wide)jobs->weight[s] * share;
        const wide pairs = inner_length * jobs->weight[s] + outer_weight * jobs->p; /* (Ms)_j */
        square += pairs * share;
        price[j] =
            as_money(jobs->cost[s]) + 2 * pairs - as_money((wide)jobs->weight[s] * jobs->p) / 2;
    }
    return square;
}

void cdd_certify(const node *at, certificate *proof) {
    const wide squares =
        price_side(at, EARLY, proof->price[EARLY]) + price_side(at, TARDY, proof->price[TARDY]);
    /* The jobs and the filler take exactly the room, so paying for it changes no schedule's cost.
     * The limit on the price only keeps the products in range. */
    const double most = 0x1p65 / (double)(at->length + at->play + 1);
    const wide rent = proof->rent =
        (wide)ldexp(fmax(fmin(at->room_price, most), -most), MONEY_BITS);
    proof->bound = as_money(at->base) - (squares >> SHARE_BITS) - 1 - rent * at->room;
    for (int32_t j = 0; j <= at->size; j++) {
        const wide early = proof->price[EARLY][j] += rent * at->items[j].p;
        const wide tardy = proof->price[TARDY][j];
        proof->bound += (early < tardy ? early : tardy) * at->items[j].count;
    }
}
