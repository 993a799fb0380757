#include "cli/outcome.h"

#include "base/text.h"
#include "plan/config/config.h"
#include "store/manifest.h"

static bool read_shard(const char *text, shard *part, failure *why) {
    *part = WHOLE_SWEEP;
    if (!text)
        return true;
    char *copy = copy_text(text);
    char *count_text = copy;
    const char *index_text = cut_field(&count_text, "/");
    int64_t index, count;
    const bool ok = count_text && parse_integer(index_text, &index) &&
                    parse_integer(count_text, &count) && index >= 0 && index < count;
    free(copy);
    if (!ok)
        return FAIL(why, "--shard must be I/N with 0 <= I < N, such as 0/4, not \"%s\"", text);
    *part = (shard){(size_t)index, (size_t)count};
    return true;
}

static exit_status sweep_and_report(const arguments *given, sweep_results *results, failure *why) {
    const char *config_path = given->operands[0];
    const char *folder = option_text(given, "out");
    report_options options;
    shard part;
    if (!require_option(given, "out", why) || !read_report_options(given, &options, why) ||
        !read_shard(option_text(given, "shard"), &part, why) ||
        !load_config(config_path, folder, &results->experiment, why))
        return EXIT_BAD_INPUT;
    results->manifest = create_manifest(&results->experiment, config_path);
    if (!fill_folder(
            results, folder, option_text(given, "fresh") != NULL,
            (sweep_options){part, options.threads, option_text(given, "retry-failed") != NULL},
            why))
        return EXIT_BAD_INPUT;
    if (!option_text(given, "shard"))
        return report_and_judge(results, options, why);
    printf("Shard %zu/%zu is in %s; `cdd merge` joins the shards.\n", part.index, part.count,
           folder);
    return list_failures(results, part);
}

static exit_status run(const arguments *given, failure *why) {
    sweep_results results = {0};
    const exit_status status = sweep_and_report(given, &results, why);
    close_results(&results);
    return status;
}

const command run_command = {
    .name = "run",
    .usage = "CONFIG --out DIR [--jobs N] [--shard I/N] [--retry-failed] [--fresh]",
    .summary = "Sweep an experiment (a JSON file, \"paper\", \"extended\", \"no-idle\" or "
               "\"families\"), then report",
    .example = "cdd run paper --out results/paper",
    .min_operands = 1,
    .max_operands = 1,
    .options =
        {
            {"out", "DIR", "the results folder; runs that it already holds are reused", false},
            REPORT_OPTIONS,
            {"shard", "I/N", "do part I of N (0 <= I < N), and skip the report", false},
            {"retry-failed", NULL, "do the failed runs again", false},
            {"fresh", NULL, "discard the stored runs first", false},
        },
    .lists_methods = true,
    .run = run,
};
