#include "input/cells/sheet.h"

#include <string.h>

input_sheet *add_sheet(sheet_list *list, char *name) {
    list->sheets = grow(list->sheets, list->count, sizeof *list->sheets);
    list->sheets[list->count].name = name;
    return &list->sheets[list->count++];
}

void free_sheet(input_sheet *sheet) {
    for (size_t i = 0; i < sheet->fact_count; i++) {
        free(sheet->facts[i].key);
        free(sheet->facts[i].text);
    }
    free(sheet->name);
    free(sheet->title);
    free(sheet->rows);
    free(sheet->facts);
    free(sheet->column_lines);
    free(sheet->cells);
    free(sheet->texts);
}

void free_sheets(sheet_list *list) {
    while (list->count > 0)
        free_sheet(&list->sheets[--list->count]);
    free(list->sheets);
    list->sheets = NULL;
}

void begin_row(input_sheet *sheet, size_t line) {
    sheet->rows = grow(sheet->rows, sheet->row_count, sizeof *sheet->rows);
    sheet->rows[sheet->row_count++] = (sheet_row){.first_cell = (uint32_t)sheet->cell_count,
                                                  .line = (uint32_t)line,
                                                  .by_blanks = sheet->separator == ' ',
                                                  .after_gap = line > sheet->last_line + 1};
}

static void *reserve(void *array, size_t *capacity, size_t count, size_t size) {
    if (count <= *capacity)
        return array;
    *capacity = 2 * count;
    return allocated(realloc(array, *capacity * size));
}

/* The bytes of blank at `text`: a space, a tab, or the no-break space of pasted web pages. */
static size_t blank_size(const char *text, size_t length) {
    if (length > 1 && text[0] == '\xc2' && text[1] == '\xa0')
        return 2;
    return length > 0 && (text[0] == ' ' || text[0] == '\t');
}

void add_cell(input_sheet *sheet, const char *text, size_t length) {
    for (size_t blank; (blank = blank_size(text, length)); length -= blank)
        text += blank;
    while (length > 0 && blank_size(text + length - 1, 1))
        length--;
    while (length > 1 && blank_size(text + length - 2, 2) == 2)
        length -= 2;
    sheet->cells =
        reserve(sheet->cells, &sheet->cell_capacity, sheet->cell_count + 1, sizeof(uint32_t));
    sheet->texts = reserve(sheet->texts, &sheet->text_capacity, sheet->text_size + length + 1, 1);
    sheet->cells[sheet->cell_count++] = (uint32_t)sheet->text_size;
    sheet->rows[sheet->row_count - 1].count++;
    memcpy(sheet->texts + sheet->text_size, text, length);
    sheet->text_size += length;
    sheet->texts[sheet->text_size++] = '\0';
}

void drop_last_row(input_sheet *sheet) {
    const sheet_row *last = &sheet->rows[--sheet->row_count];
    sheet->text_size = last->count > 0 ? sheet->cells[last->first_cell] : sheet->text_size;
    sheet->cell_count = last->first_cell;
}

bool end_row(input_sheet *sheet, failure *why) {
    if (filled_width(sheet, sheet->row_count - 1) == 0)
        drop_last_row(sheet);
    else
        sheet->last_line = sheet->rows[sheet->row_count - 1].line;
    return (sheet->row_count <= MOST_ROWS && sheet->cell_count <= MOST_CELLS &&
            sheet->text_size <= INT32_MAX) ||
           FAIL(why, "more than %d rows or %d cells, which is the limit; split the table",
                MOST_ROWS, MOST_CELLS);
}

void join_cells(input_sheet *sheet, size_t row, size_t column) {
    sheet_row *cells = &sheet->rows[row];
    uint32_t *second = &sheet->cells[cells->first_cell + column + 1];
    sheet->texts[*second - 1] = ' ';
    memmove(second, second + 1, (--cells->count - column - 1) * sizeof *second);
}

void add_fact(input_sheet *sheet, const char *key, const char *text, bool is_own) {
    sheet->facts = grow(sheet->facts, sheet->fact_count, sizeof *sheet->facts);
    sheet->facts[sheet->fact_count++] = (sheet_fact){copy_text(key), copy_text(text), is_own};
}

size_t first_filled(const input_sheet *sheet, size_t row) {
    size_t column = 0;
    while (column < sheet->rows[row].count && !cell_at(sheet, row, column)[0])
        column++;
    return column;
}

size_t filled_width(const input_sheet *sheet, size_t row) {
    size_t width = sheet->rows[row].count;
    while (width > 0 && !cell_at(sheet, row, width - 1)[0])
        width--;
    return width;
}

char *join_row(const input_sheet *sheet, size_t row, size_t first, size_t end) {
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    for (size_t i = first; i < end && i < sheet->rows[row].count; i++)
        if (cell_at(sheet, row, i)[0])
            fprintf(out, "%s%s", ftell(out) > 0 ? " " : "", cell_at(sheet, row, i));
    return close_buffer(&buffer);
}

size_t line_of(const input_sheet *sheet, size_t row, size_t column) {
    return sheet->column_lines ? sheet->column_lines[column < sheet->rows[0].count ? column : 0]
                               : sheet->rows[row].line;
}

char *name_cell(const input_sheet *sheet, size_t row, size_t column) {
    const size_t number = sheet->column_lines ? sheet->rows[row].line : column + 1;
    if (!sheet->is_workbook)
        return format_text("column %zu", number);
    char letters[16] = "";
    char *first = letters + sizeof letters - 1;
    for (size_t rest = number; rest > 0; rest = (rest - 1) / 26)
        *--first = (char)('A' + (rest - 1) % 26);
    return format_text("cell %s%zu", first, line_of(sheet, row, column));
}
