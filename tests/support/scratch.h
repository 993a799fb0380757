/* Each test runs in an empty folder of its own. The program under test is $CDD, and `cdd` on the
 * PATH; the top of the source tree is $SOURCE. */
#ifndef SUPPORT_SCRATCH_H
#define SUPPORT_SCRATCH_H

#include "support/suite.h"

void enter_scratch(void);
void leave_scratch(void);

/* Fails the test if any process that it started has left a sanitizer's report. */
void require_no_sanitizer_report(const char *command);

/* Every text that the tests' helpers return lasts until the test ends. This takes over another. */
const char *kept(char *text) NEVER_NULL;
#define formatted(...) kept(format_text(__VA_ARGS__))

const char *get(const char *path) NEVER_NULL;
/* A file of the source tree. */
#define source_text(path) get(formatted("%s/%s", getenv("SOURCE"), path))
/* Creates the file's folder too. */
void put(const char *path, const char *text);
/* Writes JSON given with ' in place of ". */
void put_json(const char *path, const char *text);
void put_executable(const char *path, const char *text);
/* A file, or a folder with all that is in it. It need not be there. */
void discard(const char *path);

/* Of complete lines; 0 if the file is not there. */
size_t line_count(const char *path);
/* The paths that match patterns which are parted by spaces, and then NULL. Each must match. */
const char *const *matching(const char *patterns) NEVER_NULL;
bool has_match(const char *pattern);

#define ASSERT_EXISTS(pattern) ck_assert_msg(has_match(pattern), "there is no %s", pattern)
#define ASSERT_MISSING(pattern) ck_assert_msg(!has_match(pattern), "%s exists", pattern)
#define ASSERT_SAME_TEXT(path, other)                                                              \
    ck_assert_msg(strcmp(get(path), get(other)) == 0, "%s and %s differ", path, other)

#endif
