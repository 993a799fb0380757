#include "cli/posed_case.h"

#include "base/clock.h"
#include "base/processes/interrupt.h"
#include "base/text.h"
#include "input/published.h"
#include "input/text/number.h"
#include "model/benchmark.h"
#include "model/run.h"
#include "plan/option_keys.h"
#include "store/proofs.h"
#include "sweep/progress.h"

#include <inttypes.h>
#include <string.h>

enum {
    FIRST_REDRAW_US = 500000,
    REDRAW_US = 100000,
    LONGEST_BENCHMARK_JOB = 20
};

/* The n of a name such as "sch50" that no file has; or 0. */
static int32_t benchmark_size_in(const char *path) {
    for (size_t i = 0; i < BENCHMARK_SIZE_COUNT; i++) {
        char name[sizeof "sch1000"];
        snprintf(name, sizeof name, "sch%" PRId64, benchmark_sizes[i]);
        if (strcmp(path, name) == 0 && (!is_taken(path) || is_folder(path)))
            return (int32_t)benchmark_sizes[i];
    }
    return 0;
}

static bool generate_benchmark_jobs(const arguments *given, int32_t n, posed_case *posed,
                                    failure *why) {
    const char *name = given->operands[0];
    int64_t k = 0;
    bool describes_file = posed->options.sheet != NULL;
    for (size_t i = 0; i < posed->options.column_count; i++)
        describes_file |= (JOB_ROLES & ROLE_BIT(posed->options.columns[i].role)) != 0;
    if (describes_file)
        return FAIL(why,
                    "%s: there is no such file, and the benchmark's instance has no columns or "
                    "sheets to name",
                    name);
    if (!option_text(given, "instance"))
        return FAIL(why,
                    "%s: the benchmark has %d instances of this size; choose one with --instance K",
                    name, BENCHMARK_MAX_K);
    return option_integer(given, "instance", 1, BENCHMARK_MAX_K, &k, why) &&
           generate_jobs(&(sweep_instance){.n = n, .k = (int32_t)k}, &posed->instance, why);
}

static bool read_filed_jobs(const arguments *given, posed_case *posed, failure *why) {
    const char *path = given->operands[0];
    int64_t k = 1;
    if (!option_integer(given, "instance", 1, INT32_MAX, &k, why) ||
        !read_instance_file(path,
                            (instance_choice){.ks = &k, .count = 1, .options = &posed->options},
                            &posed->file, why))
        return false;
    if (posed->file.total > 1 && !option_text(given, "instance"))
        return FAIL(why, "%s:1: the file holds %zu instances; choose one with --instance K",
                    shown_path(path), posed->file.total);
    filed_instance *filed = &posed->file.kept[0];
    posed->instance = filed->data;
    filed->data = NULL;
    posed->names = filed->names;
    posed->scale = filed->scale;
    return true;
}

static bool set_due_date(posed_case *posed, decimal due_date, const char *origin, failure *why) {
    return scale_due_date(&posed->instance, &posed->scale, due_date, &posed->terms.due_date, why) ||
           FAIL_AT(why, "%s", origin);
}

static bool use_filed_due_date(const char *path, posed_case *posed, failure *why) {
    const filed_instance *filed = posed->file.kept;
    if (filed && filed->unusable_due_date)
        return FAIL(why,
                    "%s: its due date, \"%.40s\", is not a plain time from 0; give either "
                    "--h or --due-date",
                    shown_path(path), filed->unusable_due_date);
    if (!filed || !filed->has_due_date)
        return FAIL(why, "%s has no due date; give either --h or --due-date, such as --h 0.4",
                    shown_path(path));
    return set_due_date(posed, filed->due_date, shown_path(path), why);
}

static bool parse_due_date(const char *text, decimal *due_date, failure *why) {
    const bool is_read = parse_integer(text, &due_date->digits) ||
                         read_decimal(text, DECIMAL_POINT, due_date) <= NUMBER_FRACTION;
    return (is_read && due_date->digits >= 0) ||
           FAIL(why,
                "--due-date must be a time such as 30 or 5.5, from 0 to %" PRId64 ", not \"%s\"",
                CDD_MAX_TIME, text);
}

