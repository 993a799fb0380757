/* `exact` and `fast` on planners' job lists, and what their cures cost the other cases.
 * CDD_MORE_CASES multiplies the lists of up to 1000 jobs. */
#include "bench/bench.h"

#include "base/clock.h"
#include "base/memory.h"
#include "families/families.h"
#include "model/benchmark.h"
#include "model/run.h"
#include "plan/method_choice.h"
#include "support/hard_cases.h"
#include "support/job_lists.h"

#include <math.h>

enum {
    LARGE_N = 10000,
    VARIANT_COUNT = 10 /* h = 0.1, 0.3 ... 0.9, and both rules */
};

/* The times of `exact` in release 1.0.0, as check_other_cases measures them, and a quarter for
 * noise.
 */
#define RELEASED_ON_BENCHMARK (1.25 * 0.33)
#define RELEASED_ON_FAMILIES (1.25 * 17.4)

typedef struct {
    cdd_instance *instance;
    int64_t tenths; /* h */
    bool no_idle;
} list_case;

typedef struct {
    double time_s;
    int64_t cost, lower_bound;
} outcome;

static bool is_in_time(void *deadline_us, int64_t step, int64_t cost, int64_t lower_bound) {
    (void)step, (void)cost, (void)lower_bound;
    return cpu_time_us() < *(const int64_t *)deadline_us;
}

static outcome run_method(const char *method, bool tables, const list_case *the_case,
                          double limit_s) {
    cdd_solver *solver = create_solver(cdd_method_find(method));
    cdd_solver_set_no_idle(solver, the_case->no_idle);
    if (!tables && cdd_solver_set_parameter(solver, "tables", 0) != CDD_OK)
        abort();
    const int64_t due_date = total_time(the_case->instance) * the_case->tenths / 10;
    const int64_t started_us = cpu_time_us();
    int64_t deadline_us = started_us + (int64_t)(1e6 * limit_s);
    if (limit_s > 0)
        cdd_solver_set_observer(solver, is_in_time, &deadline_us);
    cdd_result *result;
    if (cdd_solve(solver, the_case->instance, due_date, &result) != CDD_OK)
        abort();
    const outcome found = {in_seconds(cpu_time_us() - started_us), cdd_result_cost(result),
                           cdd_result_lower_bound(result)};
    cdd_result_free(result);
    cdd_solver_free(solver);
    return found;
}

typedef struct {
    int32_t open;           /* below LARGE_N */
    double longest_s;       /* likewise */
    double large_gap_pct;   /* the widest, at LARGE_N */
    int32_t slowed;         /* by the tables, over five times */
    double fast_excess_pct; /* the most, above exact's lower bound */
} tally;

/* Returns the gap that `exact` leaves after a second. */
static double measure_case(const list_case *the_case, tally *sum) {
    const outcome exact = run_method("exact", true, the_case, 1);
    const double gap_pct = percent_above(exact.cost, exact.lower_bound);
    if (cdd_instance_size(the_case->instance) == LARGE_N) {
        sum->large_gap_pct = fmax(sum->large_gap_pct, gap_pct);
    } else {
        sum->open += gap_pct > 0;
        sum->longest_s = fmax(sum->longest_s, exact.time_s);
    }
    const double fifth_s = (exact.time_s - 1e-3) / 5;
    if (fifth_s > 0) {
        const outcome plain = run_method("exact", false, the_case, fifth_s);
        sum->slowed += plain.cost == plain.lower_bound && plain.time_s < fifth_s;
    }
    const int64_t fast_cost = run_method("fast", true, the_case, 0).cost;
    sum->fast_excess_pct = fmax(sum->fast_excess_pct, percent_above(fast_cost, exact.lower_bound));
    return gap_pct;
}

static tally measure_kind(job_list_kind kind) {
    static const int32_t sizes[] = {20, 30, 50, 100, 200, 1000, LARGE_N};
    tally sum = {0};
    for (const int32_t *n = sizes; n < sizes + COUNT_OF(sizes); n++) {
        for (int32_t k = 1; k <= VARIANT_COUNT * (*n < LARGE_N ? case_factor() : 1); k++) {
            const int32_t variant = (k - 1) % VARIANT_COUNT;
            const list_case the_case = {draw_job_list(kind, *n, k), variant | 1, variant % 2};
            const double gap_pct = measure_case(&the_case, &sum);
            if (gap_pct > (*n == LARGE_N ? 0.001 : 0))
                printf("    open: %s n=%d k=%d h=0.%ld%s, gap %.3g %%\n", job_list_name(kind), *n,
                       k, the_case.tenths, the_case.no_idle ? " no idle time" : "", gap_pct);
            cdd_instance_free(the_case.instance);
        }
    }
    return sum;
}

/* Against `annealing` on the 280, whose work does not change. */
static void check_other_cases(void) {
    double annealing_s = 0, benchmark_s = 0, families_s = 0;
    for (int32_t number = 0; number < BENCHMARK_SIZE_COUNT * BENCHMARK_MAX_K; number++) {
        cdd_instance *instance;
        if (cdd_instance_generate((int32_t)benchmark_sizes[number / BENCHMARK_MAX_K],
                                  1 + number % BENCHMARK_MAX_K, &instance) != CDD_OK)
            abort();
        for (int64_t fifths = 1; fifths <= 4; fifths++) {
            annealing_s += time_method("annealing", instance, total_time(instance) * fifths / 5);
            benchmark_s += time_method("exact", instance, total_time(instance) * fifths / 5);
        }
        cdd_instance_free(instance);
    }
    static const int32_t sizes[] = {50, 200, 1000};
    for (size_t i = 0; family_at(i); i++) {
        for (int32_t variant = 0; variant < 12; variant++) {
            list_case the_case = {NULL, variant & 2 ? 6 : 2, (i + (size_t)variant / 4) % 2};
            if (generate_family(family_at(i), sizes[variant / 4], variant & 1 ? 10000 : 100, 1,
                                &the_case.instance) != CDD_OK)
                abort();
            families_s += run_method("exact", true, &the_case, 0).time_s;
            cdd_instance_free(the_case.instance);
        }
    }
    at_most("exact on the 280 / annealing on the 280", benchmark_s / annealing_s,
            RELEASED_ON_BENCHMARK);
    at_most("exact on the uniform families / the same", families_s / annealing_s,
            RELEASED_ON_FAMILIES);
}

void bench_job_lists(void) {
    check_other_cases();
    tally all = {0};
    for (job_list_kind kind = 0; kind < LIST_KINDS; kind++) {
        const tally sum = measure_kind(kind);
        printf("  %-14s %d open, longest %7.1f ms; gap at n=%d %.2g %%; fast +%.2g %%\n",
               job_list_name(kind), sum.open, 1e3 * sum.longest_s, LARGE_N, sum.large_gap_pct,
               sum.fast_excess_pct);
        all.open += sum.open;
        all.slowed += sum.slowed;
        all.large_gap_pct = fmax(all.large_gap_pct, sum.large_gap_pct);
        all.fast_excess_pct = fmax(all.fast_excess_pct, sum.fast_excess_pct);
    }
    at_most("cases up to n=1000 open after 1 s", all.open, 0);
    at_most("widest gap at n=10000 after 1 s (%)", all.large_gap_pct, 0.001);
    at_most("cases over 5 x the time of tables=0, + 1 ms", all.slowed, 0);
    at_most("fast above exact's bound, at worst (%)", all.fast_excess_pct, 0.1);
}
