/* Links by which one entrant would be given another's results. */
#ifndef PLAN_SUBMISSIONS_LINKS_H
#define PLAN_SUBMISSIONS_LINKS_H

#include "model/experiment.h"

/* Where an entrant's path leads. */
typedef struct {
    char *real; /* NULL if it leads nowhere, or the entrant has no path */
    size_t link_count;
} resolved_path;

/* One for each of the plan's entrants. */
resolved_path *resolve_paths(const sweep_experiment *experiment);
void free_paths(resolved_path *paths, size_t count);

/* Fails if the entrant's path leads to, into or above another's, and by more links. Where neither
 * has the better claim, it only adds a fault. */
bool check_path_is_own(sweep_experiment *experiment, const resolved_path *paths, size_t method,
                       failure *why);

/* For a file whose name holds `owner` as the pattern's {entrant}: false if links lead to a file
 * that is neither in the owner's folder nor named as the owner's. */
bool is_own_file(const sweep_experiment *experiment, const char *folder, const char *pattern,
                 const char *name, const char *owner);

#endif
