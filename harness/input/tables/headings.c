/* One row as the headings of a table. */
#include "input/tables/finding.h"

#include "base/text.h"
#include "input/words/titles.h"
#include "input/words/values.h"
#include "model/benchmark.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

row_shape shape_of(const input_sheet *sheet, size_t row) {
    row_shape shape = {.first = first_filled(sheet, row), .width = filled_width(sheet, row)};
    for (size_t i = shape.first; i < shape.width; i++) {
        shape.filled += cell_at(sheet, row, i)[0] != '\0';
        shape.values += is_value(cell_at(sheet, row, i));
    }
    return shape;
}

void free_columns(input_column *columns, size_t width) {
    for (size_t i = 0; i < width; i++)
        free(columns[i].heading);
    free(columns);
}

/* Between blanks, "processing time (h)" is one heading. Words that have roles of their own, such as
 * "start time", are joined only where the values leave no room for both. */
static bool is_one_heading(const table_kind *kind, const char *first, const char *second,
                           bool is_crowded) {
    if (second[0] == '(' || second[0] == '[')
        return true;
    if (strlen(first) == 1 || strlen(second) == 1 || strpbrk(first, DIGITS) ||
        strpbrk(second, DIGITS))
        return false;
    char *both = format_text("%s %s", first, second);
    const meaning joined = meaning_of(kind, both);
    free(both);
    const column_role x = meaning_of(kind, first).role, y = meaning_of(kind, second).role;
    const bool needs_both =
        joined.strength >= STRENGTH_PLAIN || (joined.role && kind->use != FOR_RESULTS);
    return needs_both && (is_crowded || !x || !y || x == y || x == ROLE_OTHER);
}

/* Past a comment's mark and an introduction, such as "# columns:" or "param:". */
static size_t first_heading(const input_sheet *sheet, size_t row, const table_kind *kind) {
    size_t first = 0;
    for (size_t i = 0; sheet->rows[row].by_blanks && i < sheet->rows[row].count; i++) {
        const char *word = cell_at(sheet, row, i);
        const column_role role = meaning_of(kind, word).role;
        if (role && (role != ROLE_NAME || !ends_with(word, ":")))
            break;
        if (ends_with(word, ":") || (i == 0 && !word[strspn(word, "#%/")]))
            first = i + 1;
    }
    return first;
}

static void add_heading(heading_row *read, const char *heading) {
    read->columns = grow(read->columns, read->width, sizeof *read->columns);
    read->columns[read->width] = (input_column){.heading = copy_text(heading), .cell = read->width};
    read->width++;
}

static void split_headings(const input_sheet *sheet, size_t row, const table_kind *kind,
                           size_t width_below, heading_row *read) {
    const bool by_blanks = sheet->rows[row].by_blanks;
    size_t end = filled_width(sheet, row);
    /* As in AMPL's "p a b :=". */
    end -= by_blanks && strcmp(cell_at(sheet, row, end - 1), ":=") == 0;
    const size_t first = first_heading(sheet, row, kind);
    const bool may_join = by_blanks && end - first != width_below;
    for (size_t i = first; i < end; i++) {
        const char *word = cell_at(sheet, row, i);
        char **last = may_join && read->width > 0 ? &read->columns[read->width - 1].heading : NULL;
        if (last && is_one_heading(kind, *last, word, read->width + end - i > width_below)) {
            char *joined = format_text("%s %s", *last, word);
            free(*last);
            *last = joined;
        } else {
            add_heading(read, word);
        }
    }
}

static bool mark_grid(input_column *column, column_role role, double value) {
    column->named = (meaning){.role = role, .strength = STRENGTH_EXACT};
    column->is_grid = true;
    column->grid_value = value;
    return true;
}

/* "h=0.2", "cost h=0.2", "cost_0.2", "k=3" or "n=20". */
static bool read_grid_heading(input_column *column) {
    const char *text = column->heading + strspn(column->heading, "#*$ "),
               *number = strpbrk(text, DIGITS);
    int64_t count;
    double h;
    if (!number || !isalpha((unsigned char)text[0]))
        return false;
    if (read_count(text, 'k', &count) || read_count(text, 'n', &count))
        return mark_grid(column, tolower((unsigned char)text[0]) == 'k' ? ROLE_K : ROLE_N,
                         (double)count);
    const title_facts stated = read_title(text);
    if (stated.has_h)
        h = stated.h;
    else if (number[0] != '0' || !read_h(number, &h))
        return false;
    char *name = copy_start(text, strcspn(text, "=0123456789"));
    const meaning quantity = look_up(name, RESULT_ROLES);
    free(name);
    const bool is_cost = quantity.role == ROLE_COST && quantity.strength >= STRENGTH_LONGER;
    return !stated.n.given && (is_cost || quantity.role == ROLE_H) && mark_grid(column, ROLE_H, h);
}

/* A bare number heads a column only if it is a value that the benchmark has. */
static bool read_bare_value(const char *text, column_role role, bool has_corner, double *value) {
    int64_t count;
    if (role == ROLE_H)
        return read_h(text, value) && *value > 0.1 && *value < 0.9 &&
               fabs(*value * 5 - round(*value * 5)) < 1e-6 && (has_corner || strpbrk(text, ".,%"));
    if (!read_count(text, 'n', &count))
        return false;
    *value = (double)count;
    return role == ROLE_N ? is_benchmark_size(count) : count <= BENCHMARK_MAX_K;
}

