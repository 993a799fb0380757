#include "base/assets.h"
#include "families/families.h"
#include "input/published.h"
#include "plan/method_choice.h"
#include "support/brute_force.h"
#include "support/families.h"
#include "support/job_lists.h"
#include "support/suite.h"

static int64_t proven_cost(const cdd_instance *instance, int64_t due_date) {
    cdd_result *result = solve_with("exact", instance, due_date, 1);
    const int64_t cost = cdd_result_cost(result);
    REQUIRE(cdd_result_lower_bound(result) == cost, "not proven");
    cdd_result_free(result);
    return cost;
}

START_TEST(exact_equals_brute_force_on_every_family) {
    cdd_random random = {7};
    for (int32_t trial = 0; trial < 8000; trial++) {
        cdd_instance *instance =
            draw_instance(trial % FAMILY_COUNT, 1 + cdd_random_below(&random, 11), &random);
        const int64_t due_date = draw_due_date(instance, &random);
        REQUIRE(proven_cost(instance, due_date) == brute_force_optimum(instance, due_date),
                "trial %d, %s", trial, family_name(trial % FAMILY_COUNT));
        cdd_instance_free(instance);
    }
}

static bool count_down(void *context, int64_t step, int64_t cost, int64_t lower_bound) {
    (void)step;
    REQUIRE(lower_bound <= cost, "a reported bound exceeds the cost");
    return --*(int32_t *)context > 0;
}

/* Returns whether the search ended without a proof. */
static bool assert_brackets(cdd_solver *solver, const cdd_instance *instance, int64_t due_date,
                            int64_t optimum, cdd_stop cause) {
    cdd_result *result;
    REQUIRE(cdd_solve(solver, instance, due_date, &result) == CDD_OK, "failed");
    const int64_t bound = cdd_result_lower_bound(result), cost = cdd_result_cost(result);
    REQUIRE(0 <= bound && bound <= optimum && optimum <= cost, "%ld, %ld, %ld", bound, optimum,
            cost);
    REQUIRE(cdd_result_stopped_by(result) == (bound < cost ? cause : CDD_STOP_NONE),
            "stopped by %d", cdd_result_stopped_by(result));
    cdd_result_free(result);
    cdd_solver_free(solver);
    return bound < cost;
}

START_TEST(a_stopped_search_brackets_the_optimum) {
    cdd_random random = {8};
    int32_t by_observer = 0, by_memory = 0, by_steps = 0;
    for (int32_t trial = 0; trial < 1500; trial++) {
        const int32_t n = 1 + cdd_random_below(&random, trial % 4 ? 10 : 40);
        cdd_instance *instance = draw_instance(trial % FAMILY_COUNT, n, &random);
        const int64_t due_date = draw_due_date(instance, &random);
        const int64_t optimum =
            n <= 10 ? brute_force_optimum(instance, due_date) : proven_cost(instance, due_date);

        int32_t reports = 1 + cdd_random_below(&random, 5);
        cdd_solver *solver = create_solver(cdd_method_find("exact"));
        cdd_solver_set_observer(solver, count_down, &reports);
        by_observer += assert_brackets(solver, instance, due_date, optimum, CDD_STOP_OBSERVER);

        solver = create_solver(cdd_method_find("exact"));
        cdd_solver_set_memory_limit(solver, (size_t)cdd_random_below(&random, 400 * n));
        by_memory += assert_brackets(solver, instance, due_date, optimum, CDD_STOP_MEMORY_LIMIT);

        solver = create_solver(cdd_method_find("fast"));
        cdd_solver_set_parameter(solver, "steps", cdd_random_below(&random, 20));
        by_steps += assert_brackets(solver, instance, due_date, optimum, CDD_STOP_STEPS);
        cdd_instance_free(instance);
    }
    ck_assert(by_observer > 200 && by_memory > 200 && by_steps > 200);
}

