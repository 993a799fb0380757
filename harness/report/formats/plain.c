/* Aligned columns for a terminal. */
#include "report/formats/writers.h"

#include "base/text.h"

#include <string.h>

enum {
    PARAGRAPH_WIDTH = 100
};

/* Writes blanks only once text follows them, so that no line ends in any. */
typedef struct {
    FILE *out;
    size_t blanks;
} line_writer;

static void put(line_writer *line, const char *text, mark_set marks, size_t width, bool left) {
    const size_t used = count_characters(text) + count_characters(signs_of(marks).text);
    const size_t spare = width > used ? width - used : 0;
    line->blanks += left ? 0 : spare;
    if (used > 0) {
        fprintf(line->out, "%*s%s%s", (int)line->blanks, "", text, signs_of(marks).text);
        line->blanks = 0;
    }
    line->blanks += left ? spare : 0;
}

static void end_line(line_writer *line) {
    fputc('\n', line->out);
    line->blanks = 0;
}

/* The blanks before a column: one inside a group, and two elsewhere. */
static size_t gap_before(const table *grid, size_t c) {
    return c == 0 ? 0 : group_span(grid, c - 1) > 1 ? 1 : 2;
}

static size_t span_width(const table *grid, const size_t *widths, size_t first) {
    size_t width = widths[first];
    for (size_t c = first + 1; c < first + group_span(grid, first); c++)
        width += gap_before(grid, c) + widths[c];
    return width;
}

static size_t count_signs(const cell *entry) {
    return count_characters(signs_of(entry->marks).text);
}

/* Signs hang to the right of a column of numbers, so that its digits stay aligned. */
static size_t room_for_signs(const table *grid, size_t c) {
    size_t room = 0;
    for (size_t row = 0; !grid->columns[c].is_text && row < grid->row_count; row++)
        if (count_signs(table_cell(grid, row, c)) > room)
            room = count_signs(table_cell(grid, row, c));
    return room;
}

static size_t *measure(const table *grid) {
    size_t *widths = allocate(grid->column_count, sizeof *widths);
    for (size_t c = 0; c < grid->column_count; c++) {
        widths[c] = count_characters(grid->columns[c].name);
        const size_t room = room_for_signs(grid, c);
        for (size_t row = 0; row < grid->row_count; row++) {
            const cell *entry = table_cell(grid, row, c);
            const size_t width = count_characters(entry->text) + (room ? room : count_signs(entry));
            widths[c] = width > widths[c] ? width : widths[c];
        }
    }
    for (size_t c = 0; c < grid->column_count; c += group_span(grid, c)) {
        const size_t needed = grid->columns[c].group ? count_characters(grid->columns[c].group) : 0;
        if (needed > span_width(grid, widths, c))
            widths[c] += needed - span_width(grid, widths, c);
    }
    return widths;
}

static void write_header(line_writer *line, const table *grid, const size_t *widths) {
    if (has_groups(grid)) {
        for (size_t c = 0; c < grid->column_count; c += group_span(grid, c)) {
            line->blanks += gap_before(grid, c);
            put(line, grid->columns[c].group ? grid->columns[c].group : "", 0,
                span_width(grid, widths, c), true);
        }
        end_line(line);
    }
    for (size_t c = 0; c < grid->column_count; c++) {
        line->blanks += gap_before(grid, c);
        put(line, grid->columns[c].name, 0, widths[c], grid->columns[c].is_text);
    }
    end_line(line);
    for (size_t c = 0; c < grid->column_count; c += group_span(grid, c)) {
        line->blanks += gap_before(grid, c);
        for (size_t i = span_width(grid, widths, c); i > 0; i--)
            put(line, "-", 0, 1, true);
    }
    end_line(line);
}

static void write_plain_table(FILE *out, const table *grid) {
    line_writer line = {.out = out};
    size_t *widths = measure(grid);
    size_t *rooms = allocate(grid->column_count, sizeof *rooms);
    for (size_t c = 0; c < grid->column_count; c++)
        rooms[c] = room_for_signs(grid, c);
    write_header(&line, grid, widths);
    for (size_t row = 0; row < grid->row_count; row++) {
        for (size_t c = 0; c < grid->column_count; c++) {
            const cell *entry = table_cell(grid, row, c);
            line.blanks += gap_before(grid, c);
            const size_t unused = rooms[c] ? rooms[c] - count_signs(entry) : 0;
            put(&line, entry->text, entry->marks, widths[c] - unused, grid->columns[c].is_text);
            line.blanks += unused;
        }
        end_line(&line);
    }
    free(widths);
    free(rooms);
}

static void write_paragraph(FILE *out, const char *text) {
    while (strlen(text) > PARAGRAPH_WIDTH) {
        const char *space = find_last_byte(text, ' ', PARAGRAPH_WIDTH + 1);
        if (!space)
            break;
        fprintf(out, "%.*s\n", (int)(space - text), text);
        text = space + 1;
    }
    fprintf(out, "%s\n", text);
}

void write_plain(FILE *out, const report_table *shown) {
    char *heading = shown->number ? format_text("%s. %s", shown->number, shown->caption)
                                  : copy_text(shown->caption);
    write_paragraph(out, heading);
    free(heading);
    if (shown->digest_caption)
        write_paragraph(out, shown->digest_caption);
    for (size_t i = 0; i < shown->panel_count; i++) {
        if (shown->panels[i].row_count == 0)
            continue;
        fputc('\n', out);
        write_plain_table(out, &shown->panels[i]);
    }
    if (shown->note) {
        fputc('\n', out);
        write_paragraph(out, shown->note);
    }
}
