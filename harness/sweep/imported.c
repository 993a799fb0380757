#include "sweep/imported.h"

#include "base/interrupt.h"
#include "base/parallel.h"
#include "base/shortage.h"
#include "input/solutions/solution_file.h"
#include "plan/option_use.h"
#include "store/imports.h"
#include "sweep/answer.h"
#include "sweep/recorder.h"
#include "sweep/row_units.h"

#include <errno.h>
#include <stdatomic.h>

enum {
    MOST_NOTICES_IN_FULL = 16,
    FIRST_FEW = 3
};

typedef struct {
    recorder log;
    shard part;
    benchmark known;
    const entrant *method;
    bool *has_fractions; /* by its tables */
    /* Of its valid schedules. */
    atomic_size_t waiting;   /* start after 0 */
    atomic_size_t too_early; /* start at 0, though waiting would pay */
} import;

static void note_file_names(const experiment *plan, const entrant *method, json_t *notices) {
    const imported_run *example = NULL;
    size_t count = 0;
    for (size_t i = method->run_count; i-- > 0;) {
        if (method->imported.entered.results[method->imported.runs[i].result].is_file) {
            /* One whose k is not 1 shows more. */
            example = !example || plan->cases[method->imported.runs[i].problem].instance->k != 1
                          ? &method->imported.runs[i]
                          : example;
            count++;
        }
    }
    if (!example)
        return;
    char *name = describe_case(&plan->cases[example->problem]);
    const submitted_result *file = &method->imported.entered.results[example->result];
    char *text = format_text("%s: %zu solution file%s, with names read %s%s: %s is %s",
                             method->imported.shown, count, plural(count),
                             method->imported.pattern ? "as "
                             : file->problem.instance ? "by their instance"
                                                      : "as n, k, h",
                             method->imported.pattern ? method->imported.pattern : "",
                             base_name(file->place), name);
    json_array_append_new(notices, pack_message(text));
    free(text);
    free(name);
}

json_t *pack_notices(const experiment *plan) {
    json_t *notices = json_array();
    for (const entrant *method = plan->methods; method < plan->methods + plan->method_count;
         method++) {
        if (!is_from_files(method))
            continue;
        note_file_names(plan, method, notices);
        for (size_t i = 0; i < method->imported.entered.notice_count; i++)
            json_array_append_new(notices, pack_message(method->imported.entered.notices[i]));
    }
    return notices;
}

static void tell_totals(const experiment *plan, size_t untold) {
    size_t entrants = 0, files = 0, rows = 0;
    for (const entrant *method = plan->methods; method < plan->methods + plan->method_count;
         method++) {
        if (!is_from_files(method))
            continue;
        entrants++;
        rows += method->imported.entered.mean_count;
        for (size_t i = 0; i < method->run_count; i++)
            ++*(method->imported.entered.results[method->imported.runs[i].result].is_file ? &files
                                                                                          : &rows);
    }
    tell_user("in all, read %zu solution file%s and %zu result%s in tables, for %zu entrant%s; the "
              "page has %zu more notes on how",
              files, plural(files), rows, plural(rows), entrants, plural(entrants), untold);
}

static void tell_notices(const experiment *plan, size_t most_in_full) {
    char *scaling = describe_scaling(plan->instances, plan->instance_count);
    if (scaling)
        tell_user("%s", scaling);
    free(scaling);
    json_t *notices = pack_notices(plan);
    const size_t count = json_array_size(notices), told = count > most_in_full ? FIRST_FEW : count;
    for (size_t i = 0; i < told; i++)
        tell_user("%s", json_string_value(json_array_get(notices, i)));
    if (told < count)
        tell_totals(plan, count - told);
    json_decref(notices);
}

void tell_how_read(const experiment *plan) {
    tell_notices(plan, SIZE_MAX);
}

void tell_briefly_how_read(const experiment *plan) {
    tell_notices(plan, MOST_NOTICES_IN_FULL);
}

static void judge_file(sweep_run run, const char *path, run_record *record) {
    const sweep_case *problem = run.problem;
    reading_options options = options_of(run.method);
    const cdd_instance *jobs = borrow_jobs(problem->instance);
    const units scale = problem->instance->scale;
    solution stated = {0};
    failure why;
    errno = 0;
    const solution_context about = {.instance = jobs, .scale = scale, .options = &options};
    if (read_solution(path, &about, &stated, &why)) {
        judge_answer(problem, scale, &stated, record);
    } else {
        record->fault = is_shortage(errno) || errno == EIO ? BLAME_MACHINE : BLAME_METHOD;
        fail_run(&record->summary, RUN_INVALID, copy_text(why.text));
    }
    free_solution(&stated);
    free_options(&options);
    return_jobs(problem->instance, jobs);
}