static bool is_bare_number(const input_column *column) {
    return !column->is_grid && column->named.strength != STRENGTH_NAMED &&
           is_value(column->heading) && !is_spreadsheet_error(column->heading);
}

/* Takes all the bare numbers for values of one role, if they rise, or do so in each of several
 * grids. */
static bool mark_bare_values(heading_row *read, column_role role, bool has_corner) {
    double first = NAN, last = NAN, value;
    /* One h alone heads a column only beside k, as in "k,0.2". */
    size_t rises = role == ROLE_H && read->width == 2 && read->roles & ROLE_BIT(ROLE_K) &&
                   read->columns[1].heading[0] == '0';
    for (EACH_COLUMN(column, read)) {
        if (!is_bare_number(column))
            continue;
        if (!read_bare_value(column->heading, role, has_corner, &value) ||
            (value <= last && (value != first || last == first)))
            return false;
        rises += value > last;
        first = isnan(first) ? value : first;
        last = value;
    }
    for (input_column *column = read->columns; rises > 0 && column < read->columns + read->width;
         column++)
        if (is_bare_number(column) && read_bare_value(column->heading, role, has_corner, &value))
            mark_grid(column, role, value);
    return rises > 0;
}

/* A grid's corner, such as "k\h", names its rows and then its columns. */
static meaning read_corner(const table_kind *kind, const char *heading, bool is_first) {
    const size_t length = strcspn(heading, "\\/");
    if (!heading[length])
        return (meaning){0};
    char *half = is_first ? copy_start(heading, length) : copy_text(heading + length + 1);
    const meaning named = look_up(half, kind->roles & CASE_ROLES);
    free(half);
    return named;
}

static void count_headings(heading_row *read) {
    *read = (heading_row){.columns = read->columns, .width = read->width};
    for (EACH_COLUMN(column, read)) {
        if (column->is_grid)
            read->grid_columns++;
        else if (is_bare_number(column))
            read->numbers++;
        else if (column->named.role && column->named.role != ROLE_OTHER)
            read->known++;
        else
            read->unknown += column->heading[0] != '\0';
        read->roles |= column->is_grid ? 0 : ROLE_BIT(column->named.role);
    }
}

static void find_grid(const table_kind *kind, heading_row *read) {
    bool has_sizes = false;
    for (EACH_COLUMN(column, read)) {
        if (column->named.strength != STRENGTH_NAMED && read_grid_heading(column))
            has_sizes |= column->named.role == ROLE_N;
        else if (read_corner(kind, column->heading, false).role)
            column->named = read_corner(kind, column->heading, true);
    }
    count_headings(read);
    /* In "n=10, 0.2, 0.4" the numbers are deviations. */
    if (read->numbers == 0 || (has_sizes && read->numbers < BENCHMARK_H_COUNT))
        return;
    if (!(read->roles & ROLE_BIT(ROLE_H) &&
          (mark_bare_values(read, ROLE_K, true) || mark_bare_values(read, ROLE_N, true))))
        mark_bare_values(read, ROLE_H, read->roles & CASE_ROLES & ~ROLE_BIT(ROLE_H));
}

static bool heads_grid(const heading_row *read) {
    size_t counts[ROLE_COUNT] = {0};
    for (size_t i = 0; i < read->width; i++)
        counts[read->columns[i].named.role] += read->columns[i].is_grid;
    return counts[ROLE_H] > 1 || counts[ROLE_K] > 1 || counts[ROLE_N] > 1 ||
           (counts[ROLE_H] == 1 && read->roles & ROLE_BIT(ROLE_K) && read->width <= 4);
}

static bool is_code(const char *text) {
    return strchr(text, ';') || strstr(text, "->") || !strchr(text, '(') != !strchr(text, ')');
}

heading_row read_headings(const input_sheet *sheet, size_t row, const table_kind *kind,
                          size_t width_below) {
    heading_row read = {.columns = allocate(1, sizeof(input_column))};
    split_headings(sheet, row, kind, width_below, &read);
    const bool has_results = kind->use == FOR_RESULTS;
    bool has_code = false;
    for (EACH_COLUMN(column, &read)) {
        /* A number beside the word, as in "n=20" or "time 0.2", makes it a title or a grid's. */
        if (!strchr(column->heading, '='))
            column->named = meaning_of(kind, column->heading);
        has_code |= has_results && is_code(column->heading);
    }
    if (has_results)
        find_grid(kind, &read);
    count_headings(&read);
    /* A sentence may well have the words "instance" and "cost". */
    const bool is_prose = has_results && sheet->rows[row].by_blanks &&
                          read.unknown > read.known + read.grid_columns + (read.grid_columns > 0);
    read.is_complete = !has_code && !is_prose && (read.numbers == 0 || kind->use == FOR_JOBS) &&
                       (names_table(kind, read.roles) || heads_grid(&read));
    return read;
}
