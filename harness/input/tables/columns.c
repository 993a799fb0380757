/* The columns of a block of rows, and where tables that stand side by side part. */
#include "input/tables/finding.h"

#include "base/text.h"
#include "input/words/values.h"

#include <string.h>

/* R, pandas and AMPL number the rows, and give that column no heading. */
static bool lacks_first_heading(const input_table *table, const heading_row *above) {
    const input_sheet *sheet = table->sheet;
    int64_t number, previous = -1;
    size_t longer = 0, seen = 0;
    for (size_t row = table->first_row; row < table->end_row && seen < ROWS_SAMPLED; row++) {
        const row_shape shape = shape_of(sheet, row);
        if (sheet->rows[row].kind != ROW_ORDINARY || shape.filled < 2)
            continue;
        seen++;
        if (sheet->rows[row].count != table->padded_width + 1 || shape.width <= above->width)
            continue;
        longer++;
        if (above->grid_columns > 1 && above->columns[0].is_grid &&
            above->columns[0].named.role == above->columns[1].named.role)
            continue;
        if (!read_count(cell_at(sheet, row, 0), 'k', &number) || (longer == 1 && number > 1) ||
            (number <= previous && number > 1))
            return false;
        previous = number;
    }
    return 2 * longer > seen;
}

static void add_column(input_table *table, const input_column *model) {
    table->columns = grow(table->columns, table->width, sizeof *table->columns);
    table->columns[table->width] = *model;
    table->columns[table->width++].heading = copy_text(model->heading);
}

/* The width that most of the first rows have; of equals, the earliest. */
static size_t usual_width(const input_table *table) {
    size_t widths[ROWS_SAMPLED] = {0}, count = 0, usual = 0, most = 0;
    for (size_t row = table->first_row; row < table->end_row && count < ROWS_SAMPLED; row++)
        if (table->sheet->rows[row].kind == ROW_ORDINARY && shape_of(table->sheet, row).filled > 1)
            widths[count++] = filled_width(table->sheet, row);
    for (size_t i = 0; i < count; i++) {
        size_t same = 0;
        for (size_t j = 0; j < count; j++)
            same += widths[j] == widths[i];
        usual = same > most ? i : usual;
        most = same > most ? same : most;
    }
    return widths[usual];
}

void drop_headings(input_table *table) {
    free_columns(table->columns, table->width);
    table->columns = allocate(1, sizeof *table->columns);
    table->width = 0;
    table->heading_row = NO_ROW;
    table->is_numbered = false;
    const size_t width = usual_width(table);
    for (size_t i = 0; i < width; i++)
        add_column(table, &(input_column){.heading = "", .cell = i});
    table->padded_width = width;
    apply_options(table);
}

input_table make_table(const finder *search, size_t title_row, size_t first_row, size_t end_row) {
    input_table made = {.sheet = search->sheet,
                        .kind = search->kind,
                        .title_row = title_row,
                        .heading_row = search->heading_row,
                        .first_row = first_row,
                        .end_row = end_row,
                        .end_cell = SIZE_MAX,
                        .columns = allocate(1, sizeof(input_column))};
    if (search->heading_row == NO_ROW) {
        drop_headings(&made);
        return made;
    }
    const sheet_row *line = &search->sheet->rows[search->heading_row];
    made.padded_width = line->by_blanks ? search->headings.width : line->count;
    made.is_numbered = lacks_first_heading(&made, &search->headings);
    made.padded_width += made.is_numbered;
    if (made.is_numbered)
        add_column(&made, &(input_column){.heading = ""});
    for (size_t i = 0; i < search->headings.width; i++) {
        add_column(&made, &search->headings.columns[i]);
        made.columns[made.width - 1].cell += made.is_numbered;
    }
    apply_options(&made);
    return made;
}

static bool is_repeat(const input_column *later, const input_column *earlier) {
    if (later->is_grid || earlier->is_grid)
        return later->is_grid && earlier->is_grid && later->named.role == earlier->named.role &&
               later->grid_value == earlier->grid_value;
    return ROLE_BIT(later->named.role) & (CASE_ROLES | OUTCOME_ROLES) && later->heading[0] &&
           strcmp(later->heading, earlier->heading) == 0;
}

/* Whether the two columns play the same part in their tables, as "n=10" and "n=20" in a corner do.
 */
static bool is_counterpart(const input_table *whole, const input_column *later,
                           const input_column *earlier) {
    const size_t word = strcspn(earlier->heading, DIGITS);
    return strncmp(later->heading, earlier->heading, word + !earlier->heading[word]) == 0 &&
           cell_in(whole, whole->first_row, later)[0];
}

/* Where another table begins beside the one that begins at `first`: at a heading that comes again,
 * or at the columns that lead up to it in both. */
static size_t end_of_part(const input_table *whole, size_t first) {
    const input_column *columns = whole->columns;
    for (size_t later = first + 1; whole->heading_row != NO_ROW && later < whole->width; later++) {
        size_t earlier = first;
        while (earlier < later && !is_repeat(&columns[later], &columns[earlier]))
            earlier++;
        if (earlier == later)
            continue;
        const size_t least = earlier + 1;
        while (later > least && earlier > first &&
               is_counterpart(whole, &columns[later - 1], &columns[--earlier]))
            later--;
        return later;
    }
    return whole->width;
}

void add_tables(const finder *search, size_t title_row, size_t first_row, size_t end_row,
                table_list *tables) {
    input_table whole = make_table(search, title_row, first_row, end_row);
    for (size_t first = 0, part = 0; first < whole.width; part++) {
        const size_t end = end_of_part(&whole, first);
        tables->tables = grow(tables->tables, tables->count, sizeof *tables->tables);
        input_table *added = &tables->tables[tables->count++];
        *added = whole;
        added->columns = NULL;
        added->width = 0;
        added->part = part;
        added->first_cell = first;
        added->end_cell = end < whole.width ? end : SIZE_MAX;
        /* Tables side by side may share the columns that name their cases. */
        bool has_labels =
            part == 0 || (!whole.columns[first].is_grid && whole.columns[end - 1].is_grid);
        for (size_t i = first; i < end; i++)
            has_labels |=
                !whole.columns[i].is_grid && ROLE_BIT(whole.columns[i].named.role) & CASE_ROLES;
        for (size_t i = 0; !has_labels && i < first && !whole.columns[i].is_grid; i++)
            if (whole.columns[first].is_grid ||
                ROLE_BIT(whole.columns[i].named.role) &
                    (CASE_ROLES | ROLE_BIT(ROLE_SEED) | ROLE_BIT(ROLE_METHOD)))
                add_column(added, &whole.columns[i]);
        for (; first < end; first++)
            add_column(added, &whole.columns[first]);
    }
    free_input_table(&whole);
}

void free_input_table(input_table *table) {
    free_columns(table->columns, table->width);
}

void free_input_tables(table_list *tables) {
    while (tables->count > 0)
        free_input_table(&tables->tables[--tables->count]);
    free(tables->tables);
}
