/* The price of room at which a weight chain gives its best bound. Any price gives a valid one. */
#ifndef CDD_EXACT_ROOM_PRICE_H
#define CDD_EXACT_ROOM_PRICE_H

#include "methods/exact/window_split.h"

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
tangent cdd_find_best_price(const weight_chain *path, int64_t first_price, int64_t *table);

/* The two parts of a split window, the one with the lower bound first. */
typedef struct {
    layer whole;
    layer states[2];
    tangent best[2];
} window_halves;

window_halves cdd_price_halves(const weight_chain *path, window_split split, int64_t first_price,
                               int64_t *table);

#endif
