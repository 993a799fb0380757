#include "input/cells/sheet.h"

#include <string.h>

sheet *add_sheet(sheet_list *list, char *name) {
    list->sheets = grow(list->sheets, list->count, sizeof *list->sheets);
    list->sheets[list->count].name = name;
    return &list->sheets[list->count++];
}

void free_sheet(sheet *page) {
    for (size_t i = 0; i < page->fact_count; i++) {
        free(page->facts[i].key);
        free(page->facts[i].text);
    }
    free(page->name);
    free(page->title);
    free(page->rows);
    free(page->facts);
    free(page->column_lines);
    free(page->cells);
    free(page->texts);
}

void free_sheets(sheet_list *list) {
    while (list->count > 0)
        free_sheet(&list->sheets[--list->count]);
    free(list->sheets);
    list->sheets = NULL;
}

void begin_row(sheet *page, size_t line) {
    page->rows = grow(page->rows, page->row_count, sizeof *page->rows);
    page->rows[page->row_count++] = (sheet_row){.first_cell = (uint32_t)page->cell_count,
                                                .line = (uint32_t)line,
                                                .by_blanks = page->separator == ' ',
                                                .after_gap = line > page->last_line + 1};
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

void add_cell(sheet *page, const char *text, size_t length) {
    for (size_t blank; (blank = blank_size(text, length)); length -= blank)
        text += blank;
    while (length > 0 && blank_size(text + length - 1, 1))
        length--;
    while (length > 1 && blank_size(text + length - 2, 2) == 2)
        length -= 2;
    page->cells =
        reserve(page->cells, &page->cell_capacity, page->cell_count + 1, sizeof(uint32_t));
    page->texts = reserve(page->texts, &page->text_capacity, page->text_size + length + 1, 1);
    page->cells[page->cell_count++] = (uint32_t)page->text_size;
    page->rows[page->row_count - 1].count++;
    memcpy(page->texts + page->text_size, text, length);
    page->text_size += length;
    page->texts[page->text_size++] = '\0';
}

void drop_last_row(sheet *page) {
    const sheet_row *last = &page->rows[--page->row_count];
    page->text_size = last->count > 0 ? page->cells[last->first_cell] : page->text_size;
    page->cell_count = last->first_cell;
}

bool end_row(sheet *page, failure *why) {
    if (filled_width(page, page->row_count - 1) == 0)
        drop_last_row(page);
    else
        page->last_line = page->rows[page->row_count - 1].line;
    return (page->row_count <= MOST_ROWS && page->cell_count <= MOST_CELLS &&
            page->text_size <= INT32_MAX) ||
           FAIL(why, "more than %d rows or %d cells, which is the limit; split the table",
                MOST_ROWS, MOST_CELLS);
}

void join_cells(sheet *page, size_t row, size_t column) {
    sheet_row *cells = &page->rows[row];
    uint32_t *second = &page->cells[cells->first_cell + column + 1];
    page->texts[*second - 1] = ' ';
    memmove(second, second + 1, (--cells->count - column - 1) * sizeof *second);
}

void add_fact(sheet *page, const char *key, const char *text, bool is_own) {
    page->facts = grow(page->facts, page->fact_count, sizeof *page->facts);
    page->facts[page->fact_count++] = (sheet_fact){copy_text(key), copy_text(text), is_own};
}

size_t first_filled(const sheet *page, size_t row) {
    size_t column = 0;
    while (column < page->rows[row].count && !cell_at(page, row, column)[0])
        column++;
    return column;
}

size_t filled_width(const sheet *page, size_t row) {
    size_t width = page->rows[row].count;
    while (width > 0 && !cell_at(page, row, width - 1)[0])
        width--;
    return width;
}

char *join_row(const sheet *page, size_t row, size_t first, size_t end) {
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    for (size_t i = first; i < end && i < page->rows[row].count; i++)
        if (cell_at(page, row, i)[0])
            fprintf(out, "%s%s", ftell(out) > 0 ? " " : "", cell_at(page, row, i));
    return close_buffer(&buffer);
}

size_t line_of(const sheet *page, size_t row, size_t column) {
    return page->column_lines ? page->column_lines[column < page->rows[0].count ? column : 0]
                              : page->rows[row].line;
}

char *name_cell(const sheet *page, size_t row, size_t column) {
    const size_t number = page->column_lines ? page->rows[row].line : column + 1;
    if (!page->is_workbook)
        return format_text("column %zu", number);
    char letters[16] = "";
    char *first = letters + sizeof letters - 1;
    for (size_t rest = number; rest > 0; rest = (rest - 1) / 26)
        *--first = (char)('A' + (rest - 1) % 26);
    return format_text("cell %s%zu", first, line_of(page, row, column));
}
