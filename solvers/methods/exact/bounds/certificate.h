/* An exact lower bound on a node, from the tangent to its convex cost at the types' `early`.
 *
 * Every schedule of the node costs at least
 *
 *     bound + (each job's regret on its side) + 1/2 sum_k (r_k - r_k+1) D_k^2, for both sides
 *
 * where r_k is weight/p of the k-th type outwards, and D_k is how far the time of the first k types
 * on that side is from the tangent point's. No term is negative, so none may exceed the slack that
 * the bound leaves. All of it is integer arithmetic. */
#ifndef CDD_EXACT_CERTIFICATE_H
#define CDD_EXACT_CERTIFICATE_H

#include "methods/exact/data/node.h"

/* Copies are counted in units of 2^-28, and cost in units of 2^-29. The bound, a slack, and a price
 * or regret times its type's count then stay below 2^96 in size, and may be multiplied by a job's
 * length or a table's scale, but not by the filler's length. A poor tangent point can give a bound
 * below -2^63 whole units, so neither a bound nor a slack need fit 64 bits. */
enum {
    SHARE_BITS = 28,
    COST_BITS = SHARE_BITS + 1
};

typedef struct {
    wide bound;
    wide multiplier;    /* for a unit of room */
    wide *price[SIDES]; /* of a copy of each type and of the filler, the room it takes included */
} node_certificate;

static inline wide to_fixed_point(wide cost) {
    return cost * ((wide)1 << COST_BITS);
}

/* The copies of a type that the tangent point has on a side. */
static inline int64_t share_of(const job_type *type, side s) {
    const int64_t early = (int64_t)(type->early * (1 << SHARE_BITS));
    return s == EARLY ? early : ((int64_t)type->count << SHARE_BITS) - early;
}

static inline wide regret(const node_certificate *certificate, int32_t j, side s) {
    const wide excess = certificate->price[s][j] - certificate->price[opposite(s)][j];
    return excess > 0 ? excess : 0;
}

/* What a schedule may cost above the bound and still be below the cutoff. Negative if none can. */
static inline wide slack_below(const node_certificate *certificate, int64_t cutoff) {
    return to_fixed_point(cutoff - 1) - certificate->bound;
}

/* A bound as a cost, for a node that has a schedule. */
static inline int64_t least_cost(wide bound) {
    return bound > 0 ? (int64_t)((bound - 1) >> COST_BITS) + 1 : 0;
}

/* How many copies, of at most `count`, fit an allowance if each takes this much of it. */
static inline int32_t most_copies(wide allowance, wide each, int32_t count) {
    if (each > allowance)
        return 0;
    return each * count <= allowance ? count : (int32_t)(allowance / each);
}

/* Valid for any `early` within the types' counts, and any price of room. */
void cdd_certify(const node *at, node_certificate *certificate);

#endif
