/* A Lagrangian bound whose states are weights, so that its work does not grow with the jobs'
 * lengths.
 *
 * It is for jobs that have one order on both sides. If i is inside j, the two cost p_i a_j if both
 * are early and p_i b_j if both are tardy. Beside terms in one job alone, that is p_i (a_j + b_j)
 * if both are early. So the chain starts with all jobs tardy and decides them from the outside in,
 * and its state is the sum of a + b that is early. The room is not in the state; it gets a price
 * instead. */
#ifndef CDD_EXACT_WEIGHT_CHAIN_H
#define CDD_EXACT_WEIGHT_CHAIN_H

#include "methods/exact/chains/chain.h"
#include "methods/exact/data/tree.h"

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
 * all of the gap.
 *
 * The wide members are in fixed point. */
typedef struct {
    int64_t length;
    int64_t early_time; /* t, rounded down */
    wide ratio;         /* r, rounded down */
    wide outer_rate;    /* at the tangent point: the multiplier, and the early outer jobs' a + b */
    wide cost;          /* there: with no regret, and without what the outer jobs' b adds */
} inner_jobs;

typedef struct {
    search_tree *tree;
    const node *at;
    int64_t work;  /* of one pass; 0 if no schedule is left; or NEVER */
    int64_t unit;  /* of the states */
    int64_t scale; /* of all values, so that prices can be fractions */
    int64_t highest_price;
    wide fixed;           /* what every schedule costs beyond the chain's values */
    int64_t tardy_weight; /* of all its jobs */
    inner_jobs inner;     /* of no length if it has all the node's types */
    chain ways;
    size_t layer_bytes;
} weight_chain;

/* The greatest common divisor of the free jobs' a + b; at least 1. */
int64_t cdd_weight_unit(const node *at);

/* For the outermost `types` of a settled node, to which cdd_take_common_order has given one order.
 * Free it in any event. */
void cdd_plan_weight_chain(weight_chain *path, search_tree *tree, const node *at, int32_t types);
void cdd_free_weight_chain(weight_chain *path);

/* In a final state of a chain over all types: what each unit of the filler costs more if early. */
static inline int64_t filler_rate(const weight_chain *path, int64_t state) {
    const node *at = path->at;
    if (at->mode != STRADDLER_CHOSEN)
        return 0;
    return path->scale * (at->placed_weight[EARLY] - at->placed_weight[TARDY] + state * path->unit -
                          path->tardy_weight);
}

static inline size_t table_bytes(const weight_chain *path) {
    return (size_t)path->ways.states * sizeof(int64_t);
}

/* For every state, the cheapest way on to the end if each unit of early time costs `price`. */
void cdd_price_chain(const weight_chain *path, int64_t price, int64_t *table);
/* The early time of the first state's cheapest way, with the filler's and the inner jobs'. */
int64_t cdd_priced_time(const weight_chain *path, int64_t price, const int64_t *table);

static inline int64_t value_in(const int64_t *table, const layer *states, int64_t state) {
    return state >= states->low && state <= states->high ? table[states->first + state] : UNREACHED;
}

/* On the cheapest way on. */
static inline bool goes_early(const int64_t *table, const layer *from, int64_t state) {
    return value_in(table, from + 1, state) != value_in(table, from, state);
}

#endif
