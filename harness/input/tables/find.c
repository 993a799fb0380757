/* Telling a sheet's rows apart: titles, headings and values. */
#include "input/tables/finding.h"

#include "input/words/values.h"
#include "model/benchmark.h"

#include <string.h>

enum {
    MOST_TITLES = 1000,
    MOST_LINES_BETWEEN = 2 /* headings and their first row */
};

/* The next row that is neither a comment nor a lone cell, or NO_ROW. */
static size_t row_below(const input_sheet *sheet, size_t row) {
    const size_t end =
        row + ROWS_SAMPLED < sheet->row_count ? row + ROWS_SAMPLED : sheet->row_count;
    while (++row < end)
        if (sheet->rows[row].kind == ROW_ORDINARY &&
            first_filled(sheet, row) + 1 < filled_width(sheet, row))
            return row;
    return NO_ROW;
}

/* Headings that do not name a whole table still head it if they stand above its columns. Where
 * blanks part them they may be a sentence, so more of them must be known. */
static bool heads_rows_below(const finder *search, size_t row, const heading_row *read,
                             row_shape below) {
    const sheet_row *line = &search->sheet->rows[row];
    const size_t filled = read->known + read->unknown;
    if (read->numbers > 0 || filled < 2 || below.values < 1 + (read->known < 2))
        return false;
    const bool fits = read->width == below.width || filled == below.filled;
    if (!line->by_blanks && line->kind == ROW_ORDINARY)
        return fits || read->known > 1;
    size_t letters = 0;
    for (size_t i = 0; i < read->width; i++)
        letters += strlen(read->columns[i].heading) == 1;
    const bool names_value = read->roles & search->kind->core & VALUE_ROLES;
    return fits && (letters > 1 || read->known > read->unknown ||
                    (line->kind == ROW_ORDINARY && names_value));
}

static bool is_outranked(const finder *search, size_t row, const heading_row *read) {
    const sheet_row *rows = search->sheet->rows;
    if (search->heading_row == NO_ROW)
        return false;
    if (rows[row].kind == ROW_COMMENT && rows[search->heading_row].kind == ROW_ORDINARY &&
        search->headings.is_complete)
        return true;
    /* Such as a row of units below the headings. */
    return !search->has_rows && search->headings.is_complete && !read->is_complete;
}

/* Fills `read` only if they are. */
static bool are_headings(const finder *search, size_t row, heading_row *read) {
    const input_sheet *sheet = search->sheet;
    const char *first = cell_at(sheet, row, first_filled(sheet, row));
    const bool is_too_wide =
        search->kind->use == FOR_RESULTS && filled_width(sheet, row) > MOST_RESULT_COLUMNS;
    if (sheet->rows[row].kind == ROW_BROKEN || is_too_wide ||
        (is_number(first) && first[0] != '0') ||
        read_benchmark_name(first, &(claim){0}, &(claim){0}) ||
        (search->has_rows && summary_strength(first) && shape_of(sheet, row).values > 0))
        return false;
    const size_t next = row_below(sheet, row);
    const row_shape below = next == NO_ROW ? (row_shape){0} : shape_of(sheet, next);
    const heading_row seen = read_headings(sheet, row, search->kind, below.width);
    /* Within a table, a row of words alone may be one whose values are all missing. */
    const bool may_begin = !search->has_rows || search->heading_row == NO_ROW || seen.known > 1 ||
                           sheet->rows[row].after_gap;
    if ((seen.is_complete || (may_begin && heads_rows_below(search, row, &seen, below))) &&
        !is_outranked(search, row, &seen)) {
        *read = seen;
        return true;
    }
    free_columns(seen.columns, seen.width);
    return false;
}

static void put_in_force(finder *search, size_t row, heading_row read) {
    free_columns(search->headings.columns, search->headings.width);
    *search = (finder){search->sheet, search->kind, read, row, false};
}

/* Above a lone table, whether the row is its first, and no title. */
static bool begins_values(const finder *search, size_t row) {
    const input_sheet *sheet = search->sheet;
    const row_shape shape = shape_of(sheet, row);
    const bool is_headed =
        search->heading_row != NO_ROW && sheet->rows[search->heading_row].kind == ROW_ORDINARY;
    if (sheet->rows[row].kind != ROW_ORDINARY || shape.values == 0)
        return false;
    if (is_headed ? shape.values > 1 || search->headings.width == 1
                  : shape.values > 1 && 2 * shape.values > shape.filled)
        return true;
    /* Neither many words nor a typing error make a title of a row that is like the next. */
    const size_t next = row_below(sheet, row);
    const row_shape below = next == NO_ROW ? shape : shape_of(sheet, next);
    return shape.filled > 2 && below.filled == shape.filled && below.values > 2;
}

