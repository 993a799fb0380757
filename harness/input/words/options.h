/* What the user says about files that do not say it themselves: --column, --given, --values and
 * --sheet, or their keys in a config. */
#ifndef INPUT_WORDS_OPTIONS_H
#define INPUT_WORDS_OPTIONS_H

#include "base/failure.h"
#include "input/words/vocabulary.h"
#include "model/solution.h"

enum {
    MOST_COLUMN_OPTIONS = 64
};

typedef struct {
    column_role role;
    char *text;    /* a heading, or a number */
    size_t number; /* from 1; 0 if the text is a heading */
} column_option;

/* Starts zeroed; free it in any event. */
typedef struct {
    column_option *columns;
    size_t column_count;
    claim n, k;
    char *h;            /* the shortest decimal, or NULL */
    column_role values; /* what a grid holds: ROLE_COST or ROLE_DEVIATION; or ROLE_NONE */
    char *sheet;        /* or NULL */
} reading_options;

/* Each fails, without a place, on a name or a value that is not allowed. */
bool set_column(reading_options *options, const char *role, const char *column, failure *why);
bool set_given(reading_options *options, const char *name, const char *value, failure *why);
bool set_values(reading_options *options, const char *values, failure *why);
void free_options(reading_options *options);

/* Fails, without a place, if an option for one of these roles named no column of any table. */
bool check_options_used(const reading_options *options, role_set roles, option_set used,
                        failure *why);

typedef enum {
    FOR_JOBS,
    FOR_SCHEDULES,
    FOR_RESULTS
} table_use;

/* What one use of tables looks for. */
typedef struct {
    table_use use;
    role_set roles;
    role_set core; /* those that make a table one of this kind */
    const reading_options *options;
} table_kind;

/* `options` may be NULL. */
table_kind kind_for(table_use use, const reading_options *options);
/* Whether columns with these roles are all that the kind needs. */
bool names_table(const table_kind *kind, role_set roles);
/* From the user's options, and then from the vocabulary. */
meaning meaning_of(const table_kind *kind, const char *heading);

#endif
