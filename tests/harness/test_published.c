#include "input/published.h"
#include "support/suite.h"

START_TEST(a_part_of_the_benchmark_has_every_case_up_to_its_size) {
    const struct {
        int32_t max_n;
        size_t count;
    } parts[] = {{0, 0}, {9, 0}, {10, 40}, {49, 80}, {50, 120}, {999, 240}, {1000, 280}};
    for (int32_t no_idle = 0; no_idle <= 1; no_idle++) {
        const shared_terms terms = {.no_idle = no_idle};
        const benchmark whole = load_benchmark(terms);
        for (size_t i = 0; i < COUNT_OF(parts); i++) {
            const benchmark part = load_benchmark_up_to(parts[i].max_n, terms);
            ck_assert_uint_eq(part.count, parts[i].count);
            ck_assert_mem_eq(part.cases, whole.cases, part.count * sizeof *part.cases);
            free(part.cases);
        }
        free(whole.cases);
    }
}

START_TEST(an_experiment_gets_the_cases_up_to_its_largest_instance) {
    sweep_instance instances[] = {{.n = 10}, {.n = 50}, {.n = 20}};
    const benchmark known =
        load_benchmark_for(&(sweep_experiment){.instances = instances, .instance_count = 3});
    ck_assert_uint_eq(known.count, 120);
    free(known.cases);
}

SUITE(a_part_of_the_benchmark_has_every_case_up_to_its_size,
      an_experiment_gets_the_cases_up_to_its_largest_instance)
