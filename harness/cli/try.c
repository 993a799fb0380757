#include "cli/outcome.h"

#include "base/clock.h"
#include "base/processes/interrupt.h"
#include "base/spelling.h"
#include "cli/notices.h"
#include "cli/remedy.h"
#include "plan/config/config.h"
#include "store/proofs.h"
#include "sweep/sharing.h"

#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

enum {
    LINES_SHOWN = 6, /* from either end */
    LONGEST_LINE = 160,
    FILES_SHOWN = 10
};

/* A heading, and text that may be a user's. */
PRINTF_LIKE(2) static void print_line(const char *heading, const char *format, ...) {
    text_buffer buffer;
    va_list values;
    va_start(values, format);
    vfprintf(open_buffer(&buffer), format, values);
    va_end(values);
    char *text = close_buffer(&buffer);
    make_printable(text, buffer.size, false);
    printf("  %-9s%s\n", heading, text);
    free(text);
}

static void print_text(const char *heading, const char *text, size_t size) {
    size_t count = size > 0 && text[size - 1] != '\n';
    for (size_t i = 0; i < size; i++)
        count += text[i] == '\n';
    if (count == 0)
        print_line(heading, "(nothing)");
    const char *end = text + size;
    for (size_t line = 0; line < count; line++) {
        const char *line_end = memchr(text, '\n', (size_t)(end - text));
        const size_t length = (size_t)((line_end ? line_end : end) - text);
        if (line < LINES_SHOWN || line + LINES_SHOWN >= count)
            print_line(line ? "" : heading, "| %.*s%s",
                       (int)(length < LONGEST_LINE ? length : LONGEST_LINE), text,
                       length > LONGEST_LINE ? " ..." : "");
        else if (line == LINES_SHOWN)
            print_line("", "(%zu more)", count - (size_t)2 * LINES_SHOWN);
        text += length + (line_end != NULL);
    }
}

static void print_output(const char *heading, const solver_output *output) {
    print_text(heading, output->head,
               output->size < output->longest ? output->size : output->longest);
    if (output->size > output->longest)
        print_line("", "(and more: %zu lines in all)", output->line_count);
}

static void print_command(const external_run *attempt) {
    text_buffer buffer;
    FILE *words = open_buffer(&buffer);
    for (char **word = attempt->argv; *word; word++) {
        char *quoted = shell_word(*word);
        fprintf(words, "%s%s", word == attempt->argv ? "" : " ", quoted);
        free(quoted);
    }
    char *line = close_buffer(&buffer);
    print_line("command", "%s", line);
    free(line);
}

static void print_files(const char *heading, const file_listing *files) {
    for (size_t i = 0; i < files->count && i < FILES_SHOWN; i++)
        print_line(i ? "" : heading, "%s", files->names[i]);
    if (files->count == 0 || files->count > FILES_SHOWN)
        print_line(files->count ? "" : heading, "(%zu files in all)", files->count);
}

static void print_folder(const run_folder *folder) {
    if (folder->private_folder) {
        file_listing written = {0};
        failure ignored;
        print_line("folder", "%s (private)", folder->private_folder);
        print_files("given", &folder->supplied);
        (void)list_new_files(folder, &written, &ignored);
        print_files("wrote", &written);
        free_listing(&written);
    } else {
        char *path = fill_placeholders("{dir}", &folder->values);
        print_line("folder", "%s (the config's)", path);
        free(path);
    }
    print_line("stdin", "%s", folder->input_path ? folder->input_path : "(empty)");
}

static void print_reading(const solver_output *answer) {
    const answer_reading *reading = &answer->best_reading;
    if (!reading->layout) {
        print_line("read as", "no solution, as a whole or line by line");
        return;
    }
    char *place = answer->place == FOUND_WHOLE ? format_text("the whole of %s", answer->name)
                  : answer->place == FOUND_LAST_NUMBERS
                      ? format_text("the last lines of numbers in %s", answer->name)
                      : format_text("%s, in which %zu of %zu lines hold a solution", answer->name,
                                    answer->solution_count, answer->line_count);
    print_line("read as", "%s; jobs counted from %" PRId32 "; from %s", reading->layout,
               reading->first_number, place);
    free(place);
}

static void print_external_run(const external_run *attempt) {
    const process_result *process = &attempt->process;
    print_command(attempt);
    print_folder(&attempt->folder);
    print_output("stdout", &attempt->printed);
    print_text("stderr", process->error_tail, strlen(process->error_tail));
    if (attempt->answer_name)
        print_output("answer", &attempt->written);
    if (process->end == PROCESS_EXITED)
        print_line("ended", "with exit status %d after %.3f s", process->code,
                   in_seconds(process->wall_time_us));
    else
        print_line("ended", "%safter %.3f s",
                   process->end == PROCESS_TIMED_OUT ? "at the time limit, " : "",
                   in_seconds(process->wall_time_us));
    if (attempt->answer)
        print_reading(attempt->answer);
}

