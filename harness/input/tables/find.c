/* Telling a sheet's rows apart: titles, headings and values. */
#include "input/tables/table.h"

#include "input/words/titles.h"
#include "input/words/values.h"
#include "model/benchmark.h"

#include <string.h>

enum {
    MOST_TITLES = 1000,
    MOST_LINES_BETWEEN = 2, /* headings and their first row */
    ROWS_SAMPLED = 20
};

typedef struct {
    const sheet *page;
    const table_kind *kind;
    heading_row headings; /* those in force */
    size_t heading_row;
    bool has_rows; /* below them */
} finder;

/* The next row that is neither a comment nor a lone cell, or NO_ROW. */
static size_t row_below(const sheet *page, size_t row) {
    const size_t end = row + ROWS_SAMPLED < page->row_count ? row + ROWS_SAMPLED : page->row_count;
    while (++row < end)
        if (page->rows[row].kind == ROW_ORDINARY &&
            first_filled(page, row) + 1 < filled_width(page, row))
            return row;
    return NO_ROW;
}

/* Headings that do not name a whole table still head it if they stand above its columns. Where
 * blanks part them they may be a sentence, so more of them must be known. */
static bool heads_rows_below(const finder *search, size_t row, const heading_row *read,
                             row_shape below) {
    const sheet_row *line = &search->page->rows[row];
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
    const sheet_row *rows = search->page->rows;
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
    const sheet *page = search->page;
    const char *first = cell_at(page, row, first_filled(page, row));
    if (page->rows[row].kind == ROW_BROKEN || (is_number(first) && first[0] != '0') ||
        read_benchmark_name(first, &(claim){0}, &(claim){0}) ||
        (search->has_rows && summary_strength(first) && shape_of(page, row).values > 0))
        return false;
    const size_t next = row_below(page, row);
    const row_shape below = next == NO_ROW ? (row_shape){0} : shape_of(page, next);
    const heading_row seen = read_headings(page, row, search->kind, below.width);
    /* Within a table, a row of words alone may be one whose values are all missing. */
    const bool may_begin = !search->has_rows || search->heading_row == NO_ROW || seen.known > 1 ||
                           page->rows[row].after_gap;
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
    *search = (finder){search->page, search->kind, read, row, false};
}

/* R, pandas and AMPL number the rows, and give that column no heading. */
static bool lacks_first_heading(const input_table *found, const heading_row *above) {
    const sheet *page = found->page;
    int64_t number, previous = -1;
    size_t longer = 0, seen = 0;
    for (size_t row = found->first_row; row < found->end_row && seen < ROWS_SAMPLED; row++) {
        const row_shape shape = shape_of(page, row);
        if (page->rows[row].kind != ROW_ORDINARY || shape.filled < 2)
            continue;
        seen++;
        if (page->rows[row].count != found->padded_width + 1 || shape.width <= above->width)
            continue;
        longer++;
        if (above->grid_columns > 1 && above->columns[0].is_grid &&
            above->columns[0].named.role == above->columns[1].named.role)
            continue;
        if (!read_count(cell_at(page, row, 0), 'k', &number) || (longer == 1 && number > 1) ||
            (number <= previous && number > 1))
            return false;
        previous = number;
    }
    return 2 * longer > seen;
}

static void add_column(input_table *found, const input_column *model) {
    found->columns = grow(found->columns, found->width, sizeof *found->columns);
    found->columns[found->width] = *model;
    found->columns[found->width++].heading = copy_text(model->heading);
}

/* The width that most of the first rows have; of equals, the earliest. */
static size_t usual_width(const input_table *found) {
    size_t widths[ROWS_SAMPLED] = {0}, count = 0, usual = 0, most = 0;
    for (size_t row = found->first_row; row < found->end_row && count < ROWS_SAMPLED; row++)
        if (found->page->rows[row].kind == ROW_ORDINARY && shape_of(found->page, row).filled > 1)
            widths[count++] = filled_width(found->page, row);
    for (size_t i = 0; i < count; i++) {
        size_t same = 0;
        for (size_t j = 0; j < count; j++)
            same += widths[j] == widths[i];
        usual = same > most ? i : usual;
        most = same > most ? same : most;
    }
    return widths[usual];
}

