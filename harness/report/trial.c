#include "report/trial.h"

#include "base/clock.h"

#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

enum {
    LINES_SHOWN = 6, /* from either end */
    LONGEST_LINE = 160,
    FILES_SHOWN = 10
};

void write_trial_line(FILE *out, const char *heading, const char *format, ...) {
    text_buffer buffer;
    va_list arguments;
    va_start(arguments, format);
    vfprintf(open_buffer(&buffer), format, arguments);
    va_end(arguments);
    char *text = close_buffer(&buffer);
    make_printable(text, buffer.size, false);
    fprintf(out, "  %-9s%s\n", heading, text);
    free(text);
}

static void write_text(FILE *out, const char *heading, const char *text, size_t size) {
    size_t count = size > 0 && text[size - 1] != '\n';
    for (size_t i = 0; i < size; i++)
        count += text[i] == '\n';
    if (count == 0)
        write_trial_line(out, heading, "(nothing)");
    const char *end = text + size;
    for (size_t line = 0; line < count; line++) {
        const char *line_end = memchr(text, '\n', (size_t)(end - text));
        const size_t length = (size_t)((line_end ? line_end : end) - text);
        if (line < LINES_SHOWN || line + LINES_SHOWN >= count)
            write_trial_line(out, line ? "" : heading, "| %.*s%s",
                             (int)(length < LONGEST_LINE ? length : LONGEST_LINE), text,
                             length > LONGEST_LINE ? " ..." : "");
        else if (line == LINES_SHOWN)
            write_trial_line(out, "", "(%zu more)", count - (size_t)2 * LINES_SHOWN);
        text += length + (line_end != NULL);
    }
}

static void write_output(FILE *out, const char *heading, const solver_output *output) {
    write_text(out, heading, output->head,
               output->size < output->longest ? output->size : output->longest);
    if (output->size > output->longest)
        write_trial_line(out, "", "(and more: %zu lines in all)", output->line_count);
}

static void write_command(FILE *out, const external_run *trial) {
    text_buffer buffer;
    FILE *words = open_buffer(&buffer);
    for (char **word = trial->argv; *word; word++) {
        char *quoted = shell_word(*word);
        fprintf(words, "%s%s", word == trial->argv ? "" : " ", quoted);
        free(quoted);
    }
    char *command = close_buffer(&buffer);
    write_trial_line(out, "command", "%s", command);
    free(command);
}

static void write_files(FILE *out, const char *heading, const file_listing *files) {
    for (size_t i = 0; i < files->count && i < FILES_SHOWN; i++)
        write_trial_line(out, i ? "" : heading, "%s", files->names[i]);
    if (files->count == 0 || files->count > FILES_SHOWN)
        write_trial_line(out, files->count ? "" : heading, "(%zu files in all)", files->count);
}

static void write_folder(FILE *out, const run_folder *folder) {
    if (folder->private_folder) {
        file_listing written = {0};
        failure ignored;
        write_trial_line(out, "folder", "%s (private)", folder->private_folder);
        write_files(out, "given", &folder->supplied);
        (void)list_new_files(folder, &written, &ignored);
        write_files(out, "wrote", &written);
        free_listing(&written);
    } else {
        char *path = fill_placeholders("{dir}", &folder->values);
        write_trial_line(out, "folder", "%s (the config's)", path);
        free(path);
    }
    write_trial_line(out, "stdin", "%s", folder->input_path ? folder->input_path : "(empty)");
}

static void write_reading(FILE *out, const solver_output *answer) {
    const answer_reading *reading = &answer->best_reading;
    if (!reading->layout) {
        write_trial_line(out, "read as", "no solution, as a whole or line by line");
        return;
    }
    char *place = answer->place == FOUND_WHOLE ? format_text("the whole of %s", answer->name)
                  : answer->place == FOUND_LAST_NUMBERS
                      ? format_text("the last lines of numbers in %s", answer->name)
                      : format_text("%s, in which %zu of %zu lines hold a solution", answer->name,
                                    answer->solution_count, answer->line_count);
    write_trial_line(out, "read as", "%s; jobs counted from %" PRId32 "; from %s", reading->layout,
                     reading->first_number, place);
    free(place);
}

void write_external_trial(FILE *out, const external_run *trial) {
    const process_result *process = &trial->process;
    write_command(out, trial);
    write_folder(out, &trial->folder);
    write_output(out, "stdout", &trial->printed);
    write_text(out, "stderr", process->error_tail, strlen(process->error_tail));
    if (trial->answer_name)
        write_output(out, "answer", &trial->written);
    if (process->end == PROCESS_EXITED)
        write_trial_line(out, "ended", "with exit status %d after %.3f s", process->code,
                         in_seconds(process->wall_time_us));
    else
        write_trial_line(out, "ended", "%safter %.3f s",
                         process->end == PROCESS_TIMED_OUT ? "at the time limit, " : "",
                         in_seconds(process->wall_time_us));
    if (trial->answer)
        write_reading(out, trial->answer);
}

void write_trial_verdict(FILE *out, const run_record *record, const benchmark_case *published) {
    const run_summary *summary = &record->summary;
    if (!has_cost(summary->status)) {
        write_trial_line(out, "verdict", "FAILED, %s: %s", status_name(summary->status),
                         summary->error);
        return;
    }
    char *start =
        record->sequence ? format_text(" from start %" PRId64, record->start) : copy_text("");
    char *gap = !published ? copy_text("")
                : summary->cost < published->optimum
                    ? copy_text(", BELOW the optimum on record")
                    : format_text(", %.3g %% above the optimum",
                                  percent_above(summary->cost, published->optimum));
    write_trial_line(out, "verdict", "%s: cost %" PRId64 "%s%s", status_name(summary->status),
                     summary->cost, start, gap);
    if (summary->false_claim)
        write_trial_line(out, "warning",
                         "%" PRIu32
                         " of its answers made a false claim, and did not count; the first is %s",
                         summary->false_claim_count, summary->false_claim);
    free(start);
    free(gap);
}
