/* Tables apart from any file format. */
#ifndef REPORT_FORMATS_TABLE_H
#define REPORT_FORMATS_TABLE_H

#include "base/memory.h"

#include <stdint.h>

typedef enum {
    CELL_EMPTY,
    CELL_TEXT,
    CELL_NUMBER
} cell_kind;

/* What a reader must know of a figure. Each is shown as a sign after it. */
typedef enum {
    MARK_CLAIMED = 1,    /* it rests on costs without a schedule */
    MARK_FAILED = 2,     /* it lacks runs that failed */
    MARK_PARTIAL = 4,    /* it lacks cases that were not entered */
    MARK_IMPOSSIBLE = 8, /* it is below what the optima allow */
} mark;
typedef uint32_t mark_set;

#define CLAIMED_SIGN "*"
#define FAILED_SIGN "\u2020"
#define PARTIAL_SIGN "\u2021"
#define IMPOSSIBLE_SIGN "!"

typedef struct {
    char text[sizeof CLAIMED_SIGN FAILED_SIGN PARTIAL_SIGN IMPOSSIBLE_SIGN];
} mark_signs;
mark_signs signs_of(mark_set marks);

typedef struct {
    cell_kind kind;
    mark_set marks;
    char *text;
    bool best;    /* shown in bold */
    int8_t shade; /* from -MAX_SHADE (good) to MAX_SHADE (bad) */
} cell;

enum {
    MAX_SHADE = 5
};

typedef struct {
    char *name;
    char *group;  /* a heading over neighbouring columns, or NULL */
    bool is_text; /* aligned left */
} column;

typedef enum {
    ROW_PLAIN,
    ROW_OPENING, /* set apart from the row above */
    ROW_ASIDE,   /* of secondary figures */
} row_style;

/* Starts zeroed. Add all columns, then cells row by row. */
typedef struct {
    column *columns;
    size_t column_count;
    cell *cells;
    size_t cell_count;
    row_style *styles;
    size_t row_count;
} table;

void add_column(table *grid, const char *group, const char *name, bool is_text);
/* From a header such as "<method,n,h", in which "<" marks a column of text. */
void add_columns(table *grid, const char *names);
void add_row(table *grid, row_style style);
/* Each returns the new cell, valid until the next is added. "" and NaN make empty cells. */
cell *add_text(table *grid, const char *text);
cell *add_number(table *grid, double value, int decimals);
cell *add_integer(table *grid, int64_t value);
/* For records only. */
cell *add_boolean(table *grid, bool value);
/* To six significant digits. */
cell *add_significant(table *grid, double value);
/* Figures as text. In records it must be valid JSON; a panel also takes "-1.2 to 3.4". */
cell *add_figures(table *grid, const char *text);
/* Such as "3 of 28": for panels only. */
cell *add_share(table *grid, size_t part, size_t whole);
/* A number if the text is one, such as an n or an h, and else text, such as "all". */
cell *add_key(table *grid, const char *text);

const cell *table_cell(const table *grid, size_t row, size_t column_index);
/* The number of columns from this one on that share its group. */
size_t group_span(const table *grid, size_t first);
bool starts_group(const table *grid, size_t column_index);
bool has_groups(const table *grid);

/* Never "-0.00". The caller frees it. */
char *format_number(double value, int decimals) NEVER_NULL;
/* The decimals that show a positive value to three digits. */
int decimals_for(double value);
int8_t shade_for(double percent);

/* The decimals of percentages and seconds in files that programs read. */
enum {
    DATA_DECIMALS = 6
};

/* Records that are too many to hold, and so are made one at a time as they are written. */
typedef struct {
    size_t count;
    void (*add)(table *records, const void *context, size_t index);
    void *context; /* freed with the table */
} record_source;

/* The same figures twice: as records for programs, and laid out in panels for people. */
typedef struct {
    const char *name;   /* of its files */
    const char *number; /* such as "Table 1", or NULL */
    char *caption;
    char *note; /* or NULL */
    size_t note_length;
    table records;
    record_source deferred; /* they follow the rows of `records` */
    table *panels;
    size_t panel_count;
    /* With many entrants, the page and the terminal show this one panel in place of the others. */
    table digest;
    const char *digest_caption; /* what it shows in place of the caption's layout, or NULL */
} report_table;

/* `cells` has one for each of the columns. */
typedef void (*record_writer)(FILE *out, const table *heading, const cell *cells, size_t index);
void write_records(FILE *out, const report_table *shown, record_writer write);

table *add_panel(report_table *shown);
/* Frees what only its files need: the records' rows, and the panels if a digest can take their
 * place. */
void reduce_to_summary(report_table *shown);
/* Appends a sentence to the note. */
void add_note(report_table *shown, const char *format, ...) PRINTF_LIKE(2);
void free_report_table(report_table *shown);

#endif
