/* The price of room at which a weight chain gives its best bound. Any price gives a valid one. */
#ifndef CDD_EXACT_ROOM_PRICE_H
#define CDD_EXACT_ROOM_PRICE_H

#include "methods/exact/weights/weight_chain.h"

/* The bound as a line in the price: that of one way through the chain. All scaled. */
typedef struct {
    int64_t price, bound, excess; /* of its time over the room, which is the slope */
} priced_bound;

/* Whether this bound on a chain's values leaves anything below the cutoff. */
static inline bool may_beat_cutoff(const weight_chain *path, int64_t bound) {
    return bound < UNREACHED / 2 && is_below_cutoff(path->tree, path->fixed + bound, path->scale);
}

/* The nearest price at which the chain's values stay in range. */
int64_t cdd_sensible_price(const weight_chain *path, wide price);
/* The relaxation's. */
int64_t cdd_first_price(const weight_chain *path);
priced_bound cdd_find_best_price(const weight_chain *path, int64_t first_price, int64_t *table);

/* Where to split a weight chain that its depth-first search finds hard. This only steers the
 * search: it affects its speed, not what it proves.
 *
 * The bound is that of a mixture of two ways, the best just below and just above the best price.
 * They part for a number of stretches, each of which shifts the early time. The search decides
 * those from the outside in, and does well if the shifts get smaller as it goes. A large shift that
 * comes late leaves a hole among the times that can be made up, which no price shows. */

/* A layer's states up to `last_low`, and those above it; neither part is empty. */
typedef struct {
    layer *states; /* NULL for no split */
    int64_t last_low;
} window_split;

/* The end of such a stretch, or of one that makes over a quarter of the whole shift. It uses both
 * tables. */
window_split cdd_find_window_split(const weight_chain *path, int64_t best_price,
                                   int64_t *const tables[2]);

/* The two parts of a split window, the one with the lower bound first. */
typedef struct {
    layer whole;
    layer states[2];
    priced_bound best[2];
} window_halves;

window_halves cdd_price_halves(const weight_chain *path, window_split split, int64_t first_price,
                               int64_t *table);

#endif
