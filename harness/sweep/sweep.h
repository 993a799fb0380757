/* Carries out the runs that a results folder still lacks. */
#ifndef SWEEP_SWEEP_H
#define SWEEP_SWEEP_H

#include "store/results.h"

typedef struct {
    shard part;
    size_t threads;
    bool retry_failed;
} sweep_options;

/* Stores each run as it ends. An interrupt is no failure: it leaves the other runs missing. So does
 * a fault of the machine. */
bool run_sweep(sweep_results *results, sweep_options options, failure *why);

#endif