bool load_posed_case(const arguments *given, role_set roles, posed_case *posed, failure *why) {
    const char *path = given->operands[0];
    const char *h = option_text(given, "h"), *due_date_text = option_text(given, "due-date");
    const int32_t benchmark_size = benchmark_size_in(path);
    decimal due_date = {0};
    if (h && due_date_text)
        return FAIL(why, "give either --h or --due-date, not both");
    if ((due_date_text && !parse_due_date(due_date_text, &due_date, why)) ||
        !read_option_flags(given, &posed->options, why))
        return false;
    if (!check_option_roles(&posed->options, roles, why))
        return FAIL_AT(why, "--column");
    if (!(benchmark_size ? generate_benchmark_jobs(given, benchmark_size, posed, why)
                         : read_filed_jobs(given, posed, why)))
        return false;
    posed->terms.shared = read_term_flags(given);
    if (h)
        return cdd_due_date(posed->instance, h, &posed->terms.due_date) == CDD_OK ||
               FAIL(why, "--h must be a decimal such as 0.4, from 0 and not huge, not \"%s\"", h);
    return due_date_text ? set_due_date(posed, due_date, "--due-date", why)
                         : use_filed_due_date(path, posed, why);
}

bool add_time_place(posed_case *posed) {
    failure ignored;
    if (posed->terms.due_date > CDD_MAX_TIME / 10 ||
        !refine_times(&posed->instance, &posed->scale, posed->scale.time_places + 1, &ignored))
        return false;
    posed->terms.due_date *= 10;
    return true;
}

void free_posed_case(posed_case *posed) {
    free_options(&posed->options);
    free_instance_file(&posed->file);
    cdd_instance_free(posed->instance);
}

typedef struct {
    stopwatch clock;
    units scale;
    double time_limit_s;
    int64_t redraw_after_us; /* from the start; INT64_MAX for never */
    bool drawn;
} progress_watch;

static bool show_progress(void *context, int64_t step, int64_t cost, int64_t lower_bound) {
    (void)step;
    progress_watch *watch = context;
    const int64_t elapsed_us = read_stopwatch_us(&watch->clock);
    if (elapsed_us >= watch->redraw_after_us) {
        watch->redraw_after_us = elapsed_us + REDRAW_US;
        watch->drawn = true;
        fprintf(stderr, ERASE_LINE "%.1f s  cost %s", in_seconds(elapsed_us),
                format_cost(watch->scale, cost).text);
        if (lower_bound > 0)
            fprintf(stderr, "  gap %.3g %%", percent_above(cost, lower_bound));
        fputs("  (Ctrl-C takes it)", stderr);
    }
    return !interrupt_signal() &&
           (watch->time_limit_s == 0 || in_seconds(elapsed_us) < watch->time_limit_s);
}

bool solve_with_progress(cdd_solver *solver, const posed_case *posed, double time_limit_s,
                         cdd_result **result, failure *why) {
    progress_watch watch = {start_stopwatch(), posed->scale, time_limit_s,
                            can_redraw() ? FIRST_REDRAW_US : INT64_MAX, false};
    catch_interrupts();
    cdd_solver_set_observer(solver, show_progress, &watch);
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
static int64_t published_optimum(const posed_case *posed) {
    if (!has_benchmark_times(posed->instance))
        return NO_COST;
    const sweep_instance jobs = {.hash = cdd_instance_hash(posed->instance)};
    const benchmark known =
        load_benchmark_up_to(cdd_instance_size(posed->instance), posed->terms.shared);
    const benchmark_case *published =
        find_benchmark_case(&known, &(sweep_case){&jobs, "", posed->terms});
    const int64_t optimum = published ? published->optimum : NO_COST;
    free(known.cases);
    return optimum;
}

bool check_proofs(const posed_case *posed, const char *method, const cdd_result *result,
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
                note_contradiction(&found, posed->scale, sources[prover].name,
                                   sources[prover].bound, sources[finder].name,
                                   sources[finder].cost);
    const bool hold = !report_own_error(found);
    json_decref(found);
    return hold;
}
