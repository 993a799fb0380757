/* Searching text that is meant for people. Where a field holds the fact, use fields.h.
 *
 * A rewording would make any assertion of absence pass. So each needs a witness: another text that
 * does hold the words. */
#ifndef SUPPORT_WORDS_H
#define SUPPORT_WORDS_H

#include "support/scratch.h"

/* The bytes of the program under test, with its messages and templates. */
const char *program_text(void) NEVER_NULL;

#define ASSERT_ONLY_IN(witness, text, part)                                                        \
    do {                                                                                           \
        ck_assert_msg(strstr(witness, part),                                                       \
                      "nothing says \"%.300s\", so its absence shows nothing", part);              \
        ASSERT_LACKS_UNWITNESSED(text, part);                                                      \
    } while (0)

#define ASSERT_LACKS(text, part) ASSERT_ONLY_IN(program_text(), text, part)

/* Only for words that are not ours to change, or a constant that another test expects. */
#define ASSERT_LACKS_UNWITNESSED(text, part)                                                       \
    ck_assert_msg(!strstr(text, part), "\"%.300s\" is in: %.1500s", part, text)

/* For a table of cases of both kinds, which are each other's witnesses. */
#define ASSERT_CONTAINS_IF(is_expected, text, part)                                                \
    ck_assert_msg((strstr(text, part) != NULL) == (is_expected), "\"%.300s\" is %s: %.1500s",      \
                  part, (is_expected) ? "not in" : "in", text)

/* The first of the parts, which end with NULL, that does not follow the one before; or NULL. */
const char *first_out_of_order(const char *text, const char *const *parts);

#define ASSERT_IN_ORDER(text, ...)                                                                 \
    do {                                                                                           \
        const char *stray = first_out_of_order(text, (const char *const[]){__VA_ARGS__, NULL});    \
        ck_assert_msg(!stray, "\"%s\" is missing or out of order", stray);                         \
    } while (0)

/* Of the files that match the patterns, those that hold the part, or those that do not. */
const char *files_where(const char *patterns, const char *part, bool is_held) NEVER_NULL;

#define ASSERT_IN_EACH(patterns, part) ck_assert_str_eq(files_where(patterns, part, false), "")
#define ASSERT_IN_NONE(witness, patterns, part)                                                    \
    do {                                                                                           \
        ASSERT_ONLY_IN(witness, "", part);                                                         \
        ck_assert_str_eq(files_where(patterns, part, true), "");                                   \
    } while (0)

size_t occurrences(const char *text, const char *part);
/* The page without its pictures and its dots of colour. */
const char *page_text(const char *path) NEVER_NULL;

#endif
