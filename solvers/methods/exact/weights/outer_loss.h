/* What a weight chain over the outer types alone adds to a certificate's bound. weight_chain.h says
 * which rules may count on it. */
#ifndef CDD_EXACT_OUTER_LOSS_H
#define CDD_EXACT_OUTER_LOSS_H

#include "methods/exact/weights/weight_chain.h"

/* Raises the node's `outer_loss` to what the chain proves. It splits windows for a better bound
 * until it has done `most_work`. */
void cdd_find_outer_loss(const weight_chain *path, node *at, int64_t most_work);

#endif
