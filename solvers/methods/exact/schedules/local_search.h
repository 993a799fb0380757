/* Descent on a schedule's true cost, its straddler included. Where jobs differ much in length, that
 * cost is far from what the relaxation's prices suggest. */
#ifndef CDD_EXACT_LOCAL_SEARCH_H
#define CDD_EXACT_LOCAL_SEARCH_H

#include "methods/exact/data/tree.h"

/* The most room that the early jobs may leave, with this straddler or with none (-1). */
static inline int64_t most_room(const node *at, int32_t straddler) {
    return straddler < 0 ? at->filler_length : at->types[straddler].p - 1;
}

/* Whether the early jobs may leave more than that. A rounding often does, and at a price the
 * descent finds the jobs that best take it up. */
typedef enum {
    EXCESS_PRICED,
    EXCESS_FORBIDDEN
} excess_room;

/* Changes a schedule of the root, as cdd_node_cost takes it, in a bounded number of linear passes.
 * Returns its new straddler. */
int32_t cdd_descend(search_tree *tree, const node *at, int32_t *early, int32_t straddler,
                    double room_price, excess_room excess);

#endif
