/* How far a schedule within the slack can stray from the tangent point.
 *
 * The certificate has the term 1/2 (r_k - r_k+1) D_k^2 for each rank k outwards, where D_k is the
 * drift of the time on the side up to k. From one rank to the next the drift changes by at most
 * that type's length. So a drift of D + L at one rank is still D or more at all ranks within a
 * length L of it. Their terms then add up to 1/2 (r_first - r_last) D^2, which must not exceed the
 * slack.
 *
 * A pair of jobs costs w_i w_j min(p_i/w_i, p_j/w_j) as well, so all this holds with time and
 * weight exchanged: for the drift of the weight on the side, counted from the outside in. */
#ifndef CDD_EXACT_DRIFT_H
#define CDD_EXACT_DRIFT_H

#include "methods/exact/bounds/certificate.h"

#define NO_LIMIT (INT64_C(1) << 60)

typedef struct {
    const node *at;
    side which;
    wide slack;
} drift_query;

/* The drift of the time of the ranks up to this one is smaller than this, in both directions. */
int64_t cdd_time_drift_limit(const drift_query *query, int32_t rank);
/* The same for the weight of the ranks from this one on. */
int64_t cdd_weight_drift_limit(const drift_query *query, int32_t rank);

#endif
