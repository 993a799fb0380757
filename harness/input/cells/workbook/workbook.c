#include "input/cells/workbook/workbook.h"

#include "base/text.h"
#include "input/cells/workbook/book.h"

#include <strings.h>

/* Beside its text: its NUL and its offset. */
static const uint64_t cell_size = 1 + sizeof(uint32_t);

bool is_workbook(const blob *raw) {
    return raw->size >= 4 && memcmp(raw->bytes, "PK\3\4", 4) == 0;
}

bool keep_bytes(workbook *book, uint64_t count, uint64_t size) {
    if (count > (((uint64_t)MOST_KEPT_MB << 20) - book->kept) / size)
        return FAIL(book->parts.why,
                    "its cells unpack to more than %d MB, which is the limit; split the workbook",
                    MOST_KEPT_MB);
    book->kept += count * size;
    return true;
}

bool begin_sheet(workbook *book, const char *title, bool *is_wanted) {
    book->page = NULL;
    if (book->title_count == MOST_SHEETS)
        return FAIL(book->parts.why, "more than %d sheets, which is the limit; split the workbook",
                    MOST_SHEETS);
    /* In the list, and as the sheet's title and name. */
    if (!keep_bytes(book, 3, strlen(title) + 1))
        return false;
    book->titles = grow(book->titles, book->title_count, sizeof *book->titles);
    book->titles[book->title_count++] = printable_copy(title);
    *is_wanted = !book->chosen || strcasecmp(title, book->chosen) == 0;
    return true;
}

static bool open_row(workbook *book, uint64_t row) {
    if (!book->page) {
        const char *title = book->titles[book->title_count - 1];
        book->page = add_sheet(book->found, format_text("%s[%s]", book->name, title));
        book->page->title = copy_text(title);
        book->page->is_workbook = true;
    }
    if (row > INT32_MAX)
        return FAIL_DAMAGED(&book->parts, "a cell lies below row %d", INT32_MAX);
    book->kept_before_row = book->kept;
    begin_row(book->page, (size_t)row);
    return keep_bytes(book, 1, sizeof(sheet_row));
}

bool put_cells(workbook *book, uint64_t row, uint64_t column, uint64_t count, const char *text) {
    const size_t length = strlen(text);
    /* Blanks count too: a shared string of them takes time at each use. */
    if (!text[strspn(text, " \t\r\n")])
        return keep_bytes(book, length, 1);
    if ((book->width == 0 && !open_row(book, row)) ||
        !keep_bytes(book, column - 1 - book->width, cell_size) ||
        !keep_bytes(book, count, length + cell_size))
        return false;
    for (; book->width < column - 1; book->width++)
        add_cell(book->page, "", 0);
    /* A heading may be wrapped over several lines. */
    book->parts.text_size = 0;
    if (!append_text(&book->parts, text, length))
        return false;
    char *line = collected_text(&book->parts);
    make_printable(line, length, false);
    for (; book->width < column - 1 + count; book->width++)
        add_cell(book->page, line, length);
    return true;
}

bool finish_row(workbook *book, uint64_t count) {
    const size_t width = book->width;
    if (width == 0)
        return true;
    sheet *page = book->page;
    const size_t first = page->row_count - 1, line = page->rows[first].line;
    book->width = 0;
    bool ok = keep_bytes(book, count - 1, book->kept - book->kept_before_row) &&
              end_row(page, book->parts.why);
    for (size_t copy = 1; ok && copy < count && page->row_count > first; copy++) {
        begin_row(page, line + copy);
        for (size_t column = 0; column < width; column++) {
            /* Adding a cell may move the sheet's texts. */
            const char *text = cell_at(page, first, column);
            const size_t length = strlen(text);
            add_cell(page, memcpy(book->parts.text, text, length), length);
        }
        ok = end_row(page, book->parts.why);
    }
    return ok;
}

static bool refuse_choice(const workbook *book) {
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    for (size_t i = 0; i < book->title_count && ftell(out) < (long)sizeof(failure); i++) {
        char *word = shell_word(book->titles[i]);
        fprintf(out, "%s%s", i > 0 ? ", " : "", word);
        free(word);
    }
    char *titles = close_buffer(&buffer);
    describe_failure(book->parts.why, "there is no sheet named \"%s\"; give --sheet one of: %s",
                     book->chosen, titles);
    free(titles);
    return false;
}

/* Sheets were read if they had the chosen name in any letter case. The exact name comes first. */
static bool settle_sheets(workbook *book) {
    size_t exact = 0, alike = 0, kept = 0;
    for (size_t i = 0; book->chosen && i < book->title_count; i++) {
        exact += strcmp(book->titles[i], book->chosen) == 0;
        alike += strcasecmp(book->titles[i], book->chosen) == 0;
    }
    if (book->chosen && exact == 0 && alike != 1)
        return refuse_choice(book);
    sheet_list *found = book->found;
    for (size_t i = 0; i < found->count; i++) {
        sheet *page = &found->sheets[i];
        if (page->row_count > 0 && (exact == 0 || strcmp(page->title, book->chosen) == 0))
            found->sheets[kept++] = *page;
        else
            free_sheet(page);
    }
    found->count = kept;
    return kept > 0 ||
           (book->chosen
                ? FAIL(book->parts.why, "the sheet \"%s\" is empty; choose another", book->chosen)
                : FAIL(book->parts.why, "all sheets of this workbook are empty"));
}

bool split_workbook(const char *name, const blob *raw, const char *chosen, sheet_list *found,
                    failure *why) {
    workbook book = {.name = name, .chosen = chosen, .found = found};
    bool ok = open_archive(&book.parts, raw, why);
    if (ok && (has_part(&book.parts, "content.xml") || has_part(&book.parts, "encrypted-package")))
        ok = read_ods(&book);
    else if (ok)
        ok = read_xlsx(&book);
    const char *place = !ok && book.page ? book.page->name : name;
    ok = (ok && settle_sheets(&book)) || FAIL_AT(why, "%s", place);
    while (book.title_count > 0)
        free(book.titles[--book.title_count]);
    free(book.titles);
    close_archive(&book.parts);
    return ok;
}
