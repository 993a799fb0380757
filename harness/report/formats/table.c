#include "report/formats/table.h"

#include "base/scan.h"
#include "base/text.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <string.h>

mark_signs signs_of(mark_set marks) {
    mark_signs signs;
    snprintf(signs.text, sizeof signs.text, "%s%s%s%s", marks & MARK_CLAIMED ? CLAIMED_SIGN : "",
             marks & MARK_FAILED ? FAILED_SIGN : "", marks & MARK_PARTIAL ? PARTIAL_SIGN : "",
             marks & MARK_IMPOSSIBLE ? IMPOSSIBLE_SIGN : "");
    return signs;
}

void add_column(table *grid, const char *group, const char *name, bool is_text) {
    grid->columns = grow(grid->columns, grid->column_count, sizeof *grid->columns);
    grid->columns[grid->column_count++] =
        (column){copy_text(name), group ? copy_text(group) : NULL, is_text};
}

void add_columns(table *grid, const char *names) {
    char *header = copy_text(names);
    for (char *rest = header; rest;)
        add_column(grid, NULL, cut_field(&rest, ","), false);
    free(header);
}

void add_row(table *grid, row_style style) {
    grid->styles = grow(grid->styles, grid->row_count, sizeof *grid->styles);
    grid->styles[grid->row_count++] = style;
}

static cell *add_cell(table *grid, cell_kind kind, char *text) {
    grid->cells = grow(grid->cells, grid->cell_count, sizeof *grid->cells);
    cell *added = &grid->cells[grid->cell_count++];
    added->kind = text[0] ? kind : CELL_EMPTY;
    added->text = text;
    return added;
}

cell *add_text(table *grid, const char *text) {
    return add_cell(grid, CELL_TEXT, copy_text(text));
}

cell *add_number(table *grid, double value, int decimals) {
    return add_cell(grid, CELL_NUMBER, format_number(value, decimals));
}

cell *add_integer(table *grid, int64_t value) {
    return add_cell(grid, CELL_NUMBER, format_text("%" PRId64, value));
}

cell *add_boolean(table *grid, bool value) {
    return add_cell(grid, CELL_NUMBER, copy_text(value ? "true" : "false"));
}

cell *add_significant(table *grid, double value) {
    return add_cell(grid, CELL_NUMBER, isnan(value) ? copy_text("") : format_text("%.6g", value));
}

cell *add_figures(table *grid, const char *text) {
    return add_cell(grid, CELL_NUMBER, copy_text(text));
}

cell *add_share(table *grid, size_t part, size_t whole) {
    return add_cell(grid, CELL_NUMBER, format_text("%zu of %zu", part, whole));
}

cell *add_key(table *grid, const char *text) {
    double value;
    return add_cell(grid, parse_real(text, &value) ? CELL_NUMBER : CELL_TEXT, copy_text(text));
}

static void free_table(table *grid) {
    for (size_t i = 0; i < grid->column_count; i++) {
        free(grid->columns[i].name);
        free(grid->columns[i].group);
    }
    for (size_t i = 0; i < grid->cell_count; i++)
        free(grid->cells[i].text);
    free(grid->columns);
    free(grid->cells);
    free(grid->styles);
}

const cell *table_cell(const table *grid, size_t row, size_t column_index) {
    return &grid->cells[row * grid->column_count + column_index];
}

size_t group_span(const table *grid, size_t first) {
    const char *group = grid->columns[first].group;
    size_t end = first + 1;
    while (group && end < grid->column_count && grid->columns[end].group &&
           strcmp(grid->columns[end].group, group) == 0)
        end++;
    return end - first;
}

bool starts_group(const table *grid, size_t column_index) {
    return grid->columns[column_index].group &&
           (column_index == 0 || group_span(grid, column_index - 1) == 1);
}

bool has_groups(const table *grid) {
    for (size_t i = 0; i < grid->column_count; i++)
        if (grid->columns[i].group)
            return true;
    return false;
}

char *format_number(double value, int decimals) {
    if (!isfinite(value))
        return copy_text("");
    char *text = format_text("%.*f", decimals, value);
    if (text[0] == '-' && !strpbrk(text, "123456789"))
        memmove(text, text + 1, strlen(text));
    return text;
}

int decimals_for(double value) {
    return value >= 99.95 ? 0 : value >= 9.995 ? 1 : value >= 0.9995 ? 2 : 3;
}

int8_t shade_for(double percent) {
    static const double steps[MAX_SHADE] = {0.05, 1, 3, 10, 30};
    int8_t shade = 0;
    while (shade < MAX_SHADE && fabs(percent) >= steps[shade])
        shade++;
    return (int8_t)(percent < 0 ? -shade : shade);
}

table *add_panel(report_table *shown) {
    shown->panels = grow(shown->panels, shown->panel_count, sizeof *shown->panels);
    return &shown->panels[shown->panel_count++];
}

const table *panels_to_read(const report_table *shown, size_t *count) {
    const bool digested = shown->digest.column_count > 0;
    *count = digested ? 1 : shown->panel_count;
    return digested ? &shown->digest : shown->panels;
}

void add_note(report_table *shown, const char *format, ...) {
    text_buffer longer;
    FILE *out = open_buffer(&longer);
    if (shown->note)
        fprintf(out, "%s ", shown->note);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(out, format, arguments);
    va_end(arguments);
    free(shown->note);
    shown->note = close_buffer(&longer);
}

void free_report_table(report_table *shown) {
    free(shown->caption);
    free(shown->note);
    free_table(&shown->records);
    free_table(&shown->digest);
    for (size_t i = 0; i < shown->panel_count; i++)
        free_table(&shown->panels[i]);
    free(shown->panels);
}
