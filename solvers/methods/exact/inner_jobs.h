/* The jobs that a weight chain leaves out: those from the first that breaks the common order, or
 * may straddle, inwards. They are the first ranks of both sides.
 *
 * The outer jobs and the price of room matter to them only as a rate for each unit of their early
 * time. Let the tangent point have the early time t and the rate s, and let r be their least a/p
 * plus their least b/p. At the rate s + e and the early time t + D they cost at least
 *
 *     (a constant) + e (t + D) + 1/2 r D^2 + their regrets + the squares of the ranks inside them
 *
 * and e D + 1/2 r D^2 is at least -e^2 / 2r. That ends the chain. Its bound has used neither the
 * inner regrets nor those squares, so for the inner jobs and all straddlers the slack is less by
 * what it adds to the certificate's bound: the outer loss. Where lengths are skewed, that is nearly
 * all of the gap. */
#ifndef CDD_EXACT_INNER_JOBS_H
#define CDD_EXACT_INNER_JOBS_H

#include "methods/exact/certificate.h"

/* The wide ones are in fixed point. */
typedef struct {
    int64_t length;
    int64_t early_time; /* t, rounded down */
    wide ratio;         /* r, rounded down */
    wide outer_rate;    /* at the tangent point: the multiplier, and the early outer jobs' a + b */
    wide cost;          /* there: with no regret, and without what the outer jobs' b adds */
} inner_jobs;

/* Of the first `ranks` ranks, which hold the same types on both sides. */
inner_jobs cdd_find_inner_jobs(const node *at, const certificate *proof, int32_t ranks);

/* The least that they cost beyond `cost`, if the outer rate is higher by `excess`. */
wide cdd_inner_cost(const inner_jobs *inner, wide excess);
/* About how much early time they then take. */
int64_t cdd_inner_time(const inner_jobs *inner, wide excess);

#endif
