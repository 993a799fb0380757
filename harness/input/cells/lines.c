/* Lines of text to rows of cells at one separator. libcsv does the quoting. */
#include "input/cells/cells.h"

#include "base/text.h"
#include "input/words/values.h"

#include <csv.h>
#include <ctype.h>
#include <string.h>

/* They keep one line from costing much time or memory. */
enum {
    MOST_ROW_CELLS = 1 << 14,
    MOST_ROW_BYTES = 1 << 20
};

typedef struct {
    const char *first, *end;
} span;

typedef struct {
    input_sheet *sheet;
    struct csv_parser parser;
    bool row_complete;
    text_position next; /* the first line not yet read */
} line_reader;

static span trimmed(const char *first, const char *end, char separator) {
    while (first < end && isblank((unsigned char)*first) && *first != separator)
        first++;
    while (end > first && isblank((unsigned char)end[-1]) &&
           (end[-1] != separator || separator == ' '))
        end--;
    return (span){first, end};
}

static const char *find_in(span text, const char *characters) {
    while (text.first < text.end && !strchr(characters, *text.first))
        text.first++;
    return text.first < text.end ? text.first : NULL;
}

static bool starts_comment(const char *line, char separator) {
    line += strspn(line, " \t");
    /* "#,p,a,b" is no comment: its first column is the job's number. */
    if (line[0] == '#')
        return !is_spreadsheet_error(line) &&
               (separator == ' ' || line[1 + strspn(line + 1, " ")] != separator);
    return line[0] == '%' || strncmp(line, "//", 2) == 0;
}

/* But for marks that end a row, or AMPL's data. */
static bool is_empty(span line) {
    const char *first = line.first + (strncmp(line.first, "end;", 4) == 0 ? 4 : 0);
    return first + strspn(first, " \t,;") == line.end;
}

/* A rule or a fence of a pasted table. Single dashes are a row of cells that are not entered. */
static bool is_rule(span line) {
    static const char *const commands[] = {"```",       "\\hline",      "\\toprule",
                                           "\\midrule", "\\bottomrule", "\\begin{",
                                           "\\end{",    "\\cline",      "\\cmidrule"};
    const char *first = line.first + strspn(line.first, " \t");
    for (size_t i = 0; (*first == '\\' || *first == '`') && i < COUNT_OF(commands); i++)
        if (strncmp(first, commands[i], strlen(commands[i])) == 0)
            return !find_in(line, "&");
    if (first + strspn(first, " \t,;|-=+:_") < line.end || !find_in(line, "|-=+_"))
        return false;
    const char *dash = find_in(line, "-");
    return !dash || dash[1] == '-' || dash[1] == ':' || first + 1 == line.end;
}

/* A # may instead be part of a name, as in "Part #7" or "Part # 7,20,4,5". */
static bool starts_remark(span line, const char *mark, char separator) {
    const span before = trimmed(line.first, mark, 0);
    if (before.end == mark || before.end == before.first || before.end[-1] == separator ||
        isdigit((unsigned char)mark[1]) || is_spreadsheet_error(mark))
        return false;
    const char *next = memchr(mark, separator, (size_t)(line.end - mark));
    return separator == ' ' || (strchr("0123456789;", before.end[-1]) &&
                                !(next && isdigit((unsigned char)next[1 + strspn(next + 1, " ")])));
}

/* Where a remark or the end of a LaTeX row begins. */
static const char *end_of_content(span line, char separator) {
    for (const char *at = line.first; (at = find_in((span){at, line.end}, "#\\\"")) && *at != '"';
         at++)
        if (*at == '#' ? starts_remark(line, at, separator)
                       : at[1] == '\\' && strchr(" \t\n\\[", at[2]))
            return at;
    return line.end;
}

/* Such as the "[2 rows x 4 columns]" below a data frame. */
static bool is_sentence(span text) {
    return !find_in(text, ",;") && text.first + strspn(text.first, "0123456789.eE+- \t") < text.end;
}

/* Without what programs and their languages put around a row: 7,2,5; or (7, 2, 5), or
 * p = [7, 3, 5]; The last has a label. */
static span without_punctuation(span line, char separator, span *label) {
    line = trimmed(line.first, end_of_content(line, separator), separator);
    if (line.end - line.first > 1 && strchr(",;", line.end[-1]) &&
        (strchr(")]}", line.end[-2]) ||
         (line.end[-1] != separator && strchr("0123456789 ", line.end[-2]))))
        line = trimmed(line.first, line.end - 1, separator);
    const char *open =
        line.end > line.first && strchr(")]}", line.end[-1]) ? find_in(line, "([{") : NULL;
    if (!open)
        return line;
    const span before = trimmed(line.first, open, 0), values = {open + 1, line.end - 1};
    const bool assigned =
        before.end > before.first && strchr("=:", before.end[-1]) && !find_in(before, ",;|\t\"");
    if ((before.end > before.first && !assigned) || find_in(values, "()[]{}") ||
        !find_in(values, DIGITS) || is_sentence(values))
        return line;
    *label = (span){before.first, before.end - assigned};
    return values;
}

static void take_cell(void *bytes, size_t size, void *context) {
    input_sheet *sheet = ((line_reader *)context)->sheet;
    if (size > 0 || sheet->separator != ' ')
        add_cell(sheet, size ? bytes : "", size);
}

static void take_row_end(int terminator, void *context) {
    (void)terminator;
    ((line_reader *)context)->row_complete = true;
}

