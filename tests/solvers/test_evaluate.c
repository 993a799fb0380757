#include "support/families.h"
#include "support/suite.h"

START_TEST(a_known_schedule_costs_what_it_should) {
    const int32_t sequence[] = {3, 1, 0, 2, 6, 8, 5, 4, 7, 9};
    cdd_instance *instance;
    ck_assert_int_eq(cdd_instance_generate(10, 1, &instance), CDD_OK);
    int64_t cost, start;
    ck_assert_int_eq(cdd_evaluate(instance, 92, sequence, 0, &cost), CDD_OK);
    ck_assert_int_eq(cost, 998);
    ck_assert_int_eq(cdd_best_start(instance, 92, sequence, &start), CDD_OK);
    ck_assert_int_eq(start, 16);
    ck_assert_int_eq(cdd_evaluate(instance, 92, sequence, start, &cost), CDD_OK);
    ck_assert_int_eq(cost, 818);
    cdd_instance_free(instance);
}

START_TEST(bad_schedules_are_refused) {
    cdd_instance *instance;
    ck_assert_int_eq(cdd_instance_generate(3, 1, &instance), CDD_OK);
    int64_t cost;
    ck_assert_int_eq(cdd_evaluate(instance, 5, (int32_t[]){0, 1, 1}, 0, &cost), CDD_ERROR_SEQUENCE);
    ck_assert_int_eq(cdd_evaluate(instance, 5, (int32_t[]){1, 2, 3}, 0, &cost), CDD_ERROR_SEQUENCE);
    ck_assert_int_eq(cdd_best_start(instance, 5, (int32_t[]){-1, 0, 1}, &cost), CDD_ERROR_SEQUENCE);
    ck_assert_int_eq(cdd_evaluate(instance, 5, (int32_t[]){0, 1, 2}, -1, &cost), CDD_ERROR_RANGE);
    ck_assert_int_eq(cdd_evaluate(instance, 5, (int32_t[]){0, 1, 2}, CDD_MAX_TIME, &cost),
                     CDD_ERROR_OVERFLOW);
    cdd_instance_free(instance);
}

START_TEST(no_start_beats_the_best_start) {
    cdd_random random = {1};
    for (int32_t trial = 0; trial < 2000; trial++) {
        const int32_t n = 1 + trial % 7;
        cdd_instance *instance =
            draw_instance(trial % 2 ? FAMILY_ZEROS : FAMILY_BENCHMARK, n, &random);
        const int64_t due_date = draw_due_date(instance, &random);
        int32_t sequence[7];
        draw_sequence(sequence, n, &random);
        int64_t best_start, best_cost, cost;
        cdd_best_start(instance, due_date, sequence, &best_start);
        cdd_evaluate(instance, due_date, sequence, best_start, &best_cost);
        for (int64_t start = 0; start <= due_date + 2; start++) {
            cdd_evaluate(instance, due_date, sequence, start, &cost);
            REQUIRE(cost >= best_cost, "trial %d: start %ld is cheaper", trial, start);
        }
        cdd_instance_free(instance);
    }
}

SUITE(a_known_schedule_costs_what_it_should, bad_schedules_are_refused,
      no_start_beats_the_best_start)
