#include "store/record.h"

#include "base/clock.h"
#include "base/memory.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* A sequence as a JSON list of job numbers, counted from 1. */
static json_t *pack_sequence(const int32_t *sequence, int32_t n) {
    json_t *list = json_array();
    for (int32_t i = 0; i < n; i++)
        json_array_append_new(list, json_integer(sequence[i] + 1));
    return list;
}

static json_t *integer_or_null(bool present, int64_t value) {
    return present ? json_integer(value) : json_null();
}

static json_t *pack_trace(const run_summary *summary) {
    json_t *points = summary->trace_size ? json_array() : NULL;
    for (uint32_t i = 0; i < summary->trace_size; i++)
        json_array_append_new(points, json_pack("[II]", (json_int_t)summary->trace[i].step,
                                                (json_int_t)summary->trace[i].cost));
    return points;
}

static json_t *pack_timeline(const run_summary *summary) {
    json_t *points = summary->timeline_size ? json_array() : NULL;
    for (uint32_t i = 0; i < summary->timeline_size; i++)
        json_array_append_new(points, json_pack("[II]", (json_int_t)summary->timeline[i].time_us,
                                                (json_int_t)summary->timeline[i].cost));
    return points;
}

char *encode_record(sweep_run run, const run_record *record) {
    const sweep_instance *instance = run.the_case->instance;
    const run_summary *summary = &record->summary;
    const bool scheduled = has_schedule(summary->status);
    char hash[HASH_TEXT_SIZE];
    format_hash(instance->hash, hash);
    /* clang-format off */
    json_t *line = json_pack("{ss si si ss? sI}",
        "instance", instance->name,
        "n", instance->n,
        "k", instance->k,
        "h", run.the_case->h[0] ? run.the_case->h : NULL,
        "due_date", (json_int_t)run.the_case->terms.due_date);
    json_t *outcome = json_pack("{ss so ss so so so so so so* so* ss* so* ss* ss* ss* ss* ss ss}",
        "method", run.entrant->label,
        "seed", integer_or_null(run.seed != NO_SEED, run.seed),
        "status", status_name(summary->status),
        "cost", integer_or_null(has_cost(summary->status), summary->cost),
        "lower_bound", integer_or_null(summary->lower_bound >= 0, summary->lower_bound),
        "time_s", summary->time_us == NO_TIME ? json_null() : json_real(in_seconds(summary->time_us)),
        "start", integer_or_null(scheduled, record->start),
        "sequence", scheduled ? pack_sequence(record->sequence, instance->n) : json_null(),
        "trace", pack_trace(summary),
        "timeline", pack_timeline(summary),
        "stopped_by", stored_stop_name(summary),
        "false_claims", summary->false_claim ? json_integer(summary->false_claim_count) : NULL,
        "false_claim", summary->false_claim,
        "source", summary->source,
        "error", summary->error,
        "stderr", record->error_tail,
        "instance_hash", hash,
        "fingerprint", run.entrant->fingerprint);
    /* clang-format on */
    store_terms(line, run.the_case->terms.shared, CHANGED_TERMS);
    json_object_update(line, allocated(outcome));
    json_decref(outcome);
    char *text = allocated(json_dumps(line, JSON_COMPACT | JSON_REAL_PRECISION(15)));
    char *with_end = format_text("%s\n", text);
    free(text);
    json_decref(line);
    return with_end;
}

static line_kind identify(const sweep_experiment *experiment, json_t *line, size_t *number,
                          failure *why) {
    const char *instance, *label, *hash, *fingerprint;
    json_int_t k, due_date;
    json_t *h, *seed;
    json_error_t error;
    if (json_unpack_ex(line, &error, 0, "{ss sI so sI ss so ss ss}", "instance", &instance, "k", &k,
                       "h", &h, "due_date", &due_date, "method", &label, "seed", &seed,
                       "instance_hash", &hash, "fingerprint", &fingerprint) != 0) {
        describe_failure(why, "%s", error.text);
        return LINE_DAMAGED;
    }
    const sweep_run run = {
        find_label(experiment, label),
        find_case(experiment, instance, k, json_is_string(h) ? json_string_value(h) : "", due_date),
        json_is_integer(seed) ? json_integer_value(seed) : NO_SEED};
    if (!find_run(experiment, run, number))
        return LINE_FOREIGN;
    char current_hash[HASH_TEXT_SIZE];
    format_hash(run.the_case->instance->hash, current_hash);
    const bool current = strcmp(hash, current_hash) == 0 &&
                         due_date == run.the_case->terms.due_date &&
                         are_same_terms(read_stored_terms(line), run.the_case->terms.shared) &&
                         has_fingerprint(run.entrant, fingerprint);
    return current ? LINE_CURRENT : LINE_OUTDATED;
}