/* The jobs in the given order, with their times and weights multiplied. */
static cdd_instance *transform(const cdd_instance *instance, const int32_t *order, int64_t time,
                               int64_t weight) {
    const int32_t n = cdd_instance_size(instance);
    cdd_job *jobs = allocate((size_t)n, sizeof *jobs);
    for (int32_t j = 0; j < n; j++) {
        const cdd_job *job = &cdd_instance_jobs(instance)[order[j]];
        jobs[j] = (cdd_job){job->p * time, job->a * weight, job->b * weight};
    }
    cdd_instance *changed;
    REQUIRE(cdd_instance_create(jobs, n, &changed) == CDD_OK, "out of range");
    free(jobs);
    return changed;
}

START_TEST(shuffling_and_scaling_change_the_optimum_as_they_must) {
    cdd_random random = {9};
    for (int32_t trial = 0; trial < 200; trial++) {
        const family kind = trial % FAMILY_EXTREME;
        int32_t order[200];
        const int32_t n = 15 + cdd_random_below(&random, 185);
        cdd_instance *instance = draw_instance(kind, n, &random);
        const int64_t due_date = draw_due_date(instance, &random);
        const int64_t optimum = proven_cost(instance, due_date);
        const int64_t factors[][2] = {{1, 1}, {7, 1}, {1, 1000}};
        for (size_t i = 0; i < COUNT_OF(factors); i++) {
            draw_sequence(order, n, &random);
            cdd_instance *changed = transform(instance, order, factors[i][0], factors[i][1]);
            REQUIRE(proven_cost(changed, due_date * factors[i][0]) ==
                        optimum * factors[i][0] * factors[i][1],
                    "trial %d, factors %zu", trial, i);
            cdd_instance_free(changed);
        }
        cdd_instance_free(instance);
    }
}

/* Weights this large leave most tables no room in 64 bits. */
START_TEST(costs_near_the_limit_of_64_bits_give_the_same_optimum) {
    cdd_random random = {10};
    for (int32_t trial = 0; trial < 60; trial++) {
        int32_t order[40];
        cdd_instance *instance =
            draw_instance(trial % 2 ? FAMILY_BENCHMARK : FAMILY_A_EQUALS_B, 40, &random);
        const int64_t due_date = draw_due_date(instance, &random);
        draw_sequence(order, 40, &random);
        cdd_instance *heavy = transform(instance, order, 1000000, 20000000);
        ck_assert_int_eq(proven_cost(heavy, due_date * 1000000),
                         proven_cost(instance, due_date) * 20000000000000);
        cdd_instance_free(heavy);
        cdd_instance_free(instance);
    }
}

/* tests/checked shows that this parameter keeps every table out. */
START_TEST(branching_alone_agrees_with_the_tables) {
    cdd_random random = {11};
    cdd_solver *solver = create_solver(cdd_method_find("exact"));
    ck_assert_int_eq(cdd_solver_set_parameter(solver, "tables", 0), CDD_OK);
    for (int32_t trial = 0; trial < 60; trial++) {
        cdd_instance *instance =
            draw_instance(trial % 2 ? FAMILY_BENCHMARK : FAMILY_A_EQUALS_B, 40, &random);
        const int64_t due_date = draw_due_date(instance, &random);
        cdd_result *result;
        ck_assert_int_eq(cdd_solve(solver, instance, due_date, &result), CDD_OK);
        ck_assert_int_eq(cdd_result_lower_bound(result), proven_cost(instance, due_date));
        cdd_result_free(result);
        cdd_instance_free(instance);
    }
    cdd_solver_free(solver);
}

static bool is_within_steps(void *context, int64_t step, int64_t cost, int64_t lower_bound) {
    (void)cost, (void)lower_bound;
    return step < *(const int64_t *)context;
}

