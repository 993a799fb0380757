/* The tables of a report. The caller frees each with free_report_table. */
#ifndef REPORT_TABLES_TABLES_H
#define REPORT_TABLES_TABLES_H

#include "report/analysis.h"
#include "report/formats/table.h"
#include "report/statistics/standings.h"

/* The paper's Table 1: deviation from the reference by n and h. */
report_table build_table1(const analysis *study);
/* The paper's Table 2: deviation and time by n. */
report_table build_table2(const analysis *study);

/* How well the paper's Table 1 is reproduced. It is empty if the sweep has none of its cells.
 * `our_reading` is the answer of follows_our_reading. */
report_table build_fidelity_table(const analysis *study, bool our_reading);
/* The same if the paper's table holds a stale cost. It has panels only, and none unless the sweep's
 * runs bear on that. */
report_table build_stale_cost_table(const analysis *study, bool our_reading);

/* The gap to the optimum by n and h, and how often each method is optimal. */
report_table build_table3(const analysis *study);

/* The gap by family. It is empty if the sweep has none. */
report_table build_family_table(const analysis *study);

report_table build_ranking(const analysis *study, const standings *order);
report_table build_pairwise(const analysis *study, const standings *order);

/* These two have panels only. */
report_table build_worst_cases(const analysis *study);
report_table build_failures(const analysis *study);

/* runs.csv, which is written as it goes, since it can be long. */
void write_runs_csv(FILE *out, const analysis *study);

#endif
