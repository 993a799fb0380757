#include "sweep/solver_output.h"

#include "base/text.h"
#include "model/timeline.h"

#include <ctype.h>
#include <string.h>

/* Room for any layout of a solution. */
enum {
    BASE_BYTES = 1 << 20,
    BYTES_PER_JOB = 256
};

static const char number_characters[] = "0123456789 \t\r,;[](){}.+-eE";

void open_output(solver_output *output, const sweep_case *the_case, const char *name) {
    *output = (solver_output){.the_case = the_case,
                              .name = name,
                              .longest = BASE_BYTES +
                                         (size_t)BYTES_PER_JOB * (size_t)the_case->instance->n};
    /* Only the pages that are used cost memory. */
    output->head = allocated(malloc(output->longest + 1));
    output->line = allocated(malloc(output->longest + 1));
}

void close_output(solver_output *output) {
    free(output->head);
    free(output->line);
    free(output->first_false);
    free_record(&output->best);
    free_record(&output->fault);
}

static answer_reading judge_bytes(const solver_output *output, const char *bytes, size_t size,
                                  run_record *record) {
    source file;
    failure why;
    answer_reading reading = {ANSWER_UNREADABLE, NULL, 0};
    if (decode_source(output->name, copy_bytes(bytes, size), &file, &why))
        reading = judge_text(output->the_case, &file, record);
    else
        fail_run(&record->summary, RUN_INVALID, copy_text(why.text));
    free(file.text);
    return reading;
}

static void exchange(run_record *x, run_record *y) {
    const run_record kept = *x;
    *x = *y;
    *y = kept;
}

/* Spares the reader the lines that are plainly log. */
static bool may_be_solution(const solver_output *output) {
    const char *line = output->line + (strncmp(output->line, "\xef\xbb\xbf", 3) == 0 ? 3 : 0);
    const char after = line[strspn(line, number_characters)];
    return output->line_size + 1 >= 2 * (size_t)output->the_case->instance->n &&
           (!after || after == '#' || after == '"');
}

static void keep_if_better(solver_output *output, run_record *candidate, answer_reading reading) {
    run_record *best = &output->best;
    output->log_size = 0;
    if (output->solution_count++ > 0 && candidate->summary.cost >= best->summary.cost)
        return;
    note_cost(&best->summary, output->last_time_us, candidate->summary.cost, TIMELINE_FINE);
    adopt_schedule(best, candidate);
    output->best_reading = reading;
}

static void note_false_claim(solver_output *output, const char *fault) {
    if (output->false_count++ > 0)
        return;
    free(output->first_false);
    output->first_false = copy_text(fault);
}

static void end_line(solver_output *output, bool may_be_cut) {
    output->line_count++;
    if (output->line_size <= output->longest) {
        output->line[output->line_size] = '\0';
        run_record candidate = {0};
        const bool is_long = may_be_solution(output);
        const answer_reading reading =
            is_long ? judge_bytes(output, output->line, output->line_size, &candidate)
                    : (answer_reading){0};
        if (reading.quality == ANSWER_VALID ||
            isdigit((unsigned char)output->line[strspn(output->line, " \t[")])) {
            output->numbers_follow = reading.quality != ANSWER_VALID;
            output->ends_in_false = reading.quality == ANSWER_FALSE && !may_be_cut;
            output->stray_count +=
                is_long &&
                (output->numbers_follow || (output->solution_count > 0 &&
                                            candidate.summary.cost > output->best.summary.cost));
        }
        if (reading.quality == ANSWER_VALID) {
            keep_if_better(output, &candidate, reading);
        } else if (reading.quality > ANSWER_UNREADABLE &&
                   reading.quality >= output->fault_reading.quality) {
            free_record(&output->fault);
            output->fault = (run_record){0};
            output->fault_reading = reading;
            fail_run(&output->fault.summary, RUN_INVALID,
                     format_text("%s:%zu: %s", output->name, output->line_count,
                                 candidate.summary.error));
            if (reading.quality == ANSWER_FALSE && !may_be_cut)
                note_false_claim(output, output->fault.summary.error);
        }
        free_record(&candidate);
    }
    output->line_size = 0;
}

/* Counts all the bytes, and keeps those that fit. */
static void append(char *kept, size_t *size, size_t most, const char *bytes, size_t added) {
    if (*size < most)
        memcpy(kept + *size, bytes, added < most - *size ? added : most - *size);
    *size += added;
}

