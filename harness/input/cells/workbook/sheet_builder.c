#include "input/cells/workbook/sheet_builder.h"

#include "base/text.h"

#include <strings.h>

/* Beside its text: its NUL and its offset. */
static const uint64_t cell_size = 1 + sizeof(uint32_t);

bool keep_bytes(sheet_builder *builder, uint64_t count, uint64_t size) {
    if (count > (((uint64_t)MOST_KEPT_MB << 20) - builder->kept) / size)
        return FAIL(builder->parts.why,
                    "its cells unpack to more than %d MB, which is the limit; split the workbook",
                    MOST_KEPT_MB);
    builder->kept += count * size;
    return true;
}

bool begin_sheet(sheet_builder *builder, const char *title, bool *is_wanted) {
    builder->sheet = NULL;
    if (builder->title_count == MOST_SHEETS)
        return FAIL(builder->parts.why,
                    "more than %d sheets, which is the limit; split the workbook", MOST_SHEETS);
    /* In the list, and as the sheet's title and name. */
    if (!keep_bytes(builder, 3, strlen(title) + 1))
        return false;
    builder->titles = grow(builder->titles, builder->title_count, sizeof *builder->titles);
    builder->titles[builder->title_count++] = printable_copy(title);
    *is_wanted = !builder->chosen || strcasecmp(title, builder->chosen) == 0;
    return true;
}

static bool open_row(sheet_builder *builder, uint64_t row) {
    if (!builder->sheet) {
        const char *title = builder->titles[builder->title_count - 1];
        builder->sheet = add_sheet(builder->found, format_text("%s[%s]", builder->name, title));
        builder->sheet->title = copy_text(title);
        builder->sheet->is_workbook = true;
    }
    if (row > INT32_MAX)
        return FAIL_DAMAGED(&builder->parts, "a cell lies below row %d", INT32_MAX);
    builder->kept_before_row = builder->kept;
    begin_row(builder->sheet, (size_t)row);
    return keep_bytes(builder, 1, sizeof(sheet_row));
}

bool put_cells(sheet_builder *builder, uint64_t row, uint64_t column, uint64_t count,
               const char *text) {
    const size_t length = strlen(text);
    /* Blanks count too: a shared string of them takes time at each use. */
    if (!text[strspn(text, " \t\r\n")])
        return keep_bytes(builder, length, 1);
    if ((builder->width == 0 && !open_row(builder, row)) ||
        !keep_bytes(builder, column - 1 - builder->width, cell_size) ||
        !keep_bytes(builder, count, length + cell_size))
        return false;
    for (; builder->width < column - 1; builder->width++)
        add_cell(builder->sheet, "", 0);
    /* A heading may be wrapped over several lines. */
    builder->parts.text_size = 0;
    if (!append_text(&builder->parts, text, length))
        return false;
    char *line = collected_text(&builder->parts);
    make_printable(line, length, false);
    for (; builder->width < column - 1 + count; builder->width++)
        add_cell(builder->sheet, line, length);
    return true;
}

bool finish_row(sheet_builder *builder, uint64_t count) {
    const size_t width = builder->width;
    if (width == 0)
        return true;
    input_sheet *sheet = builder->sheet;
    const size_t first = sheet->row_count - 1, line = sheet->rows[first].line;
    builder->width = 0;
    bool ok = keep_bytes(builder, count - 1, builder->kept - builder->kept_before_row) &&
              end_row(sheet, builder->parts.why);
    for (size_t copy = 1; ok && copy < count && sheet->row_count > first; copy++) {
        begin_row(sheet, line + copy);
        for (size_t column = 0; column < width; column++) {
            /* Adding a cell may move the sheet's texts. */
            const char *text = cell_at(sheet, first, column);
            const size_t length = strlen(text);
            add_cell(sheet, memcpy(builder->parts.text, text, length), length);
        }
        ok = end_row(sheet, builder->parts.why);
    }
    return ok;
}
