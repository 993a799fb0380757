/* What `cdd try` shows of one run. */
#ifndef REPORT_TRIAL_H
#define REPORT_TRIAL_H

#include "input/published.h"
#include "sweep/external.h"

/* Its command, its folder and files, its output, and how that was read. */
void write_external_trial(FILE *out, const external_run *trial);
/* `published` may be NULL. */
void write_trial_verdict(FILE *out, const run_record *record, const benchmark_case *published);
/* What is likeliest to put a failed run right. */
void write_remedy(FILE *out, const external_run *trial, const run_record *record);
/* Points to `cdd grade` if the solver seems to do many cases in one run. `files_changed` counts
 * those in the config's folder. */
void write_batch_hint(FILE *out, const external_run *trial, const run_record *record,
                      size_t files_changed);
/* A line of the trial: a heading, and text that may be a user's. */
void write_trial_line(FILE *out, const char *heading, const char *format, ...) PRINTF_LIKE(3);

#endif
