/* The price of room at which a weight chain gives its best bound. Any price gives a valid one. */
#ifndef CDD_EXACT_ROOM_PRICE_H
#define CDD_EXACT_ROOM_PRICE_H

#include "methods/exact/weight_chain.h"

/* The bound as a line in the price: that of one way through the chain. All scaled. */
typedef struct {
    int64_t price, bound, excess; /* of its time over the room, which is the slope */
} tangent;

/* Whether this bound on a chain's values leaves anything below the cutoff. */
static inline bool is_open(const weight_chain *path, int64_t bound) {
    return bound < UNREACHED / 2 && is_below_cutoff(path->tree, path->fixed + bound, path->scale);
}

/* The nearest price at which the chain's values stay in range. */
int64_t cdd_sensible_price(const weight_chain *path, wide price);
/* The relaxation's. */
int64_t cdd_first_price(const weight_chain *path);
/* It ends once no price can give a bound that is better by more than `precision`. */
tangent cdd_find_best_price(const weight_chain *path, int64_t first_price, int64_t precision,
                            int64_t *table);

/* For a chain over the outer types alone. Raises the node's `outer_loss` to what it proves. */
void cdd_find_outer_loss(const weight_chain *path, node *at);

#endif
