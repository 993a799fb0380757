/* Why something failed, in words for the user: the place, the cause and, if known, the remedy.
 * A function that can fail takes a `failure *`, fills it, and returns false or NULL. */
#ifndef BASE_FAILURE_H
#define BASE_FAILURE_H

#include <stdbool.h>

#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))

typedef struct {
    char text[2048];
} failure;

typedef enum {
    EXIT_DONE = 0,
    EXIT_CHECK_FAILED = 1,
    EXIT_BAD_INPUT = 2,
    EXIT_SIGNAL_BASE = 128,
} exit_status;

void describe_failure(failure *why, const char *format, ...) PRINTF_LIKE(2);
/* Adds to the end of what has been described. */
void extend_failure(failure *why, const char *format, ...) PRINTF_LIKE(2);
/* Puts a place in front of what a callee has described. */
void locate_failure(failure *why, const char *format, ...) PRINTF_LIKE(2);

/* Both are false, for use as `return FAIL(why, ...)`. */
#define FAIL(why, ...) (describe_failure(why, __VA_ARGS__), false)
#define FAIL_AT(why, ...) (locate_failure(why, __VA_ARGS__), false)

/* Prints "cdd: ..." and a line end on standard error. */
void tell_user(const char *format, ...) PRINTF_LIKE(1);

#endif
