/* One writer for each file format. Each keeps users' text as text in its format. */
#ifndef REPORT_FORMATS_WRITERS_H
#define REPORT_FORMATS_WRITERS_H

#include "model/terms.h"
#include "report/formats/table.h"

/* The records. */
void write_csv(FILE *out, const report_table *shown);
void write_json(FILE *out, const report_table *shown);

/* The panels. */
void write_plain(FILE *out, const report_table *shown);
void write_markdown(FILE *out, const report_table *shown);
void write_latex(FILE *out, const report_table *shown);

/* Text that a spreadsheet would take for a formula gets an apostrophe in front. */
void write_csv_text(FILE *out, const char *text);
/* Undoes that, for a cell read back. */
const char *unguard_csv_text(const char *text);
void write_json_text(FILE *out, const char *text);
void write_latex_text(FILE *out, const char *text);

/* As further members of an object that is being written. */
void write_json_terms(FILE *out, shared_terms terms);

/* Embedded text with slots, written @name@ in lower case. What fills a slot is not scanned. */
typedef void (*slot_filler)(FILE *out, const char *slot, const void *context);

void fill_template(FILE *out, const char *asset_path, slot_filler fill, const void *context);

#endif
