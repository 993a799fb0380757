/* Using the product as a user does.
 *
 * No exit status is lost. A command ends at its first failure, and the status of each `cdd` and
 * `cdd-check` in it is noted, also in a pipe or a `$(...)`. The test fails unless the command's own
 * status accounts for them all. Write `checked PROGRAM` for the program under another name. */
#ifndef SUPPORT_SHELL_H
#define SUPPORT_SHELL_H

#include "support/fields.h"
#include "support/words.h"

#include <signal.h>
#include <sys/types.h>

/* What the last command printed. */
extern const char *out;
extern const char *err;

/* The exit status, or minus the signal that ended the shell. */
int shell(const char *format, ...) PRINTF_LIKE(1) __attribute__((warn_unused_result));

#define ASSERT_STATUS(expected, call)                                                              \
    do {                                                                                           \
        const int actual = (call);                                                                 \
        ck_assert_msg(actual == (expected), "exit %d, not %d\n%.1500s\n%.1500s", actual, expected, \
                      out, err);                                                                   \
    } while (0)

#define EXPECT(status, ...) ASSERT_STATUS(status, shell(__VA_ARGS__))

/* A command that must exit with 2 and say this. */
#define EXPECT_REFUSAL(message, ...)                                                               \
    do {                                                                                           \
        EXPECT(2, __VA_ARGS__);                                                                    \
        ASSERT_CONTAINS(err, message);                                                             \
    } while (0)

/* A sweep that stores its runs and writes no report, which would be most of its work. */
#define NO_REPORT " --shard 0/1"

/* Starts one program in the background, with its standard error in JOB_ERRORS. A test has one such
 * job at a time, and must finish it. */
pid_t start_job(const char *command);
#define JOB_ERRORS ".job-err"
bool is_job_running(void);
bool is_job_unfinished(void);
/* Waits for the job, which then counts as the last command. Returns what shell() would. */
int finish_job(void) __attribute__((warn_unused_result));

void pause_ms(int32_t milliseconds);
#define WAIT_UNTIL(condition)                                                                      \
    while (is_job_running() && !(condition))                                                       \
    pause_ms(2)

/* The SVG of one chart of the folder r, which was written with --no-charts. */
const char *drawn_chart(const char *name) NEVER_NULL;

/* Whether the program under test was built on the POSIX path, which promises less. */
bool is_posix_path(void);
/* Not under ASan, which reserves terabytes of address space. */
bool can_cap_memory(void);

/* Writes hard.txt, whose optimum takes far longer to prove than any test waits. */
void put_hard_instance(void);

#endif
