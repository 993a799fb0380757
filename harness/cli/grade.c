#include "cli/outcome.h"

#include "cli/notices.h"
#include "input/text/field.h"
#include "plan/config/grading.h"
#include "plan/submissions/files.h"
#include "store/imports.h"
#include "store/manifest.h"

#include <string.h>

/* All of it but --out, for the page to show. */
static json_t *pack_command(const grading_request *request, const arguments *given) {
    static const char *const kept[] = {"pattern", "column", "given", "values", "sheet"};
    json_t *words = json_pack("[ss]", "cdd", "grade");
    for (size_t i = 0; i < request->path_count; i++) {
        char *path =
            format_text("%s%s", request->paths[i][0] == '-' ? "./" : "", request->paths[i]);
        json_array_append_new(words, pack_text(path));
        free(path);
    }
    append_term_flags(words, request->terms);
    for (const setting *flag = given->settings; flag < given->settings + given->setting_count;
         flag++) {
        for (size_t i = 0; i < COUNT_OF(kept); i++) {
            if (strcmp(flag->name, kept[i]) == 0) {
                json_array_append_new(words, json_sprintf("--%s", flag->name));
                json_array_append_new(words, pack_text(flag->value));
            }
        }
    }
    return words;
}

/* Among an entrant's files, the tables that cdd writes would be graded the next time. A results
 * folder is never an entrant, so a wildcard may match it. */
static bool check_out_is_no_entrant(const grading_request *request, const char *folder,
                                    failure *why) {
    for (size_t i = 0; i < request->path_count; i++)
        if (is_same_file(request->paths[i], folder) && !is_results_folder(folder))
            return FAIL(why,
                        "--out %s is one of the entrants; give the results a folder of their own",
                        folder);
    return true;
}

static exit_status grade_and_report(const arguments *given, const grading_request *request,
                                    sweep_results *results, submission *refused, failure *why) {
    const char *folder = option_text(given, "out");
    report_options options;
    if (!require_option(given, "out", why) || !read_report_options(given, &options, why) ||
        !check_out_is_no_entrant(request, folder, why) ||
        !plan_grading(request, &results->experiment, refused, why))
        return EXIT_BAD_INPUT;
    if (results->experiment.case_count == 0) {
        tell_how_read(&results->experiment);
        list_faults(refused);
        list_unread(&results->experiment);
        describe_failure(why, "there is nothing to grade, so nothing was written");
        return EXIT_BAD_INPUT;
    }
    results->manifest = create_manifest(&results->experiment, "");
    json_object_set_new(results->manifest, "command", pack_command(request, given));
    store_faults(results->manifest, refused);
    if (!fill_folder(results, folder, false, (sweep_options){WHOLE_SWEEP, options.threads, false},
                     why))
        return EXIT_BAD_INPUT;
    return report_and_judge(results, options, why);
}

static exit_status grade(const arguments *given, failure *why) {
    sweep_results results = {0};
    submission refused = {0};
    grading_request request = {.paths = given->operands,
                               .path_count = given->operand_count,
                               .pattern = option_text(given, "pattern"),
                               .terms = read_term_flags(given)};
    const exit_status status = read_option_flags(given, &request.options, why)
                                   ? grade_and_report(given, &request, &results, &refused, why)
                                   : EXIT_BAD_INPUT;
    free_options(&request.options);
    free_submission(&refused);
    close_results(&results);
    return status;
}

const command grade_command = {
    .name = "grade",
    .usage = "PATH... --out DIR [--no-idle] [--pattern PATTERN] [--column ROLE=HEADING]...",
    .summary = "Judge folders of solutions and tables of results against the benchmark's optima",
    .example = "cdd grade ana/ bob/ published.csv --out results/class",
    .min_operands = 1,
    .max_operands = SIZE_MAX,
    .options =
        {
            {"out", "DIR", "the results folder to fill", false},
            TERM_OPTIONS,
            {"pattern", "PATTERN", "how files are named, such as 'h{h}/n{n}_{k}.txt'", false},
            {"column", "ROLE=HEADING", "what a column holds, such as cost=Wynik or cost=5", true},
            {"given", "NAME=VALUE", "the n, k or h that the files do not state", true},
            {"values", "KIND", "what a grid holds: costs or deviations", false},
            {"sheet", "NAME", "the one sheet of a workbook to read", false},
            REPORT_OPTIONS,
        },
    .run = grade,
};
