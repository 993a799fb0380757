/* How `run`, `merge` and `report` end. */
#ifndef CLI_OUTCOME_H
#define CLI_OUTCOME_H

#include "cli/command.h"
#include "sweep/sweep.h"

#define JOBS_OPTION                                                                                \
    { "jobs", "N", "threads to use; by default one for each core", false }

bool read_jobs_option(const arguments *given, size_t *threads, failure *why);

/* Names the shard's failed and missing runs; EXIT_CHECK_FAILED if it has any. */
exit_status list_failures(const results *all, shard part);
/* Writes the report, then does the same for the whole sweep. */
exit_status report_and_judge(const results *all, size_t threads, failure *why);

#endif
