#include "input/cells/workbook/workbook.h"

#include <string.h>

bool is_workbook(const blob *raw) {
    return raw->size >= 4 && memcmp(raw->bytes, "PK\3\4", 4) == 0;
}

bool split_workbook(const char *name, const blob *raw, const char *chosen, sheet_list *found,
                    failure *why) {
    (void)raw, (void)chosen, (void)found;
    return FAIL(why, "%s: this is a workbook (.xlsx, .ods) or a ZIP archive; save the sheet as CSV",
                name);
}
