/* Each test_*.c is one Check suite and one program. It ends with SUITE(its tests). */
#ifndef SUPPORT_SUITE_H
#define SUPPORT_SUITE_H

#include "base/memory.h"

#include <check.h>
#include <string.h>

void add_tests(TCase *cases);
extern const char suite_file[];

#define SUITE(...)                                                                                 \
    const char suite_file[] = __FILE__;                                                            \
    void add_tests(TCase *cases) {                                                                 \
        const TTest *tests[] = {__VA_ARGS__};                                                      \
        for (size_t i = 0; i < COUNT_OF(tests); i++)                                               \
            tcase_add_test(cases, tests[i]);                                                       \
    }

/* Check writes to a file for every assertion that passes; loops use this instead. */
#define REQUIRE(condition, ...)                                                                    \
    do {                                                                                           \
        if (!(condition))                                                                          \
            ck_abort_msg(__VA_ARGS__);                                                             \
    } while (0)

#define ASSERT_CONTAINS(text, part)                                                                \
    ck_assert_msg(strstr(text, part), "\"%.300s\" is not in: %.1500s", part, text)

#endif
