/* The gap by family: whether a series holds up outside the benchmark's ranges. */
#include "report/tables/remarks.h"
#include "report/tables/tables.h"

#include <math.h>

enum {
    SERIES_PER_PANEL = 7
};

typedef struct {
    size_t series[MAX_ENTRANTS];
    size_t count;
} series_list;

static double shown_gap(const score *entry) {
    return round(entry->gap_pct * pow(10, GAP_DECIMALS));
}

static bool may_be_best(const sweep_analysis *analysis, size_t series, size_t group) {
    return competes(&analysis->series[series]) &&
           !marks_of(analysis, series, group_cell_of(analysis, series, group));
}

/* NaN unless two series or more compete. */
static double lowest_shown_gap(const sweep_analysis *analysis, const series_list *listed,
                               size_t group) {
    double lowest = NAN;
    size_t rivals = 0;
    for (const size_t *s = listed->series; s < listed->series + listed->count; s++) {
        rivals += competes(&analysis->series[*s]);
        if (may_be_best(analysis, *s, group))
            lowest = fmin(lowest, shown_gap(group_cell_of(analysis, *s, group)));
    }
    return rivals > 1 ? lowest : NAN;
}

static cell *add_gap(table *panel, const sweep_analysis *analysis, size_t series,
                     const score *entry) {
    cell *gap = add_number(panel, entry->gap_pct, GAP_DECIMALS);
    gap->marks = marks_of(analysis, series, entry);
    if (isnan(entry->gap_pct))
        gap->marks &= MARK_FAILED;
    gap->shade = shade_for(entry->gap_pct);
    return gap;
}

static void add_group(table *grid, const family_group *group) {
    add_text(grid, group->name);
    add_number(grid, group->max_p ? (double)group->max_p : NAN, 0);
}

static void fill_panel(table *panel, const sweep_analysis *analysis, const series_list *listed,
                       size_t first) {
    const size_t end =
        listed->count - first > SERIES_PER_PANEL ? first + SERIES_PER_PANEL : listed->count;
    add_columns(panel, "<family,P,cases,proven");
    for (size_t i = first; i < end; i++)
        add_column(panel, NULL, label_of(analysis, listed->series[i]), false);
    for (size_t g = 0; g < analysis->group_count; g++) {
        const double lowest = lowest_shown_gap(analysis, listed, g);
        add_row(panel, ROW_PLAIN);
        add_group(panel, &analysis->groups[g]);
        add_integer(panel, (int64_t)analysis->groups[g].case_count);
        add_integer(panel, (int64_t)analysis->groups[g].proven_count);
        for (const size_t *s = listed->series + first; s < listed->series + end; s++) {
            const score *entry = group_cell_of(analysis, *s, g);
            add_gap(panel, analysis, *s, entry)->best =
                may_be_best(analysis, *s, g) && shown_gap(entry) == lowest;
        }
    }
}

static void fill_digest(table *digest, const sweep_analysis *analysis, const series_list *listed) {
    add_columns(digest, "<method,<worst family,its gap,mean gap");
    for (const size_t *s = listed->series; s < listed->series + listed->count; s++) {
        const score *cells = group_cell_of(analysis, *s, 0);
        size_t worst = 0;
        for (size_t g = 1; g < analysis->group_count; g++)
            if (cells[g].gap_pct > cells[worst].gap_pct || isnan(cells[worst].gap_pct))
                worst = g;
        char *name = describe_group(&analysis->groups[worst]);
        add_row(digest, ROW_PLAIN);
        add_text(digest, label_of(analysis, *s));
        add_text(digest, cells[worst].gap_pct > 0 ? name : "");
        add_gap(digest, analysis, *s, &cells[worst]);
        add_gap(digest, analysis, *s, overall(analysis, *s));
        free(name);
    }
}

static void fill_records(table *records, const sweep_analysis *analysis,
                         const series_list *listed) {
    add_columns(records,
                "method,family,max_p,gap_pct,optimal_pct,mean_time_s,runs,failed,proven_cases");
    add_coverage_columns(analysis, records);
    add_term_columns(analysis, records);
    for (const size_t *s = listed->series; s < listed->series + listed->count; s++) {
        for (size_t g = 0; g < analysis->group_count; g++) {
            const score *entry = group_cell_of(analysis, *s, g);
            if (!is_populated(entry))
                continue;
            add_row(records, ROW_PLAIN);
            add_text(records, label_of(analysis, *s));
            add_group(records, &analysis->groups[g]);
            add_number(records, entry->gap_pct, DATA_DECIMALS);
            add_number(records,
                       analysis->groups[g].proven_count > 0 ? optimal_pct(analysis, entry) : NAN,
                       2);
            add_number(records, entry->time_s, DATA_DECIMALS);
            add_integer(records, entry->runs + entry->failed);
            add_integer(records, entry->failed);
            add_integer(records, (int64_t)analysis->groups[g].proven_count);
            add_coverage(analysis, records, entry);
            add_terms(analysis, records);
        }
    }
}

report_table build_family_table(const table_source *from) {
    const sweep_analysis *analysis = from->analysis;
    report_table shown = {0};
    shown.caption = format_text("Mean gap (%%) to %s, by family and its limit P on processing "
                                "times, with the number of cases whose optimum is proven.",
                                best_known_name(analysis));
    series_list listed = {0};
    for (size_t s = 0; s < analysis->entrant_count; s++)
        if (has_runs(analysis, s))
            listed.series[listed.count++] = s;
    if (analysis->group_count == 0 || listed.count == 0)
        return shown;
    for (size_t first = 0; first < listed.count; first += SERIES_PER_PANEL)
        fill_panel(add_panel(&shown), analysis, &listed, first);
    if (is_crowded(analysis)) {
        fill_digest(&shown.digest, analysis, &listed);
        shown.digest_caption =
            "Here each method has one row; the table\u2019s own files have every family.";
    }
    add_best_known_note(analysis, &shown);
    add_common_notes(analysis, listed.series, listed.count, &shown);
    fill_records(&shown.records, analysis, &listed);
    return shown;
}