void drop_headings(input_table *found) {
    free_columns(found->columns, found->width);
    found->columns = NULL;
    found->width = 0;
    found->heading_row = NO_ROW;
    found->is_numbered = false;
    const size_t width = usual_width(found);
    for (size_t i = 0; i < width; i++)
        add_column(found, &(input_column){.heading = "", .cell = i});
    found->padded_width = width;
    apply_options(found);
}

static input_table make_table(const finder *search, size_t title_row, size_t first_row,
                              size_t end_row) {
    input_table made = {.page = search->page,
                        .kind = search->kind,
                        .title_row = title_row,
                        .heading_row = search->heading_row,
                        .first_row = first_row,
                        .end_row = end_row,
                        .end_cell = SIZE_MAX};
    if (search->heading_row == NO_ROW) {
        drop_headings(&made);
        return made;
    }
    const sheet_row *line = &search->page->rows[search->heading_row];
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

/* Above a lone table, whether the row is its first, and no title. */
static bool begins_values(const finder *search, size_t row) {
    const sheet *page = search->page;
    const row_shape shape = shape_of(page, row);
    const bool is_headed =
        search->heading_row != NO_ROW && page->rows[search->heading_row].kind == ROW_ORDINARY;
    if (page->rows[row].kind != ROW_ORDINARY || shape.values == 0)
        return false;
    if (is_headed ? shape.values > 1 || search->headings.width == 1
                  : shape.values > 1 && 2 * shape.values > shape.filled)
        return true;
    /* Neither many words nor a typing error make a title of a row that is like the next. */
    const size_t next = row_below(page, row);
    const row_shape below = next == NO_ROW ? shape : shape_of(page, next);
    return shape.filled > 2 && below.filled == shape.filled && below.values > 2;
}

input_table find_table(const sheet *page, const table_kind *kind) {
    finder search = {.page = page, .kind = kind, .heading_row = NO_ROW};
    size_t row = 0;
    for (size_t titles = 0; row < page->row_count && titles < MOST_TITLES; row++) {
        const bool is_plain = page->rows[row].kind == ROW_ORDINARY;
        heading_row read;
        titles += is_plain;
        if ((is_plain || row < MOST_TITLES) && are_headings(&search, row, &read))
            put_in_force(&search, row, read);
        else if (begins_values(&search, row))
            break;
    }
    const input_table made = make_table(&search, 0, row, page->row_count);
    put_in_force(&search, NO_ROW, (heading_row){0});
    return made;
}

/* Whether the row is a further one of a table of results, be it a sound one or not. */
static bool is_body_row(const finder *search, size_t row, bool is_open) {
    const sheet *page = search->page;
    if (page->rows[row].kind != ROW_ORDINARY)
        return page->rows[row].kind == ROW_BROKEN && (is_open || search->heading_row != NO_ROW);
    const row_shape shape = shape_of(page, row);
    const char *first = cell_at(page, row, shape.first);
    size_t gaps = 0;
    for (size_t i = 0; i < page->rows[row].count; i++)
        gaps += is_not_entered(cell_at(page, row, i)) && !is_value(cell_at(page, row, i));
    const bool only_values = shape.values + gaps == page->rows[row].count;
    const bool is_summary = is_open && shape.values > 0 && summary_strength(first);
    /* Where k is a position, to lose a row would shift all that follow. */
    if (search->heading_row == NO_ROW)
        return is_summary ||
               (page->rows[row].count >= BENCHMARK_H_COUNT && only_values &&
                (shape.filled > 1 || is_open)) ||
               (shape.values > 1 &&
                (is_value(first) || shape.values + 1 == shape.filled || page->separator != ' '));
    const heading_row *above = &search->headings;
    if (is_summary ||
        (above->columns[0].is_grid && only_values && page->rows[row].count >= above->width))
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
    if (page->separator != ' ')
        return shape.values > 0 ||
               (shape.filled == above->width && above->roles & ROLE_BIT(ROLE_SEQUENCE));
    return is_value(first) ? shape.values > 1 || only_values || above->width == 2
                           : shape.values > 1 && 2 * shape.values >= shape.filled;
}

static bool is_repeat(const input_column *later, const input_column *earlier) {
    if (later->is_grid || earlier->is_grid)
        return later->is_grid && earlier->is_grid && later->named.role == earlier->named.role &&
               later->grid_value == earlier->grid_value;
    return ROLE_BIT(later->named.role) & CASE_ROLES && later->heading[0] &&
           strcmp(later->heading, earlier->heading) == 0;
}

/* Whether the two columns play the same part in their tables, as "n=10" and "n=20" in a corner do.
 */
static bool is_counterpart(const input_table *whole, const input_column *later,
                           const input_column *earlier) {
    const size_t word = strcspn(earlier->heading, "0123456789");
    return strncmp(later->heading, earlier->heading, word + !earlier->heading[word]) == 0 &&
           cell_in(whole, whole->first_row, later)[0];
}

/* Where another table begins beside the one that begins at `first`: at a heading that comes again,
 * or at the columns that lead up to it in both. */
static size_t end_of_part(const input_table *whole, size_t first) {
    const input_column *columns = whole->columns;
    for (size_t later = first + 1; later < whole->width; later++) {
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

static void add_tables(const finder *search, size_t title_row, size_t first_row, size_t end_row,
                       table_list *found) {
    input_table whole = make_table(search, title_row, first_row, end_row);
    for (size_t first = 0, part = 0; first < whole.width; part++) {
        const size_t end = end_of_part(&whole, first);
        found->tables = grow(found->tables, found->count, sizeof *found->tables);
        input_table *added = &found->tables[found->count++];
        *added = whole;
        added->columns = NULL;
        added->width = 0;
        added->part = part;
        added->first_cell = first;
        added->end_cell = end < whole.width ? end : SIZE_MAX;
        /* Grids side by side may share the labels of their rows. */
        for (size_t i = 0; whole.columns[first].is_grid && !whole.columns[i].is_grid; i++)
            add_column(added, &whole.columns[i]);
        for (; first < end; first++)
            add_column(added, &whole.columns[first]);
    }
    free_input_table(&whole);
}

static bool is_prose(const sheet *page, size_t first_row, size_t end_row) {
    size_t lines = 0;
    for (size_t row = first_row; row < end_row && row < first_row + ROWS_SAMPLED; row++)
        lines += page->rows[row].kind != ROW_COMMENT;
    return lines > MOST_LINES_BETWEEN;
}

void find_tables(const sheet *page, const table_kind *kind, table_list *found) {
    finder search = {.page = page, .kind = kind, .heading_row = NO_ROW};
    size_t title_row = 0, first_row = NO_ROW;
    for (size_t row = 0; row <= page->row_count; row++) {
        heading_row read = {0};
        const bool is_heading = row < page->row_count && are_headings(&search, row, &read);
        const bool is_body =
            row < page->row_count && !is_heading && is_body_row(&search, row, first_row != NO_ROW);
        if (!is_body && first_row != NO_ROW) {
            add_tables(&search, title_row, first_row, row, found);
            title_row = row;
            first_row = NO_ROW;
        }
        if (is_heading)
            put_in_force(&search, row, read);
        first_row = is_body && first_row == NO_ROW ? row : first_row;
        search.has_rows |= is_body;
        /* Words that could be headings head nothing if only prose follows them. */
        if (!search.has_rows && search.heading_row != NO_ROW && row < page->row_count &&
            is_prose(page, search.heading_row + 1, row + 1))
            put_in_force(&search, NO_ROW, (heading_row){0});
    }
    put_in_force(&search, NO_ROW, (heading_row){0});
}

void free_input_table(input_table *found) {
    free_columns(found->columns, found->width);
}

void free_input_tables(table_list *found) {
    while (found->count > 0)
        free_input_table(&found->tables[--found->count]);
    free(found->tables);
}
