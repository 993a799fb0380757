#include "report/formats/writers.h"

#include <string.h>

/* Apostrophes in front count too, so that the guard can always be told from the text. */
static bool needs_guard(const char *text) {
    const char first = text[strspn(text, "' ")];
    return first && strchr("=+-@\t\r", first);
}

void write_csv_text(FILE *out, const char *text) {
    /* A semicolon is quoted as well, since many spreadsheets split on it. */
    const bool quoted =
        strpbrk(text, ",;\"\t\r\n") || text[0] == ' ' || (text[0] && text[strlen(text) - 1] == ' ');
    fputs(quoted ? "\"" : "", out);
    fputs(needs_guard(text) ? "'" : "", out);
    for (; *text; text++) {
        if (*text == '"')
            fputc('"', out);
        fputc(*text, out);
    }
    fputs(quoted ? "\"" : "", out);
}

const char *unguard_csv_text(const char *text) {
    return text[0] == '\'' && needs_guard(text) ? text + 1 : text;
}

static void write_row(FILE *out, const table *heading, const cell *cells, size_t index) {
    (void)index;
    for (size_t c = 0; c < heading->column_count; c++) {
        if (cells[c].kind == CELL_TEXT)
            write_csv_text(out, cells[c].text);
        else
            fputs(cells[c].text, out);
        fputc(c + 1 < heading->column_count ? ',' : '\n', out);
    }
}

void write_csv(FILE *out, const report_table *shown) {
    const table *grid = &shown->records;
    for (size_t c = 0; c < grid->column_count; c++)
        fprintf(out, "%s%c", grid->columns[c].name, c + 1 < grid->column_count ? ',' : '\n');
    write_records(out, shown, write_row);
}
