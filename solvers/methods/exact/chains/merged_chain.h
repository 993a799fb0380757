/* Where p/a and p/b give the jobs one order, the early chain's state also says what is tardy. That
 * chain alone can then charge both sides, and so is exact. */
#ifndef CDD_EXACT_MERGED_CHAIN_H
#define CDD_EXACT_MERGED_CHAIN_H

#include "methods/exact/chains/chain.h"

enum {
    MOST_ODD_TYPES = 64
};

/* How far the two orders agree, from the outside in, and short of any type that may straddle. */
typedef struct {
    int32_t types;  /* that lie outside all others on both sides, and have one order */
    bool is_broken; /* it is a disagreement that ends them */
    /* The types that would have to be placed, beside those marked, for the agreement to continue.
     */
    int32_t odd_count;
    int32_t odd[MOST_ODD_TYPES];
} common_order;

/* Gives those types their one order on both sides. Only ties move. Once the order is broken, it
 * lists no more than `most_odd` types. */
common_order cdd_take_common_order(node *at, const node_certificate *certificate, int32_t most_odd);

/* Adds the tardy chain's costs to the early one's layers. Returns the cost of taking nothing early.
 */
int64_t cdd_merge_chains(chain *early, const chain *tardy);

#endif
