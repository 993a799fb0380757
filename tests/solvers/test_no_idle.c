/* The rule that the first job starts at 0. */
#include "input/published.h"
#include "plan/method_choice.h"
#include "support/brute_force.h"
#include "support/families.h"
#include "support/suite.h"

static cdd_error try_from_zero(const cdd_method *method, const cdd_instance *instance,
                               int64_t due_date, cdd_result **result) {
    cdd_solver *solver = create_solver(method);
    cdd_solver_set_no_idle(solver, true);
    const cdd_error error = cdd_solve(solver, instance, due_date, result);
    cdd_solver_free(solver);
    return error;
}

static int64_t proven_from_zero(const cdd_instance *instance, int64_t due_date) {
    cdd_result *result;
    REQUIRE(try_from_zero(cdd_method_find("exact"), instance, due_date, &result) == CDD_OK,
            "failed");
    const int64_t cost = cdd_result_cost(result);
    REQUIRE(cdd_result_lower_bound(result) == cost && cdd_result_start(result) == 0, "not proven");
    cdd_result_free(result);
    return cost;
}

/* Beyond the total time, the extreme family's costs would overflow. */
static int64_t draw_safe_due_date(family kind, const cdd_instance *instance, cdd_random *random) {
    const int64_t due_date = draw_due_date(instance, random);
    return kind == FAMILY_EXTREME ? due_date % (total_time(instance) + 1) : due_date;
}

START_TEST(exact_equals_brute_force) {
    cdd_random random = {15};
    for (int32_t trial = 0; trial < 8000; trial++) {
        const family kind = trial % FAMILY_COUNT;
        cdd_instance *instance = draw_instance(kind, 1 + cdd_random_below(&random, 11), &random);
        int64_t due_date = draw_safe_due_date(kind, instance, &random);
        if (trial % 2 && due_date < total_time(instance))
            due_date = total_time(instance) - due_date; /* the rule matters most for late ones */
        REQUIRE(proven_from_zero(instance, due_date) == brute_force_from_zero(instance, due_date),
                "trial %d, %s", trial, family_name(kind));
        cdd_instance_free(instance);
    }
}

START_TEST(every_method_starts_at_zero) {
    cdd_random random = {16};
    for (int32_t trial = 0; trial < 300; trial++) {
        const family kind = trial % FAMILY_COUNT;
        cdd_instance *instance = draw_instance(kind, 1 + cdd_random_below(&random, 8), &random);
        const int64_t due_date = draw_safe_due_date(kind, instance, &random);
        const int64_t optimum = brute_force_from_zero(instance, due_date);
        for (size_t m = 0; cdd_method_at(m); m++) {
            cdd_result *result;
            REQUIRE(try_from_zero(cdd_method_at(m), instance, due_date, &result) == CDD_OK &&
                        cdd_result_start(result) == 0 && cdd_result_cost(result) >= optimum &&
                        cdd_result_lower_bound(result) <= optimum,
                    "%s, trial %d", cdd_method_name(cdd_method_at(m)), trial);
            cdd_result_free(result);
        }
        cdd_instance_free(instance);
    }
}

START_TEST(a_due_date_too_far_from_zero_is_an_overflow) {
    cdd_instance *instance;
    cdd_result *result;
    cdd_instance_create((cdd_job[]){{1, 2, 1}}, 1, &instance);
    ck_assert_int_eq(proven_from_zero(instance, 1000000000001), 2000000000000);
    ck_assert_int_eq(try_from_zero(cdd_method_find("exact"), instance, CDD_MAX_TIME, &result),
                     CDD_ERROR_OVERFLOW);
    cdd_instance_free(instance);
}

START_TEST(the_stored_optima_are_proven_again_and_match_another_solver) {
    /* Instance k=1 by n and h, from SiPS 1.08 of Tanaka, Fujikuma and Araki. */
    static const int64_t known[][4] = {{1936, 1025, 856, 998},
                                       {4394, 3066, 3230, 4751},
                                       {40697, 23792, 17976, 22119},
                                       {145516, 85884, 73486, 104113},
                                       {498653, 295684, 259429, 363627}};
    const benchmark stored = load_benchmark((shared_terms){.no_idle = true});
    ck_assert_uint_eq(stored.count, 280);
    for (size_t i = 0; i < stored.count; i++) {
        const benchmark_case *entry = &stored.cases[i];
        cdd_instance *instance;
        cdd_instance_generate(entry->n, entry->k, &instance);
        ck_assert_int_eq(proven_from_zero(instance, entry->due_date), entry->optimum);
        if (entry->k == 1 && entry->n <= 200)
            ck_assert_int_eq(entry->optimum, known[i / 40][i % 4]);
        cdd_instance_free(instance);
    }
    free(stored.cases);
}

SUITE(exact_equals_brute_force, every_method_starts_at_zero,
      a_due_date_too_far_from_zero_is_an_overflow,
      the_stored_optima_are_proven_again_and_match_another_solver)
