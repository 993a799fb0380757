/* The fit to the paper's Table 1 if it holds a stale cost: a count for each method, the cells that
 * the supposition concerns, and those that stay unexplained. */
#include "report/fidelity.h"
#include "report/tables/layout.h"
#include "report/tables/tables.h"

#include <math.h>

typedef enum {
    COUNTS,
    CONCERNED,
    UNEXPLAINED,
    PANEL_COUNT
} panel_index;

static void add_headings(table *panels) {
    static const char *const names[] = {"method", "n", "h", "ours", "supposed", "paper", "diff."};
    add_columns(&panels[COUNTS], "<method,within 0.1,within 1 point,mean distance");
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        add_column(&panels[CONCERNED], "cells that the supposition concerns", names[i], i == 0);
        add_column(&panels[UNEXPLAINED], "unexplained: still over 1 point off", names[i], i == 0);
    }
}

static void add_cell_row(table *panel, const sweep_analysis *analysis, size_t series,
                         const compared_cell *entry, double supposed, double difference) {
    add_cell_record(panel, analysis, series, entry->size, entry->h);
    add_number(panel, entry->ours_pct, 2);
    add_number(panel, supposed, 2);
    add_number(panel, entry->paper_pct, 1);
    add_number(panel, difference, 2);
}

static void add_series(table *panels, const sweep_analysis *analysis, size_t series,
                       distance_tally *total) {
    const fidelity result = measure_fidelity(analysis, series);
    distance_tally tally = {0};
    for (size_t i = 0; i < result.tally.cells; i++) {
        const compared_cell *entry = &result.cells[i];
        const double supposed = supposed_pct(analysis, series, entry);
        const double difference = (isnan(supposed) ? entry->ours_pct : supposed) - entry->paper_pct;
        count_difference(&tally, difference);
        count_difference(total, difference);
        if (!isnan(supposed))
            add_cell_row(&panels[CONCERNED], analysis, series, entry, supposed, difference);
        if (judge_difference(difference) != AGREEMENT_CLOSE)
            add_cell_row(&panels[UNEXPLAINED], analysis, series, entry, supposed, difference);
    }
    if (tally.cells == 0)
        return;
    add_row(&panels[COUNTS], ROW_PLAIN);
    add_text(&panels[COUNTS], label_of(analysis, series));
    add_share(&panels[COUNTS], tally.matches, tally.cells);
    add_share(&panels[COUNTS], tally.verdicts[AGREEMENT_CLOSE], tally.cells);
    add_number(&panels[COUNTS], mean_distance(&tally), 2);
}

report_table build_stale_cost_table(const table_source *from) {
    const sweep_analysis *analysis = from->analysis;
    report_table shown = {0};
    if (!from->our_reading || !can_suppose_stale_cost(analysis))
        return shown;
    for (panel_index i = 0; i < PANEL_COUNT; i++)
        add_panel(&shown);
    add_headings(shown.panels);
    distance_tally total = {0};
    for (size_t s = 0; s < analysis->entrant_count; s++)
        add_series(shown.panels, analysis, s, &total);
    const size_t close_count = total.verdicts[AGREEMENT_CLOSE];
    shown.caption = format_text(
        "A supposition: if the paper\u2019s table kept a stale cost for instance k=3 at n = 20, "
        "200 "
        "and 1000, we would be within %g points in %zu of %zu cells, within %d point in %zu, and "
        "further off in %zu.",
        MATCH_POINTS, total.matches, total.cells, CLOSE_POINTS, close_count,
        total.cells - close_count);
    add_note(&shown,
             "A supposed figure is our cell with the cost of k=3 replaced by an earlier one of our "
             "constructive: that at h=0.4 in constructive\u2019s cells for h=0.6 and 0.8, and that "
             "at h=0.2 in all of improvement\u2019s. The difference is from the supposed figure, "
             "where there is one. The supposition was fitted to the paper\u2019s table, and only "
             "its author could confirm it. No method uses it, nor does any other table here.");
    return shown;
}
