#include "plan/method_choice.h"
#include "support/families.h"
#include "support/plain.h"
#include "support/suite.h"

static int64_t cost_when_set(const char *method, const char *parameter, double value,
                             const cdd_instance *instance, int64_t due_date, uint64_t seed) {
    cdd_solver *solver = create_solver(cdd_method_find(method));
    ck_assert(!parameter || cdd_solver_set_parameter(solver, parameter, value) == CDD_OK);
    cdd_solver_set_seed(solver, seed);
    cdd_result *result;
    ck_assert_int_eq(cdd_solve(solver, instance, due_date, &result), CDD_OK);
    const int64_t cost = cdd_result_cost(result);
    cdd_result_free(result);
    cdd_solver_free(solver);
    return cost;
}

/* For k=1 and h = 0.2 to 0.8, from a separate program that follows the steps in docs/paper.md. */
START_TEST(deterministic_costs_equal_the_check_values) {
    static const struct {
        int32_t n;
        int64_t constructive[4], improvement[4];
    } checks[] = {
        {10, {2111, 1311, 841, 818}, {1936, 1088, 856, 1006}},
        {20, {5822, 3469, 3194, 3559}, {4897, 3228, 3276, 4810}},
        {100, {166614, 99555, 73933, 83271}, {159485, 95301, 74478, 108650}},
        {1000, {16605466, 9536610, 6521876, 7204436}, {16528328, 9501351, 6520492, 8969856}},
    };
    for (size_t row = 0; row < sizeof checks / sizeof *checks; row++) {
        cdd_instance *instance;
        cdd_instance_generate(checks[row].n, 1, &instance);
        for (int32_t i = 0; i < 4; i++) {
            const int64_t due_date = total_time(instance) * (i + 1) / 5;
            ck_assert_int_eq(cost_with("constructive", instance, due_date, 1),
                             checks[row].constructive[i]);
            ck_assert_int_eq(cost_with("improvement", instance, due_date, 1),
                             checks[row].improvement[i]);
        }
        cdd_instance_free(instance);
    }
}

static void assert_as_plain(const cdd_instance *instance, int64_t due_date, uint64_t seed) {
    ck_assert_int_eq(cost_with("constructive", instance, due_date, seed),
                     plain_constructive(instance, due_date));
    ck_assert_int_eq(cost_with("improvement", instance, due_date, seed),
                     plain_improvement(instance, due_date));
    ck_assert_int_eq(cost_with("annealing", instance, due_date, seed),
                     plain_annealing(instance, due_date, seed));
    ck_assert_int_eq(cost_when_set("annealing", "best_start", 1, instance, due_date, seed),
                     plain_best_start_annealing(instance, due_date, seed));
}

START_TEST(shipped_methods_equal_the_plain_ones_on_any_instance) {
    cdd_random random = {5};
    for (int32_t trial = 0; trial < 180; trial++) {
        cdd_instance *instance =
            draw_instance(trial % FAMILY_COUNT, 1 + cdd_random_below(&random, 24), &random);
        assert_as_plain(instance, draw_due_date(instance, &random), (uint64_t)trial);
        cdd_instance_free(instance);
    }
}

START_TEST(shipped_methods_equal_the_plain_ones_on_the_benchmark) {
    for (int32_t n = 50; n <= 200; n *= 2) {
        cdd_instance *instance;
        cdd_instance_generate(n, 3, &instance);
        for (int64_t fifths = 1; fifths <= 4; fifths++)
            assert_as_plain(instance, total_time(instance) * fifths / 5, 7);
        cdd_instance_free(instance);
    }
}

