#include "base/memory.h"
#include "core/order.h"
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
    REQUIRE(cdd_vee_time(vee, due_date, CDD_START_AT_BEST).room == due_date - start, "best start");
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
        int32_t ties[MOST_JOBS], before[MOST_JOBS], after[MOST_JOBS];
        draw_sequence(ties, n, &random);
        memcpy(before, ties, sizeof before);
        cdd_vee *vee = cdd_vee_create(cdd_instance_jobs(instance), n, before, early_count);
        plain_v_sort(instance, before, early_count, ties);
        assert_same(vee, instance, before, room);

        const int32_t i = cdd_random_below(&random, n - 1);
        const int32_t j = i + 1 + cdd_random_below(&random, n - 1 - i);
        memcpy(after, before, sizeof after);
        after[i] = before[j];
        after[j] = before[i];
        plain_v_sort(instance, after, plain_split(instance, after, room), ties);
        cdd_vee_try_swap(vee, i, j, room, room, CDD_START_AT_BEST);
        cdd_vee_accept(vee);
        assert_same(vee, instance, after, room);
        cdd_vee_undo(vee);
        assert_same(vee, instance, before, room);
        cdd_vee_split(vee, room / 2);
        cdd_vee_restore(vee);
        assert_same(vee, instance, before, room);
        cdd_vee_free(vee);
        cdd_instance_free(instance);
    }
}

static cdd_timing plain_timing(const cdd_instance *instance, const int32_t *sequence,
                               int64_t due_date, cdd_start_rule rule) {
    int64_t start = 0, cost;
    if (rule == CDD_START_AT_BEST)
        cdd_best_start(instance, due_date, sequence, &start);
    cdd_evaluate(instance, due_date, sequence, start, &cost);
    return (cdd_timing){due_date - start, cost};
}

/* Tries swaps, of which it rejects most, accepts some, and accepts and then undoes others. */
static void walk(family kind, int32_t n, int32_t steps, cdd_random *random) {
    cdd_instance *instance = draw_instance(kind, n, random);
    const int64_t total = total_time(instance);
    const int64_t due_date = draw_due_date(instance, random) % (total + 1);
    int32_t *now = allocate((size_t)n, sizeof *now), *next = allocate((size_t)n, sizeof *next);
    int32_t *ties = allocate((size_t)n, sizeof *ties);
    draw_sequence(ties, n, random);
    memcpy(now, ties, (size_t)n * sizeof *now);
    int32_t early_count = n / 2;
    cdd_vee *vee = cdd_vee_create(cdd_instance_jobs(instance), n, now, early_count);
    plain_v_sort(instance, now, early_count, ties);
    int64_t room = cdd_vee_early_time(vee);
    for (int32_t step = 0; step < steps && early_count > 0 && early_count < n; step++) {
        if (cdd_random_below(random, 8) == 0) /* a distant split flips many jobs */
            room = cdd_random_below(random, 2) ? due_date : cdd_vee_early_time(vee);
        const cdd_start_rule rule =
            cdd_random_below(random, 4) ? CDD_START_AT_BEST : CDD_START_STAYS;
        const int32_t i = cdd_random_below(random, early_count);
        const int32_t j = early_count + cdd_random_below(random, n - early_count);
        memcpy(next, now, (size_t)n * sizeof *now);
        next[i] = now[j];
        next[j] = now[i];
        const int32_t next_count = plain_split(instance, next, room);
        plain_v_sort(instance, next, next_count, ties);

        const cdd_timing expected =
            plain_timing(instance, next, rule == CDD_START_STAYS ? room : due_date, rule);
        const cdd_timing trial = cdd_vee_try_swap(vee, i, j, room, due_date, rule);
        REQUIRE(trial.room == expected.room && trial.cost == expected.cost, "%s, n=%d, step %d",
                family_name(kind), n, step);
        const int32_t fate = cdd_random_below(random, 6);
        if (fate <= 1)
            cdd_vee_accept(vee);
        if (fate == 0) {
            memcpy(now, next, (size_t)n * sizeof *now);
            early_count = next_count;
        } else {
            cdd_vee_undo(vee);
        }
        REQUIRE(cdd_vee_early_count(vee) == early_count, "early count");
    }
    cdd_vee_free(vee);
    free(now);
    free(next);
    free(ties);
    cdd_instance_free(instance);
}

START_TEST(tried_swaps_are_timed_as_the_evaluator_times_them) {
    cdd_random random = {4};
    for (int32_t trial = 0; trial < 520; trial++)
        walk(trial % FAMILY_COUNT, 2 + cdd_random_below(&random, trial % 4 ? 20 : 150), 60,
             &random);
}

/* At this size the tree and the prefix sums take turns. */
START_TEST(tried_swaps_are_timed_rightly_among_thousands_of_jobs) {
    cdd_random random = {5};
    for (family kind = 0; kind < FAMILY_COUNT; kind++)
        walk(kind, 4500, 30, &random);
}

START_TEST(ratios_that_round_alike_are_ordered_exactly) {
    enum {
        N = 300
    };
    cdd_random random = {6};
    cdd_job jobs[N];
    for (int32_t j = 0; j < N; j++)
        jobs[j] = (cdd_job){CDD_MAX_VALUE / (1 + j % 3) - cdd_random_below(&random, 100), 1,
                            j % 10 ? CDD_MAX_VALUE - cdd_random_below(&random, 3) : 0};
    int32_t *order = cdd_order(jobs, N, CDD_RISING_P_OVER_B);
    for (int32_t i = 1; i < N; i++) {
        const cdd_job *first = &jobs[order[i - 1]], *second = &jobs[order[i]];
        const int64_t excess = first->p * second->b - second->p * first->b;
        REQUIRE(excess < 0 || (excess == 0 && order[i - 1] < order[i]), "position %d", i);
    }
    free(order);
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

SUITE(swaps_match_a_full_split_and_sort, tried_swaps_are_timed_as_the_evaluator_times_them,
      tried_swaps_are_timed_rightly_among_thousands_of_jobs,
      ratios_that_round_alike_are_ordered_exactly, the_v_sort_is_the_best_order_of_its_branches)