input_table find_table(const input_sheet *sheet, const table_kind *kind) {
    finder search = {.sheet = sheet, .kind = kind, .heading_row = NO_ROW};
    size_t row = 0;
    for (size_t titles = 0; row < sheet->row_count && titles < MOST_TITLES; row++) {
        const bool is_plain = sheet->rows[row].kind == ROW_ORDINARY;
        heading_row read;
        titles += is_plain;
        if ((is_plain || row < MOST_TITLES) && are_headings(&search, row, &read))
            put_in_force(&search, row, read);
        else if (begins_values(&search, row))
            break;
    }
    const input_table made = make_table(&search, 0, row, sheet->row_count);
    put_in_force(&search, NO_ROW, (heading_row){0});
    return made;
}

/* Whether the row is a further one of a table of results, be it a sound one or not. */
static bool is_body_row(const finder *search, size_t row, bool is_open) {
    const input_sheet *sheet = search->sheet;
    if (sheet->rows[row].kind != ROW_ORDINARY)
        return sheet->rows[row].kind == ROW_BROKEN && (is_open || search->heading_row != NO_ROW);
    const row_shape shape = shape_of(sheet, row);
    const char *first = cell_at(sheet, row, shape.first);
    size_t gaps = 0;
    for (size_t i = 0; i < sheet->rows[row].count; i++)
        gaps += is_not_entered(cell_at(sheet, row, i)) && !is_value(cell_at(sheet, row, i));
    const bool only_values = shape.values + gaps == sheet->rows[row].count;
    const bool is_summary = is_open && shape.values > 0 && summary_strength(first);
    /* Where k is a position, to lose a row would shift all that follow. */
    if (search->heading_row == NO_ROW)
        return is_summary ||
               (sheet->rows[row].count >= BENCHMARK_H_COUNT && only_values &&
                (shape.filled > 1 || is_open)) ||
               (shape.values > 1 &&
                (is_value(first) || shape.values + 1 == shape.filled || sheet->separator != ' '));
    const heading_row *above = &search->headings;
    if (is_summary ||
        (above->columns[0].is_grid && only_values && sheet->rows[row].count >= above->width))
        return true;
    /* "jobs, 20" is a title, unless the column is for names: then it may be the user's jobs.csv. */
    const column_role lead = look_up(first, RESULT_ROLES).role;
    const bool is_name = shape.first == 0 && shape.width == above->width &&
                         (above->columns[0].named.role == ROLE_INSTANCE ||
                          above->columns[0].named.role == ROLE_METHOD);
    if (shape.filled < 2 ||
        (ROLE_BIT(lead) & (CASE_ROLES | ROLE_BIT(ROLE_SEED)) && !is_name &&
         shape.filled < above->width) ||
        (lead == ROLE_N && !is_name) || (shape.values == 0 && strchr(first, '=')))
        return false;
    if (sheet->separator != ' ')
        return shape.values > 0 ||
               (shape.filled == above->width && above->roles & ROLE_BIT(ROLE_SEQUENCE));
    return is_value(first) ? shape.values > 1 || only_values || above->width == 2
                           : shape.values > 1 && 2 * shape.values >= shape.filled;
}

static bool is_prose(const input_sheet *sheet, size_t first_row, size_t end_row) {
    size_t lines = 0;
    for (size_t row = first_row; row < end_row && row < first_row + ROWS_SAMPLED; row++)
        lines += sheet->rows[row].kind != ROW_COMMENT;
    return lines > MOST_LINES_BETWEEN;
}

void find_tables(const input_sheet *sheet, const table_kind *kind, table_list *tables) {
    finder search = {.sheet = sheet, .kind = kind, .heading_row = NO_ROW};
    size_t title_row = 0, first_row = NO_ROW;
    for (size_t row = 0; row <= sheet->row_count; row++) {
        heading_row read = {0};
        const bool is_heading = row < sheet->row_count && are_headings(&search, row, &read);
        const bool is_body =
            row < sheet->row_count && !is_heading && is_body_row(&search, row, first_row != NO_ROW);
        if (!is_body && first_row != NO_ROW) {
            add_tables(&search, title_row, first_row, row, tables);
            title_row = row;
            first_row = NO_ROW;
        }
        if (is_heading)
            put_in_force(&search, row, read);
        first_row = is_body && first_row == NO_ROW ? row : first_row;
        search.has_rows |= is_body;
        /* Words that could be headings head nothing if only prose follows them. */
        if (!search.has_rows && search.heading_row != NO_ROW && row < sheet->row_count &&
            is_prose(sheet, search.heading_row + 1, row + 1))
            put_in_force(&search, NO_ROW, (heading_row){0});
    }
    put_in_force(&search, NO_ROW, (heading_row){0});
}
