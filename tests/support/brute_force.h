/* Optima of small instances, found without assuming a V shape or using any of the library's. */
#ifndef SUPPORT_BRUTE_FORCE_H
#define SUPPORT_BRUTE_FORCE_H

#include "cdd.h"

/* Over every order and every start; up to about 13 jobs. */
int64_t brute_force_optimum(const cdd_instance *instance, int64_t due_date);
/* Over every order, from start 0. INT64_MAX if even the least cost overflows. */
int64_t brute_force_from_zero(const cdd_instance *instance, int64_t due_date);

#endif
