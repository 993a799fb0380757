#include "input/cells/cells.h"

#include "input/cells/workbook/workbook.h"

/* Under headings, a list is only a note in some cell. */
static bool has_headings(const table_kind *kind, const input_sheet *sheet) {
    for (size_t row = 0; row < sheet->row_count; row++)
        if (sheet->rows[row].kind == ROW_ORDINARY &&
            __builtin_popcount(roles_in_row(kind, sheet, row) & kind->core) > 1)
            return true;
    return false;
}

static bool holds_only_lists(const source *file, const table_kind *kind) {
    const char *list = find_list(file->text);
    if (!list)
        return false;
    source above = *file;
    above.size = (size_t)(list - file->text);
    above.text = copy_start(file->text, above.size);
    sheet_list found = {0};
    const bool headed =
        split_text(&above, kind, &found, &(failure){""}) && has_headings(kind, &found.sheets[0]);
    free_sheets(&found);
    free(above.text);
    return !headed;
}

bool split_source(const source *file, const table_kind *kind, sheet_list *found, failure *why) {
    found->guessed_encoding = file->guessed_encoding;
    bool is_json;
    const bool ok = split_json(file, kind, found, &is_json, why);
    if (!ok || is_json)
        return ok;
    return holds_only_lists(file, kind) ? split_lists(file, found, why)
                                        : split_text(file, kind, found, why);
}

bool parse_sheets(const char *name, blob raw, const table_kind *kind, sheet_list *found,
                  failure *why) {
    if (is_workbook(&raw)) {
        const bool ok = split_workbook(name, &raw, kind->options->sheet, found, why);
        free(raw.bytes);
        return ok;
    }
    source file;
    const bool ok = decode_source(name, raw, &file, why) && split_source(&file, kind, found, why);
    free(file.text);
    return ok;
}