/* Steps are counted work, of about a microsecond each, so this holds on any machine. */
START_TEST(every_family_is_proven_in_few_steps_and_fast_comes_close) {
    int64_t most_steps = 60000;
    for (size_t i = 0; family_at(i); i++) {
        for (int32_t variant = 0; variant < 4; variant++) {
            cdd_instance *instance;
            ck_assert_int_eq(generate_family(family_at(i), variant % 2 ? 1000 : 200,
                                             variant % 2 ? 100 : 10000, 1, &instance),
                             CDD_OK);
            const int64_t due_date = total_time(instance) * (variant < 2 ? 1 : 3) / 5;
            cdd_solver *solver = create_solver(cdd_method_find("exact"));
            cdd_solver_set_no_idle(solver, (i + variant) % 3 == 0);
            cdd_solver_set_observer(solver, is_within_steps, &most_steps);
            cdd_result *result;
            ck_assert_int_eq(cdd_solve(solver, instance, due_date, &result), CDD_OK);
            REQUIRE(cdd_result_lower_bound(result) == cdd_result_cost(result), "%s, variant %d",
                    family_at(i)->name, variant);
            cdd_result_free(result);
            result = solve_with("fast", instance, due_date, 1);
            REQUIRE(variant % 2 == 0 || cdd_result_cost(result) - cdd_result_lower_bound(result) <=
                                            cdd_result_cost(result) / 100000,
                    "fast on %s, variant %d", family_at(i)->name, variant);
            cdd_result_free(result);
            cdd_solver_free(solver);
            cdd_instance_free(instance);
        }
    }
}

static int64_t proven_within(int64_t most_steps, const cdd_instance *instance, int64_t due_date,
                             bool no_idle) {
    cdd_solver *solver = create_solver(cdd_method_find("exact"));
    cdd_solver_set_no_idle(solver, no_idle);
    cdd_solver_set_observer(solver, is_within_steps, &most_steps);
    cdd_result *result;
    REQUIRE(cdd_solve(solver, instance, due_date, &result) == CDD_OK, "failed");
    const int64_t cost = cdd_result_cost(result);
    REQUIRE(cdd_result_lower_bound(result) == cost, "n=%d, d=%ld is open",
            cdd_instance_size(instance), due_date);
    cdd_result_free(result);
    cdd_solver_free(solver);
    return cost;
}

START_TEST(no_table_holds_up_what_branching_proves_at_once) {
    static const int64_t lengths[] = {
        150,     15,   1,         9,    8,  1,    433211, 343,      7,      1098499, 4,
        7331620, 3400, 233453290, 1599, 35, 2810, 51891,  68881088, 691990, 3579315, 2098};
    cdd_job jobs[COUNT_OF(lengths)];
    for (size_t j = 0; j < COUNT_OF(lengths); j++)
        jobs[j] = (cdd_job){lengths[j], 5, 3};
    cdd_instance *instance;
    ck_assert_int_eq(cdd_instance_create(jobs, COUNT_OF(jobs), &instance), CDD_OK);
    ck_assert_int_eq(proven_within(2000, instance, 266493063, true), 2346200453);
    cdd_instance_free(instance);
}

/* Once the weights are large and without a common divisor, no weight chain is worth running. */
START_TEST(weight_chains_agree_with_time_chains_on_skewed_lengths) {
    cdd_random random = {12};
    for (int32_t trial = 0; trial < 300; trial++) {
        enum {
            MOST_JOBS = 60,
            FACTOR = 1 << 24
        };
        const int32_t n = 20 + cdd_random_below(&random, MOST_JOBS - 19);
        cdd_instance *instance = draw_skewed(n, 3000, &random);
        const int64_t due_date = total_time(instance) * (1 + trial % 9) / 10;
        cdd_job jobs[MOST_JOBS];
        for (int32_t j = 0; j < n; j++) {
            const cdd_job *job = &cdd_instance_jobs(instance)[j];
            jobs[j] = (cdd_job){job->p, job->a * FACTOR + j % 2, job->b * FACTOR};
        }
        cdd_instance *heavy;
        ck_assert_int_eq(cdd_instance_create(jobs, n, &heavy), CDD_OK);
        /* What the added units cost is less than the factor. */
        ck_assert_int_eq(proven_within(500000, instance, due_date, trial % 2),
                         proven_within(INT64_MAX, heavy, due_date, trial % 2) / FACTOR);
        cdd_instance_free(heavy);
        cdd_instance_free(instance);
    }
}