/* The product of the total time and the total weight comes close to the limit on costs. */
START_TEST(shipped_methods_equal_the_plain_ones_at_the_limits) {
    cdd_random random = {8};
    for (int32_t trial = 0; trial < 60; trial++) {
        cdd_job jobs[12];
        const int32_t n = 4 + cdd_random_below(&random, 9);
        const int32_t lesser = (int32_t)(INT64_MAX / CDD_MAX_VALUE / n / n);
        const int32_t most_p = trial % 2 ? CDD_MAX_VALUE : lesser;
        const int32_t most_weight = trial % 2 ? lesser : CDD_MAX_VALUE;
        for (int32_t j = 0; j < n; j++)
            jobs[j] = (cdd_job){most_p - cdd_random_below(&random, most_p / 8),
                                most_weight - cdd_random_below(&random, most_weight / 8),
                                most_weight - cdd_random_below(&random, most_weight / 8)};
        cdd_instance *instance;
        ck_assert_int_eq(cdd_instance_create(jobs, n, &instance), CDD_OK);
        const int64_t due_date = total_time(instance) * (trial / 2 % 10) / 8;
        assert_as_plain(instance, due_date, (uint64_t)trial);
        ck_assert_int_le(cost_with("descent", instance, due_date, 1),
                         plain_constructive(instance, due_date));
        cdd_instance_free(instance);
    }
}

START_TEST(descent_is_never_worse_than_constructive_and_mostly_better) {
    cdd_random random = {6};
    int32_t better = 0;
    for (int32_t trial = 0; trial < 300; trial++) {
        cdd_instance *instance = draw_instance(trial % FAMILY_COUNT, 5 + trial % 31, &random);
        const int64_t due_date = draw_due_date(instance, &random);
        const int64_t gain = cost_with("constructive", instance, due_date, 1) -
                             cost_with("descent", instance, due_date, 1);
        ck_assert_int_ge(gain, 0);
        better += gain > 0;
        cdd_instance_free(instance);
    }
    ck_assert_int_gt(better, 150);
}

START_TEST(eilon_chowdhury_deals_the_longest_jobs_to_the_ends) {
    cdd_job jobs[8];
    for (int32_t j = 0; j < 8; j++)
        jobs[j] = (cdd_job){8 - j, 1, 1};
    cdd_instance *instance;
    cdd_instance_create(jobs, 8, &instance);
    cdd_result *result = solve_with("eilon-chowdhury", instance, 30, 1);
    const int32_t expected[] = {1, 4, 6, 7, 5, 3, 2, 0};
    ck_assert_mem_eq(cdd_result_sequence(result), expected, sizeof expected);
    ck_assert_int_eq(cdd_result_start(result), 30 - (7 + 4 + 2 + 1));
    cdd_result_free(result);
    cdd_instance_free(instance);
}

static int64_t cost_with_parameter(const char *method, const char *name, double value) {
    cdd_instance *instance;
    cdd_instance_generate(200, 1, &instance);
    const int64_t cost = cost_when_set(method, name, value, instance, 800, 1);
    cdd_instance_free(instance);
    return cost;
}

START_TEST(each_parameter_takes_effect) {
    const int64_t annealed = cost_with_parameter("annealing", NULL, 0);
    ck_assert_int_eq(cost_with_parameter("annealing", "iterations", 2000), annealed);
    ck_assert_int_gt(cost_with_parameter("annealing", "iterations", 1), annealed);
    ck_assert_int_ne(cost_with_parameter("annealing", "initial_temperature", 1e5), annealed);
    ck_assert_int_ne(cost_with_parameter("annealing", "final_temperature", 1e-6), annealed);
    ck_assert_int_gt(cost_with_parameter("improvement", "share", 0),
                     cost_with_parameter("improvement", NULL, 0));
    ck_assert_int_lt(cost_with_parameter("descent", "share", 100),
                     cost_with_parameter("descent", NULL, 0));
    ck_assert_int_lt(cost_with_parameter("descent", "passes", 5),
                     cost_with_parameter("descent", NULL, 0));
}

SUITE(deterministic_costs_equal_the_check_values,
      shipped_methods_equal_the_plain_ones_at_the_limits,
      shipped_methods_equal_the_plain_ones_on_any_instance,
      shipped_methods_equal_the_plain_ones_on_the_benchmark,
      descent_is_never_worse_than_constructive_and_mostly_better,
      eilon_chowdhury_deals_the_longest_jobs_to_the_ends, each_parameter_takes_effect)
