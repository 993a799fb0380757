/* The tables of a sheet, and the role of each of their columns. */
#ifndef INPUT_TABLES_TABLE_H
#define INPUT_TABLES_TABLE_H

#include "input/cells/sheet.h"
#include "input/text/number.h"
#include "input/words/options.h"

#define NO_ROW SIZE_MAX

enum {
    MOST_RESULT_COLUMNS = 1024
};

typedef struct {
    char *heading; /* "" if it has none */
    size_t cell;   /* in each row */
    meaning named;
    /* A grid's column holds the values for one n, k or h, which `named.role` says. */
    bool is_grid;
    double grid_value;
    bool is_used;
} input_column;

typedef struct {
    const input_sheet *sheet;
    const table_kind *kind;
    size_t title_row;            /* the lines from here to `first_row` stand above it */
    size_t heading_row;          /* or NO_ROW. It may be that of an earlier table */
    size_t first_row, end_row;   /* of its values, with any comments and summaries between */
    size_t part;                 /* from 0, among tables that stand side by side */
    size_t first_cell, end_cell; /* the part of each row that is its own */
    input_column *columns;
    size_t width;
    /* The cells of a row under the headings, with the empty ones at the end. */
    size_t padded_width;
    bool is_numbered; /* the rows begin with their numbers, which the headings leave out */
    option_set options_used;
    input_column *of[ROLE_COUNT]; /* once chosen; NULL if it has none */
} input_table;

/* Starts zeroed; free it in any event. */
typedef struct {
    input_table *tables;
    size_t count;
} table_list;

#define EACH_COLUMN(column, table)                                                                 \
    input_column *(column) = (table)->columns;                                                     \
    (column) < (table)->columns + (table)->width;                                                  \
    (column)++

/* Finding them. Both first take roles from the options, and then from the vocabulary. */

/* The sheet as one table, which runs from its first row of values to its end. */
input_table find_table(const input_sheet *sheet, const table_kind *kind);
/* Each block of values, above or beside another. */
void find_tables(const input_sheet *sheet, const table_kind *kind, table_list *tables);
/* Turns a sheet whose rows, and not its columns, bear the headings. */
void turn_upright(input_sheet *sheet, const table_kind *kind);
void free_input_table(input_table *table);
void free_input_tables(table_list *tables);

typedef struct {
    size_t filled, values;
    size_t first, width; /* the first cell that is not empty, and one past the last */
} row_shape;

row_shape shape_of(const input_sheet *sheet, size_t row);
/* Gives columns without headings to a table that has none, as wide as its rows. */
void drop_headings(input_table *table);

/* Roles. */

/* Sets `of[role]` to the strongest column for it, if any. Fails if two are as strong. */
bool choose_column(input_table *table, column_role role, failure *why);
void use_column(input_table *table, input_column *chosen, column_role role);
/* Whether it holds numbers that no heading or option accounts for, and that are no row numbers. */
bool is_unexplained(const input_table *table, const input_column *candidate);
/* Whether its cells count the rows, from `first`; again after each `period` of them, unless 0. */
bool counts_rows(const input_table *table, const input_column *candidate, int64_t first,
                 int64_t period);
/* The strength of a label such as "Mean" or "Total". */
match_strength summary_strength(const char *label);
bool is_summary_row(const input_table *table, size_t row);
/* Not a comment, a summary or broken, and not empty within the table's part. */
bool holds_values(const input_table *table, size_t row);
/* As a grid's columns, and those in use for these roles, show them. */
number_marks number_marks_of(const input_table *table, role_set roles, bool are_whole);

static inline const char *cell_in(const input_table *table, size_t row,
                                  const input_column *wanted) {
    return wanted ? cell_at(table->sheet, row, wanted->cell) : "";
}

/* Messages. */

/* The option that would give the column this role, ready to paste. The caller frees it. */
char *option_for(const input_table *table, const input_column *candidate, column_role role);
/* Adds to the failure's text the options that would give the missing roles to unexplained
 * columns. */
void offer_columns(const input_table *table, role_set missing, failure *why);
/* Puts the place in front of the failure's text, and how the table was seen after it. */
void show_table(const input_table *table, failure *why);
#define REFUSE_TABLE(table, why, ...)                                                              \
    (describe_failure(why, __VA_ARGS__), show_table(table, why), false)
/* Puts the cell and its heading after the failure's text; the second also puts the place before. */
void describe_cell(const input_table *table, size_t row, const input_column *wrong, failure *why);
void locate_cell(const input_table *table, size_t row, const input_column *wrong, failure *why);
#define FAIL_CELL(table, row, wrong, why, ...)                                                     \
    (describe_failure(why, __VA_ARGS__), locate_cell(table, row, wrong, why), false)
/* Such as `"note", "SUM"`, or "" if every column with a heading is used. The caller frees it. */
char *list_ignored(const input_table *table);

#endif
