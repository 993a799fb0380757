#include "cli/command.h"

#include "base/text.h"
#include "gate/gate.h"
#include "report/scoring.h"
#include "store/folder.h"
#include "store/manifest.h"
#include "store/proofs.h"

#include <string.h>

typedef struct {
    run_list baseline;
    run_list current;
    sweep_results results;
    sweep_analysis analysis;
} compared_sweeps;

static bool load_list(const char *path, run_list *list, failure *why) {
    blob raw;
    return read_file(path, &raw, why) && parse_run_list(shown_path(path), raw, list, why);
}

static bool load_baseline(const char *path, run_list *baseline, failure *why) {
    if (!load_list(path, baseline, why))
        return false;
    for (size_t i = 0; i < baseline->count; i++)
        if (!baseline->runs[i].failure_status)
            return true;
    return FAIL(why, "%s: holds no finished run, so nothing could fail; copy a sweep's runs.csv",
                shown_path(path));
}

/* A folder is read from its record and not from its runs.csv, which an interrupted sweep leaves out
 * of date. */
static bool load_current(const char *folder, compared_sweeps *both, failure *why) {
    if (ends_with(folder, ".csv") && !has_manifest(folder))
        return load_list(folder, &both->current, why);
    if (!load_results(&both->results, folder, false, why))
        return false;
    analyse(&both->results, &both->analysis);
    list_runs(&both->analysis, &both->current);
    return true;
}

static bool check_same_terms(const arguments *given, const compared_sweeps *both, failure *why) {
    return are_same_terms(both->baseline.terms, both->current.terms) ||
           FAIL(why,
                "%s holds results %s, but %s holds results %s, so their costs cannot be compared; "
                "give both the same \"no_idle\" or --no-idle",
                shown_path(given->operands[0]), describe_terms(both->baseline.terms)->phrase,
                given->operands[1], describe_terms(both->current.terms)->phrase);
}

static exit_status judge_fidelity(const setting *limit, const sweep_analysis *analysis,
                                  failure *why) {
    if (!analysis->experiment) {
        describe_failure(why, "--fidelity needs a results folder, not a CSV file");
        return EXIT_BAD_INPUT;
    }
    double points;
    char *label = split_assignment(limit, &points, why);
    const sweep_entrant *entrant = label ? find_label(analysis->experiment, label) : NULL;
    if (label && !entrant)
        describe_failure(why, "--fidelity: the sweep has no method labelled \"%s\"", label);
    free(label);
    if (!entrant)
        return EXIT_BAD_INPUT;
    return check_fidelity(analysis, (size_t)(entrant - analysis->experiment->entrants), points)
               ? EXIT_DONE
               : EXIT_CHECK_FAILED;
}

static exit_status judge(const arguments *given, compared_sweeps *both, failure *why) {
    double tolerance = 0.05;
    if (!option_number(given, "tolerance", 0, 1e9, &tolerance, why) ||
        !load_baseline(given->operands[0], &both->baseline, why) ||
        !load_current(given->operands[1], both, why) || !check_same_terms(given, both, why))
        return EXIT_BAD_INPUT;
    exit_status worst = check_against_baseline(&both->baseline, &both->current, tolerance)
                            ? EXIT_DONE
                            : EXIT_CHECK_FAILED;
    const size_t stored_contradictions = list_contradictions(&both->results);
    if (stored_contradictions + list_refuted_proofs(&both->baseline, &both->current) > 0) {
        puts("FAIL: a valid cost lies below a proven bound");
        worst = EXIT_CHECK_FAILED;
    }
    for (size_t i = 0; i < given->setting_count && worst != EXIT_BAD_INPUT; i++) {
        if (strcmp(given->settings[i].name, "fidelity") == 0) {
            const exit_status status = judge_fidelity(&given->settings[i], &both->analysis, why);
            worst = status > worst ? status : worst;
        }
    }
    return worst;
}

static exit_status compare(const arguments *given, failure *why) {
    compared_sweeps both = {0};
    const exit_status status = judge(given, &both, why);
    free_run_list(&both.baseline);
    free_run_list(&both.current);
    free_analysis(&both.analysis);
    close_results(&both.results);
    return status;
}

const command compare_command = {
    .name = "compare",
    .usage = "BASELINE.csv DIR [--tolerance POINTS] [--fidelity LABEL=POINTS]...",
    .summary = "Fail if a sweep is worse than a baseline, which is any earlier runs.csv",
    .example = "cdd compare results/baseline.csv results/paper",
    .min_operands = 2,
    .max_operands = 2,
    .options =
        {
            {"tolerance", "POINTS", "how much a cell's mean deviation may rise; default 0.05",
             false},
            {"fidelity", "LABEL=POINTS", "also limit a method's mean distance from the paper",
             true},
        },
    .run = compare,
};
