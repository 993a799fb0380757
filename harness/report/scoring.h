/* Builds an analysis, step by step: what is known of each case, a score for each series and case
 * over the seeds, and then the cells, which are means over cases by n and h and by family. */
#ifndef REPORT_SCORING_H
#define REPORT_SCORING_H

#include "report/analysis.h"

void analyse(const sweep_results *results, sweep_analysis *analysis);
void free_analysis(sweep_analysis *analysis);

#endif
