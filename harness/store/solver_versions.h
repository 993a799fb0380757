/* The files of each version of a solver that a folder has runs of. With them a change can be named,
 * and runs are kept if all that changed has since turned out to be no part of the solver. */
#ifndef STORE_SOLVER_VERSIONS_H
#define STORE_SOLVER_VERSIONS_H

#include "store/results.h"

/* Before the folder's manifest is replaced: adds the present versions to the new one, finds each
 * solver's former fingerprints, and says why stored runs no longer count. */
void recall_solver_versions(sweep_results *results, bool keeps_runs);
/* Lets a merge take the runs of the same solvers, whatever logs lay beside them. */
void join_solver_versions(sweep_results *merged, const char *const *folders, size_t count);
/* After a sweep: a solver rebuilt in its course has left runs of two versions. */
void warn_of_changed_solvers(const sweep_results *results);

#endif
