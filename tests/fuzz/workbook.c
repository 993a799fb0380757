/* An input is an archive, or XML that is zipped here so that no checksum shields it: the tables of
 * an .ods, or four parts of an .xlsx with form feeds between. Its cells must be valid text. */
#include "fuzz.h"

#include "base/text.h"
#include "input/cells/workbook/workbook.h"
#include "support/zipping.h"

static blob zip_input(char *text) {
    const char *parts[] = {"", "", "", ""};
    size_t count = 0;
    while (text && count < COUNT_OF(parts))
        parts[count++] = strsep(&text, "\f");
    return count == 1 ? zip_ods(parts[0]) : zip_xlsx(parts[0], parts[1], parts[2], parts[3]);
}

static void check_cells(const input_sheet *sheet) {
    if (sheet->row_count == 0 || !is_utf8(sheet->title, strlen(sheet->title)))
        abort();
    /* Repeats can make millions of them. */
    for (size_t row = 0; row < sheet->row_count && row < 100; row++) {
        if (row > 0 && sheet->rows[row].line <= sheet->rows[row - 1].line)
            abort();
        for (size_t i = 0; i < sheet->rows[row].count && i < 100; i++)
            if (!is_utf8(cell_at(sheet, row, i), strlen(cell_at(sheet, row, i))))
                abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const blob input = copy_bytes(data, size);
    const blob raw = is_workbook(&input) ? copy_bytes(data, size) : zip_input(input.bytes);
    sheet_list found = {0};
    failure why = {""};
    const bool ok = split_workbook("input", &raw, size % 8 ? NULL : "s", &found, &why);
    if (ok ? found.count == 0 : strncmp(why.text, "input", 5) != 0)
        abort();
    for (size_t i = 0; ok && i < found.count; i++)
        check_cells(&found.sheets[i]);
    free_sheets(&found);
    free(raw.bytes);
    free(input.bytes);
    return 0;
}
