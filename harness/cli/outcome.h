/* The steps that `run`, `grade`, `merge` and `report` share. */
#ifndef CLI_OUTCOME_H
#define CLI_OUTCOME_H

#include "cli/command.h"
#include "report/report.h"
#include "sweep/sweep.h"

/* clang-format off */
#define REPORT_OPTIONS \
    {"jobs", "N", "threads to use; by default one for each core", false}, \
    {"no-charts", NULL, "write the charts' data and scripts, but do not draw them", false}, \
    {"no-pairs", NULL, "do not compare the methods in pairs, which is slow for hundreds", false}
/* clang-format on */

bool read_report_options(const arguments *given, report_options *options, failure *why);

/* Makes the folder hold the experiment and the manifest in `results`, and obtains the shard's runs.
 * False on a failure, or after an interrupt, which is no failure. */
bool fill_folder(sweep_results *results, const char *folder, bool fresh, sweep_options options,
                 failure *why);

/* Names what could not be graded, and the shard's failed and missing runs; EXIT_CHECK_FAILED if it
 * has any. */
exit_status list_failures(const sweep_results *results, shard part);
/* Writes the report, then does the same for the whole sweep. */
exit_status report_and_judge(const sweep_results *results, report_options options, failure *why);

#endif
