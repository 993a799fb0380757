/* What a straddler adds to a certificate's bound.
 *
 * The convex cost has a straddler of length p as a job split into parts e and p - e, each at its
 * place in ratio order. Its true cost is higher by two terms, neither of them negative:
 *
 *   the split         (a + b) e (p - e) / 2p, which the convex cost gains on any fractional job
 *   the displacement  for each job i on a side, that side's part times (w_i p - w p_i) / p if that
 *                     is positive: the part lies next to the due date, and not outside job i
 *
 * Every bound on them here is concave in e, so the two extreme splits decide. All are multiplied by
 * p. */
#ifndef CDD_EXACT_STRADDLER_H
#define CDD_EXACT_STRADDLER_H

#include "methods/exact/bounds/certificate.h"

/* What job `other` loses if the straddler, all of it on side s, goes inside it. */
static inline int64_t displacement(const job_type *straddler, const job_type *other, side s) {
    const int64_t loss = other->weight[s] * straddler->p - straddler->weight[s] * other->p;
    return loss > 0 ? loss : 0;
}

/* Of the types before one rank on a side, at the tangent point and in units of a share. */
typedef struct {
    wide length;
    wide weight;
} inner_sums;

typedef struct {
    const node *at;
    inner_sums *sums[SIDES]; /* by rank */
    int32_t *rank_of[SIDES];
    size_t bytes;
} tangent_table;

/* False if memory is short; there is then nothing to free. */
bool cdd_create_tangent_table(tangent_table *table, const node *at, search_budget *budget);
void cdd_free_tangent_table(const tangent_table *table, search_budget *budget);

/* What the free jobs lose for each unit of type j's part on side s, times its p. It holds for any
 * part up to this one.
 *
 * Let t_k be the time of the first k types on a side, c_k the tangent point's, and r their ratios.
 * A part q displaces them by the sum of q (r_k - r_k+1) t_k over the ranks inside the straddler.
 * The drift adds 1/2 (r_k - r_k+1) (t_k - c_k)^2. Whatever t_k is, the two come to at least
 * (r_k - r_k+1) q (c_k - q/2). We add these up from the first rank at which c_k reaches q. */
wide cdd_displacement_rate(const tangent_table *table, int32_t j, side s, int64_t part);

/* The placed jobs' displacement on a side. The type's own cost has what it would pay among them in
 * turn. */
static inline int64_t placed_displacement(const node *at, const job_type *type, side s) {
    const int64_t own = s == TARDY ? type->weight[TARDY] * type->p : 0;
    return at->placed_weight[s] * type->p - (type->cost[s] - own);
}

/* What each unit of type j's part on side s adds, whatever the free jobs do. */
static inline wide straddling_rate(const node *at, const node_certificate *certificate, int32_t j,
                                   side s) {
    return regret(certificate, j, s) + to_fixed_point(placed_displacement(at, &at->types[j], s));
}

static inline wide split_cost(const job_type *type, int64_t early_part) {
    return to_fixed_point((wide)(type->weight[EARLY] + type->weight[TARDY]) * early_part) / 2 *
           (type->p - early_part);
}

/* The same for each unit of e (p - e), not multiplied by p, and rounded down. */
static inline int64_t split_rate(const job_type *type) {
    return (int64_t)(to_fixed_point(type->weight[EARLY] + type->weight[TARDY]) / 2 / type->p);
}

/* Clears `may_straddle` of each type whose straddling costs more than the slack. */
void cdd_rule_out_straddlers(node *at, const node_certificate *certificate, wide slack,
                             search_budget *budget);

#endif
