/* Finding the case that a submitted result is for. */
#ifndef PLAN_SUBMISSIONS_MATCHING_H
#define PLAN_SUBMISSIONS_MATCHING_H

#include "model/experiment.h"

typedef struct {
    size_t count; /* 0, 1, or 2 for two or more */
    const sweep_case *first, *second;
} case_match;

/* k counts from 1. Without a name, the benchmark goes before all other instances. A family's name
 * stands for each of its instances, and the benchmark's name for none of them. */
case_match match_case(const sweep_experiment *experiment, const stated_case *stated);

/* How much of `text` is taken up by the instance's name, its file's name or that name's stem; 0 if
 * it starts with none of them. */
size_t name_length_in(const sweep_instance *instance, const char *text);

#endif
