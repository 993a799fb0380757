#include "sweep/imported.h"

#include "base/processes/interrupt.h"
#include "base/processes/parallel.h"
#include "base/processes/shortage.h"
#include "input/solutions/solution_file.h"
#include "plan/option_keys.h"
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
    const sweep_entrant *entrant;
    bool *has_fractions; /* by its tables */
    /* Of its valid schedules. */
    atomic_size_t waiting;   /* start after 0 */
    atomic_size_t too_early; /* start at 0, though waiting would pay */
} import;

static void note_file_names(const sweep_experiment *experiment, const sweep_entrant *entrant,
                            json_t *notices) {
    const imported_run *example = NULL;
    size_t count = 0;
    for (size_t i = entrant->run_count; i-- > 0;) {
        if (entrant->imported.entered.results[entrant->imported.runs[i].result].is_file) {
            /* One whose k is not 1 shows more. */
            example =
                !example || experiment->cases[entrant->imported.runs[i].case_index].instance->k != 1
                    ? &entrant->imported.runs[i]
                    : example;
            count++;
        }
    }
    if (!example)
        return;
    char *name = describe_case(&experiment->cases[example->case_index]);
    const submitted_result *file = &entrant->imported.entered.results[example->result];
    char *text = format_text("%s: %zu solution file%s, with names read %s%s: %s is %s",
                             entrant->imported.shown, count, plural(count),
                             entrant->imported.pattern ? "as "
                             : file->the_case.instance ? "by their instance"
                                                       : "as n, k, h",
                             entrant->imported.pattern ? entrant->imported.pattern : "",
                             base_name(file->place), name);
    json_array_append_new(notices, pack_message(text));
    free(text);
    free(name);
}

json_t *pack_notices(const sweep_experiment *experiment) {
    json_t *notices = json_array();
    for (const sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++) {
        if (!is_from_files(entrant))
            continue;
        note_file_names(experiment, entrant, notices);
        for (size_t i = 0; i < entrant->imported.entered.notice_count; i++)
            json_array_append_new(notices, pack_message(entrant->imported.entered.notices[i]));
    }
    return notices;
}

static void tell_totals(const sweep_experiment *experiment, size_t untold) {
    size_t entrants = 0, files = 0, rows = 0;
    for (const sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++) {
        if (!is_from_files(entrant))
            continue;
        entrants++;
        rows += entrant->imported.entered.mean_count;
        for (size_t i = 0; i < entrant->run_count; i++)
            ++*(entrant->imported.entered.results[entrant->imported.runs[i].result].is_file
                    ? &files
                    : &rows);
    }
    tell_user("in all, read %zu solution file%s and %zu result%s in tables, for %zu entrant%s; the "
              "page has %zu more notes on how",
              files, plural(files), rows, plural(rows), entrants, plural(entrants), untold);
}

static void tell_notices(const sweep_experiment *experiment, size_t most_in_full) {
    char *scaling = describe_scaling(experiment->instances, experiment->instance_count);
    if (scaling)
        tell_user("%s", scaling);
    free(scaling);
    json_t *notices = pack_notices(experiment);
    const size_t count = json_array_size(notices), told = count > most_in_full ? FIRST_FEW : count;
    for (size_t i = 0; i < told; i++)
        tell_user("%s", json_string_value(json_array_get(notices, i)));
    if (told < count)
        tell_totals(experiment, count - told);
    json_decref(notices);
}

void tell_how_read(const sweep_experiment *experiment) {
    tell_notices(experiment, SIZE_MAX);
}

void tell_briefly_how_read(const sweep_experiment *experiment) {
    tell_notices(experiment, MOST_NOTICES_IN_FULL);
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
        record->fault = is_shortage(errno) || errno == EIO ? BLAME_MACHINE : BLAME_METHOD;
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
    const sweep_experiment *experiment = &work->log.all->experiment;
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
    const bool ok = work->log.all->runs[number].status != RUN_MISSING ||
                    record_run(&work->log, number, &record);
    free_record(&record);
    return ok && !interrupt_signal();
}

bool import_runs(results *all, shard part, size_t threads, failure *why) {
    const sweep_experiment *experiment = &all->experiment;
import work = {.log = start_recorder(all, NULL, why), .part = part };
    size_t never_waiting = 0;
    for (size_t m = 0; m < experiment->entrant_count && !work.log.failed && !interrupt_signal();
         m++) {
        work.entrant = &experiment->entrants[m];
        if (!is_from_files(work.entrant))
            continue;
        work.known = work.known.cases ? work.known : load_benchmark_for(experiment);
        work.waiting = work.too_early = 0;
        work.has_fractions = find_tables_with_fractions(&work.entrant->imported.entered);
        parallel_for(work.entrant->run_count, threads, import_run, &work);
        free(work.has_fractions);
        if (work.too_early > 0 && work.waiting == 0 && ++never_waiting <= FIRST_FEW)
            tell_user(
                "%s: every schedule starts at 0, though %zu would cost less from a later start; if "
                "the machine may not wait, use --no-idle (in a config, \"no_idle\": true)",
                work.entrant->imported.shown, (size_t)work.too_early);
    }
    if (never_waiting > FIRST_FEW)
        tell_user("the same holds for %zu more entrant%s", never_waiting - FIRST_FEW,
                  plural(never_waiting - FIRST_FEW));
    free(work.known.cases);
    return !work.log.failed;
}
