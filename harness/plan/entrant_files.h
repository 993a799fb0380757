/* Reading an entrant's folder or table into a submission. Solution files are only named here; each
 * is read when it is judged, so that a class's schedules are never in memory together. */
#ifndef PLAN_ENTRANT_FILES_H
#define PLAN_ENTRANT_FILES_H

#include "model/experiment.h"

/* Fills `entered` with what the files state. `pattern` may be NULL. The plan has its cases. */
bool read_entrant_files(const experiment *plan, const char *path, const char *pattern,
                        submission *entered, failure *why);

#endif
