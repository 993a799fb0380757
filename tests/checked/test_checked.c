/* The checked build of `exact`, following optimal schedules. */
#include "checked/witness.h"
#include "families/families.h"
#include "plan/method_choice.h"
#include "support/families.h"
#include "support/hard_cases.h"
#include "support/near_ties.h"
#include "support/suite.h"

static void solve_checked(const hard_case *the_case, bool uses_tables) {
    cdd_solver *solver = create_solver(cdd_method_find("exact"));
    cdd_solver_set_no_idle(solver, the_case->no_idle);
    REQUIRE(cdd_solver_set_parameter(solver, "tables", uses_tables) == CDD_OK, "no parameter");
    follow_witness(&the_case->optimum, the_case->name);
    cdd_result *result;
    REQUIRE(cdd_solve(solver, the_case->instance, the_case->due_date, &result) == CDD_OK,
            "%s failed", the_case->name);
    REQUIRE(cdd_result_cost(result) == the_case->optimum.cost &&
                cdd_result_lower_bound(result) == the_case->optimum.cost,
            "%s: cost %ld, optimum %ld", the_case->name, cdd_result_cost(result),
            the_case->optimum.cost);
    cdd_result_free(result);
    cdd_solver_free(solver);
}

static int64_t draw_fraction_of_total(const cdd_instance *instance, cdd_random *random) {
    return total_time(instance) * (1 + cdd_random_below(random, 900)) / 1000;
}

/* NULL if that is out of range. */
static cdd_instance *with_weights_times(const cdd_instance *instance, int64_t factor) {
    const int32_t n = cdd_instance_size(instance);
    cdd_job *jobs = allocate((size_t)n, sizeof *jobs);
    for (int32_t j = 0; j < n; j++) {
        const cdd_job *job = &cdd_instance_jobs(instance)[j];
        jobs[j] = (cdd_job){job->p, job->a * factor, job->b * factor};
    }
    cdd_instance *heavy;
    const cdd_error error = cdd_instance_create(jobs, n, &heavy);
    free(jobs);
    return error ? NULL : heavy;
}

static cdd_instance *make_heavy(cdd_instance *instance) {
    cdd_instance *heavy = NULL;
    for (int64_t factor = 999999937; !heavy; factor = factor / 3 + 1)
        heavy = with_weights_times(instance, factor);
    cdd_instance_free(instance);
    return heavy;
}

static optimal_schedule solve_with_weights_times(const hard_case *the_case, int64_t factor) {
    const int32_t n = cdd_instance_size(the_case->instance);
    cdd_instance *heavy = with_weights_times(the_case->instance, factor);
    cdd_solver *solver = create_solver(cdd_method_find("exact"));
    cdd_solver_set_no_idle(solver, the_case->no_idle);
    follow_witness(NULL, the_case->name);
    cdd_result *result;
    REQUIRE(cdd_solve(solver, heavy, the_case->due_date, &result) == CDD_OK, "%s failed",
            the_case->name);
    const optimal_schedule found = {cdd_result_cost(result) / factor, cdd_result_start(result),
                                    allocate((size_t)n, sizeof(int32_t))};
    memcpy(found.sequence, cdd_result_sequence(result), (size_t)n * sizeof(int32_t));
    cdd_result_free(result);
    cdd_solver_free(solver);
    cdd_instance_free(heavy);
    return found;
}

START_TEST(nothing_cuts_off_a_judges_schedule) {
    for (int32_t number = 0; number < hard_case_count(); number++) {
        hard_case the_case = make_hard_case(number);
        solve_checked(&the_case, true);
        free_hard_case(&the_case);
    }
    for (check_kind kind = 0; kind < CHECK_KINDS; kind++)
        REQUIRE(checks_made[kind] > hard_case_count() / 12, "only %ld checks of kind %d",
                checks_made[kind], kind);
}

/* Few cases have a short straddler whose ratios put it in a later class of the knapsack. */
START_TEST(nor_with_a_straddler_outside_the_first_class) {
    hard_case the_case = make_hard_case(2139);
    solve_checked(&the_case, true);
    free_hard_case(&the_case);
}

static void solve_enumerated(cdd_instance *instance, int32_t trial, cdd_random *random) {
    instance = trial % 7 == 0 ? make_heavy(instance) : instance;
    hard_case the_case = {.name = format_text("trial %d", trial),
                          .instance = instance,
                          .due_date = draw_fraction_of_total(instance, random),
                          .no_idle = trial % 2};
    the_case.optimum = solve_by_enumeration(instance, the_case.due_date, the_case.no_idle);
    solve_checked(&the_case, false);
    solve_checked(&the_case, true);
    free_hard_case(&the_case);
}

/* Short jobs make the tables cheap, and make a bound that is one unit too high matter. */
START_TEST(nor_in_many_small_cases) {
    cdd_random random = {1};
    for (int32_t trial = 0; trial < 8 * hard_case_count(); trial++) {
        const int32_t n = 4 + cdd_random_below(&random, 9);
        const int64_t max_p = 3 << cdd_random_below(&random, 7);
        const int32_t kind = cdd_random_below(&random, near_tie_pattern_count + FAMILY_EXTREME);
        solve_enumerated(kind < FAMILY_EXTREME
                             ? draw_instance(kind, n, &random)
                             : draw_near_ties(kind - FAMILY_EXTREME, n, max_p, &random),
                         trial, &random);
    }
}

/* Beyond the judges, the best schedule of one search is the witness for another, of the same jobs
 * in other units. That search rounds, steers and sizes its tables differently. */
