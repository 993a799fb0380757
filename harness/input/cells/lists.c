/* Tables as a program prints them: [[7, 2, 5], [3, 4, 1]], in any brackets. Each list is a sheet,
 * and what stands beside it on its lines, such as its number, is passed over. */
#include "input/cells/cells.h"

#include "base/text.h"

#include <ctype.h>
#include <string.h>

static const char blanks[] = " \t\n", separators[] = " \t\n,;";

static bool opens(char c) {
    return c && strchr("[({", c);
}

static bool closes(char c) {
    return c && strchr("])}", c);
}

const char *find_list(const char *text) {
    for (; *(text += strcspn(text, "[({#%")); text++) {
        if (!opens(*text)) {
            text = end_of_line(text) - 1;
            continue;
        }
        const char *inner = text + 1 + strspn(text + 1, blanks);
        if (opens(*inner) && isdigit((unsigned char)inner[1 + strspn(inner + 1, blanks)]))
            return text;
    }
    return NULL;
}

/* Moves from the row's opening bracket past its closing one. */
static bool take_row(text_position *at, input_sheet *sheet, failure *why) {
    const char *next = at->text + 1;
    begin_row(sheet, at->line);
    while (opens(*at->text) && *(next += strspn(next, blanks)) && !closes(*next) && !opens(*next)) {
        const size_t length = strcspn(next, " \t\n,;[({])}");
        add_cell(sheet, next, length);
        next += length + strspn(next + length, blanks);
        next += *next == ',' || *next == ';';
    }
    if (!opens(*at->text) || !closes(*next) || filled_width(sheet, sheet->row_count - 1) == 0)
        return FAIL(why, "row %zu of the list is not numbers in brackets, as [7, 2, 5]; correct it",
                    sheet->row_count);
    advance(at, next + 1);
    return end_row(sheet, why);
}

static bool take_list(text_position *at, input_sheet *sheet, failure *why) {
    const size_t first_line = at->line;
    advance(at, at->text + 1);
    for (;;) {
        advance(at, at->text + strspn(at->text, separators));
        if (closes(*at->text))
            return true;
        if (!*at->text)
            return FAIL(why, "%s:%zu: the list is never closed; is the file cut short?",
                        sheet->name, first_line);
        sheet->last_line = at->line;
        if (!take_row(at, sheet, why))
            return FAIL_AT(why, "%s:%zu", sheet->name, at->line);
    }
}

/* A later line of numbers that holds no list would be a table lost, and would renumber the rest. */
static bool check_gap(const source *file, const char *text, const char *next_list, failure *why) {
    for (const char *line = strchr(text, '\n'); line; line = strchr(line + 1, '\n')) {
        if (next_list && end_of_line(line + 1) > next_list)
            break;
        const char first = line[1 + strcspn(line + 1, "0123456789#%\n")];
        if (isdigit((unsigned char)first) &&
            strchr(",;[({", line[1 + strcspn(line + 1, ",;[({\n")]))
            return FAIL(why, "%s:%zu: no list, as the lines above have; correct or remove it",
                        file->name, line_at(file, line + 1));
    }
    return true;
}

bool split_lists(const source *file, sheet_list *found, failure *why) {
    text_position at = {file->text, 1};
    for (const char *list = find_list(file->text); list;) {
        advance(&at, list);
        if (!take_list(&at, add_sheet(found, copy_text(file->name)), why))
            return false;
        list = find_list(at.text);
        if (!check_gap(file, at.text, list, why))
            return false;
    }
    return true;
}