/* `published` may be NULL. */
static void print_verdict(const run_record *record, const benchmark_case *published) {
    const run_summary *summary = &record->summary;
    if (!has_cost(summary->status)) {
        print_line("verdict", "FAILED, %s: %s", status_name(summary->status), summary->error);
        return;
    }
    char *start =
        record->sequence ? format_text(" from start %" PRId64, record->start) : copy_text("");
    char *gap = !published ? copy_text("")
                : summary->cost < published->optimum
                    ? copy_text(", BELOW the optimum on record")
                    : format_text(", %.3g %% above the optimum",
                                  percent_above(summary->cost, published->optimum));
    print_line("verdict", "%s: cost %" PRId64 "%s%s", status_name(summary->status), summary->cost,
               start, gap);
    if (summary->false_claim)
        print_line("warning",
                   "%" PRIu32
                   " of its answers made a false claim, and did not count; the first is %s",
                   summary->false_claim_count, summary->false_claim);
    free(start);
    free(gap);
}

static void print_advice(const external_run *attempt, const run_record *record,
                         size_t files_changed) {
    if (!has_cost(record->summary.status)) {
        char *remedy = suggest_remedy(attempt, record);
        print_line("remedy", "%s", remedy);
        free(remedy);
        if (!gets_the_case(&attempt->folder.run.entrant->external))
            print_line(
                "",
                "also, the command names no instance; pass {instance}, {orlib}, or {n} {k} {h}");
    }
    if (answers_many_cases(attempt, record, files_changed))
        print_line("hint", "if these are the answers to many cases, run it once yourself, and give "
                           "its files or its table to `cdd grade`: see \"It does many cases in one "
                           "run\" in docs/own-solver.md");
}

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
    external_run attempt;
    folder_state before = note_folder(experiment->folder);
    const bool ok =
        run_external(&attempt, experiment, run, path, record, why) && !interrupt_signal();
    const folder_changes changes = changes_since(&before);
    if (ok) {
        print_external_run(&attempt);
        print_verdict(record, published);
        print_advice(&attempt, record, changes.count);
    }
    free(changes.rewritten);
    close_external(&attempt);
    free(path);
    return ok;
}

static exit_status try_entrant(sweep_results *results, const sweep_entrant *entrant,
                               const benchmark *known, failure *why) {
    const sweep_experiment *experiment = &results->experiment;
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
            print_line("source", "%s", record.summary.source);
        if (ok)
            print_verdict(&record, published);
    }
    putchar('\n');
    const bool passed = has_cost(record.summary.status) && entered->fault_count == 0;
    results->runs[number] = record.summary;
    record.summary = (run_summary){0};
    free_record(&record);
    return !ok ? EXIT_BAD_INPUT : passed ? EXIT_DONE : EXIT_CHECK_FAILED;
}

static bool check_label(const sweep_experiment *experiment, const char *label, failure *why) {
    if (!label || find_label(experiment, label))
        return true;
    const char **labels = allocate(experiment->entrant_count + 1, sizeof *labels);
    for (size_t e = 0; e < experiment->entrant_count; e++)
        labels[e] = experiment->entrants[e].label;
    describe_unknown(why, "label", label, labels);
    free(labels);
    return FAIL_AT(why, "--method");
}

static exit_status try_all(sweep_results *results, const char *label, failure *why) {
    const sweep_experiment *experiment = &results->experiment;
    results->runs = allocate(experiment->run_count, sizeof *results->runs);
    const benchmark known = load_benchmark_for(experiment);
    tell_how_read(experiment);
    list_unread(experiment);
    catch_interrupts();
    size_t tried = 0, failed = 0;
    exit_status status = EXIT_DONE;
    for (size_t e = 0;
         e < experiment->entrant_count && status != EXIT_BAD_INPUT && !interrupt_signal(); e++) {
        if (label && strcmp(label, experiment->entrants[e].label) != 0)
            continue;
        status = try_entrant(results, &experiment->entrants[e], &known, why);
        tried++;
        failed += status == EXIT_CHECK_FAILED;
    }
    withdraw_refuted_proofs(results, &known);
    free(known.cases);
    if (status == EXIT_BAD_INPUT)
        return status;
    printf("%zu of %zu worked. Nothing was stored.\n", tried - failed, tried);
    const bool contradicted = report_own_error(results->contradictions);
    return failed > 0 || contradicted ? EXIT_CHECK_FAILED : EXIT_DONE;
}

static exit_status try_config(const arguments *given, failure *why) {
    const char *label = option_text(given, "method");
    sweep_results results = {0};
    const bool loaded = load_config(given->operands[0], NULL, &results.experiment, why) &&
                        check_label(&results.experiment, label, why);
    const exit_status status = loaded ? try_all(&results, label, why) : EXIT_BAD_INPUT;
    close_results(&results);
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
