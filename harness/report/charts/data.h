/* The data of each chart: numbers only, with series and h as indices from 1 into the arrays of
 * sweep.gp. A blank line ends a line of the chart. Each writer returns its number of rows. */
#ifndef REPORT_CHARTS_DATA_H
#define REPORT_CHARTS_DATA_H

#include "report/analysis.h"

/* A series' index in sweep.gp. All that are not featured share the first, and so are drawn in one
 * pass and under the rest. */
size_t script_index(const sweep_analysis *analysis, size_t series);
/* sweep.gp: the labels, colours and axes that all charts share. */
void write_sweep_script(FILE *out, const sweep_analysis *analysis);

size_t write_deviation_data(FILE *out, const sweep_analysis *analysis);
size_t write_gap_data(FILE *out, const sweep_analysis *analysis);
size_t write_family_data(FILE *out, const sweep_analysis *analysis);
size_t write_time_data(FILE *out, const sweep_analysis *analysis);
size_t write_fidelity_data(FILE *out, const sweep_analysis *analysis);

size_t write_tradeoff_data(FILE *out, const sweep_analysis *analysis);
size_t write_profile_data(FILE *out, const sweep_analysis *analysis);
size_t write_box_data(FILE *out, const sweep_analysis *analysis);
size_t write_anytime_data(FILE *out, const sweep_analysis *analysis);
size_t write_convergence_data(FILE *out, const sweep_analysis *analysis);

#endif
