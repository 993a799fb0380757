/* Skewed distributions, in integers alone, since exp() and log() differ between platforms. Each
 * draw is rounded, and at least 1. A scale above 2^31, which is too large for a job, is returned as
 * it is. */
#ifndef CDD_FAMILIES_SKEWED_TIMES_H
#define CDD_FAMILIES_SKEWED_TIMES_H

#include "core/random.h"

/* With a shape of at least 1.1. */
int64_t draw_pareto(cdd_random *random, int64_t least, int64_t shape_tenths);
/* With a sigma of at most 3. */
int64_t draw_log_normal(cdd_random *random, int64_t median, int64_t sigma_tenths);

#endif
