/* The first step for every table: from a file's bytes to sheets of cells. The formats differ only
 * here. `kind` serves to recognise headings, which show a separator or a record. */
#ifndef INPUT_CELLS_CELLS_H
#define INPUT_CELLS_CELLS_H

#include "input/cells/sheet.h"
#include "input/text/decode.h"
#include "input/words/options.h"

/* Text gives one sheet, JSON and nested lists one for each table in them, and a workbook each of
 * its sheets or the one that the options name. Takes the bytes, whether or not it succeeds. */
bool parse_sheets(const char *name, blob raw, const table_kind *kind, sheet_list *found,
                  failure *why);
/* The same for text that is already decoded. */
bool split_source(const source *file, const table_kind *kind, sheet_list *found, failure *why);

/* The rest is for this folder. */

/* Reads nothing, and leaves `is_json` false, if the text is no JSON. */
bool split_json(const source *file, const table_kind *kind, sheet_list *found, bool *is_json,
                failure *why);

/* The next list of lists of numbers outside comments, or NULL. */
const char *find_list(const char *text);
bool split_lists(const source *file, sheet_list *found, failure *why);

typedef struct {
    const char *text;
    size_t line;
} text_position;

/* Moves on to a later place in the same text. */
static inline void advance(text_position *at, const char *later) {
    for (; at->text < later; at->text++)
        at->line += *at->text == '\n';
}

role_set roles_in_row(const table_kind *kind, const input_sheet *sheet, size_t row);
/* Delimited text, Markdown or the rows of a LaTeX table, at the sheet's separator and until it has
 * so many rows. Moves `next` past them. */
bool split_lines(text_position *next, size_t most_rows, input_sheet *sheet, failure *why);
/* The same for a whole file, at the separator that its start shows. */
bool split_text(const source *file, const table_kind *kind, sheet_list *found, failure *why);

#endif
