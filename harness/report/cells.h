/* The means over cases: by n and h, with the paper's figures for them, and by family. */
#ifndef REPORT_CELLS_H
#define REPORT_CELLS_H

#include "report/analysis.h"

/* Once the scores are in. */
void fill_all_cells(sweep_analysis *analysis);

#endif
