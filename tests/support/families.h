/* Seeded instances of many shapes, for property tests and benchmarks. */
#ifndef SUPPORT_FAMILIES_H
#define SUPPORT_FAMILIES_H

#include "core/random.h"

typedef enum {
    FAMILY_BENCHMARK, /* p to 20, a to 10, b to 15 */
    FAMILY_P_TO_200,
    FAMILY_A_EQUALS_B,
    FAMILY_NEAR_P,      /* a and b within 1 of p, which goes to 100 */
    FAMILY_HEAVY,       /* weights to 5000 */
    FAMILY_ONE_GIANT,   /* a job longer than all others together */
    FAMILY_LONG,        /* p to a million */
    FAMILY_ZEROS,       /* half of the weights are 0 */
    FAMILY_TWINS,       /* few distinct jobs */
    FAMILY_EQUALS_P,    /* a = b = p */
    FAMILY_EXTREME,     /* as near to overflow as an instance may come */
    FAMILY_SCATTERED,   /* every value of its own magnitude */
    FAMILY_WIDE_MIRROR, /* a = b, and all values to 1000: the chains' hardest work */
    FAMILY_COUNT,
} family;

const char *family_name(family kind);
cdd_instance *draw_instance(family kind, int32_t n, cdd_random *random);
/* Lengths of every magnitude up to `max_p`, with one pair of small weights, or with one a and a few
 * b. */
cdd_instance *draw_skewed(int32_t n, int64_t max_p, cdd_random *random);
int64_t total_time(const cdd_instance *instance);
/* Mostly from 0 to the total time, but often at or beyond those ends. */
int64_t draw_due_date(const cdd_instance *instance, cdd_random *random);
void draw_sequence(int32_t *sequence, int32_t n, cdd_random *random);

/* Runs a method with its defaults, and aborts on an error. */
cdd_result *solve_with(const char *method, const cdd_instance *instance, int64_t due_date,
                       uint64_t seed);
int64_t cost_with(const char *method, const cdd_instance *instance, int64_t due_date,
                  uint64_t seed);

#endif
