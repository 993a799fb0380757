/* What holds for every row of the method table. */
#include "plan/method_choice.h"
#include "support/brute_force.h"
#include "support/families.h"
#include "support/suite.h"

#include <math.h>

START_TEST(no_method_beats_the_optimum_or_bounds_it_wrongly) {
    cdd_random random = {4};
    for (int32_t trial = 0; trial < 600; trial++) {
        cdd_instance *instance =
            draw_instance(trial % FAMILY_COUNT, 1 + cdd_random_below(&random, 8), &random);
        const int64_t due_date = trial % 50 ? draw_due_date(instance, &random) : CDD_MAX_TIME;
        const int64_t optimum = brute_force_optimum(instance, due_date);
        for (size_t m = 0; cdd_method_at(m); m++) {
            const char *name = cdd_method_name(cdd_method_at(m));
            cdd_result *result = solve_with(name, instance, due_date, 1);
            int64_t cost = -1;
            cdd_evaluate(instance, due_date, cdd_result_sequence(result), cdd_result_start(result),
                         &cost);
            REQUIRE(cost == cdd_result_cost(result) && cost >= optimum &&
                        cdd_result_lower_bound(result) <= optimum,
                    "%s, trial %d", name, trial);
            cdd_result_free(result);
        }
        cdd_instance_free(instance);
    }
}

START_TEST(only_seeded_methods_depend_on_the_seed) {
    cdd_instance *instance;
    cdd_instance_generate(200, 1, &instance);
    for (size_t m = 0; cdd_method_at(m); m++) {
        const char *name = cdd_method_name(cdd_method_at(m));
        const int64_t cost = cost_with(name, instance, 800, 1);
        ck_assert_int_eq(cost_with(name, instance, 800, 1), cost);
        ck_assert_int_eq(cost_with(name, instance, 800, 2) != cost,
                         cdd_method_is_seeded(cdd_method_at(m)));
    }
    cdd_instance_free(instance);
}

typedef struct {
    int64_t calls_left;
    int64_t step;
    int64_t cost;
} witness;

static bool watch(void *context, int64_t step, int64_t cost, int64_t lower_bound) {
    witness *seen = context;
    REQUIRE(step >= seen->step && cost <= seen->cost && lower_bound <= cost, "a report went back");
    *seen = (witness){seen->calls_left - 1, step, cost};
    return seen->calls_left > 0;
}

START_TEST(an_observer_changes_nothing_unless_it_stops_the_search) {
    cdd_instance *instance;
    cdd_instance_generate(100, 2, &instance);
    for (size_t m = 0; cdd_method_at(m); m++) {
        cdd_solver *solver = create_solver(cdd_method_at(m));
        witness full = {INT64_MAX, 0, INT64_MAX};
        witness brief = {1, 0, INT64_MAX};
        cdd_result *finished, *stopped;
        cdd_solver_set_observer(solver, watch, &full);
        ck_assert_int_eq(cdd_solve(solver, instance, 300, &finished), CDD_OK);
        cdd_solver_set_observer(solver, watch, &brief);
        ck_assert_int_eq(cdd_solve(solver, instance, 300, &stopped), CDD_OK);
        ck_assert_int_eq(cdd_result_cost(finished),
                         cost_with(cdd_method_name(cdd_method_at(m)), instance, 300, 1));
        ck_assert_int_ge(cdd_result_cost(stopped), cdd_result_cost(finished));
        ck_assert(full.step <= 1 || brief.step < full.step);
        cdd_result_free(finished);
        cdd_result_free(stopped);
        cdd_solver_free(solver);
    }
    cdd_instance_free(instance);
}

START_TEST(parameters_are_held_to_their_rows) {
    for (size_t m = 0; cdd_method_at(m); m++) {
        cdd_solver *solver = create_solver(cdd_method_at(m));
        ck_assert_int_eq(cdd_solver_set_parameter(solver, "unheard-of", 1), CDD_ERROR_NAME);
        const cdd_parameter *row;
        for (size_t i = 0; (row = cdd_method_parameter(cdd_method_at(m), i)); i++) {
            ck_assert(isnan(row->fallback) ||
                      cdd_solver_set_parameter(solver, row->name, row->fallback) == CDD_OK);
            ck_assert_int_eq(cdd_solver_set_parameter(solver, row->name, row->maximum), CDD_OK);
            ck_assert_int_eq(cdd_solver_set_parameter(solver, row->name, row->minimum - 1),
                             CDD_ERROR_RANGE);
            ck_assert_int_eq(cdd_solver_set_parameter(solver, row->name, NAN), CDD_ERROR_RANGE);
            ck_assert_int_eq(cdd_solver_set_parameter(solver, row->name, row->minimum + 0.5),
                             row->whole ? CDD_ERROR_RANGE : CDD_OK);
        }
        cdd_solver_free(solver);
    }
}

SUITE(no_method_beats_the_optimum_or_bounds_it_wrongly, only_seeded_methods_depend_on_the_seed,
      an_observer_changes_nothing_unless_it_stops_the_search, parameters_are_held_to_their_rows)
