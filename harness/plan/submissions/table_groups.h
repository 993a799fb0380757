/* The tables of one folder, in groups that are kept or skipped as a whole, such as the same results
 * in results.csv and results.xlsx. */
#ifndef PLAN_SUBMISSIONS_TABLE_GROUPS_H
#define PLAN_SUBMISSIONS_TABLE_GROUPS_H

#include "model/submission.h"

typedef struct {
    char *path;
    size_t first_fault, end_fault; /* its own among the submission's */
} table_file;

/* What one file gives for one method under one title. */
typedef struct {
    const result_origin *origin;
    const char *path;
    const char *place; /* of its first entry */
    size_t *entries;   /* the results come before the means */
    size_t entry_count;
    bool has_sequences;
    bool is_skipped;
} table_group;

typedef struct {
    submission *entered;
    const table_file *files; /* by result_origin's `file` */
    table_group *groups;
    size_t count;
} table_groups;

table_groups group_tables(submission *entered, const table_file *files);
/* The notice reads "PLACE: skipped N results, REASON". */
void skip_group(const table_groups *all, table_group *group, const char *reason);
/* Skips each group whose every entry stands in another file too. */
void skip_copies(table_groups *all);
/* Takes the skipped groups out of the submission, with the faults of a file that has no other, and
 * frees the groups. */
void remove_skipped(table_groups *all);
/* As the names of the tables for several sizes or seeds do. */
bool differ_only_in_digits(const char *x, const char *y);
/* Whether the name is a workbook's or a JSON file's, which programs often write beside a table. */
bool is_export(const char *path);

#endif
