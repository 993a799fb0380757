#include "sweep/imported.h"

#include "base/memory.h"
#include "base/processes/interrupt.h"
#include "base/processes/parallel.h"
#include "base/processes/shortage.h"
#include "input/solutions/solution_file.h"
#include "plan/option_keys.h"
#include "sweep/answer.h"
#include "sweep/recorder.h"

#include <errno.h>
#include <stdatomic.h>

enum {
    MOST_NAMED = 3
};

typedef struct {
    recorder log;
    shard part;
    benchmark known;
    const sweep_entrant *entrant;
    bool *has_fractions; /* by its tables */
    /* Of its valid schedules. */
    atomic_size_t waiting;   /* start after 0 */
    atomic_size_t too_early; /* start at 0, though waiting would pay */
} import;

/* For each of the entrant's tables, whether some cost in it is a fraction. The caller frees it. */
static bool *find_tables_with_fractions(const submission *entered) {
    size_t last = 0;
    for (size_t i = 0; i < entered->result_count; i++)
        last = entered->results[i].origin.file > last ? entered->results[i].origin.file : last;
    bool *has_fractions = allocate(last + 1, sizeof *has_fractions);
    for (size_t i = 0; i < entered->result_count; i++)
        has_fractions[entered->results[i].origin.file] |= entered->results[i].cost_places > 0;
    return has_fractions;
}

static bool scale_claim(claim written, int32_t written_places, int32_t places, claim *scaled) {
    scaled->given = written.given;
    return !written.given ||
           scale_decimal((decimal){written.value, written_places}, places, &scaled->value);
}

/* Gives `stated` the row's cost, start and due date, from the units of the instance's file to the
 * library's. Fails, without a place, on one that no schedule can have, and on a cost that may be in
 * either units. */
static bool scale_row(const sweep_case *the_case, const submitted_result *row,
                      const bool *has_fractions, solution *stated, failure *why) {
    const units scale = the_case->instance->scale;
    const bool is_scaled = cost_places(scale) > 0;
    if (!scale_claim(row->cost, row->cost_places, cost_places(scale), &stated->cost) ||
        !scale_claim(row->start, row->start_places, scale.time_places, &stated->start))
        return FAIL(
            why,
            "the cost or the start %s; if it is a mean over runs, give each run a row and a seed",
            is_scaled ? "has more digits than a schedule's of these jobs"
                      : "is a fraction, but a schedule's is whole");
    const decimal due_date = {row->the_case.due_date.value, row->the_case.due_date_places};
    if (!scale_claim(row->the_case.due_date, due_date.places, scale.time_places,
                     &stated->due_date) ||
        (!row->sequence && stated->due_date.given &&
         stated->due_date.value != the_case->terms.due_date))
        return FAIL(why, "false claim: the due date is %s, not %s",
                    format_time(scale, the_case->terms.due_date).text,
                    format_decimal(due_date).text);
    /* A schedule would show up a cost of the scaled instance, and so does a fraction beside it. */
    if (is_scaled && !row->sequence && row->cost.value > 0 && !has_fractions[row->origin.file])
        return FAIL(why,
                    "the cost %s may be that of the scaled instance, and so %s in the units of %s, "
                    "since no cost in this table has a fraction; "
                    "give the costs in those units, and if all are whole, add the sequences",
                    format_cost(scale, stated->cost.value).text,
                    format_cost(scale, row->cost.value).text, the_case->instance->name);
    return true;
}

static void judge_file(sweep_run run, const char *path, run_record *record) {
    const sweep_case *the_case = run.the_case;
    reading_options options = options_of(run.entrant);
    const cdd_instance *jobs = borrow_jobs(the_case->instance);
    const units scale = the_case->instance->scale;
    solution stated = {0};
    failure why;
    errno = 0;
    const solution_context about = {.instance = jobs, .scale = scale, .options = &options};
    if (read_solution(path, &about, &stated, &why)) {
        judge_answer(the_case, scale, &stated, record);
    } else {
        record->fault = is_shortage(errno) || errno == EIO ? BLAME_MACHINE : BLAME_ENTRANT;
        fail_run(&record->summary, RUN_INVALID, copy_text(why.text));
    }
    free_solution(&stated);
    free_options(&options);
    return_jobs(the_case->instance, jobs);
}

static void judge_claim(const benchmark *known, const sweep_case *the_case, int64_t cost,
                        run_summary *summary) {
    const benchmark_case *published = find_benchmark_case(known, the_case);
    summary->status = RUN_CLAIMED;
    summary->cost = cost;
    if (published)
        refute_claim(summary, published->optimum, describe_terms(the_case->terms.shared)->optimum);
}

