/* report.html: the whole report on one page that needs no other file. */
#ifndef REPORT_PAGE_PAGE_H
#define REPORT_PAGE_PAGE_H

#include "model/folder_names.h"
#include "report/charts/charts.h"
#include "report/formats/table.h"
#include "report/statistics/standings.h"

typedef struct {
    const sweep_analysis *analysis;
    const standings *order;
    const report_table *tables; /* by table_id; each goes into the template's slot of its name */
    const chart_list *drawn;
} page;

void write_page(FILE *out, const page *content);

#endif
