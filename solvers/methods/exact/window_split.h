/* Where to split a weight chain that its depth-first search finds hard. This only steers the
 * search: it affects its speed, not what it proves.
 *
 * The bound is that of a mixture of two ways, the best just below and just above the best price.
 * They part for a number of stretches, each of which shifts the early time. The search decides
 * those from the outside in, and does well if the shifts get smaller as it goes. A large shift that
 * comes late leaves a hole among the times that can be made up, which no price shows. */
#ifndef CDD_EXACT_WINDOW_SPLIT_H
#define CDD_EXACT_WINDOW_SPLIT_H

#include "methods/exact/weight_chain.h"

/* A layer's states up to `last_low`, and those above it; neither part is empty. */
typedef struct {
    layer *states; /* NULL for no split */
    int64_t last_low;
} window_split;

/* The end of such a stretch, or of one that makes over a quarter of the whole shift. It uses both
 * tables. */
window_split cdd_find_window_split(const weight_chain *path, int64_t best_price,
                                   int64_t *const tables[2]);

#endif
