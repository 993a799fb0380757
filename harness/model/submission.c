#include "model/submission.h"

#include "base/memory.h"

submitted_result *add_result(submission *entered) {
    entered->results = grow(entered->results, entered->result_count, sizeof *entered->results);
    return &entered->results[entered->result_count++];
}

cell_mean *add_mean(submission *entered) {
    entered->means = grow(entered->means, entered->mean_count, sizeof *entered->means);
    return &entered->means[entered->mean_count++];
}

static void add_text_to(char ***texts, size_t *count, char *text) {
    *texts = grow(*texts, *count, sizeof **texts);
    (*texts)[(*count)++] = text;
}

void add_notice(submission *entered, char *text) {
    add_text_to(&entered->notices, &entered->notice_count, text);
}

void add_unplaced_fault(submission *entered, char *text) {
    add_text_to(&entered->faults, &entered->fault_count, text);
}

void move_submission(submission *from, submission *to) {
    for (size_t i = 0; i < from->result_count; i++)
        *add_result(to) = from->results[i];
    for (size_t i = 0; i < from->mean_count; i++)
        *add_mean(to) = from->means[i];
    for (size_t i = 0; i < from->notice_count; i++)
        add_notice(to, from->notices[i]);
    for (size_t i = 0; i < from->fault_count; i++)
        add_unplaced_fault(to, from->faults[i]);
    from->result_count = from->mean_count = from->notice_count = from->fault_count = 0;
    to->options_used |= from->options_used;
    to->file_count++;
}

static void free_origin(result_origin *origin) {
    free(origin->method);
    free(origin->title);
}

void free_mean(cell_mean *mean) {
    free(mean->h);
    free(mean->place);
    free_origin(&mean->origin);
}

void free_result(submitted_result *result) {
    free_origin(&result->origin);
    free(result->problem.instance);
    free(result->problem.h);
    free(result->place);
    free(result->fault);
    free(result->sequence);
}

void free_submission(submission *entered) {
    for (size_t i = 0; i < entered->result_count; i++)
        free_result(&entered->results[i]);
    for (size_t i = 0; i < entered->mean_count; i++)
        free_mean(&entered->means[i]);
    for (size_t i = 0; i < entered->notice_count; i++)
        free(entered->notices[i]);
    for (size_t i = 0; i < entered->fault_count; i++)
        free(entered->faults[i]);
    free(entered->results);
    free(entered->means);
    free(entered->notices);
    free(entered->faults);
    *entered = (submission){0};
}
