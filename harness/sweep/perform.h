/* One run of an entrant of any kind. */
#ifndef SWEEP_PERFORM_H
#define SWEEP_PERFORM_H

#include "input/published.h"
#include "model/experiment.h"
#include "model/run.h"

typedef struct {
    const sweep_experiment *experiment;
    const char *scratch;    /* an absolute folder, if the entrant starts a process */
    const benchmark *known; /* if its results come from files */
} run_context;

/* Stores nothing, and may be called from several threads. Fails only if the run could not be set
 * up. */
bool perform_run(const run_context *context, size_t number, run_record *record, failure *why);

#endif
