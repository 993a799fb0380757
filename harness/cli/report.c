#include "cli/outcome.h"

#include "store/folder.h"

static exit_status report(const arguments *given, failure *why) {
    sweep_results results = {0};
    report_options options;
    const bool loaded = read_report_options(given, &options, why) &&
                        load_results(&results, given->operands[0], true, why);
    const exit_status status = loaded ? report_and_judge(&results, options, why) : EXIT_BAD_INPUT;
    close_results(&results);
    return status;
}

const command report_command = {
    .name = "report",
    .usage = "DIR [--jobs N]",
    .summary = "Write the tables, charts and page again from a folder's stored runs",
    .example = "cdd report results/paper",
    .min_operands = 1,
    .max_operands = 1,
    .options = {REPORT_OPTIONS},
    .run = report,
};
