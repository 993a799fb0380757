/* The library counts in whole numbers, so a file's decimals are scaled away. */
#ifndef MODEL_UNITS_H
#define MODEL_UNITS_H

#include <stdint.h>

/* A time of 1 in the library is 10^-time_places in the user's units, and a penalty rate likewise.
 * Zeroed, it changes nothing. */
typedef struct {
    int32_t time_places;
    int32_t weight_places;
} units;

static inline int32_t cost_places(units scale) {
    return scale.time_places + scale.weight_places;
}

#endif
