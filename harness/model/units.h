/* The library counts in whole numbers, so a file's decimals are scaled away. */
#ifndef MODEL_UNITS_H
#define MODEL_UNITS_H

#include "base/decimal.h"
#include "base/failure.h"
#include "cdd.h"

enum {
    MOST_PLACES_SCALED = 9
};

/* A time of 1 in the library is 10^-time_places in the user's units, and a penalty rate likewise.
 * Zeroed, it changes nothing. */
typedef struct {
    int32_t time_places;
    int32_t weight_places;
} units;

static inline int32_t cost_places(units scale) {
    return scale.time_places + scale.weight_places;
}

/* In the user's units. */
static inline decimal_text format_time(units scale, int64_t time) {
    return format_decimal((decimal){time, scale.time_places});
}

static inline decimal_text format_cost(units scale, int64_t cost) {
    return format_decimal((decimal){cost, cost_places(scale)});
}

/* Replaces the jobs by ones whose times have at least so many places. A failure is a clause that
 * says why those do not fit, and changes nothing. */
bool refine_times(cdd_instance **jobs, units *scale, int32_t places, failure *why);
/* A due date from 0 in the library's units, refining the times if it needs more places. Fails
 * without a place. */
bool scale_due_date(cdd_instance **jobs, units *scale, decimal due_date, int64_t *scaled,
                    failure *why);
/* The last place that the jobs' times need, in the library's units: 1, unless they were refined. */
int64_t time_step(const cdd_instance *jobs, units scale);

#endif