bool take_output(void *context, const char *bytes, size_t size, int64_t elapsed_us) {
    solver_output *output = context;
    output->last_time_us = elapsed_us;
    append(output->head, &output->size, output->longest, bytes, size);
    for (const char *end = bytes + size; bytes < end;) {
        const char *line_end = bytes;
        /* A progress line that is redrawn in place ends in a carriage return. */
        while (line_end < end && *line_end != '\n' &&
               (*line_end != '\r' || line_end + 1 == end || line_end[1] == '\n'))
            line_end++;
        append(output->line, &output->line_size, output->longest, bytes,
               (size_t)(line_end - bytes));
        output->log_size += (size_t)(line_end - bytes) + 1;
        if (line_end < end)
            end_line(output, false);
        bytes = line_end + (line_end < end);
    }
    return output->log_size <= ((size_t)MOST_LOG_MB << 20) + output->longest;
}

/* Such as an order with each job on a line of its own, after a banner. */
static answer_reading judge_last_numbers(const solver_output *output, run_record *record) {
    const char *first = NULL, *end = NULL;
    bool in_numbers = false;
    for (const char *line = output->head; *line;) {
        const size_t length = strcspn(line, "\r\n");
        const bool numbers = strspn(line, number_characters) >= length;
        if (numbers && strcspn(line, "0123456789") < length) {
            first = in_numbers ? first : line;
            end = line + length;
            in_numbers = true;
        }
        in_numbers &= numbers;
        line += length + (line[length] != '\0');
    }
    return first ? judge_bytes(output, first, (size_t)(end - first), record) : (answer_reading){0};
}

static void choose(solver_output *output, run_record *record, answer_reading reading,
                   answer_place place) {
    const run_summary *lines = &output->best.summary;
    /* The only line that is a solution has the time at which it came. */
    const int64_t time_us =
        lines->timeline_size > 0 ? lines->timeline[0].time_us : output->last_time_us;
    exchange(&output->best, record);
    output->best_reading = reading;
    output->place = place;
    if (reading.quality == ANSWER_FALSE && output->false_count == 0)
        note_false_claim(output, output->best.summary.error);
    if (reading.quality != ANSWER_VALID)
        return;
    note_cost(&output->best.summary, time_us, output->best.summary.cost, TIMELINE_FINE);
    /* A line that is part of a valid answer claims nothing by itself. */
    output->false_count = place == FOUND_WHOLE ? 0 : output->false_count - output->ends_in_false;
}

/* UTF-16 has no lines until it is decoded, which takes the whole of it. */
static void read_again_if_wide(solver_output *output) {
    if (output->solution_count > 0 || output->size > output->longest ||
        !memchr(output->head, '\0', output->size))
        return;
    source file;
    failure ignored;
    if (!decode_source(output->name, copy_bytes(output->head, output->size), &file, &ignored))
        return;
    output->size = output->line_size = output->line_count = output->false_count = 0;
    take_output(output, file.text, file.size, output->last_time_us);
    free(file.text);
}

void conclude_output(solver_output *output, bool stopped) {
    read_again_if_wide(output);
    output->ends_in_mid_line = output->line_size > 0;
    if (output->ends_in_mid_line)
        end_line(output, stopped);
    output->place = FOUND_LINES;
    /* Claims come before the order, so what follows one is log, or a solution that was cut off. */
    if (output->solution_count > 1 || (output->solution_count == 1 && output->numbers_follow))
        return;
    run_record whole = {0}, last = {0};
    answer_reading whole_reading = {0}, last_reading = {0};
    if (output->size <= output->longest) {
        output->head[output->size] = '\0';
        whole_reading = judge_bytes(output, output->head, output->size, &whole);
        if (whole_reading.quality < ANSWER_FALSE)
            last_reading = judge_last_numbers(output, &last);
    } else {
        fail_run(&whole.summary, RUN_INVALID,
                 format_text("%s: none of its %zu lines is a solution", output->name,
                             output->line_count));
    }
    /* After a banner, a number above the only order is its cost if that holds, and else log. */
    const bool has_line = output->solution_count > 0;
    const bool whole_is_answer = whole_reading.quality >= ANSWER_FALSE;
    const bool last_is_answer =
        last_reading.quality == ANSWER_VALID || (!has_line && last_reading.quality == ANSWER_FALSE);
    const bool fault_is_closer = !has_line && output->fault_reading.quality > whole_reading.quality;
    if (!whole_is_answer && last_is_answer)
        choose(output, &last, last_reading, FOUND_LAST_NUMBERS);
    else if (!whole_is_answer && fault_is_closer)
        choose(output, &output->fault, output->fault_reading, FOUND_LINES);
    else if (whole_is_answer || !has_line)
        choose(output, &whole, whole_reading, FOUND_WHOLE);
    free_record(&whole);
    free_record(&last);
}
