/* The entries of a config's "instances" that are generated: the benchmark, and the families. */
#ifndef PLAN_CONFIG_SUITES_H
#define PLAN_CONFIG_SUITES_H

#include "input/text/field.h"
#include "model/experiment.h"

typedef struct {
    int64_t *values;
    size_t count;
} integer_set;

/* Adds the entry's instances to the plan, and its defaults to `resolved`. */
bool read_suite(const field *entry, sweep_experiment *experiment, json_t *resolved, failure *why);
/* An instance of a family, or of the benchmark if that is NULL. */
sweep_instance *add_generated(sweep_experiment *experiment, const job_family *family, int64_t max_p,
                              int32_t n, int32_t k);

#endif
