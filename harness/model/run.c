#include "model/run.h"

#include "base/memory.h"
#include "base/text.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *const status_names[] = {
    [RUN_MISSING] = "missing", [RUN_OPTIMAL] = "optimal", [RUN_FEASIBLE] = "feasible",
    [RUN_CLAIMED] = "claimed", [RUN_TIMEOUT] = "timeout", [RUN_CRASHED] = "crashed",
    [RUN_INVALID] = "invalid",
};

static const char *const stop_names[STOP_UNKNOWN + 1] = {
    [STOP_TIME] = "time",   [STOP_MEMORY] = "memory",       [STOP_STEPS] = "steps",
    [STOP_DEPTH] = "depth", [STOP_INTERRUPT] = "interrupt",
};

stop_cause stop_cause_of(const cdd_result *result, bool interrupted) {
    switch (cdd_result_stopped_by(result)) {
    case CDD_STOP_NONE:
        break;
    case CDD_STOP_OBSERVER:
        return interrupted ? STOP_INTERRUPT : STOP_TIME;
    case CDD_STOP_MEMORY_LIMIT:
    case CDD_STOP_OUT_OF_MEMORY:
        return STOP_MEMORY;
    case CDD_STOP_STEPS:
        return STOP_STEPS;
    case CDD_STOP_DEPTH:
        return STOP_DEPTH;
    }
    return STOP_NONE;
}

const char *stop_name(stop_cause cause) {
    return stop_names[cause];
}

const char *stored_stop_name(const run_summary *summary) {
    return summary->unknown_stop ? summary->unknown_stop : stop_name(summary->stopped_by);
}

void restore_stop(run_summary *summary, const char *name) {
    stop_cause cause = name ? STOP_TIME : STOP_NONE;
    while (name && cause < STOP_UNKNOWN && strcmp(name, stop_names[cause]) != 0)
        cause++;
    summary->stopped_by = cause;
    summary->unknown_stop = cause == STOP_UNKNOWN ? copy_text(name) : NULL;
}

const char *status_name(run_status status) {
    return status_names[status];
}

run_status status_from_name(const char *name) {
    for (run_status status = RUN_OPTIMAL; name && status <= RUN_INVALID; status++)
        if (strcmp(name, status_names[status]) == 0)
            return status;
    return RUN_MISSING;
}

bool has_schedule(run_status status) {
    return status == RUN_OPTIMAL || status == RUN_FEASIBLE;
}

bool has_cost(run_status status) {
    return has_schedule(status) || status == RUN_CLAIMED;
}

void fail_run(run_summary *summary, run_status status, char *cause) {
    /* A reader's message starts with the file already. */
    const bool placed =
        !summary->source || strncmp(cause, summary->source, strlen(summary->source)) == 0;
    summary->status = status;
    summary->error = placed ? copy_text(cause) : format_text("%s: %s", summary->source, cause);
    make_printable(summary->error, strlen(summary->error), false);
    free(cause);
}

void note_last_error_line(run_summary *summary, const char *error_tail) {
    if (summary->status != RUN_CRASHED || !error_tail)
        return;
    size_t end = strlen(error_tail);
    while (end > 0 && strchr(" \n", error_tail[end - 1]))
        end--;
    size_t first = end;
    while (first > 0 && error_tail[first - 1] != '\n')
        first--;
    summary->last_error_line =
        first < end ? allocated(strndup(error_tail + first, end - first)) : NULL;
}

void refute_claim(run_summary *summary, int64_t bound, const char *bound_name) {
    if (summary->status == RUN_CLAIMED && summary->cost < bound)
        fail_run(summary, RUN_INVALID,
                 format_text("the claimed cost %" PRId64 " is below %s, %" PRId64, summary->cost,
                             bound_name, bound));
}

void adopt_schedule(run_record *record, run_record *other) {
    free(record->sequence);
    record->summary.status = RUN_FEASIBLE;
    record->summary.cost = other->summary.cost;
    record->start = other->start;
    record->sequence = other->sequence;
    other->sequence = NULL;
}

void free_summary(run_summary *summary) {
    free(summary->trace);
    free(summary->timeline);
    free(summary->false_claim);
    free(summary->unknown_stop);
    free(summary->last_error_line);
    free(summary->error);
    free(summary->source);
    *summary = (run_summary){0};
}

void free_record(run_record *record) {
    free_summary(&record->summary);
    free(record->sequence);
    free(record->error_tail);
}

double percent_above(int64_t cost, int64_t base) {
    if (base <= 0)
        return cost == base ? 0 : NAN;
    return 100 * (double)(cost - base) / (double)base;
}
