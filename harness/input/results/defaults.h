/* What the name of a file, the name of a sheet and the titles say of the tables below them. */
#ifndef INPUT_RESULTS_DEFAULTS_H
#define INPUT_RESULTS_DEFAULTS_H

#include "input/tables/table.h"
#include "input/words/titles.h"

/* Starts zeroed. It holds until a nearer source says otherwise. */
typedef struct {
    title_facts stated;
    const char *n_origin; /* in words */
    const char *method;   /* or NULL */
    char *title;          /* what else is said, or NULL; the holder frees it */
} table_defaults;

table_defaults defaults_of_file(const char *path, const reading_options *options, claim pattern_n);
/* A sheet's name is a title only if it has others to be told from. */
table_defaults defaults_of_sheet(const input_sheet *sheet, const table_kind *kind,
                                 table_defaults defaults, bool has_others);
/* Takes the lines above the table. Returns whether one states n, k or h. */
bool take_titles(table_defaults *defaults, const input_table *table);
/* Of a table, from that of its sheet, those of the tables to its left, and its own. */
table_defaults combine_defaults(const table_defaults *of_sheet, const table_defaults *parts,
                                size_t count);

#endif
