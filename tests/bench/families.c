/* `exact` and `fast` on patterned weights, and `exact` against what else would solve those. */
#include "bench/bench.h"

#include "base/clock.h"
#include "base/memory.h"
#include "families/families.h"
#include "model/run.h"
#include "plan/method_choice.h"
#include "support/judges.h"

#include <math.h>

enum {
    TIME_LIMIT_US = 2000000,
    LARGEST_N = 1000,
    VARIANT_COUNT = 8 /* k = 1 and 2, h = 0.2 and 0.6, and both rules */
};

typedef struct {
    const job_family *kind;
    int32_t n, k;
    int64_t max_p, tenths;
    bool no_idle;
    cdd_instance *instance;
    int64_t due_date;
} family_case;

static family_case make_case(const job_family *kind, int32_t n, int64_t max_p, int32_t variant) {
    family_case made = {kind, n, 1 + variant / 4, max_p, variant & 2 ? 6 : 2, variant & 1, NULL, 0};
    if (generate_family(kind, n, max_p, made.k, &made.instance) != CDD_OK)
        abort();
    made.due_date = total_time(made.instance) * made.tenths / 10;
    return made;
}

static bool is_in_time(void *deadline_us, int64_t step, int64_t cost, int64_t lower_bound) {
    (void)step, (void)cost, (void)lower_bound;
    return cpu_time_us() < *(const int64_t *)deadline_us;
}

typedef struct {
    double time_s;
    double gap_pct; /* certified */
    int64_t cost;
} outcome;

/* One run, which is stopped at the time limit. */
static outcome run_method(const char *method, const family_case *the_case) {
    cdd_solver *solver = create_solver(cdd_method_find(method));
    cdd_solver_set_no_idle(solver, the_case->no_idle);
    const int64_t started_us = cpu_time_us();
    int64_t deadline_us = started_us + TIME_LIMIT_US;
    cdd_solver_set_observer(solver, is_in_time, &deadline_us);
    cdd_result *result;
    if (cdd_solve(solver, the_case->instance, the_case->due_date, &result) != CDD_OK)
        abort();
    const int64_t cost = cdd_result_cost(result);
    const outcome found = {in_seconds(cpu_time_us() - started_us),
                           percent_above(cost, cdd_result_lower_bound(result)), cost};
    cdd_result_free(result);
    cdd_solver_free(solver);
    return found;
}

/* Tells of a case that stays open. */
static outcome run_exact(const family_case *the_case) {
    const outcome found = run_method("exact", the_case);
    if (found.gap_pct != 0)
        printf("    open: %s n=%d P=%ld k=%d h=0.%ld%s, gap %.3g %%\n", the_case->kind->name,
               the_case->n, the_case->max_p, the_case->k, the_case->tenths,
               the_case->no_idle ? " no idle time" : "", found.gap_pct);
    return found;
}

typedef struct {
    int32_t cases, open;
    double total_s, longest_s;
    double fast_gap_pct; /* the widest, at the largest n */
} family_tally;

static void add_variants(family_tally *sum, const job_family *kind, int32_t n, int64_t max_p) {
    for (int32_t variant = 0; variant < VARIANT_COUNT; variant++, sum->cases++) {
        const family_case the_case = make_case(kind, n, max_p, variant);
        const outcome found = run_exact(&the_case);
        sum->open += found.gap_pct != 0;
        sum->total_s += found.time_s;
        sum->longest_s = fmax(sum->longest_s, found.time_s);
        if (n == LARGEST_N)
            sum->fast_gap_pct = fmax(sum->fast_gap_pct, run_method("fast", &the_case).gap_pct);
        cdd_instance_free(the_case.instance);
    }
}

