/* Workbooks, .xlsx and .ods, as sheets of cells. */
#ifndef INPUT_CELLS_WORKBOOK_WORKBOOK_H
#define INPUT_CELLS_WORKBOOK_WORKBOOK_H

#include "base/files.h"
#include "input/cells/sheet.h"

/* Whether the bytes are a ZIP archive, as both formats are. */
bool is_workbook(const blob *raw);
/* Adds each sheet that has a cell, or only the one named `chosen` unless that is NULL. */
bool split_workbook(const char *name, const blob *raw, const char *chosen, sheet_list *found,
                    failure *why);

#endif
