/* The same results in two files of a folder, as in results.csv and results.xlsx. */
#ifndef PLAN_SUBMISSIONS_TABLE_COPIES_H
#define PLAN_SUBMISSIONS_TABLE_COPIES_H

#include "plan/submissions/table_groups.h"

/* Skips each group whose every entry stands in another file too. */
void skip_copies(table_groups *all);
/* Whether the name is a workbook's or a JSON file's, which programs often write beside a table. */
bool is_export(const char *path);

#endif
