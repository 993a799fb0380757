/* Telling the separator of a text from its start: by its headings, or else by its numbers. */
#include "input/cells/cells.h"

#include "base/text.h"
#include "input/words/values.h"

#include <string.h>
#include <strings.h>

enum {
    ROWS_SAMPLED = 1000,
    ROWS_RATED = 40, /* that hold values */
    BYTES_SEARCHED = 1 << 18,
    /* More in a row say no more, since they may be the jobs of a sequence. */
    TELLING_CELLS = 3
};

/* Of equals, the earlier wins. The last stands for any run of blanks. */
static const char separators[] = "\t;|&, ";

typedef struct {
    size_t headings; /* the most roles that a line names, if the next is split too */
    size_t clarity;  /* of all the rows */
} rating;

role_set roles_in_row(const table_kind *kind, const input_sheet *sheet, size_t row) {
    role_set named = 0;
    for (size_t i = 0; i < sheet->rows[row].count; i++)
        named |= ROLE_BIT(meaning_of(kind, cell_at(sheet, row, i)).role);
    return named & ~(ROLE_BIT(ROLE_NONE) | ROLE_BIT(ROLE_OTHER));
}

static size_t count_roles(const table_kind *kind, const input_sheet *sheet, size_t row) {
    return (size_t)__builtin_popcount(roles_in_row(kind, sheet, row));
}

static rating rate_sheet(const table_kind *kind, const input_sheet *sheet) {
    rating rated = {0};
    size_t rows_rated = 0, width_above = 0, roles_above = 0;
    for (size_t row = 0; row < sheet->row_count && rows_rated < ROWS_RATED; row++) {
        const size_t width = sheet->rows[row].count;
        if (sheet->rows[row].kind != ROW_ORDINARY)
            continue;
        size_t values = 0;
        for (size_t i = 0; i < width && values < TELLING_CELLS; i++)
            values += is_value(cell_at(sheet, row, i));
        /* Between blanks, another separator would stand as a cell of its own. */
        for (size_t i = 0; sheet->separator == ' ' && i < width; i++)
            values = cell_at(sheet, row, i)[strspn(cell_at(sheet, row, i), "|&;")] ? values : 0;
        const size_t roles = values == 0 && width > 1 ? count_roles(kind, sheet, row) : 0;
        if (sheet->separator != ' ' && width > 1 && roles_above > 1 && roles_above > rated.headings)
            rated.headings = roles_above;
        if (values > 1)
            rated.clarity += 2 * values + (width == width_above);
        rows_rated += values > 0;
        width_above = width;
        roles_above = roles;
    }
    return rated;
}

/* `text` starts a line. */
static input_sheet sample(const char *text, char separator, size_t most_rows) {
    input_sheet sheet = {.name = copy_text(""), .separator = separator};
    (void)split_lines(&(text_position){text, 1}, most_rows, &sheet, &(failure){""});
    return sheet;
}

static const char *skip_lines(const char *text, size_t count) {
    for (; count > 0 && *text; count--)
        text = end_of_line(text) + (*end_of_line(text) == '\n');
    return text;
}

static char choose_separator(const char *text, const table_kind *kind) {
    /* Any number of comments may come first. */
    while (text[0] && strchr("#%\n", text[0]))
        text = skip_lines(text, 1);
    const size_t searched = strnlen(text, BYTES_SEARCHED);
    char best = '\0';
    rating best_rating = {0};
    for (const char *separator = separators; *separator; separator++) {
        if (*separator != ',' && !memchr(text, *separator, searched) &&
            !(*separator == ' ' && memchr(text, '\t', searched)))
            continue;
        input_sheet sheet = sample(text, *separator, ROWS_SAMPLED);
        const rating rated = rate_sheet(kind, &sheet);
        free_sheet(&sheet);
        /* Tabs that are doubled for alignment give way to blanks, even below headings. */
        const bool may_yield =
            best_rating.headings == 0 ||
            (best == '\t' && *separator == ' ' && strstr(text, "\t\t") && !strchr(text, ' '));
        if (!best || rated.headings > best_rating.headings ||
            ((may_yield || rated.headings == best_rating.headings) &&
             rated.clarity > best_rating.clarity)) {
            best = *separator;
            best_rating = rated;
        }
    }
    return best;
}

/* Headings may be parted otherwise than the rows, as "# p a b" is above "20,4,5". If the last row
 * was not split, and names a whole table at another separator, it takes those cells. */
static void split_again(const char *line, const table_kind *kind, input_sheet *sheet) {
    const sheet_row last = sheet->rows[sheet->row_count - 1];
    for (const char *separator = separators; *separator; separator++) {
        if (!memchr(line, *separator, strcspn(line, "\n")))
            continue;
        input_sheet other = sample(line, *separator, 1);
        if (other.row_count > 0 && count_roles(kind, &other, 0) >= TELLING_CELLS &&
            count_roles(kind, &other, 0) > count_roles(kind, sheet, sheet->row_count - 1) &&
            (last.count == 1 || *separator != ' ')) {
            drop_last_row(sheet);
            begin_row(sheet, last.line);
            for (size_t i = 0; i < other.rows[0].count; i++)
                add_cell(sheet, cell_at(&other, 0, i), strlen(cell_at(&other, 0, i)));
            sheet->rows[sheet->row_count - 1].kind = last.kind;
            sheet->rows[sheet->row_count - 1].by_blanks = *separator == ' ';
        }
        free_sheet(&other);
    }
}

bool split_text(const source *file, const table_kind *kind, sheet_list *found, failure *why) {
    input_sheet *sheet = add_sheet(found, copy_text(file->name));
    const char *hint = file->text + (file->text[0] == '"');
    const bool is_stated = strncasecmp(hint, "sep=", 4) == 0 && hint[4] && hint[4] != '\n';
    sheet->separator = (char)(is_stated ? hint[4] : choose_separator(file->text, kind));
    text_position next = {skip_lines(file->text, is_stated), 1 + is_stated};
    bool ok = true;
    /* Only the lines above the first row of values can be such headings. */
    for (size_t values = 0; ok && *next.text && values < 2 && sheet->row_count < ROWS_SAMPLED;) {
        const text_position from = next;
        const size_t row = sheet->row_count;
        ok = split_lines(&next, row + 1, sheet, why);
        if (row == sheet->row_count)
            break;
        values = 0;
        for (size_t i = 0; sheet->rows[row].kind == ROW_ORDINARY && i < sheet->rows[row].count; i++)
            values += is_value(cell_at(sheet, row, i));
        if (values == 0 && (sheet->rows[row].count == 1 || sheet->separator == ' '))
            split_again(skip_lines(from.text, sheet->rows[row].line - from.line), kind, sheet);
    }
    return ok && split_lines(&next, SIZE_MAX, sheet, why);
}
