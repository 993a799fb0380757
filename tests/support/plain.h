/* The paper's methods written plainly, with a full sort and a full evaluation for every move.
 * The shipped ones must give the same costs. */
#ifndef SUPPORT_PLAIN_H
#define SUPPORT_PLAIN_H

#include "cdd.h"

/* Ties follow the order `ties`, which may be the sequence itself. */
void plain_v_sort(const cdd_instance *instance, int32_t *sequence, int32_t early_count,
                  const int32_t *ties);
/* How many jobs end within `room` of the start. */
int32_t plain_split(const cdd_instance *instance, const int32_t *sequence, int64_t room);

int64_t plain_constructive(const cdd_instance *instance, int64_t due_date);
int64_t plain_improvement(const cdd_instance *instance, int64_t due_date);
int64_t plain_annealing(const cdd_instance *instance, int64_t due_date, uint64_t seed);
int64_t plain_best_start_annealing(const cdd_instance *instance, int64_t due_date, uint64_t seed);

#endif