START_TEST(long_skewed_jobs_are_proven_in_few_steps) {
    cdd_random random = {13};
    for (int32_t trial = 0; trial < 36; trial++) {
        cdd_instance *instance = draw_skewed(trial % 4 ? 100 : 500, 3000000, &random);
        proven_within(500000, instance, total_time(instance) * (1 + trial % 9) / 10, trial % 2);
        cdd_instance_free(instance);
    }
}

/* Many ways tie, and few of them fill the room. */
START_TEST(a_room_that_long_jobs_must_fill_is_proven_in_few_steps) {
    static const int32_t hard_k[] = {1, 14, 54};
    for (size_t i = 0; i < COUNT_OF(hard_k); i++) {
        cdd_instance *instance = draw_job_list(LIST_MACHINE_LOG, 300, hard_k[i]);
        proven_within(100000, instance, total_time(instance) * 7 / 10, true);
        cdd_instance_free(instance);
    }
}

START_TEST(the_stored_optima_are_proven_again_and_fast_comes_close) {
    const benchmark known = load_benchmark(BENCHMARK_TERMS);
    ck_assert_uint_eq(known.count, 280);
    double deviation_pct = 0, fast_gap_pct = 0;
    int32_t equal_to_bound = 0;
    for (const benchmark_case *stored = known.cases; stored < known.cases + known.count; stored++) {
        cdd_instance *instance;
        cdd_instance_generate(stored->n, stored->k, &instance);
        const int64_t optimum = proven_cost(instance, stored->due_date);
        ck_assert_int_eq(optimum, stored->optimum);
        char *row = format_text("\n%d,%d,%s,%ld,%ld,", stored->n, stored->k, stored->h,
                                stored->due_date, optimum);
        REQUIRE(strstr(find_asset("instances/optima.csv"), row), "no row %s", row);
        free(row);
        deviation_pct += 100.0 * (double)(optimum - stored->bound) / (double)stored->bound / 280;
        equal_to_bound += optimum == stored->bound;
        fast_gap_pct += 100.0 *
                        (double)(cost_with("fast", instance, stored->due_date, 1) - optimum) /
                        (double)optimum / 280;
        cdd_instance_free(instance);
    }
    /* Both figures are known from an independent implementation. */
    ck_assert_double_eq_tol(deviation_pct, -2.1555, 0.00005);
    ck_assert_int_eq(equal_to_bound, 53);
    ck_assert_double_le(fast_gap_pct, 0.01);
    free(known.cases);
}

START_TEST(very_large_cases_are_proven_or_certified) {
    cdd_instance *instance;
    cdd_instance_generate(100000, 1, &instance);
    const int64_t due_date = total_time(instance) / 5;
    const int64_t optimum = proven_cost(instance, due_date);
    cdd_result *result = solve_with("fast", instance, due_date, 1);
    ck_assert(cdd_result_lower_bound(result) <= optimum && optimum <= cdd_result_cost(result));
    ck_assert_int_le(cdd_result_cost(result) - cdd_result_lower_bound(result), optimum / 100000);
    cdd_result_free(result);
    cdd_instance_free(instance);
}

SUITE(exact_equals_brute_force_on_every_family, a_stopped_search_brackets_the_optimum,
      shuffling_and_scaling_change_the_optimum_as_they_must,
      costs_near_the_limit_of_64_bits_give_the_same_optimum, branching_alone_agrees_with_the_tables,
      the_stored_optima_are_proven_again_and_fast_comes_close,
      every_family_is_proven_in_few_steps_and_fast_comes_close,
      no_table_holds_up_what_branching_proves_at_once,
      weight_chains_agree_with_time_chains_on_skewed_lengths,
      long_skewed_jobs_are_proven_in_few_steps,
      a_room_that_long_jobs_must_fill_is_proven_in_few_steps,
      very_large_cases_are_proven_or_certified)
