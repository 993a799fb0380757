#include "model/submission.h"

#include "base/memory.h"
#include "base/text.h"

#include <string.h>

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

size_t total_entries(const submission *entered) {
    return entered->result_count + entered->mean_count;
}

const submitted_result *result_at(const submission *entered, size_t entry) {
    return entry < entered->result_count ? &entered->results[entry] : NULL;
}

result_origin *origin_at(const submission *entered, size_t entry) {
    return entry < entered->result_count ? &entered->results[entry].origin
                                         : &entered->means[entry - entered->result_count].origin;
}

const char *place_at(const submission *entered, size_t entry) {
    return entry < entered->result_count ? entered->results[entry].place
                                         : entered->means[entry - entered->result_count].place;
}

uint64_t hash_claim(uint64_t hash, claim stated) {
    return hash_bytes(hash, (const int64_t[]){stated.given, stated.given ? stated.value : 0},
                      2 * sizeof(int64_t));
}

uint64_t hash_case_at(const submission *entered, size_t entry) {
    if (entry >= entered->result_count) {
        const cell_mean *mean = &entered->means[entry - entered->result_count];
        return hash_text(hash_claim(HASH_START, (claim){true, mean->n}), mean->h);
    }
    const stated_case *stated = &entered->results[entry].the_case;
    uint64_t hash = hash_text(HASH_START, stated->instance ? stated->instance : "");
    hash = hash_claim(hash_claim(hash, stated->n), stated->k);
    return stated->h ? hash_text(hash, stated->h) : hash_claim(hash, stated->due_date);
}

void remove_entries(submission *entered, const bool *is_removed) {
    const size_t results = entered->result_count, means = entered->mean_count;
    entered->result_count = entered->mean_count = 0;
    for (size_t i = 0; i < results; i++) {
        if (is_removed[i])
            free_result(&entered->results[i]);
        else
            entered->results[entered->result_count++] = entered->results[i];
    }
    for (size_t i = 0; i < means; i++) {
        if (is_removed[results + i])
            free_mean(&entered->means[i]);
        else
            entered->means[entered->mean_count++] = entered->means[i];
    }
}

bool in_one_file(const submitted_result *x, const submitted_result *y) {
    return !x->is_file && !y->is_file && x->origin.file == y->origin.file;
}

static void free_origin(result_origin *origin) {
    free(origin->entrant);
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
    free(result->the_case.instance);
    free(result->the_case.h);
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
    free(entered->sheet_lacked);
    *entered = (submission){0};
}
