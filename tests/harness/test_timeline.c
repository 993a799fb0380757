#include "model/run.h"
#include "model/timeline.h"
#include "support/suite.h"

START_TEST(the_primal_integral_is_the_area_under_the_gap) {
    run_summary run = {.status = RUN_FEASIBLE, .cost = 100};
    note_cost(&run, 1000000, 400, TIMELINE_FINE);
    note_cost(&run, 2000000, 500, TIMELINE_FINE);
    note_cost(&run, 3000000, 125, TIMELINE_FINE);
    note_cost(&run, 12000000, 100, TIMELINE_FINE);
    ck_assert_double_eq_tol(primal_integral(&run, 100, 10), 1 + 2 * 0.75 + 7 * 0.2, 1e-12);
    ck_assert_double_eq_tol(primal_integral(&run, 100, 20), 1 + 2 * 0.75 + 9 * 0.2, 1e-12);
    ck_assert_int_eq(cost_at_time(&run, 999999), NO_COST);
    ck_assert_int_eq(cost_at_time(&run, 2500000), 400);
    free_summary(&run);
    ck_assert_double_eq(primal_integral(&(run_summary){.status = RUN_TIMEOUT}, 100, 10), 10);
}

START_TEST(a_million_gains_keep_a_few_true_points) {
    run_summary run = {.status = RUN_FEASIBLE, .cost = 1000000};
    for (int64_t time_us = 1; time_us <= 1000000; time_us++)
        note_cost(&run, time_us, 2000000 - time_us, TIMELINE_FINE);
    ck_assert_uint_le(run.timeline_size, 130);
    ck_assert_int_eq(cost_at_time(&run, 1000000), run.cost);
    for (int64_t time_us = 100; time_us < 1000000; time_us += time_us / 50) {
        const int64_t reached_at = 2000000 - cost_at_time(&run, time_us);
        REQUIRE(reached_at <= time_us && 10 * reached_at >= 9 * time_us, "at %ld", time_us);
    }
    free_summary(&run);
}

SUITE(the_primal_integral_is_the_area_under_the_gap, a_million_gains_keep_a_few_true_points)
