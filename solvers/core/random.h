/* Seeded random numbers that are the same on every platform: Steele, Lea and Flood's SplitMix64.
 * Stored results depend on these streams and hashes, so they must never change. */
#ifndef CDD_CORE_RANDOM_H
#define CDD_CORE_RANDOM_H

#include "cdd.h"

typedef struct {
    uint64_t state;
} cdd_random;

static inline uint64_t cdd_random_next(cdd_random *random) {
    uint64_t z = random->state += UINT64_C(0x9e3779b97f4a7c15);
    z = (z ^ (z >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ (z >> 27)) * UINT64_C(0x94d049bb133111eb);
    return z ^ (z >> 31);
}

/* From 0 to bound - 1. The bias of the remainder is below 2^-32. */
static inline int32_t cdd_random_below(cdd_random *random, int32_t bound) {
    return (int32_t)(cdd_random_next(random) % (uint64_t)bound);
}

/* In [0, 1). */
static inline double cdd_random_unit(cdd_random *random) {
    return (double)(cdd_random_next(random) >> 11) * 0x1p-53;
}

/* Folds a value into a hash. */
static inline uint64_t cdd_mix(uint64_t hash, uint64_t value) {
    cdd_random mixer = {hash};
    mixer.state = cdd_random_next(&mixer) ^ value;
    return cdd_random_next(&mixer);
}

/* The stream of one run, which depends on its seed and its case alone. */
static inline cdd_random cdd_random_for_run(uint64_t seed, const cdd_instance *instance,
                                            int64_t due_date) {
    return (cdd_random){cdd_mix(cdd_mix(seed, cdd_instance_hash(instance)), (uint64_t)due_date)};
}

#endif
