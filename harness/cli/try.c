#include "cli/outcome.h"

#include "base/processes/interrupt.h"
#include "base/spelling.h"
#include "plan/config/config.h"
#include "report/trial.h"
#include "store/proofs.h"
#include "sweep/imported.h"
#include "sweep/sharing.h"

#include <string.h>

/* The first of the entrant's runs with the fewest jobs. */
static size_t smallest_run(const sweep_experiment *experiment, const sweep_entrant *entrant) {
    size_t smallest = entrant->first_run;
    for (size_t number = smallest; number < entrant->first_run + entrant->run_count; number++)
        if (run_at(experiment, number).the_case->instance->n <
            run_at(experiment, smallest).the_case->instance->n)
            smallest = number;
    return smallest;
}

static bool try_external(const sweep_experiment *experiment, sweep_run run,
                         const benchmark_case *published, run_record *record, failure *why) {
    char *path = make_temporary_folder("cdd-try", why);
    if (!path)
        return false;
    external_run trial;
    folder_state before = note_folder(experiment->folder);
    const bool ok = run_external(&trial, experiment, run, path, record, why) && !interrupt_signal();
    const folder_changes changes = changes_since(&before);
    if (ok) {
        write_external_trial(stdout, &trial);
        write_trial_verdict(stdout, record, published);
        if (!has_cost(record->summary.status))
            write_remedy(stdout, &trial, record);
        write_batch_hint(stdout, &trial, record, changes.count);
    }
    free(changes.rewritten);
    close_external(&trial);
    free(path);
    return ok;
}

static exit_status try_entrant(results *all, const sweep_entrant *entrant, const benchmark *known,
                               failure *why) {
    const sweep_experiment *experiment = &all->experiment;
    const submission *entered = submission_of(entrant);
    if (entrant->run_count == 0) {
        printf("%s has %s\n\n", entrant->label,
               entered->mean_count > 0 ? "cell means, and no run to try" : "no result");
        return entered->fault_count > 0 ? EXIT_CHECK_FAILED : EXIT_DONE;
    }
    const size_t number = smallest_run(experiment, entrant);
    const sweep_run run = run_at(experiment, number);
    const benchmark_case *published = find_benchmark_case(known, run.the_case);
    char *name = describe_run(run);
    puts(name);
    fflush(stdout);
    free(name);

    run_record record = {.summary.lower_bound = CDD_NO_BOUND};
    bool ok;
    if (external_of(entrant)) {
        ok = try_external(experiment, run, published, &record, why);
    } else {
        ok = perform_run(&(run_context){.experiment = experiment, .known = known}, number, &record,
                         why);
        if (record.summary.source)
            write_trial_line(stdout, "source", "%s", record.summary.source);
        if (ok)
            write_trial_verdict(stdout, &record, published);
    }
    putchar('\n');
    const bool passed = has_cost(record.summary.status) && entered->fault_count == 0;
    all->runs[number] = record.summary;
    record.summary = (run_summary){0};
    free_record(&record);
    return !ok ? EXIT_BAD_INPUT : passed ? EXIT_DONE : EXIT_CHECK_FAILED;
}

static bool check_label(const sweep_experiment *experiment, const char *label, failure *why) {
    if (!label || find_label(experiment, label))
        return true;
    const char **labels = allocate(experiment->entrant_count + 1, sizeof *labels);
    for (size_t m = 0; m < experiment->entrant_count; m++)
        labels[m] = experiment->entrants[m].label;
    describe_unknown(why, "label", label, labels);
    free(labels);
    return FAIL_AT(why, "--method");
}

static exit_status try_all(results *all, const char *label, failure *why) {
    const sweep_experiment *experiment = &all->experiment;
    all->runs = allocate(experiment->run_count, sizeof *all->runs);
    const benchmark known = load_benchmark_for(experiment);
    tell_how_read(experiment);
    list_unread(experiment);
    catch_interrupts();
    size_t tried = 0, failed = 0;
    exit_status status = EXIT_DONE;
    for (size_t m = 0;
         m < experiment->entrant_count && status != EXIT_BAD_INPUT && !interrupt_signal(); m++) {
        if (label && strcmp(label, experiment->entrants[m].label) != 0)
            continue;
        status = try_entrant(all, &experiment->entrants[m], &known, why);
        tried++;
        failed += status == EXIT_CHECK_FAILED;
    }
    withdraw_refuted_proofs(all, &known);
    free(known.cases);
    if (status == EXIT_BAD_INPUT)
        return status;
    printf("%zu of %zu worked. Nothing was stored.\n", tried - failed, tried);
    const bool contradicted = report_own_error(all->contradictions);
    return failed > 0 || contradicted ? EXIT_CHECK_FAILED : EXIT_DONE;
}

static exit_status try_config(const arguments *given, failure *why) {
    const char *label = option_text(given, "method");
    results all = {0};
    const bool loaded = load_config(given->operands[0], NULL, &all.experiment, why) &&
                        check_label(&all.experiment, label, why);
    const exit_status status = loaded ? try_all(&all, label, why) : EXIT_BAD_INPUT;
    close_results(&all);
    return status;
}

const command try_command = {
    .name = "try",
    .usage = "CONFIG [--method LABEL]",
    .summary =
        "Run each method of a config on its smallest case and show what happens; store nothing",
    .example = "cdd try configs/examples/my-solver.json --method mine",
    .min_operands = 1,
    .max_operands = 1,
    .options = {{"method", "LABEL", "only the method with this label", false}},
    .run = try_config,
};
