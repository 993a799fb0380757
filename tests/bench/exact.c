/* The exact search, and its truncated form. */
#include "bench/bench.h"

#include "base/memory.h"
#include "methods/exact/kernels.h"
#include "model/benchmark.h"
#include "model/run.h"
#include "plan/method_choice.h"

#include <math.h>

typedef struct {
    int32_t cases;
    int32_t unproven;
    double total_s;
    double longest_s;
    double widest_gap_pct; /* certified */
} tally;

/* Solves the instance at the benchmark's four h, and frees it. */
static void add_cases(tally *sum, const cdd_solver *solver, cdd_instance *instance) {
    for (int64_t fifths = 1; fifths <= 4; fifths++, sum->cases++) {
        cdd_result *result;
        const double time_s =
            time_solver(solver, instance, total_time(instance) * fifths / 5, &result);
        const double gap_pct =
            percent_above(cdd_result_cost(result), cdd_result_lower_bound(result));
        sum->unproven += gap_pct != 0;
        sum->total_s += time_s;
        sum->longest_s = fmax(sum->longest_s, time_s);
        sum->widest_gap_pct = fmax(sum->widest_gap_pct, gap_pct);
        cdd_result_free(result);
    }
    cdd_instance_free(instance);
}

static tally solve_under(bool no_idle, const char *method, int32_t n) {
    cdd_solver *solver = create_solver(cdd_method_find(method));
    cdd_solver_set_no_idle(solver, no_idle);
    tally sum = {0};
    for (int32_t k = 1; k <= BENCHMARK_MAX_K; k++) {
        cdd_instance *instance;
        cdd_instance_generate(n, k, &instance);
        add_cases(&sum, solver, allocated(instance));
    }
    cdd_solver_free(solver);
    return sum;
}

static tally solve_generated(const char *method, int32_t n) {
    return solve_under(false, method, n);
}

static tally solve_family(family kind, int32_t n, int32_t vector_bits) {
    cdd_solver *solver = create_solver(cdd_method_find("exact"));
    cdd_solver_set_parameter(solver, "vector_bits", vector_bits);
    cdd_random random = {kind};
    tally sum = {0};
    for (int32_t k = 1; k <= 5; k++)
        add_cases(&sum, solver, draw_instance(kind, n, &random));
    cdd_solver_free(solver);
    return sum;
}

static tally show(const char *name, int32_t n, tally sum) {
    printf("  %-17s n=%-8d %d of %d proven, mean %8.3f ms, longest %8.3f ms\n", name, n,
           sum.cases - sum.unproven, sum.cases, 1e3 * sum.total_s / sum.cases, 1e3 * sum.longest_s);
    return sum;
}

static double peak_mb(const char *method, int32_t n) {
    char *command =
        format_text("\"$CDD\" generate --size %d --instance 1 > $T/i; for h in 0.2 0.4 0.6 0.8; do "
                    "\"$CDD\" solve $T/i --h $h --method %s --json || exit; done",
                    n, method);
    const double megabytes = measure_command(command).peak_mb;
    free(command);
    return megabytes;
}

void bench_exact(void) {
    at_most("peak memory of cdd solve at n=1000 (MB)", peak_mb("exact", 1000), 64);
    at_most("peak memory of cdd solve at n=10000 (MB)", peak_mb("exact", 10000), 1024);
    double all_s = 0;
    tally last = {0};
    for (size_t i = 0; i < BENCHMARK_SIZE_COUNT; i++) {
        const int32_t n = (int32_t)benchmark_sizes[i];
        last = show("benchmark", n, solve_generated("exact", n));
        all_s += last.total_s;
    }
    printf("  all 280 cases: %.3f s\n", all_s);
    const tally larger = show("generated", 10000, solve_generated("exact", 10000));
    show("generated", 100000, solve_generated("exact", 100000));
    show("generated", 1000000, solve_generated("exact", 1000000));
    at_most("time at n=10000 / time at n=1000", larger.total_s / last.total_s, 100);
}

void bench_shapes(void) {
    static const struct {
        family kind;
        int32_t n;
    } cases[] = {{FAMILY_P_TO_200, 1000},   {FAMILY_A_EQUALS_B, 1000}, {FAMILY_NEAR_P, 60},
                 {FAMILY_HEAVY, 1000},      {FAMILY_ONE_GIANT, 1000},  {FAMILY_LONG, 30},
                 {FAMILY_LONG, 1000},       {FAMILY_ZEROS, 1000},      {FAMILY_EQUALS_P, 1000},
                 {FAMILY_WIDE_MIRROR, 300}, {FAMILY_SCATTERED, 100}};
    int32_t unproven = 0;
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        unproven += show(family_name(cases[i].kind), cases[i].n,
                         solve_family(cases[i].kind, cases[i].n, 512))
                        .unproven;
    at_most("cases left unproven", unproven, 0);
}

void bench_vectors(void) {
    const double mirror_s = solve_family(FAMILY_WIDE_MIRROR, 300, 0).total_s;
    const double plain_s = solve_family(FAMILY_BENCHMARK, 1000, 0).total_s;
    for (int32_t bits = 256; bits <= 512; bits *= 2) {
        const char *name = bits == 256 ? "AVX2" : "AVX-512";
        if (cdd_choose_kernels(bits)->lanes * 64 != bits) {
            printf("  %s: not on this processor\n", name);
            continue;
        }
        printf("  %s, portable time / vector time: %.2f on %s at n=300, %.2f on %s at n=1000\n",
               name, mirror_s / solve_family(FAMILY_WIDE_MIRROR, 300, bits).total_s,
               family_name(FAMILY_WIDE_MIRROR),
               plain_s / solve_family(FAMILY_BENCHMARK, 1000, bits).total_s,
               family_name(FAMILY_BENCHMARK));
    }
}

void bench_fast(void) {
    at_most("peak memory of cdd solve at n=1000000 (MB)", peak_mb("fast", 1000000), 500);
    at_most("time / annealing's time, at n=1000",
            solve_generated("fast", 1000).total_s / solve_generated("annealing", 1000).total_s, 1);
    const tally large = show("generated", 100000, solve_generated("fast", 100000));
    const tally huge = show("generated", 1000000, solve_generated("fast", 1000000));
    at_most("widest certified gap at n=1000000 (%)", huge.widest_gap_pct, 0.001);
    at_most("time at n=1000000 / time at n=100000", huge.total_s / large.total_s, 15);
}

void bench_no_idle(void) {
    double usual_s = 0, no_idle_s = 0;
    for (size_t i = 0; i < BENCHMARK_SIZE_COUNT; i++) {
        const int32_t n = (int32_t)benchmark_sizes[i];
        usual_s += solve_generated("exact", n).total_s;
        no_idle_s += show("no idle time", n, solve_under(true, "exact", n)).total_s;
    }
    at_most("time of the 280 without idle time / usual time", no_idle_s / usual_s, 3);
}
