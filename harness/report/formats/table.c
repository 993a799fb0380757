#include "report/formats/table.h"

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
    for (char *rest = header; rest;) {
        const char *name = cut_field(&rest, ",");
        add_column(grid, NULL, name + (name[0] == '<'), name[0] == '<');
    }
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

static void free_rows(table *grid) {
    for (size_t i = 0; i < grid->cell_count; i++)
        free(grid->cells[i].text);
    free(grid->cells);
    free(grid->styles);
    *grid = (table){.columns = grid->columns, .column_count = grid->column_count};
}

static void free_table(table *grid) {
    for (size_t i = 0; i < grid->column_count; i++) {
        free(grid->columns[i].name);
        free(grid->columns[i].group);
    }
    free(grid->columns);
    free_rows(grid);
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

void write_records(FILE *out, const report_table *shown, record_writer write) {
    const table *held = &shown->records;
    for (size_t row = 0; row < held->row_count; row++)
        write(out, held, table_cell(held, row, 0), row);
    for (size_t i = 0; i < shown->deferred.count; i++) {
        table record = {0};
        shown->deferred.add(&record, shown->deferred.context, i);
        write(out, held, record.cells, held->row_count + i);
        free_table(&record);
    }
}

table *add_panel(report_table *shown) {
    shown->panels = grow(shown->panels, shown->panel_count, sizeof *shown->panels);
    return &shown->panels[shown->panel_count++];
}

static void free_panels(report_table *shown) {
    for (size_t i = 0; i < shown->panel_count; i++)
        free_table(&shown->panels[i]);
    free(shown->panels);
    shown->panels = NULL;
    shown->panel_count = 0;
}

void reduce_to_summary(report_table *shown) {
    free_rows(&shown->records);
    if (shown->digest.column_count > 0) {
        free_panels(shown);
        *add_panel(shown) = shown->digest;
        shown->digest = (table){0};
    }
}

void add_note(report_table *shown, const char *format, ...) {
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    fputs(shown->note ? " " : "", out);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(out, format, arguments);
    va_end(arguments);
    char *sentence = close_buffer(&buffer);
    shown->note = allocated(realloc(shown->note, shown->note_length + buffer.size + 1));
    memcpy(shown->note + shown->note_length, sentence, buffer.size + 1);
    shown->note_length += buffer.size;
    free(sentence);
}

void free_report_table(report_table *shown) {
    free(shown->caption);
    free(shown->note);
    free_table(&shown->records);
    free(shown->deferred.context);
    free_table(&shown->digest);
    free_panels(shown);
}
