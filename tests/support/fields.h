/* The fields of CSV, of JSON and of lines of JSON, as the text that the file has for them.
 *
 * A JSON object is one row. A list in a field reads as its items with spaces between, and a member
 * that only other rows have as "". To name a field that no row has fails the test.
 *
 * `where` chooses rows, as in "method=exact, n=10, seed!=1"; EVERY_ROW chooses all. */
#ifndef SUPPORT_FIELDS_H
#define SUPPORT_FIELDS_H

#include "support/scratch.h"

#include <stdint.h>

#define EVERY_ROW ""
/* What the last command printed. */
#define PRINTED ".out"

/* For the names "k,cost", a text such as "1,818 2,615". */
const char *fields(const char *path, const char *where, const char *names) NEVER_NULL;
size_t row_count(const char *path, const char *where);
/* With commas between. */
const char *field_names(const char *path) NEVER_NULL;
bool has_field(const char *path, const char *name);

/* Of the one row that is chosen. */
double number(const char *path, const char *where, const char *name);
/* Of the rows that are chosen, which must be `count`. */
void read_numbers(const char *path, const char *where, const char *name, double *values,
                  size_t count);
/* Of the chosen runs' costs from their references, worked out here. */
double mean_deviation_pct(const char *path, const char *where);
/* A member of the JSON object that the last command printed. */
int64_t json_out(const char *key);

/* NULL if some row is chosen and each that is has the values, which are written like `where`. */
const char *row_mismatch(const char *path, const char *where, const char *values);

#define ASSERT_ROW(path, where, values)                                                            \
    do {                                                                                           \
        const char *mismatch = row_mismatch(path, where, values);                                  \
        ck_assert_msg(!mismatch, "%s", mismatch);                                                  \
    } while (0)
#define ASSERT_PRINTED(values) ASSERT_ROW(PRINTED, EVERY_ROW, values)
#define ASSERT_FIELDS(path, where, names, expected)                                                \
    ck_assert_str_eq(fields(path, where, names), expected)
#define ASSERT_COUNT(path, where, count) ck_assert_uint_eq(row_count(path, where), count)

/* Whether two results folders hold the same runs, apart from their times. */
bool same_runs(const char *folder, const char *other);

#endif
