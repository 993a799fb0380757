/* The colour and the marker of each series, the same in every chart and on the page. */
#ifndef REPORT_CHARTS_PALETTE_H
#define REPORT_CHARTS_PALETTE_H

#include "report/analysis.h"

/* Of all the series that are not featured. */
enum {
    OTHERS_COLOUR = 0xC4C8CE
};

/* Of a featured series. A built-in method keeps its style from sweep to sweep; the others take
 * those left over. The published bounds have their own. */
size_t style_of(const sweep_analysis *analysis, size_t series);
/* As 0xRRGGBB. */
uint32_t colour_of(const sweep_analysis *analysis, size_t series);

#endif
