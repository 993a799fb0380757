/* Table 3: how far each method, and the published bounds, lie above the optimum. */
#include "report/tables/layout.h"
#include "report/tables/tables.h"

#include <math.h>

typedef enum {
    LINE_GAP,
    LINE_OPTIMAL
} line_role;

static figure gap_figure(const analysis *study, spot place) {
    const score *entry = cell_of(study, place.method, place.size, place.column);
    const mark_set marks = marks_of(study, place.method, entry);
    /* The share counts a failed run as not optimal, and so lacks none. */
    if (place.line == LINE_OPTIMAL)
        return (figure){.value = optimal_pct(study, entry),
                        .marks = marks & ~(mark_set)MARK_FAILED};
    return (figure){entry->gap_pct, 3, competes(&study->series[place.method]), true, marks};
}

report_table build_table3(const table_source *from) {
    const analysis *study = from->study;
    static const char *const lines[] = {"gap", "opt."};
    size_t methods[MAX_ENTRANTS + 1];
    layout design = {.methods = methods,
                     .lines = lines,
                     .line_count = study->proven_count > 0 ? 2 : 1,
                     .figure_at = gap_figure};
    /* A reference series needs figures, and a method to stand beside. */
    for (size_t m = 0; m < study->series_count; m++)
        if (has_runs(study, m) || (study->series[m].shows_gap && design.method_count > 0 &&
                                   is_populated(overall(study, m))))
            methods[design.method_count++] = m;
    report_table shown = {.number = "Table 3"};
    shown.caption = format_text(
        "Mean gap (%%) to %s%s, by n and h.", yardstick_name(study),
        study->proven_count > 0 ? ", and share of runs that are optimal (opt., %)" : "");
    lay_out(study, &design, &shown);
    add_yardstick_note(study, &shown);
    add_common_notes(study, methods, design.method_count, &shown);

    add_columns(&shown.records, "method,n,h,gap_pct,optimal_pct,optimal_runs,runs,failed");
    add_coverage_columns(study, &shown.records);
    add_term_columns(study, &shown.records);
    for (cell_key key = {0}; next_cell(study, &design, &key);) {
        add_cell_record(&shown.records, study, key.method, key.size, key.h);
        add_number(&shown.records, key.entry->gap_pct, DATA_DECIMALS);
        add_number(&shown.records, optimal_pct(study, key.entry), 2);
        add_integer(&shown.records, key.entry->optimal);
        add_integer(&shown.records, key.entry->runs + key.entry->failed);
        add_integer(&shown.records, key.entry->failed);
        add_coverage(study, &shown.records, key.entry);
        add_terms(study, &shown.records);
    }
    return shown;
}
