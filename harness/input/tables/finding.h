/* What the files of this folder share while they look for tables. */
#ifndef INPUT_TABLES_FINDING_H
#define INPUT_TABLES_FINDING_H

#include "input/tables/table.h"

enum {
    ROWS_SAMPLED = 20
};

typedef struct {
    input_column *columns;
    size_t width;
    role_set roles;
    size_t known, unknown; /* headings with a role, and without */
    size_t numbers;        /* that head no grid's column */
    size_t grid_columns;
    bool is_complete; /* they name a table of the kind */
} heading_row;

typedef struct {
    const input_sheet *sheet;
    const table_kind *kind;
    heading_row headings; /* those in force */
    size_t heading_row;
    bool has_rows; /* below them */
} finder;

/* `width_below` is that of the values, or 0; it tells which words belong together. */
heading_row read_headings(const input_sheet *sheet, size_t row, const table_kind *kind,
                          size_t width_below);
void free_columns(input_column *columns, size_t width);
void apply_options(input_table *table);

/* Of these rows, under the headings in force. The second gives each that stands beside another. */
input_table make_table(const finder *search, size_t title_row, size_t first_row, size_t end_row);
void add_tables(const finder *search, size_t title_row, size_t first_row, size_t end_row,
                table_list *tables);

#endif
