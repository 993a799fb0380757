#include "cli/problem.h"

#include "base/clock.h"
#include "base/interrupt.h"
#include "base/stopwatch.h"
#include "input/published.h"
#include "model/deviation.h"
#include "store/contradictions.h"
#include "sweep/progress.h"

#include <inttypes.h>

enum {
    FIRST_REDRAW_US = 500000,
    REDRAW_US = 100000,
    LONGEST_BENCHMARK_JOB = 20
};

static bool use_filed_due_date(const char *path, problem *posed, failure *why) {
    const filed_instance *filed = &posed->file.kept[0];
    posed->terms.due_date = filed->due_date.digits;
    if (filed->due_date.places > 0)
        return FAIL(why, "%s: its due date is a fraction; rescale to whole numbers",
                    shown_path(path));
    if (filed->unusable_due_date)
        return FAIL(why,
                    "%s: its due date, \"%.40s\", is not a plain whole time from 0; give either "
                    "--h or --due-date",
                    shown_path(path), filed->unusable_due_date);
    return filed->has_due_date ||
           FAIL(why, "%s has no due date; give either --h or --due-date, such as --h 0.4",
                shown_path(path));
}

bool load_problem(const arguments *given, problem *posed, failure *why) {
    const char *path = given->operands[0];
    const char *h = option_text(given, "h");
    int64_t k = 1;
    if (h && option_text(given, "due-date"))
        return FAIL(why, "give either --h or --due-date, not both");
    if (!option_integer(given, "instance", 1, INT32_MAX, &k, why) ||
        !option_integer(given, "due-date", 0, CDD_MAX_TIME, &posed->terms.due_date, why) ||
        !read_instance_file(path, (instance_choice){.ks = &k, .count = 1}, &posed->file, why))
        return false;
    if (posed->file.total > 1 && !option_text(given, "instance"))
        return FAIL(why, "%s:1: the file holds %zu instances; choose one with --instance K",
                    shown_path(path), posed->file.total);
    if (cost_places(posed->file.kept[0].scale) > 0)
        return FAIL(why, "%s: it has fractions; rescale to whole numbers", shown_path(path));
    posed->terms.no_idle = option_text(given, "no-idle") != NULL;
    posed->instance = posed->file.kept[0].data;
    posed->names = posed->file.kept[0].names;
    if (h && cdd_due_date(posed->instance, h, &posed->terms.due_date) != CDD_OK)
        return FAIL(why, "--h must be a decimal such as 0.4, from 0 and not huge, not \"%s\"", h);
    return h || option_text(given, "due-date") || use_filed_due_date(path, posed, why);
}

typedef struct {
    stopwatch clock;
    double time_limit_s;
    int64_t redraw_after_us; /* from the start; INT64_MAX for never */
    bool drawn;
} attendant;

static bool attend(void *context, int64_t step, int64_t cost, int64_t lower_bound) {
    (void)step;
    attendant *watch = context;
    const int64_t elapsed_us = read_stopwatch_us(&watch->clock);
    if (elapsed_us >= watch->redraw_after_us) {
        watch->redraw_after_us = elapsed_us + REDRAW_US;
        watch->drawn = true;
        fprintf(stderr, ERASE_LINE "%.1f s  cost %" PRId64, in_seconds(elapsed_us), cost);
        if (lower_bound > 0)
            fprintf(stderr, "  gap %.3g %%", percent_above(cost, lower_bound));
        fputs("  (Ctrl-C takes it)", stderr);
    }
    return !interrupt_signal() &&
           (watch->time_limit_s == 0 || in_seconds(elapsed_us) < watch->time_limit_s);
}

bool solve_attended(cdd_solver *solver, const problem *posed, double time_limit_s,
                    cdd_result **result, failure *why) {
    attendant watch = {start_stopwatch(), time_limit_s, can_redraw() ? FIRST_REDRAW_US : INT64_MAX,
                       false};
    catch_interrupts();
    cdd_solver_set_observer(solver, attend, &watch);
    const cdd_error error = solve_on(posed->terms, posed->instance, solver, result);
    cdd_solver_set_observer(solver, NULL, NULL);
    if (watch.drawn)
        fputs(ERASE_LINE, stderr);
    if (error == CDD_ERROR_MEMORY)
        return FAIL(why, "cannot solve: out of memory before the method had any schedule; raise "
                         "the limit on memory, or try --method constructive");
    return !error || FAIL(why, "cannot solve: %s", cdd_error_text(error));
}

/* Spares other jobs the loading of the benchmark, which takes longer than most searches. */
static bool has_benchmark_times(const cdd_instance *instance) {
    for (int32_t j = 0; j < cdd_instance_size(instance); j++)
        if (cdd_instance_jobs(instance)[j].p > LONGEST_BENCHMARK_JOB)
            return false;
    return true;
}

/* NO_COST unless the case is one of the benchmark's. */
static int64_t published_optimum(const problem *posed) {
    if (!has_benchmark_times(posed->instance))
        return NO_COST;
    const sweep_instance jobs = {.hash = cdd_instance_hash(posed->instance)};
    const benchmark known =
        load_benchmark_up_to(cdd_instance_size(posed->instance), posed->terms.no_idle);
    const benchmark_case *published =
        find_benchmark_case(&known, &(sweep_case){&jobs, "", posed->terms});
    const int64_t optimum = published ? published->optimum : NO_COST;
    free(known.cases);
    return optimum;
}

bool check_proofs(const problem *posed, const char *method, const cdd_result *result,
                  int64_t own_cost) {
    const int64_t optimum = published_optimum(posed);
    const struct {
        const char *name;
        int64_t bound, cost;
    } sources[] = {{method, cdd_result_lower_bound(result), cdd_result_cost(result)},
                   {"the solution", CDD_NO_BOUND, own_cost},
                   {TABLE_OF_OPTIMA, optimum, optimum}};
    json_t *found = NULL;
    for (size_t prover = 0; prover < COUNT_OF(sources); prover++)
        for (size_t finder = 0; finder < COUNT_OF(sources); finder++)
            if (sources[finder].cost != NO_COST && sources[finder].cost < sources[prover].bound)
                note_contradiction(&found, sources[prover].name, sources[prover].bound,
                                   sources[finder].name, sources[finder].cost);
    const bool hold = name_contradictions(found) == 0;
    if (!hold)
        tell_user(OWN_ERROR);
    json_decref(found);
    return hold;
}