static void judge_claim(const benchmark *known, const sweep_case *problem, int64_t cost,
                        run_summary *summary) {
    const benchmark_case *published = find_benchmark_case(known, problem);
    summary->status = RUN_CLAIMED;
    summary->cost = cost;
    if (published)
        refute_claim(summary, published->optimum,
                     problem->terms.no_idle ? "the optimum without idle time" : "the optimum");
}

static void judge_row(const benchmark *known, const sweep_case *problem,
                      const submitted_result *row, const bool *has_fractions, run_record *record) {
    solution stated = {0};
    failure why;
    if (!scale_row(problem, row, has_fractions, &stated, &why) ||
        (row->sequence && !parse_order(row->sequence, &stated, &why)))
        fail_run(&record->summary, RUN_INVALID, copy_text(why.text));
    else if (row->sequence)
        judge_answer(problem, problem->instance->scale, &stated, record);
    else
        judge_claim(known, problem, stated.cost.value, &record->summary);
    free_solution(&stated);
}

static void count_start(import *work, const sweep_case *problem, const run_record *record) {
    const cdd_instance *instance = borrow_jobs(problem->instance);
    const int64_t best = best_start_on(problem->terms, instance, record->sequence);
    int64_t cost = record->summary.cost;
    if (record->start > 0)
        work->waiting++;
    else if (best > 0 &&
             evaluate_on(problem->terms, instance, record->sequence, best, &cost) == CDD_OK)
        work->too_early += cost < record->summary.cost;
    return_jobs(problem->instance, instance);
}

static void judge_run(const experiment *plan, size_t number, const benchmark *known,
                      const bool *has_fractions, run_record *record) {
    const sweep_run run = run_at(plan, number);
    const submitted_result *result =
        &run.method->imported.entered
             .results[run.method->imported.runs[number - run.method->first_run].result];
    record->summary.time_us = result->time_us.given ? result->time_us.value : NO_TIME;
    record->summary.source = printable_copy(result->place);
    if (result->fault)
        fail_run(&record->summary, RUN_INVALID, copy_text(result->fault));
    else if (result->is_file)
        judge_file(run, result->place, record);
    else
        judge_row(known, run.problem, result, has_fractions, record);
}

void run_imported(const experiment *plan, size_t number, const benchmark *known,
                  run_record *record) {
    bool *has_fractions =
        find_tables_with_fractions(&run_at(plan, number).method->imported.entered);
    judge_run(plan, number, known, has_fractions, record);
    free(has_fractions);
}

static bool import_run(void *context, size_t index) {
    import *work = context;
    const experiment *plan = &work->log.all->plan;
    const size_t number = work->method->first_run + index;
    if (!in_shard(work->part, run_at(plan, number)))
        return true;
    run_record record = {.summary.lower_bound = CDD_NO_BOUND};
    judge_run(plan, number, &work->known, work->has_fractions, &record);
    if (record.sequence)
        count_start(work, run_at(plan, number).problem, &record);
    failure cause;
    if (record.fault == BLAME_MACHINE) {
        describe_failure(&cause, "%s; repeat the command", record.summary.error);
        stop_recording(&work->log, &cause);
    }
    const bool ok = work->log.all->runs[number].status != RUN_MISSING ||
                    record_run(&work->log, number, &record);
    free_record(&record);
    return ok && !interrupt_signal();
}

bool import_runs(results *all, shard part, size_t threads, failure *why) {
    const experiment *plan = &all->plan;
import work = {.log = start_recorder(all, NULL, why), .part = part };
    size_t never_waiting = 0;
    for (size_t m = 0; m < plan->method_count && !work.log.failed && !interrupt_signal(); m++) {
        work.method = &plan->methods[m];
        if (!is_from_files(work.method))
            continue;
        work.known = work.known.cases ? work.known : load_benchmark_for(plan);
        work.waiting = work.too_early = 0;
        work.has_fractions = find_tables_with_fractions(&work.method->imported.entered);
        parallel_for(work.method->run_count, threads, import_run, &work);
        free(work.has_fractions);
        if (work.too_early > 0 && work.waiting == 0 && ++never_waiting <= FIRST_FEW)
            tell_user(
                "%s: every schedule starts at 0, though %zu would cost less from a later start; if "
                "the machine may not wait, use --no-idle (in a config, \"no_idle\": true)",
                work.method->imported.shown, (size_t)work.too_early);
    }
    if (never_waiting > FIRST_FEW)
        tell_user("the same holds for %zu more entrant%s", never_waiting - FIRST_FEW,
                  plural(never_waiting - FIRST_FEW));
    free(work.known.cases);
    return !work.log.failed;
}
