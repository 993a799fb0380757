/* Carries out the runs that a results folder still lacks. */
#ifndef SWEEP_SWEEP_H
#define SWEEP_SWEEP_H

#include "store/results.h"

/* Part `index` of `count`, from 0. */
typedef struct {
    size_t index;
    size_t count;
} shard;

#define WHOLE_SWEEP ((shard){0, 1})

bool in_shard(shard part, size_t run_number);

/* Stores each run as it ends. An interrupt is no failure: it leaves the other runs missing. */
bool run_sweep(results *all, shard part, size_t threads, failure *why);

#endif
