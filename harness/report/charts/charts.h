/* The charts of a report. Chart NAME is the script plots/NAME.gp and its data, NAME.dat. */
#ifndef REPORT_CHARTS_CHARTS_H
#define REPORT_CHARTS_CHARTS_H

#include "report/analysis.h"

typedef struct {
    const char *name;
    const char *caption;
    /* Returns the number of rows; with none, the chart does not apply to the sweep. */
    size_t (*write_data)(FILE *out, const sweep_analysis *analysis);
} chart;

enum {
    MAX_CHARTS = 16
};

/* The charts that were drawn. */
typedef struct {
    const chart *charts[MAX_CHARTS];
    size_t count;
} chart_list;

/* Into the results folder's plots/. Without gnuplot, it leaves the scripts and data, says what to
 * install, and succeeds. */
bool draw_charts(const sweep_analysis *analysis, bool with_pictures, size_t threads,
                 chart_list *drawn, failure *why);

#endif