START_TEST(nor_in_larger_cases_of_every_family) {
    cdd_random random = {2};
    for (int32_t trial = 0; trial < hard_case_count() / 3; trial++) {
        const job_family *kind = NULL;
        while (!(kind = family_at((size_t)cdd_random_below(&random, 32))))
            continue;
        const int32_t n = 20 + cdd_random_below(&random, 100);
        const int64_t max_p = 30 << cdd_random_below(&random, 6);
        hard_case the_case = {.name = format_text("trial %d, %s", trial, kind->name),
                              .no_idle = trial % 2};
        if (trial % 3 == 0)
            the_case.instance = draw_near_ties(cdd_random_below(&random, near_tie_pattern_count),
                                               n / 2, max_p, &random);
        else
            ck_assert_int_eq(generate_family(kind, n, max_p, trial, &the_case.instance), CDD_OK);
        the_case.due_date = draw_fraction_of_total(the_case.instance, &random);
        the_case.optimum = solve_with_weights_times(&the_case, 37);
        solve_checked(&the_case, true);
        free_hard_case(&the_case);
    }
}

/* Many ways through a weight chain tie, and few of them fit the room. */
START_TEST(nor_with_small_weights_in_one_proportion) {
    cdd_random random = {3};
    for (int32_t trial = 0; trial < 3 * hard_case_count(); trial++) {
        cdd_job jobs[24];
        const int32_t n = 12 + cdd_random_below(&random, 13),
                      max_p = 8 << cdd_random_below(&random, 4);
        const int64_t a = cdd_random_below(&random, 4), b = 1 + cdd_random_below(&random, 3);
        for (int32_t j = 0; j < n; j++) {
            const int64_t w = 1 + cdd_random_below(&random, 1 + trial % 3);
            jobs[j] = (cdd_job){(1 + cdd_random_below(&random, max_p)) * (int64_t)(j % 8 ? 3 : 1),
                                a * w, b * w};
        }
        hard_case the_case = {.name = format_text("trial %d", trial), .no_idle = trial % 2};
        ck_assert_int_eq(cdd_instance_create(jobs, n, &the_case.instance), CDD_OK);
        the_case.due_date = draw_fraction_of_total(the_case.instance, &random);
        the_case.optimum =
            solve_by_dynamic_program(the_case.instance, the_case.due_date, the_case.no_idle);
        solve_checked(&the_case, true);
        free_hard_case(&the_case);
    }
}

/* Small cases are enumerated. In larger ones the witness is that of a search in other units. */
START_TEST(nor_with_skewed_lengths) {
    cdd_random random = {5};
    for (int32_t trial = 0; trial < 4 * hard_case_count(); trial++) {
        const int64_t max_p = 30 << cdd_random_below(&random, 12);
        if (trial % 16 > 1) {
            solve_enumerated(draw_skewed(6 + cdd_random_below(&random, 8), max_p, &random), trial,
                             &random);
            continue;
        }
        hard_case the_case = {.name = format_text("trial %d", trial), .no_idle = trial % 2};
        the_case.instance = draw_skewed(20 + cdd_random_below(&random, 80), max_p, &random);
        the_case.due_date = draw_fraction_of_total(the_case.instance, &random);
        the_case.optimum = solve_with_weights_times(&the_case, 37);
        solve_checked(&the_case, true);
        free_hard_case(&the_case);
    }
}

/* The knapsack treats short jobs apart. */
START_TEST(nor_with_two_classes_of_ratios_and_some_very_short_jobs) {
    cdd_random random = {4};
    for (int32_t trial = 0; trial < 2 * hard_case_count(); trial++) {
        cdd_job jobs[20];
        const int32_t n = trial % 16 ? 6 + cdd_random_below(&random, 4) : 17;
        for (int32_t j = 0; j < n; j++) {
            const int64_t p =
                j < 2 ? 2 + cdd_random_below(&random, 4) : 30 + cdd_random_below(&random, 300);
            const int64_t rate = n == 17 ? 2 : 2 + cdd_random_below(&random, 2);
            jobs[j] =
                (cdd_job){p, j == 0 ? cdd_random_below(&random, 12) : rate * p, (2 * rate - 1) * p};
        }
        cdd_instance *instance;
        ck_assert_int_eq(cdd_instance_create(jobs, n, &instance), CDD_OK);
        solve_enumerated(instance, trial, &random);
    }
}

START_TEST(branching_alone_runs_no_table_and_finds_the_same) {
    memset(checks_made, 0, sizeof checks_made);
    for (int32_t number = 0; number < hard_case_count() / 2; number++) {
        hard_case the_case = make_hard_case(number);
        if (cdd_instance_size(the_case.instance) <= 18)
            solve_checked(&the_case, false);
        free_hard_case(&the_case);
    }
    for (check_kind kind = 0; kind < CHECK_KINDS; kind++)
        REQUIRE((checks_made[kind] > 0) == (kind == CHECKED_NODES || kind == CHECKED_PLACEMENTS),
                "%ld checks of kind %d", checks_made[kind], kind);
}

SUITE(nothing_cuts_off_a_judges_schedule, nor_with_small_weights_in_one_proportion,
      nor_with_two_classes_of_ratios_and_some_very_short_jobs, nor_in_many_small_cases,
      nor_with_skewed_lengths, nor_in_larger_cases_of_every_family,
      nor_with_a_straddler_outside_the_first_class,
      branching_alone_runs_no_table_and_finds_the_same)
