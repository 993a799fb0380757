/* Reading an entrant's folder or table into a submission. Solution files are only named here; each
 * is read when it is judged, so that a class's schedules are never in memory together. */
#ifndef PLAN_SUBMISSIONS_FILES_H
#define PLAN_SUBMISSIONS_FILES_H

#include "plan/submissions/bounds_copies.h"

bool is_results_folder(const char *path);

/* Fills the entrant's submission with what its files state. The experiment has its cases. A file
 * that cannot be used is a fault in the submission; this fails only if the whole path cannot be. */
bool read_entrant_files(const sweep_experiment *experiment, imported_results *imported,
                        const reading_options *options, published_costs *known, failure *why);
/* Nothing of it is graded, and the cause becomes its fault. */
void refuse_path(sweep_entrant *entrant, const failure *cause);

#endif
