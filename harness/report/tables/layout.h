/* The layout of the paper's tables: a band of lines for each n, and a group of columns for each
 * series. More series than fit side by side continue in further panels. Very many also get a
 * digest, with a row for each. */
#ifndef REPORT_TABLES_LAYOUT_H
#define REPORT_TABLES_LAYOUT_H

#include "report/analysis.h"
#include "report/tables/remarks.h"

typedef struct {
    double value; /* NaN for none */
    int decimals;
    bool competes; /* with the other series, for the lowest value */
    bool shaded;
    mark_set marks;
} figure;

typedef struct {
    size_t series;
    size_t size;
    size_t column;
    size_t line;
} figure_place;

typedef struct {
    const size_t *listed;
    size_t listed_count;
    const char *const *columns; /* NULL for one per h, and their mean */
    size_t column_count;
    const char *const *lines;
    size_t line_count;
    figure (*figure_at)(const sweep_analysis *analysis, figure_place place);
} layout;

void lay_out(const sweep_analysis *analysis, const layout *design, report_table *shown);

typedef struct {
    size_t turn;
    size_t series, size, h;
    const score *entry;
} cell_key;

/* Steps a zeroed key through the layout's cells and margins that hold any result. */
bool next_cell(const sweep_analysis *analysis, const layout *design, cell_key *key);

/* Starts a record with the cell's series, n and, unless `h` is NO_H, h. */
#define NO_H SIZE_MAX
void add_cell_record(table *records, const sweep_analysis *analysis, size_t series, size_t size,
                     size_t h);

#endif