static bool recompute_cost(const sweep_case *the_case, const json_t *line, run_summary *summary,
                           failure *why) {
    const int32_t n = the_case->instance->n;
    const json_t *numbers = json_object_get(line, "sequence");
    if (json_array_size(numbers) != (size_t)n)
        return FAIL(why, "the sequence does not have %" PRId32 " jobs", n);
    int32_t *sequence = allocate((size_t)n, sizeof *sequence);
    for (int32_t i = 0; i < n; i++) {
        const json_int_t job = json_integer_value(json_array_get(numbers, (size_t)i));
        sequence[i] = job >= 1 && job <= n ? (int32_t)(job - 1) : -1;
    }
    const cdd_instance *jobs = borrow_jobs(the_case->instance);
    const cdd_error error =
        evaluate_on(the_case->terms, jobs, sequence,
                    json_integer_value(json_object_get(line, "start")), &summary->cost);
    return_jobs(the_case->instance, jobs);
    free(sequence);
    if (error == CDD_ERROR_MEMORY)
        exit_out_of_memory();
    if (error)
        return FAIL(why, "%s", cdd_error_text(error));
    const int64_t stored = json_integer_value(json_object_get(line, "cost"));
    if (stored != summary->cost)
        return FAIL(why, "the schedule costs %" PRId64 ", not %" PRId64, summary->cost, stored);
    if (summary->lower_bound > stored ||
        (summary->status == RUN_OPTIMAL) != (summary->lower_bound == stored))
        return FAIL(why, "the status or the lower bound contradicts the cost");
    return true;
}

static void unpack_trace(const json_t *points, run_summary *summary) {
    summary->trace_size = (uint32_t)json_array_size(points);
    summary->trace = points ? allocate(summary->trace_size, sizeof *summary->trace) : NULL;
    for (uint32_t i = 0; points && i < summary->trace_size; i++) {
        const json_t *point = json_array_get(points, i);
        summary->trace[i] = (trace_point){json_integer_value(json_array_get(point, 0)),
                                          json_integer_value(json_array_get(point, 1))};
    }
}

/* A timeline that does not fall to the run's cost is left out. */
static void unpack_timeline(const json_t *points, run_summary *summary) {
    const size_t size = json_array_size(points);
    summary->timeline = size ? allocate(size, sizeof *summary->timeline) : NULL;
    bool sound = size > 0 && has_schedule(summary->status);
    for (size_t i = 0; sound && i < size; i++) {
        const json_t *pair = json_array_get(points, i);
        timed_cost *point = &summary->timeline[i];
        *point = (timed_cost){json_integer_value(json_array_get(pair, 0)),
                              json_integer_value(json_array_get(pair, 1))};
        sound = i == 0 ? point->time_us >= 0
                       : point->time_us >= point[-1].time_us && point->cost < point[-1].cost;
    }
    summary->timeline_size =
        sound && summary->timeline[size - 1].cost == summary->cost ? (uint32_t)size : 0;
}

static bool unpack_claim(const sweep_entrant *entrant, const json_t *line, run_summary *summary,
                         failure *why) {
    const json_t *cost = json_object_get(line, "cost");
    summary->cost = json_integer_value(cost);
    summary->lower_bound = CDD_NO_BOUND;
    return (is_from_files(entrant) && json_is_integer(cost)) ||
           FAIL(why, "only an imported run with a cost can be claimed");
}

static char *copy_member(const json_t *line, const char *key) {
    const char *text = json_string_value(json_object_get(line, key));
    return text ? copy_text(text) : NULL;
}

static bool unpack_summary(sweep_run run, const json_t *line, run_summary *summary, failure *why) {
    const json_t *bound = json_object_get(line, "lower_bound");
    const json_t *time_s = json_object_get(line, "time_s");
    *summary = (run_summary){
        .status = status_from_name(json_string_value(json_object_get(line, "status"))),
        .lower_bound = json_is_integer(bound) ? json_integer_value(bound) : CDD_NO_BOUND,
        .time_us = json_is_null(time_s)
                       ? NO_TIME
                       : llround(fmin(fmax(json_number_value(time_s), 0), 1e12) * 1e6)};
    if (summary->status == RUN_MISSING)
        return FAIL(why, "the status is unknown");
    if (has_schedule(summary->status) && !recompute_cost(run.the_case, line, summary, why))
        return false;
    if (summary->status == RUN_CLAIMED && !unpack_claim(run.entrant, line, summary, why))
        return false;
    summary->error = copy_member(line, "error");
    summary->source = copy_member(line, "source");
    restore_stop(summary, json_string_value(json_object_get(line, "stopped_by")));
    summary->false_claim = copy_member(line, "false_claim");
    summary->false_claim_count =
        (uint32_t)json_integer_value(json_object_get(line, "false_claims"));
    note_last_error_line(summary, json_string_value(json_object_get(line, "stderr")));
    unpack_timeline(json_object_get(line, "timeline"), summary);
    unpack_trace(json_object_get(line, "trace"), summary);
    return true;
}

line_kind decode_record(const sweep_experiment *experiment, const char *line, size_t size,
                        size_t *number, run_summary *summary, failure *why) {
    *summary = (run_summary){0};
    json_error_t error;
    json_t *parsed = json_loadb(line, size, JSON_REJECT_DUPLICATES, &error);
    if (!parsed) {
        describe_failure(why, "%s", error.text);
        return LINE_DAMAGED;
    }
    line_kind kind = identify(experiment, parsed, number, why);
    if (kind == LINE_CURRENT && !unpack_summary(run_at(experiment, *number), parsed, summary, why))
        kind = LINE_DAMAGED;
    json_decref(parsed);
    return kind;
}
