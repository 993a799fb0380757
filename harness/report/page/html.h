/* The pieces of the page. */
#ifndef REPORT_PAGE_HTML_H
#define REPORT_PAGE_HTML_H

#include "report/analysis.h"
#include "report/formats/table.h"

void write_html_text(FILE *out, const char *text);
/* A series' label, after a dot of its colour. */
void write_html_label(FILE *out, const sweep_analysis *analysis, size_t series);
void write_html_table(FILE *out, const sweep_analysis *analysis, const report_table *shown);
/* The same in two steps, so that something can stand between the caption and the panels. */
void open_html_table(FILE *out, const report_table *shown);
void finish_html_table(FILE *out, const sweep_analysis *analysis, const report_table *shown);
/* As an image, so that nothing in it can act on the page. */
void write_html_picture(FILE *out, const char *svg, size_t size, const char *caption);

#endif
