/* Table 3: how far each entrant, and the published bounds, lie above the optimum. */
#include "report/tables/layout.h"
#include "report/tables/tables.h"

typedef enum {
    LINE_GAP,
    LINE_OPTIMAL
} line_role;

static figure gap_figure(const sweep_analysis *analysis, figure_place place) {
    const score *entry = cell_of(analysis, place.series, place.size, place.column);
    const mark_set marks = marks_of(analysis, place.series, entry);
    /* The share counts a failed run as not optimal, and so lacks none. */
    if (place.line == LINE_OPTIMAL)
        return (figure){.value = optimal_pct(analysis, entry),
                        .marks = marks & ~(mark_set)MARK_FAILED};
    return (figure){entry->gap_pct, 3, competes(&analysis->series[place.series]), true, marks};
}

report_table build_table3(const table_source *from) {
    const sweep_analysis *analysis = from->analysis;
    static const char *const lines[] = {"gap", "opt."};
    size_t listed[MAX_ENTRANTS + 1];
    layout design = {.listed = listed,
                     .lines = lines,
                     .line_count = analysis->proven_count > 0 ? 2 : 1,
                     .figure_at = gap_figure};
    /* A reference series needs figures, and an entrant to stand beside. */
    for (size_t s = 0; s < analysis->series_count; s++)
        if (has_runs(analysis, s) || (analysis->series[s].shows_gap && design.listed_count > 0 &&
                                      is_populated(overall(analysis, s))))
            listed[design.listed_count++] = s;
    report_table shown = {.number = "Table 3"};
    shown.caption = format_text(
        "Mean gap (%%) to %s%s, by n and h.", best_known_name(analysis),
        analysis->proven_count > 0 ? ", and share of runs that are optimal (opt., %)" : "");
    lay_out(analysis, &design, &shown);
    add_best_known_note(analysis, &shown);
    add_common_notes(analysis, listed, design.listed_count, &shown);

    add_columns(&shown.records, "method,n,h,gap_pct,optimal_pct,optimal_runs,runs,failed");
    add_coverage_columns(analysis, &shown.records);
    add_term_columns(analysis, &shown.records);
    for (cell_key key = {0}; next_cell(analysis, &design, &key);) {
        add_cell_record(&shown.records, analysis, key.series, key.size, key.h);
        add_number(&shown.records, key.entry->gap_pct, DATA_DECIMALS);
        add_number(&shown.records, optimal_pct(analysis, key.entry), 2);
        add_integer(&shown.records, key.entry->optimal);
        add_integer(&shown.records, key.entry->runs + key.entry->failed);
        add_integer(&shown.records, key.entry->failed);
        add_coverage(analysis, &shown.records, key.entry);
        add_terms(analysis, &shown.records);
    }
    return shown;
}
