#include "cli/outcome.h"

#include "base/text.h"
#include "store/merge.h"

static exit_status merge(const arguments *given, failure *why) {
    sweep_results merged = {0};
    report_options options;
    size_t conflicts = 0;
    exit_status status = EXIT_BAD_INPUT;
    if (require_option(given, "out", why) && read_report_options(given, &options, why) &&
        merge_results(given->operands, given->operand_count, option_text(given, "out"), &merged,
                      &conflicts, why))
        status = conflicts > 0 ? EXIT_CHECK_FAILED : report_and_judge(&merged, options, why);
    if (conflicts > 0)
        tell_user(
            "%zu conflicting run%s, so nothing was merged; run the shards concerned again with "
            "one config and one build, or leave them out",
            conflicts, plural(conflicts));
    close_results(&merged);
    return status;
}

const command merge_command = {
    .name = "merge",
    .usage = "DIR... --out DIR [--jobs N]",
    .summary = "Join the shards of a sweep, then report",
    .example = "cdd merge shards/* --out results/all",
    .min_operands = 1,
    .max_operands = SIZE_MAX,
    .options = {{"out", "DIR", "the results folder to fill", false}, REPORT_OPTIONS},
    .run = merge,
};
