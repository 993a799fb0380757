/* Closing a node with a weight chain. The best price of the room gives a bound that is nearly
 * always the optimum. What is left is to find, among the many ways that tie, one that fits the room
 * exactly. */
#ifndef CDD_EXACT_WEIGHT_SEARCH_H
#define CDD_EXACT_WEIGHT_SEARCH_H

#include "methods/exact/weights/weight_chain.h"

/* About how many passes over the chain it takes. */
enum {
    WEIGHT_PASSES = 16
};

/* For a chain over all types. True if nothing below the cutoff is left in the node. It gives up
 * after this much work. */
bool cdd_close_by_weights(const weight_chain *path, int64_t most_work);

#endif