void bench_families(void) {
    static const int32_t sizes[] = {50, 200, LARGEST_N};
    family_tally all = {0};
    for (size_t i = 0; family_at(i); i++) {
        family_tally sum = {0};
        for (size_t size = 0; size < COUNT_OF(sizes); size++)
            for (int64_t max_p = 100; max_p <= 10000; max_p *= 100)
                add_variants(&sum, family_at(i), sizes[size], max_p);
        printf("  %-26s %d of %d proven, mean %8.3f ms, longest %8.3f ms; fast's gap %.2g %%\n",
               family_at(i)->name, sum.cases - sum.open, sum.cases, 1e3 * sum.total_s / sum.cases,
               1e3 * sum.longest_s, sum.fast_gap_pct);
        all.open += sum.open;
        all.longest_s = fmax(all.longest_s, sum.longest_s);
        all.fast_gap_pct = fmax(all.fast_gap_pct, sum.fast_gap_pct);
    }
    at_most("cases left open", all.open, 0);
    at_most("longest case (s)", all.longest_s, 1);
    at_most("fast's widest certified gap at n=1000 (%)", all.fast_gap_pct, 0.001);
    bench_shapes();
}

/* The highest ratio of exact's time to the dynamic program's; 0 if that applies to no case. */
static double against_dynamic_program(const job_family *kind, int32_t n, int64_t max_p) {
    double highest = 0;
    for (int32_t variant = 0; variant < VARIANT_COUNT; variant++) {
        const family_case the_case = make_case(kind, n, max_p, variant);
        if (has_one_order(the_case.instance)) {
            const int64_t started_us = cpu_time_us();
            const optimal_schedule optimum =
                solve_by_dynamic_program(the_case.instance, the_case.due_date, the_case.no_idle);
            const double rival_s = in_seconds(cpu_time_us() - started_us);
            const outcome found = run_exact(&the_case);
            if (found.gap_pct == 0 && found.cost != optimum.cost) {
                tell_user("exact and the dynamic program disagree on %s", kind->name);
                abort();
            }
            highest = fmax(highest, found.time_s / rival_s);
            free(optimum.sequence);
        }
        cdd_instance_free(the_case.instance);
    }
    return highest;
}

static int by_falling_p(const void *left, const void *right) {
    const int64_t x = ((const cdd_job *)left)->p, y = ((const cdd_job *)right)->p;
    return (x < y) - (x > y);
}

static double time_sort(const cdd_instance *instance) {
    const size_t n = (size_t)cdd_instance_size(instance);
    cdd_job *jobs = allocate(n, sizeof *jobs);
    for (size_t j = 0; j < n; j++)
        jobs[j] = cdd_instance_jobs(instance)[j];
    const int64_t started_us = cpu_time_us();
    qsort(jobs, n, sizeof *jobs, by_falling_p);
    const double time_s = in_seconds(cpu_time_us() - started_us);
    free(jobs);
    return time_s;
}

static void race_dynamic_program(void) {
    double highest = 0;
    printf("  time / the dynamic program's, at worst: n=50 P=100, n=200 P=100, n=50 P=10000\n");
    for (size_t i = 0; family_at(i); i++) {
        const double small = against_dynamic_program(family_at(i), 50, 100);
        if (small == 0)
            continue;
        const double many = against_dynamic_program(family_at(i), 200, 100);
        const double lengthy = against_dynamic_program(family_at(i), 50, 10000);
        printf("  %-26s %10.3g %10.3g %10.3g\n", family_at(i)->name, small, many, lengthy);
        highest = fmax(fmax(highest, small), fmax(many, lengthy));
    }
    at_most("time / the dynamic program's time, at worst", highest, 1);
}

void bench_rivals(void) {
    family_tally unit = {0};
    add_variants(&unit, find_family("unit"), LARGEST_N, 1000000);
    at_most("unit, p to 1000000, n=1000: longest case (s)", unit.longest_s, 1);

    double exact_s = 0, sort_s = 0;
    int32_t open = unit.open;
    for (int32_t variant = 0; variant < VARIANT_COUNT; variant++) {
        /* With P much larger, a cost could exceed 64 bits. */
        const family_case the_case = make_case(find_family("proportional"), 1000000, 1000, variant);
        const outcome found = run_exact(&the_case);
        open += found.gap_pct != 0;
        exact_s += found.time_s;
        sort_s += time_sort(the_case.instance);
        cdd_instance_free(the_case.instance);
    }
    at_most("proportional, n=1000000: time / qsort's time", exact_s / sort_s, 1);
    at_most("cases of these two left open", open, 0);
    race_dynamic_program();
}
