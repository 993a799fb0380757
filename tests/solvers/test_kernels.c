#include "plan/method_choice.h"
#include "support/families.h"
#include "support/suite.h"

/* The eight-lane code, in whatever instructions every processor has. This tests its logic where
 * there is no AVX-512. */
#define LANES 8
#define TARGET
#define NAME(name) name##_emulated
#include "methods/exact/kernels.def"

enum {
    VERSIONS = 4,
    ROW = 1400
};

static const kernels *version(int32_t i) {
    return i == 3 ? &kernels_emulated : cdd_choose_kernels(256 * i);
}

START_TEST(the_knapsacks_loops_follow_their_definitions_at_every_width) {
    cdd_random random = {12};
    for (int32_t trial = 0; trial < 2000; trial++) {
        const kernels *loops = version(trial % VERSIONS);
        const int64_t first = 20, count = cdd_random_below(&random, 70),
                      cost = cdd_random_below(&random, 300);
        const int64_t shift = (int64_t)(1 + cdd_random_below(&random, (int32_t)first)) *
                              (cdd_random_below(&random, 2) ? 1 : -1);
        int64_t before[110], moved[110], filled[110], least = INT64_MAX;
        for (int32_t i = 0; i < 110; i++)
            before[i] = moved[i] = filled[i] = cdd_random_below(&random, 1000);
        loops->move(moved + first, count, shift, cost);
        loops->fill(filled + first, count, -1);
        for (int64_t i = 0; i < 110; i++) {
            const bool is_reached = i - shift >= first && i - shift < first + count;
            REQUIRE(moved[i] == (is_reached && before[i - shift] + cost < before[i]
                                     ? before[i - shift] + cost
                                     : before[i]),
                    "moved %ld", i);
            REQUIRE(filled[i] == (i >= first && i < first + count ? -1 : before[i]), "filled %ld",
                    i);
            least =
                i < count && before[i] + moved[i + 1] < least ? before[i] + moved[i + 1] : least;
        }
        REQUIRE(loops->least_sum(before, moved + 1, count) == least, "trial %d", trial);
    }
}

START_TEST(lower_follows_its_definition_at_every_width) {
    cdd_random random = {13};
    for (int32_t trial = 0; trial < 400; trial++) {
        const int64_t count = cdd_random_below(&random, 40), cost = cdd_random_below(&random, 200),
                      rise = cdd_random_below(&random, 41) - 20;
        int64_t from[40], before[40], after[40];
        for (int32_t i = 0; i < 40; i++) {
            from[i] = cdd_random_below(&random, 1000);
            before[i] = after[i] = cdd_random_below(&random, 1000);
        }
        version(trial % VERSIONS)->lower(after, from, count, cost, rise);
        for (int64_t i = 0; i < 40; i++) {
            const int64_t offered = from[i] + cost + i * rise;
            REQUIRE(after[i] == (i < count && offered < before[i] ? offered : before[i]),
                    "value %ld", i);
        }
    }
}

START_TEST(take_follows_its_definition_at_every_width) {
    cdd_random random = {11};
    for (int32_t trial = 0; trial < 2000; trial++) {
        const int64_t count = 1 + cdd_random_below(&random, trial % 8 ? 70 : 1300);
        const int64_t step = 1 + cdd_random_below(&random, 20);
        const int64_t cost = cdd_random_below(&random, 200) - 100,
                      rise = cdd_random_below(&random, 5) - 2;
        const kernels *loops = version(trial / 8 % VERSIONS);
        int64_t before[ROW], after[ROW];
        for (int32_t i = 0; i < ROW; i++)
            before[i] = after[i] = cdd_random_below(&random, 1000);
        uint64_t *choices = allocate((size_t)choice_words(count), sizeof *choices);
        loops->take(after, count, step, cost, rise, choices);
        for (int64_t to = 0; to < ROW; to++) {
            const int64_t from = to - step;
            const bool offered = from >= 0 && from < count;
            const bool taken = offered && before[from] + cost + from * rise < before[to];
            REQUIRE(after[to] == (taken ? before[from] + cost + from * rise : before[to]),
                    "value %ld", to);
            const choice_place place = locate_choice(offered ? from : 0, loops->lanes);
            REQUIRE(!offered || (choices[place.word] >> place.bit & 1) == taken, "choice %ld",
                    from);
        }
        free(choices);
    }
}

START_TEST(exchanges_are_identical_at_every_width) {
    cdd_random random = {12};
    int32_t exchanges = 0;
    for (int32_t trial = 0; trial < 200; trial++) {
        block first = {.size = 1 + cdd_random_below(&random, BLOCK_CAPACITY)};
        for (int32_t i = 0; i < first.size; i++) {
            first.length[i] = 1 + cdd_random_below(&random, 20);
            first.early[i] = first.length[i] * cdd_random_below(&random, 3) / 2;
            first.slope[i] = cdd_random_below(&random, 9); /* with many ties */
            first.alpha[i] = cdd_random_below(&random, 9) / 7.0;
            first.beta[i] = cdd_random_below(&random, 9) / 3.0;
        }
        block portable = first;
        exchanges += version(0)->exchange(&portable, 1e-6, 100);
        for (int32_t v = 1; v < VERSIONS; v++) {
            block other = first;
            version(v)->exchange(&other, 1e-6, 100);
            for (int32_t i = 0; i < first.size; i++)
                REQUIRE(other.early[i] == portable.early[i], "version %d, trial %d", v, trial);
        }
    }
    ck_assert_int_gt(exchanges, 2000);
}

START_TEST(the_width_does_not_change_a_schedule) {
    cdd_random random = {13};
    cdd_solver *portable = create_solver(cdd_method_find("exact"));
    cdd_solver_set_parameter(portable, "vector_bits", 0);
    for (int32_t trial = 0; trial < 5 * FAMILY_COUNT; trial++) {
        cdd_instance *instance = draw_instance(trial % FAMILY_COUNT, 50, &random);
        const int64_t due_date = draw_due_date(instance, &random);
        cdd_result *narrow, *widest = solve_with("exact", instance, due_date, 1);
        ck_assert_int_eq(cdd_solve(portable, instance, due_date, &narrow), CDD_OK);
        ck_assert_mem_eq(cdd_result_sequence(narrow), cdd_result_sequence(widest),
                         50 * sizeof(int32_t));
        cdd_result_free(narrow);
        cdd_result_free(widest);
        cdd_instance_free(instance);
    }
    cdd_solver_free(portable);
}

SUITE(the_knapsacks_loops_follow_their_definitions_at_every_width,
      lower_follows_its_definition_at_every_width, take_follows_its_definition_at_every_width,
      exchanges_are_identical_at_every_width, the_width_does_not_change_a_schedule)
