#include "core/random.h"
#include "families/families.h"
#include "support/suite.h"

#include <math.h>

START_TEST(instances_never_change) {
    static const struct {
        const char *name;
        uint64_t checksum;
    } known[] = {
        {"unit", 0x7e71629f0b5ef59f},
        {"constant", 0x47175bc18f39fb75},
        {"proportional", 0x24b162845b02b281},
        {"offset", 0x5621ea8823ab08f5},
        {"agreeable", 0xf74d23416ac5eaee},
        {"symmetric", 0x819c12fc8fa62ddc},
        {"few-weights", 0x603ebab898e8acc1},
        {"correlated", 0x57a0457b0e9b1b55},
        {"tardiness-only", 0xae483d8b328b12eb},
        {"narrow", 0xdf6d48afa0914b27},
        {"uniform", 0xbd90c2183b69b7f6},
        {"unit-no-earliness", 0x273e5e4bc91f4355},
        {"proportional-no-earliness", 0x75a8f425f90af698},
        {"unit-even", 0xa29f402f8f512595},
        {"proportional-even", 0xc459cc227f3da927},
        {"rounded", 0x4473ab86e91e3295},
        {"constant-two-rates", 0x2259637c363c69a2},
        {"proportional-two-rates", 0xc6aca3817a1f8457},
        {"unit-outliers", 0x9f0240ec53083a2e},
        {"proportional-outliers", 0x1fc4512de9f267dc},
        {"heavy-tail", 0xce67ed72f613d71e},
        {"job-shop", 0xd453de42ca0eb392},
        {"machine-log", 0x2a14ca10a07585c5},
    };
    static const int64_t limits[] = {7, 100, 10000};
    ck_assert_ptr_null(any_family_at(COUNT_OF(known)));
    for (size_t f = 0; f < COUNT_OF(known); f++) {
        uint64_t checksum = 0;
        for (size_t i = 0; i < COUNT_OF(limits); i++) {
            for (int32_t k = 1; k <= 2; k++) {
                cdd_instance *instance;
                ck_assert_int_eq(
                    generate_family(find_family(known[f].name), 50 * k, limits[i], k, &instance),
                    CDD_OK);
                checksum = cdd_mix(checksum, cdd_instance_hash(instance));
                cdd_instance_free(instance);
            }
        }
        ck_assert_msg(checksum == known[f].checksum, "%s has changed", known[f].name);
    }
}

START_TEST(values_beyond_the_limits_are_refused) {
    const job_family *unit = find_family("unit"), *proportional = find_family("proportional");
    cdd_instance *instance;
    ck_assert_int_eq(generate_family(unit, 0, 100, 1, &instance), CDD_ERROR_RANGE);
    ck_assert_int_eq(generate_family(unit, 5, 0, 1, &instance), CDD_ERROR_RANGE);
    ck_assert_int_eq(generate_family(unit, 5, 100, 0, &instance), CDD_ERROR_RANGE);
    ck_assert_int_eq(generate_family(unit, 5, INT64_MAX, 1, &instance), CDD_ERROR_RANGE);
    ck_assert_int_eq(generate_family(proportional, 50, CDD_MAX_VALUE, 1, &instance),
                     CDD_ERROR_RANGE);
    ck_assert_int_eq(generate_family(proportional, 1000, 100000000, 1, &instance),
                     CDD_ERROR_OVERFLOW);
    ck_assert_int_eq(generate_family(find_family("machine-log"), 50, CDD_MAX_VALUE, 1, &instance),
                     CDD_ERROR_RANGE);
    ck_assert_ptr_null(instance);
}

START_TEST(a_config_that_names_no_family_keeps_the_first_twenty) {
    ck_assert_str_eq(family_at(19)->name, "proportional-outliers");
    ck_assert_ptr_null(family_at(20));
}

START_TEST(skewed_families_have_their_stated_distributions) {
    static const struct {
        const char *name;
        int64_t p;
        double share_up_to_p;
    } points[] = {
        {"heavy-tail", 29, 0},        {"heavy-tail", 300, 0.921},
        {"heavy-tail", 3000, 0.994},  {"heavy-tail", 86400, 1},
        {"job-shop", 402, 0.159},     {"job-shop", 1800, 0.5},
        {"job-shop", 36154, 0.977},   {"machine-log", 134799, 0.159},
        {"machine-log", 300000, 0.5}, {"machine-log", 1485910, 0.977},
    };
    const int32_t n = 20000;
    for (size_t i = 0; i < COUNT_OF(points); i++) {
        cdd_instance *instance;
        ck_assert_int_eq(generate_family(find_family(points[i].name), n, 100, 1, &instance),
                         CDD_OK);
        const cdd_job *jobs = cdd_instance_jobs(instance);
        double below = 0, with_fee[21] = {0};
        for (int32_t j = 0; j < n; j++) {
            below += jobs[j].p <= points[i].p;
            with_fee[jobs[j].b] += jobs[j].a == 1;
        }
        const double share = points[i].share_up_to_p;
        /* Four standard errors. */
        ck_assert_double_eq_tol(below / n, share, 4 * sqrt(share * (1 - share) / n) + 1e-9);
        ck_assert_double_eq_tol(with_fee[2] / n, 0.6, 0.015);
        ck_assert_double_eq_tol(with_fee[5] / n, 0.3, 0.015);
        ck_assert_double_eq_tol(with_fee[20] / n, 0.1, 0.01);
        cdd_instance_free(instance);
    }
}

SUITE(instances_never_change, values_beyond_the_limits_are_refused,
      a_config_that_names_no_family_keeps_the_first_twenty,
      skewed_families_have_their_stated_distributions)
