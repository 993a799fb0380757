/* A finished run as its line in runs.jsonl. docs/stored-format.md describes the format. */
#ifndef STORE_RECORD_H
#define STORE_RECORD_H

#include "model/experiment.h"
#include "model/run.h"

/* With its line end. The caller frees it. */
char *encode_record(sweep_run run, const run_record *record);

typedef enum {
    LINE_CURRENT,
    LINE_OUTDATED, /* a run of this experiment, from before its entrant or instance changed */
    LINE_FOREIGN,  /* not a run of this experiment */
    LINE_DAMAGED,
} line_kind;

/* Gives the run's number for a current or outdated line, and the summary for a current one. Its
 * cost has then been recomputed from its schedule. */
line_kind decode_record(const sweep_experiment *experiment, const char *line, size_t size,
                        size_t *number, run_summary *summary, failure *why);

#endif
