/* Saying how a table was seen, and which option would settle it. */
#include "input/tables/table.h"

#include "base/text.h"

#include <string.h>

enum {
    MOST_SHOWN = 20,
    SHOWN_LENGTH = 24
};

char *option_for(const input_table *table, const input_column *candidate, column_role role) {
    bool by_number = !candidate->heading[0] || parse_integer(candidate->heading, &(int64_t){0}) ||
                     strpbrk(candidate->heading, "\n\t") || strlen(candidate->heading) > 60;
    for (EACH_COLUMN(other, table))
        by_number |= other != candidate && strcmp(other->heading, candidate->heading) == 0;
    char *word =
        by_number ? format_text("%zu", candidate->cell + 1) : shell_word(candidate->heading);
    char *option = format_text("--column %s=%s", role_name(role), word);
    free(word);
    return option;
}

/* Padded to a number of characters, and not of bytes. */
static void write_shown(failure *why, const char *text, size_t width) {
    char *line = printable_copy(text);
    size_t size = 0, length = 0;
    for (; line[size] && length < SHOWN_LENGTH; length++)
        size += character_size(line + size, strlen(line + size));
    extend_failure(why, "%.*s%*s", (int)size, line, (int)(width + 2 - length), "");
    free(line);
}

static size_t widen(size_t width, const char *text) {
    const size_t length = count_characters(text);
    return length > SHOWN_LENGTH ? SHOWN_LENGTH : length > width ? length : width;
}

static void write_columns(failure *why, const input_table *table, size_t row) {
    static const char *const titles[] = {"heading", "first row"};
    const size_t shown = table->width < MOST_SHOWN ? table->width : MOST_SHOWN;
    size_t widths[] = {strlen(titles[0]), strlen(titles[1])};
    for (size_t i = 0; i < shown; i++) {
        widths[0] = widen(widths[0], table->columns[i].heading);
        widths[1] =
            widen(widths[1], row < table->end_row ? cell_in(table, row, &table->columns[i]) : "");
    }
    extend_failure(why, "\n  %-6s  %-*s  %-*s  taken for",
                   table->sheet->column_lines ? "row" : "column", (int)widths[0], titles[0],
                   (int)widths[1], titles[1]);
    for (const input_column *column = table->columns; column < table->columns + shown; column++) {
        extend_failure(why, "\n  %6zu  ", column->cell + 1);
        write_shown(why, column->heading, widths[0]);
        write_shown(why, row < table->end_row ? cell_in(table, row, column) : "", widths[1]);
        if (column->is_grid)
            extend_failure(why, "the values at %s=%g", role_name(column->named.role),
                           column->grid_value);
        else
            extend_failure(why, "%s",
                           column->named.is_fallback && column->named.role == ROLE_COST
                               ? "a bound or a best cost"
                               : role_name(column->named.role));
    }
    if (shown < table->width)
        extend_failure(why, "\n  and %zu more", table->width - shown);
}

void show_table(const input_table *table, failure *why) {
    const input_sheet *sheet = table->sheet;
    const size_t top = table->heading_row != NO_ROW ? table->heading_row : table->first_row;
    size_t row = table->first_row;
    if (row == table->end_row && top + 1 < row)
        row = top + 1;
    locate_failure(why, "%s:%zu", sheet->name, top < sheet->row_count ? line_of(sheet, top, 0) : 1);
    if (table->width > 0)
        write_columns(why, table, row);
}

void describe_cell(const input_table *table, size_t row, const input_column *wrong, failure *why) {
    char *place = name_cell(table->sheet, row, wrong->cell);
    extend_failure(why, wrong->heading[0] ? " (%s, \"%.80s\")" : " (%s)", place, wrong->heading);
    free(place);
}

void locate_cell(const input_table *table, size_t row, const input_column *wrong, failure *why) {
    describe_cell(table, row, wrong, why);
    locate_failure(why, "%s:%zu", table->sheet->name, line_of(table->sheet, row, wrong->cell));
}

char *list_ignored(const input_table *table) {
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    size_t count = 0;
    for (EACH_COLUMN(column, table))
        if (!column->is_used && column->heading[0] && !strchr(column->heading, '=') &&
            count++ <= MOST_SHOWN)
            fprintf(out, count > MOST_SHOWN ? ", ..." : "%s\"%.40s\"", count > 1 ? ", " : "",
                    column->heading);
    return close_buffer(&buffer);
}
