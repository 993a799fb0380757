/* Where each series does worst, and which of its runs failed. */
#include "report/tables/remarks.h"
#include "report/tables/tables.h"

#include <math.h>

enum {
    ROWS_PER_SERIES = 3
};

static table *start_listing(report_table *shown, const char *caption) {
    shown->caption = copy_text(caption);
    table *panel = add_panel(shown);
    add_columns(panel, "<method,<case");
    return panel;
}

static void add_case_row(table *panel, const char *label, const sweep_case *the_case, bool first) {
    char *name = describe_case(the_case);
    add_row(panel, first ? ROW_OPENING : ROW_PLAIN);
    add_text(panel, first ? label : "");
    add_text(panel, name);
    free(name);
}

/* The case with the widest gap that comes after `previous` in falling order; SIZE_MAX if none has a
 * gap. */
static size_t next_worst(const sweep_analysis *analysis, size_t series, size_t previous) {
    const double ceiling =
        previous == SIZE_MAX ? INFINITY : score_of(analysis, series, previous)->gap_pct;
    size_t worst = SIZE_MAX;
    double widest = 0;
    for (size_t c = 0; c < analysis->case_count; c++) {
        const double gap_pct = score_of(analysis, series, c)->gap_pct;
        if (gap_pct > widest && (gap_pct < ceiling || (gap_pct == ceiling && c > previous))) {
            worst = c;
            widest = gap_pct;
        }
    }
    return worst;
}

report_table build_worst_cases(const table_source *from) {
    const sweep_analysis *analysis = from->analysis;
    report_table shown = {0};
    const size_t rows = is_crowded(analysis) ? 1 : ROWS_PER_SERIES;
    table *panel = start_listing(
        &shown, rows == 1 ? "The case with the widest gap, for each method that has any."
                          : "The three cases with the widest gap, for each method that has any.");
    bool any_claimed = false;
    add_columns(panel, "gap (%),cost,best known");
    for (size_t s = 0; s < analysis->entrant_count; s++) {
        size_t c = SIZE_MAX;
        for (size_t i = 0; i < rows && (c = next_worst(analysis, s, c)) != SIZE_MAX; i++) {
            const score *entry = score_of(analysis, s, c);
            add_case_row(panel, label_of(analysis, s), &analysis->experiment->cases[c], i == 0);
            cell *gap = add_number(panel, entry->gap_pct, 3);
            gap->shade = shade_for(entry->gap_pct);
            gap->marks = marks_of(analysis, s, entry) & MARK_CLAIMED;
            add_number(panel, entry->cost, entry->runs > 1 ? 1 : 0)->marks =
                marks_of(analysis, s, entry);
            any_claimed |= entry->claimed > 0;
            add_integer(panel, analysis->facts[c].best);
        }
    }
    if (any_claimed)
        add_note(&shown, CLAIMED_SIGN " Claimed, without a schedule to check.");
    if (analysis->experiment->run_count == 0)
        add_note(&shown, "Cell means have no single cases to list.");
    else if (panel->row_count == 0)
        add_note(&shown, "No finished run is worse than %s.", best_known_name(analysis));
    return shown;
}

report_table build_failures(const table_source *from) {
    const sweep_analysis *analysis = from->analysis;
    report_table shown = {0};
    table *panel = start_listing(&shown, "The first failed runs of each method. runs.jsonl has "
                                         "them all, with the end of their standard error.");
    add_columns(panel, "seed,<status,<cause");
    size_t listed = 0;
    for (size_t number = 0; number < analysis->experiment->run_count; number++) {
        const sweep_run run = run_at(analysis->experiment, number);
        const run_summary *result = &analysis->results->runs[number];
        listed = number == run.entrant->first_run ? 0 : listed;
        if (has_cost(result->status) || listed == ROWS_PER_SERIES)
            continue;
        add_case_row(panel, run.entrant->label, run.the_case, listed++ == 0);
        if (run.seed != NO_SEED)
            add_integer(panel, run.seed);
        else
            add_text(panel, "");
        add_text(panel, status_name(result->status));
        add_text(panel, result->error ? result->error : "");
    }
    return shown;
}
