/* What a table says beside its figures: intervals, marks, the notes that explain them, and the
 * columns that tell programs the same. */
#ifndef REPORT_TABLES_REMARKS_H
#define REPORT_TABLES_REMARKS_H

#include "report/analysis.h"
#include "report/formats/table.h"
#include "report/statistics/inference.h"

mark_set marks_of(const sweep_analysis *analysis, size_t series, const score *entry);

/* Says so if some gaps are not to a proven optimum. */
void add_best_known_note(const sweep_analysis *analysis, report_table *shown);
/* Says so if some times were not measured here. */
void add_time_note(const sweep_analysis *analysis, report_table *shown);
/* The notes that apply to every table of these series' means. */
void add_common_notes(const sweep_analysis *analysis, const size_t *listed, size_t count,
                      report_table *shown);

/* Columns that only some sweeps have. Each pair adds the headings, and one record's cells. */
void add_coverage_columns(const sweep_analysis *analysis, table *records);
void add_coverage(const sweep_analysis *analysis, table *records, const score *entry);
void add_term_columns(const sweep_analysis *analysis, table *records);
void add_terms(const sweep_analysis *analysis, table *records);

enum {
    GAP_DECIMALS = 3
};

/* One cell, such as "1.200 to 3.400". */
void add_interval(table *panel, estimate value);
/* Three cells: the mean and the ends of its interval. */
void add_estimate(table *records, estimate value);

#endif
