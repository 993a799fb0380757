#include "core/vee.h"
#include "support/families.h"
#include "support/plain.h"
#include "support/suite.h"

enum {
    MOST_JOBS = 24
};

static void assert_same(cdd_vee *vee, const cdd_instance *instance, const int32_t *sequence,
                        int64_t due_date) {
    int32_t recalled[MOST_JOBS];
    cdd_vee_remember(vee);
    cdd_vee_recall(vee, recalled);
    for (int32_t i = 0; i < cdd_instance_size(instance); i++)
        REQUIRE(recalled[i] == sequence[i] && cdd_vee_job_at(vee, i) == sequence[i], "position %d",
                i);
    int64_t start, cost;
    cdd_best_start(instance, due_date, sequence, &start);
    REQUIRE(cdd_vee_best_room(vee, due_date) == due_date - start, "best start");
    cdd_evaluate(instance, due_date, sequence, start / 2, &cost);
    REQUIRE(cdd_vee_cost(vee, due_date - start / 2) == cost, "cost");
}

START_TEST(swaps_match_a_full_split_and_sort) {
    cdd_random random = {2};
    for (int32_t trial = 0; trial < 3000; trial++) {
        const int32_t n = 2 + cdd_random_below(&random, MOST_JOBS - 1);
        cdd_instance *instance = draw_instance(trial % FAMILY_COUNT, n, &random);
        const int64_t room = draw_due_date(instance, &random) % (total_time(instance) + 1);
        const int32_t early_count = 1 + cdd_random_below(&random, n - 1);
        int32_t before[MOST_JOBS], after[MOST_JOBS];
        draw_sequence(before, n, &random);
        cdd_vee *vee = cdd_vee_create(cdd_instance_jobs(instance), n, before, early_count);
        plain_v_sort(instance, before, early_count);
        assert_same(vee, instance, before, room);

        const int32_t i = cdd_random_below(&random, early_count);
        const int32_t j = early_count + cdd_random_below(&random, n - early_count);
        memcpy(after, before, sizeof after);
        after[i] = before[j];
        after[j] = before[i];
        plain_v_sort(instance, after, plain_split(instance, after, room));
        cdd_vee_swap(vee, i, j, room);
        assert_same(vee, instance, after, room);
        cdd_vee_undo(vee);
        assert_same(vee, instance, before, room);
        cdd_vee_free(vee);
        cdd_instance_free(instance);
    }
}

/* The least cost over all orders of the positions from `first` on that keep each job's branch. */
static int64_t best_rearrangement(const cdd_instance *instance, int32_t *sequence, int32_t first,
                                  int32_t early_count, int64_t due_date) {
    const int32_t n = cdd_instance_size(instance);
    int64_t best = INT64_MAX;
    if (first == n)
        cdd_evaluate(instance, due_date, sequence, 0, &best);
    for (int32_t i = first; i < (first < early_count ? early_count : n); i++) {
        const int32_t job = sequence[i];
        sequence[i] = sequence[first];
        sequence[first] = job;
        const int64_t cost =
            best_rearrangement(instance, sequence, first + 1, early_count, due_date);
        best = cost < best ? cost : best;
        sequence[first] = sequence[i];
        sequence[i] = job;
    }
    return best;
}

START_TEST(the_v_sort_is_the_best_order_of_its_branches) {
    cdd_random random = {3};
    for (int32_t trial = 0; trial < 600; trial++) {
        const int32_t n = 1 + cdd_random_below(&random, 6);
        cdd_instance *instance = draw_instance(trial % FAMILY_COUNT, n, &random);
        const int32_t early_count = cdd_random_below(&random, n + 1);
        int32_t sequence[6];
        draw_sequence(sequence, n, &random);
        cdd_vee *vee = cdd_vee_create(cdd_instance_jobs(instance), n, sequence, early_count);
        const int64_t due_date = cdd_vee_early_time(vee);
        ck_assert_int_eq(cdd_vee_cost(vee, due_date),
                         best_rearrangement(instance, sequence, 0, early_count, due_date));
        cdd_vee_free(vee);
        cdd_instance_free(instance);
    }
}

SUITE(swaps_match_a_full_split_and_sort, the_v_sort_is_the_best_order_of_its_branches)
