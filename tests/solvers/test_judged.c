/* `exact` against judges that share none of its ideas, and those against each other. */
#include "plan/method_choice.h"
#include "support/brute_force.h"
#include "support/families.h"
#include "support/hard_cases.h"
#include "support/near_ties.h"
#include "support/suite.h"

static bool costs(const cdd_instance *instance, int64_t due_date, bool no_idle,
                  const int32_t *sequence, int64_t start, int64_t expected) {
    int64_t cost;
    return (!no_idle || start == 0) &&
           cdd_evaluate(instance, due_date, sequence, start, &cost) == CDD_OK && cost == expected;
}

/* Frees the sequence. */
static int64_t checked_cost(const cdd_instance *instance, int64_t due_date, bool no_idle,
                            optimal_schedule found) {
    REQUIRE(costs(instance, due_date, no_idle, found.sequence, found.start, found.cost),
            "a judge's schedule does not cost %ld", found.cost);
    free(found.sequence);
    return found.cost;
}

static cdd_instance *draw_any(int32_t n, cdd_random *random) {
    static const family kinds[] = {FAMILY_BENCHMARK, FAMILY_A_EQUALS_B, FAMILY_ONE_GIANT,
                                   FAMILY_ZEROS, FAMILY_TWINS};
    if (cdd_random_below(random, 2))
        return draw_instance(kinds[cdd_random_below(random, COUNT_OF(kinds))], n, random);
    return draw_near_ties(cdd_random_below(random, near_tie_pattern_count), n, 40, random);
}

START_TEST(the_enumeration_equals_brute_force) {
    cdd_random random = {1};
    for (int32_t trial = 0; trial < 3000; trial++) {
        cdd_instance *instance = draw_any(1 + cdd_random_below(&random, 9), &random);
        const int64_t d = draw_due_date(instance, &random);
        const bool no_idle = trial % 2;
        REQUIRE(checked_cost(instance, d, no_idle, solve_by_enumeration(instance, d, no_idle)) ==
                    (no_idle ? brute_force_from_zero : brute_force_optimum)(instance, d),
                "trial %d", trial);
        cdd_instance_free(instance);
    }
}

START_TEST(the_dynamic_program_equals_the_enumeration) {
    cdd_random random = {2};
    int32_t compared = 0;
    for (int32_t trial = 0; trial < 4000; trial++) {
        cdd_instance *instance = draw_any(1 + cdd_random_below(&random, 12), &random);
        const int64_t d = draw_due_date(instance, &random);
        const bool no_idle = trial % 2;
        if (has_one_order(instance)) {
            const optimal_schedule found = solve_by_dynamic_program(instance, d, no_idle);
            REQUIRE(
                checked_cost(instance, d, no_idle, found) ==
                    checked_cost(instance, d, no_idle, solve_by_enumeration(instance, d, no_idle)),
                "trial %d", trial);
            compared += cdd_instance_size(instance) > 6;
        }
        cdd_instance_free(instance);
    }
    ck_assert_int_gt(compared, 400);
}

/* Frees the solver, and returns whether it proved the optimum. */
static bool assert_brackets(cdd_solver *solver, const hard_case *the_case) {
    cdd_solver_set_no_idle(solver, the_case->no_idle);
    cdd_result *result;
    const cdd_error error = cdd_solve(solver, the_case->instance, the_case->due_date, &result);
    REQUIRE(!error, "%s: %s", the_case->name, cdd_error_text(error));
    const int64_t bound = cdd_result_lower_bound(result), cost = cdd_result_cost(result);
    REQUIRE(0 <= bound && bound <= the_case->optimum.cost && the_case->optimum.cost <= cost,
            "%s: bound %ld, optimum %ld, cost %ld", the_case->name, bound, the_case->optimum.cost,
            cost);
    REQUIRE(costs(the_case->instance, the_case->due_date, the_case->no_idle,
                  cdd_result_sequence(result), cdd_result_start(result), cost),
            "%s: the schedule does not cost %ld", the_case->name, cost);
    cdd_result_free(result);
    cdd_solver_free(solver);
    return bound == cost;
}

START_TEST(exact_proves_the_judges_optimum_and_a_stopped_search_brackets_it) {
    cdd_random random = {3};
    const int32_t count = hard_case_count();
    int32_t stopped = 0;
    for (int32_t number = 0; number < count; number++) {
        hard_case the_case = make_hard_case(number);
        REQUIRE(costs(the_case.instance, the_case.due_date, the_case.no_idle,
                      the_case.optimum.sequence, the_case.optimum.start, the_case.optimum.cost),
                "%s: the judge's schedule has another cost", the_case.name);
        REQUIRE(assert_brackets(create_solver(cdd_method_find("exact")), &the_case),
                "%s: not proven", the_case.name);
        for (int32_t most_steps = 4; most_steps <= 256; most_steps *= 8) {
            cdd_solver *solver = create_solver(cdd_method_find("fast"));
            const int32_t steps = cdd_random_below(&random, most_steps);
            REQUIRE(cdd_solver_set_parameter(solver, "steps", steps) == CDD_OK, "%d steps", steps);
            stopped += !assert_brackets(solver, &the_case);
        }
        free_hard_case(&the_case);
    }
    ck_assert_int_gt(stopped, count / 4);
}

SUITE(the_enumeration_equals_brute_force, the_dynamic_program_equals_the_enumeration,
      exact_proves_the_judges_optimum_and_a_stopped_search_brackets_it)
