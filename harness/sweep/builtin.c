#include "sweep/builtin.h"

#include "base/clock.h"
#include "base/memory.h"
#include "base/processes/interrupt.h"
#include "model/timeline.h"
#include "plan/method_choice.h"

#include <string.h>

typedef struct {
    stopwatch clock;
    double time_limit_s; /* 0 for none */
    run_summary *summary;
} observation;

static void note_time(const observation *watch, int64_t elapsed_us, int64_t cost) {
    note_cost(watch->summary, elapsed_us, cost,
              watch->time_limit_s > 0 ? TIMELINE_FINE : TIMELINE_COARSE);
}

static bool observe(void *context, int64_t step, int64_t cost, int64_t lower_bound) {
    (void)lower_bound;
    observation *watch = context;
    record_step(watch->summary, step, cost);
    const int64_t elapsed_us = read_stopwatch_us(&watch->clock);
    if (cost < INT64_MAX)
        note_time(watch, elapsed_us, cost);
    return !interrupt_signal() &&
           (watch->time_limit_s == 0 || in_seconds(elapsed_us) < watch->time_limit_s);
}

static cdd_solver *configure(sweep_run run) {
    cdd_solver *solver = create_solver(run.entrant->builtin.method);
    const char *name;
    json_t *value;
    json_object_foreach(run.entrant->params, name, value) {
        (void)cdd_solver_set_parameter(solver, name, json_number_value(value)); /* checked */
    }
    cdd_solver_set_seed(solver, (uint64_t)run.seed);
    if (run.entrant->memory_limit_mb)
        cdd_solver_set_memory_limit(solver, (size_t)run.entrant->memory_limit_mb << 20);
    return solver;
}

void run_builtin(sweep_run run, run_record *record) {
    run_summary *summary = &record->summary;
    const cdd_instance *jobs = borrow_jobs(run.the_case->instance);
    observation watch = {start_stopwatch(), time_limit_of(run.entrant, run.the_case->instance->n),
                         summary};
    cdd_solver *solver = configure(run);
    cdd_solver_set_observer(solver, observe, &watch);

    cdd_result *result;
    const int64_t started_at_us = cpu_time_us();
    cdd_error error = solve_on(run.the_case->terms, jobs, solver, &result);
    summary->time_us = cpu_time_us() - started_at_us;
    cdd_solver_free(solver);
    return_jobs(run.the_case->instance, jobs);
    if (!error && cdd_result_stopped_by(result) == CDD_STOP_OUT_OF_MEMORY) {
        cdd_result_free(result);
        error = CDD_ERROR_MEMORY;
    }
    if (error) {
        record->fault = error == CDD_ERROR_MEMORY ? BLAME_MACHINE : BLAME_ENTRANT;
        summary->status = error == CDD_ERROR_INTERNAL ? RUN_INVALID : RUN_CRASHED;
        summary->error = copy_text(cdd_error_text(error));
        summary->timeline_size = 0;
        end_trace(summary);
        return;
    }
    summary->cost = cdd_result_cost(result);
    summary->lower_bound = cdd_result_lower_bound(result);
    summary->status = summary->lower_bound == summary->cost ? RUN_OPTIMAL : RUN_FEASIBLE;
    summary->stopped_by = stop_cause_of(result, false);
    note_time(&watch, read_stopwatch_us(&watch.clock), summary->cost);
    end_trace(summary);
    record->start = cdd_result_start(result);
    const size_t n = (size_t)run.the_case->instance->n;
    record->sequence = allocate(n, sizeof *record->sequence);
    memcpy(record->sequence, cdd_result_sequence(result), n * sizeof *record->sequence);
    cdd_result_free(result);
}