static int is_never_space(unsigned char c) {
    (void)c;
    return false;
}

static void reset_parser(line_reader *reader) {
    csv_free(&reader->parser);
    csv_init(&reader->parser, CSV_STRICT | CSV_STRICT_FINI | CSV_REPALL_NL);
    csv_set_delim(&reader->parser, (unsigned char)reader->sheet->separator);
    csv_set_space_func(&reader->parser, reader->sheet->separator == ' ' ? is_never_space : NULL);
}

static bool feed(line_reader *reader, const char *bytes, size_t size) {
    return csv_parse(&reader->parser, bytes, size, take_cell, take_row_end, reader) == size;
}

static bool feed_line(line_reader *reader, span line) {
    for (const char *tab; reader->sheet->separator == ' ' &&
                          (tab = memchr(line.first, '\t', (size_t)(line.end - line.first)));
         line.first = tab + 1)
        if (!feed(reader, line.first, (size_t)(tab - line.first)) || !feed(reader, " ", 1))
            return false;
    return feed(reader, line.first, (size_t)(line.end - line.first)) && feed(reader, "\n", 1);
}

static span take_line(line_reader *reader) {
    const span line = {reader->next.text, end_of_line(reader->next.text)};
    reader->next = (text_position){line.end + (*line.end == '\n'), reader->next.line + 1};
    return line;
}

/* NULL on success, or else the cause. A quoted cell may go on over further lines. */
static const char *parse_row(line_reader *reader, span line, bool may_go_on) {
    const input_sheet *sheet = reader->sheet;
    const char *first = line.first;
    if (line.end - first > MOST_ROW_BYTES)
        return "the line is over 1 MB long; put each row on a line of its own";
    for (reader->row_complete = false; feed_line(reader, line); line = take_line(reader)) {
        if (sheet->rows[sheet->row_count - 1].count > MOST_ROW_CELLS)
            return "the row has over 16384 cells; put each row on a line of its own";
        if (reader->row_complete)
            return NULL;
        if (!may_go_on || !*reader->next.text || line.end - first > MOST_ROW_BYTES)
            return "a quotation mark is never closed; close it or remove it";
    }
    return "a quotation mark stands inside a cell; put the cell in quotes and double it";
}

/* A list in brackets is one cell, and between blanks so are "h = 0.2" and "5 %". */
static void join_values(input_sheet *sheet, size_t row) {
    for (size_t i = 0; i + 1 < sheet->rows[row].count; i++) {
        const char *cell = cell_at(sheet, row, i);
        size_t last = i;
        if (cell[0] && strchr("[({", cell[0]) && (!cell[1] || isdigit((unsigned char)cell[1])))
            while (last < sheet->rows[row].count && !strpbrk(cell_at(sheet, row, last), "])}") &&
                   (last == i || is_value(cell_at(sheet, row, last))))
                last++;
        for (last = strpbrk(cell_at(sheet, row, last), "])}") ? last : i; last > i; last--)
            join_cells(sheet, row, i);
        while (sheet->separator == ' ' && i + 1 < sheet->rows[row].count &&
               ((cell[0] && cell[strlen(cell) - 1] == '=' && cell[0] != ':') ||
                cell_at(sheet, row, i + 1)[0] == '=' ||
                strcmp(cell_at(sheet, row, i + 1), "%") == 0))
            join_cells(sheet, row, i);
    }
}

static bool read_row(line_reader *reader, failure *why) {
    input_sheet *sheet = reader->sheet;
    const size_t number = reader->next.line;
    const span whole = take_line(reader);
    /* Nearly every line of a long file is plain, and needs none of the closer looks. */
    const bool is_plain = whole.first + strcspn(whole.first, "#%/\\([{=|_-`\n") == whole.end &&
                          (whole.first == whole.end || !strchr(",; \t", whole.end[-1]));
    if (!is_plain && is_empty(whole))
        return true;
    if (!is_plain && is_rule(whole)) {
        sheet->last_line += sheet->last_line + 1 == number;
        return true;
    }
    const bool is_comment = !is_plain && starts_comment(whole.first, sheet->separator);
    span label = {0};
    const span line =
        is_plain || is_comment ? whole : without_punctuation(whole, sheet->separator, &label);
    const text_position second_line = reader->next;
    begin_row(sheet, number);
    if (label.end > label.first)
        add_cell(sheet, label.first, (size_t)(label.end - label.first));
    const char *cause = parse_row(reader, line, !is_comment);
    if (cause) {
        reader->next = second_line;
        reset_parser(reader);
        drop_last_row(sheet);
        begin_row(sheet, number);
        add_cell(sheet, is_comment ? line.first : cause,
                 is_comment ? (size_t)(line.end - line.first) : strlen(cause));
    } else if (!is_plain) {
        join_values(sheet, sheet->row_count - 1);
    }
    sheet->rows[sheet->row_count - 1].kind = is_comment ? ROW_COMMENT
                                             : cause    ? ROW_BROKEN
                                                        : ROW_ORDINARY;
    return end_row(sheet, why) || FAIL_AT(why, "%s:%zu", sheet->name, number);
}

bool split_lines(text_position *next, size_t most_rows, input_sheet *sheet, failure *why) {
    line_reader reader = {.sheet = sheet, .next = *next};
    reset_parser(&reader);
    bool ok = true;
    while (ok && *reader.next.text && sheet->row_count < most_rows)
        ok = read_row(&reader, why);
    csv_free(&reader.parser);
    *next = reader.next;
    return ok;
}
