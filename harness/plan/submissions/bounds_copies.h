/* Telling a copy of the published bounds, kept in an entrant's folder, from its own costs. */
#ifndef PLAN_SUBMISSIONS_BOUNDS_COPIES_H
#define PLAN_SUBMISSIONS_BOUNDS_COPIES_H

#include "input/published.h"
#include "input/words/options.h"
#include "model/experiment.h"
#include "plan/submissions/table_groups.h"

/* Starts zeroed, and is loaded when a table first needs it. Free it in any event. */
typedef struct {
    benchmark with_idle, without_idle;
} published_costs;

void skip_bounds(table_groups *all, const sweep_experiment *experiment,
                 const reading_options *options, published_costs *known);
void free_published_costs(published_costs *known);

#endif