static void judge_row(const benchmark *known, const sweep_case *the_case,
                      const submitted_result *row, const bool *has_fractions, run_record *record) {
    solution stated = {0};
    failure why;
    if (!scale_row(the_case, row, has_fractions, &stated, &why) ||
        (row->sequence && !parse_order(row->sequence, &stated, &why)))
        fail_run(&record->summary, RUN_INVALID, copy_text(why.text));
    else if (row->sequence)
        judge_answer(the_case, the_case->instance->scale, &stated, record);
    else
        judge_claim(known, the_case, stated.cost.value, &record->summary);
    free_solution(&stated);
}

static void count_start(import *work, const sweep_case *the_case, const run_record *record) {
    const cdd_instance *instance = borrow_jobs(the_case->instance);
    const int64_t best = best_start_on(the_case->terms, instance, record->sequence);
    int64_t cost = record->summary.cost;
    if (record->start > 0)
        work->waiting++;
    else if (best > 0 &&
             evaluate_on(the_case->terms, instance, record->sequence, best, &cost) == CDD_OK)
        work->too_early += cost < record->summary.cost;
    return_jobs(the_case->instance, instance);
}

static void judge_run(const sweep_experiment *experiment, size_t number, const benchmark *known,
                      const bool *has_fractions, run_record *record) {
    const sweep_run run = run_at(experiment, number);
    const submitted_result *result =
        &run.entrant->imported.entered
             .results[run.entrant->imported.runs[number - run.entrant->first_run].result];
    record->summary.time_us = result->time_us.given ? result->time_us.value : NO_TIME;
    record->summary.source = printable_copy(result->place);
    if (result->fault)
        fail_run(&record->summary, RUN_INVALID, copy_text(result->fault));
    else if (result->is_file)
        judge_file(run, result->place, record);
    else
        judge_row(known, run.the_case, result, has_fractions, record);
}

void run_imported(const sweep_experiment *experiment, size_t number, const benchmark *known,
                  run_record *record) {
    bool *has_fractions =
        find_tables_with_fractions(&run_at(experiment, number).entrant->imported.entered);
    judge_run(experiment, number, known, has_fractions, record);
    free(has_fractions);
}

static bool import_run(void *context, size_t index) {
    import *work = context;
    const sweep_experiment *experiment = &work->log.results->experiment;
    const size_t number = work->entrant->first_run + index;
    if (!in_shard(work->part, run_at(experiment, number)))
        return true;
    run_record record = {.summary.lower_bound = CDD_NO_BOUND};
    judge_run(experiment, number, &work->known, work->has_fractions, &record);
    if (record.sequence)
        count_start(work, run_at(experiment, number).the_case, &record);
    failure cause;
    if (record.fault == BLAME_MACHINE) {
        describe_failure(&cause, "%s; repeat the command", record.summary.error);
        stop_recording(&work->log, &cause);
    }
    const bool ok = work->log.results->runs[number].status != RUN_MISSING ||
                    record_run(&work->log, number, &record);
    free_record(&record);
    return ok && !interrupt_signal();
}

bool import_runs(sweep_results *results, shard part, size_t threads, failure *why) {
    const sweep_experiment *experiment = &results->experiment;
import work = {.log = start_recorder(results, NULL, why), .part = part };
    size_t never_waiting = 0;
    for (size_t e = 0; e < experiment->entrant_count && !work.log.failed && !interrupt_signal();
         e++) {
        work.entrant = &experiment->entrants[e];
        if (!is_from_files(work.entrant))
            continue;
        work.known = work.known.cases ? work.known : load_benchmark_for(experiment);
        work.waiting = work.too_early = 0;
        work.has_fractions = find_tables_with_fractions(&work.entrant->imported.entered);
        parallel_for(work.entrant->run_count, threads, import_run, &work);
        free(work.has_fractions);
        if (work.too_early > 0 && work.waiting == 0 && ++never_waiting <= MOST_NAMED)
            tell_user(
                "%s: every schedule starts at 0, though %zu would cost less from a later start; if "
                "the machine may not wait, use --no-idle (in a config, \"no_idle\": true)",
                work.entrant->imported.shown, (size_t)work.too_early);
    }
    if (never_waiting > MOST_NAMED)
        tell_user("the same holds for %zu more entrant%s", never_waiting - MOST_NAMED,
                  plural(never_waiting - MOST_NAMED));
    free(work.known.cases);
    return !work.log.failed;
}
