/* Using the product as a user does. Each test runs in an empty folder of its own, with the program
 * under test on the PATH as `cdd` and the top of the source tree in $SOURCE. */
#ifndef SUPPORT_SHELL_H
#define SUPPORT_SHELL_H

#include "support/suite.h"

#include <stdint.h>

void enter_scratch(void);
void leave_scratch(void);

/* What the last command printed. */
extern const char *out;
extern const char *err;

int shell(const char *format, ...) PRINTF_LIKE(1);

#define EXPECT(status, ...)                                                                        \
    do {                                                                                           \
        const int actual = shell(__VA_ARGS__);                                                     \
        ck_assert_msg(actual == (status), "exit %d, not %d\n%.1500s\n%.1500s", actual, status,     \
                      out, err);                                                                   \
    } while (0)

/* A command that must exit with 2 and say this. */
#define EXPECT_REFUSAL(message, ...)                                                               \
    do {                                                                                           \
        EXPECT(2, __VA_ARGS__);                                                                    \
        ASSERT_CONTAINS(err, message);                                                             \
    } while (0)

void put(const char *path, const char *text);
/* Writes JSON given with ' in place of ". */
void put_json(const char *path, const char *text);
/* The text lasts until the test ends. */
const char *get(const char *path);

/* A member of the JSON object that the last command printed. */
int64_t json_out(const char *key);

/* Whether the program under test was built on the POSIX path, which promises less. */
bool is_posix_path(void);
/* Not under ASan, which reserves terabytes of address space. */
bool can_cap_memory(void);

/* Writes hard.txt, whose optimum takes far longer to prove than any test waits. */
void put_hard_instance(void);

/* Whether two results folders hold the same runs, apart from their times. */
bool same_runs(const char *folder, const char *other);

#endif
