/* `fast` on job lists whose relaxation is a poor guide. */
#include "plan/method_choice.h"
#include "support/families.h"
#include "support/job_lists.h"
#include "support/shell.h"

/* Stops `exact` once its bound shows that the cost in `context` is within 0.1 %. */
static bool is_in_doubt(void *context, int64_t step, int64_t cost, int64_t lower_bound) {
    (void)step, (void)cost;
    return *(const int64_t *)context - lower_bound > lower_bound / 1000;
}

static void check_instance(cdd_instance *instance, int32_t k, int64_t tenths, bool no_idle) {
    const int64_t due_date = total_time(instance) * tenths / 10;
    cdd_solver *fast = create_solver(cdd_method_find("fast"));
    cdd_solver *exact = create_solver(cdd_method_find("exact"));
    cdd_solver_set_no_idle(fast, no_idle);
    cdd_solver_set_no_idle(exact, no_idle);
    cdd_result *result;
    ck_assert_int_eq(cdd_solve(fast, instance, due_date, &result), CDD_OK);
    int64_t cost = cdd_result_cost(result);
    if (is_in_doubt(&cost, 0, 0, cdd_result_lower_bound(result))) {
        cdd_result_free(result);
        cdd_solver_set_observer(exact, is_in_doubt, &cost);
        ck_assert_int_eq(cdd_solve(exact, instance, due_date, &result), CDD_OK);
    }
    REQUIRE(!is_in_doubt(&cost, 0, 0, cdd_result_lower_bound(result)),
            "n=%d, k=%d, h=0.%ld, no_idle=%d: %ld against %ld", cdd_instance_size(instance), k,
            tenths, no_idle, cost, cdd_result_lower_bound(result));
    cdd_result_free(result);
    cdd_solver_free(fast);
    cdd_solver_free(exact);
    cdd_instance_free(instance);
}

static void check_fast(job_list_kind kind, int32_t n, int32_t k, int64_t tenths, bool no_idle) {
    check_instance(draw_job_list(kind, n, k), k, tenths, no_idle);
}

START_TEST(fast_is_within_a_thousandth_on_every_kind_of_job_list) {
    static const int32_t sizes[] = {20, 30, 50, 100, 1000};
    for (job_list_kind kind = 0; kind < LIST_KINDS; kind++)
        for (size_t size = 0; size < COUNT_OF(sizes); size++)
            for (int32_t variant = 0; variant < 10; variant++)
                check_fast(kind, sizes[size], 1 + variant, variant | 1, variant % 2);
}

/* Many of these have no outsize job, and yet the steps can run out far from the optimum. */
START_TEST(also_where_no_job_is_outsize) {
    for (int32_t k = 1; k <= 40; k++)
        check_fast(k % 2 ? LIST_ORDER_VALUE : LIST_CATALOGUE, 40, k, 7, true);
}

START_TEST(also_where_one_job_is_longer_than_all_others_together) {
    enum {
        N = 1000
    };
    for (int32_t k = 1; k <= 4; k++) {
        cdd_instance *others = draw_job_list(LIST_HEAVY_TAIL, N, k), *instance;
        cdd_job jobs[N];
        for (int32_t j = 0; j < N; j++) {
            jobs[j] = cdd_instance_jobs(others)[j];
            jobs[j].a = j % 4;
        }
        jobs[0] = (cdd_job){total_time(others) * 16, 2, 5};
        jobs[1] = (cdd_job){total_time(others) / 2, 2, 2};
        ck_assert_int_eq(cdd_instance_create(jobs, N, &instance), CDD_OK);
        check_instance(instance, k, 6, true);
        cdd_instance_free(others);
    }
}

static void check_bounds(int32_t k) {
    cdd_instance *instance = draw_job_list((job_list_kind)(k % LIST_KINDS), 8 + k % 40, k);
    const int64_t due_date = total_time(instance) * (1 + k % 9) / 10;
    cdd_solver *fast = create_solver(cdd_method_find("fast"));
    cdd_solver *exact = create_solver(cdd_method_find("exact"));
    cdd_solver_set_no_idle(fast, k % 2);
    cdd_solver_set_no_idle(exact, k % 2);
    cdd_result *best, *result;
    ck_assert_int_eq(cdd_solve(exact, instance, due_date, &best), CDD_OK);
    for (int32_t steps = 5; steps <= 400; steps *= 3) {
        ck_assert_int_eq(cdd_solver_set_parameter(fast, "steps", steps), CDD_OK);
        ck_assert_int_eq(cdd_solve(fast, instance, due_date, &result), CDD_OK);
        REQUIRE(cdd_result_lower_bound(result) <= cdd_result_cost(best), "k=%d, steps=%d", k,
                steps);
        cdd_result_free(result);
    }
    cdd_result_free(best);
    cdd_solver_free(fast);
    cdd_solver_free(exact);
    cdd_instance_free(instance);
}

/* A search that goes on must keep nothing that held only below an earlier cutoff. In the last two
 * cases that would cut off the optimum. */
START_TEST(the_bound_holds_wherever_the_steps_run_out) {
    for (int32_t k = 1; k <= 70; k++)
        check_bounds(k);
    check_bounds(869);
    check_bounds(1758);
}

START_TEST(one_long_job_runs_first) {
    EXPECT(0,
           "cdd solve \"$SOURCE\"/tests/fixtures/one-long-job.txt --h 0.9 --no-idle --method fast "
           "--json");
    ASSERT_PRINTED("cost=69268");
}

SUITE(fast_is_within_a_thousandth_on_every_kind_of_job_list, also_where_no_job_is_outsize,
      also_where_one_job_is_longer_than_all_others_together,
      the_bound_holds_wherever_the_steps_run_out, one_long_job_runs_first)
