/* report.html: the whole report on one page that needs no other file. */
#ifndef REPORT_PAGE_PAGE_H
#define REPORT_PAGE_PAGE_H

#include "report/charts/charts.h"
#include "report/formats/table.h"
#include "report/statistics/standings.h"

typedef struct {
    const analysis *study;
    const standings *order;
    const exhibit *exhibits; /* each goes into the template's slot of its name */
    size_t exhibit_count;
    const gallery *drawn;
} page;

void write_page(FILE *out, const page *content);

#endif
