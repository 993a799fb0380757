/* The builders of the tables that model/tables.def lists. The caller names and frees each. */
#ifndef REPORT_TABLES_TABLES_H
#define REPORT_TABLES_TABLES_H

#include "report/analysis.h"
#include "report/formats/table.h"
#include "report/statistics/standings.h"

typedef struct {
    const sweep_analysis *analysis;
    const standings *order;
    bool our_reading; /* the answer of follows_our_reading */
} table_source;

typedef report_table table_builder(const table_source *from);

/* The paper's Table 1: deviation from the reference by n and h. */
table_builder build_table1;
/* The paper's Table 2: deviation and time by n. */
table_builder build_table2;
/* The gap to the optimum by n and h, and how often each series is optimal. */
table_builder build_table3;
/* How well the paper's Table 1 is reproduced. It is empty if the sweep has none of its cells. */
table_builder build_fidelity_table;
/* The same if the paper's table holds a stale cost. It is empty unless the runs bear on that. */
table_builder build_stale_cost_table;
/* The gap by family. It is empty if the sweep has none. */
table_builder build_family_table;
table_builder build_ranking, build_pairwise, build_worst_cases, build_failures;

/* runs.csv, which is written as it goes, since it can be long. */
void write_runs_csv(FILE *out, const sweep_analysis *analysis);

#endif
