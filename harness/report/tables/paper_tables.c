/* Tables 1 and 2, beside the paper's figures where those apply. */
#include "report/tables/layout.h"
#include "report/tables/tables.h"

#include <inttypes.h>
#include <math.h>

typedef enum {
    LINE_OURS,
    LINE_PAPER,
    LINE_DIFFERENCE
} line_role;
typedef enum {
    COLUMN_DEVIATION,
    COLUMN_TIME
} table2_column;

static const char *const line_names[] = {"ours", "paper", "diff."};

static figure deviation_figure(const score *entry, mark_set marks, double paper_pct, size_t line) {
    if (line == LINE_PAPER)
        return (figure){.value = paper_pct, .decimals = 1};
    if (line == LINE_DIFFERENCE)
        return (figure){.value = entry->deviation_pct - paper_pct, .decimals = 1};
    return (figure){entry->deviation_pct, 2, true, true, marks};
}

/* The margin that the paper prints, where we have it, and else the mean of its cells. */
static double paper_figure(const sweep_analysis *analysis, size_t series, size_t size, size_t h) {
    double printed_pct = NAN;
    double time_s;
    if (h == analysis->h_count)
        paper_summary(analysis, series, size, &printed_pct, &time_s);
    return isnan(printed_pct) ? cell_of(analysis, series, size, h)->paper_pct : printed_pct;
}

static figure table1_figure(const sweep_analysis *analysis, figure_place place) {
    const score *entry = cell_of(analysis, place.series, place.size, place.column);
    const cell_mean *stated = stated_mean(analysis, place.series, place.size, place.column);
    const mark_set marks = marks_of(analysis, place.series, entry) |
                           (stated && is_below_optima(analysis, stated) ? MARK_IMPOSSIBLE : 0U);
    return deviation_figure(
        entry, marks, paper_figure(analysis, place.series, place.size, place.column), place.line);
}

static figure table2_figure(const sweep_analysis *analysis, figure_place place) {
    const score *entry = cell_of(analysis, place.series, place.size, analysis->h_count);
    double paper_pct, paper_time_s;
    paper_summary(analysis, place.series, place.size, &paper_pct, &paper_time_s);
    const mark_set marks = marks_of(analysis, place.series, entry);
    if (place.column == COLUMN_DEVIATION)
        return deviation_figure(entry, marks, paper_pct, place.line);
    const bool untimed = entry->runs > 0 && isnan(entry->time_s);
    if (place.line == LINE_OURS)
        return (figure){.value = entry->time_s, .decimals = 6, .marks = untimed ? 0 : marks};
    return (figure){.value = place.line == LINE_PAPER ? paper_time_s : NAN, .decimals = 1};
}

/* Fills in the series, and shows the paper's lines if they would hold any figure. */
static void complete_layout(const sweep_analysis *analysis, bool with_references,
                            size_t listed[MAX_ENTRANTS], layout *design) {
    design->listed = listed;
    design->lines = line_names;
    design->line_count = 1;
    for (size_t s = 0; s < analysis->series_count; s++)
        if (analysis->series[s].shows_deviation && (with_references || has_runs(analysis, s)))
            listed[design->listed_count++] = s;
    const size_t columns = design->columns ? 1 : analysis->h_count;
    for (size_t i = 0; i < design->listed_count; i++)
        for (size_t size = 0; size < analysis->size_count; size++)
            for (size_t c = 0; c < columns; c++)
                if (!isnan(
                        design->figure_at(analysis, (figure_place){listed[i], size, c, LINE_PAPER})
                            .value))
                    design->line_count = COUNT_OF(line_names);
}

static const char *reference_name(const sweep_analysis *analysis) {
    if (!are_benchmark_terms(analysis->experiment->terms))
        return best_known_name(analysis);
    if (analysis->published_count == analysis->case_count)
        return "Biskup and Feldmann\u2019s bounds";
    return analysis->published_count == 0
               ? "the best cost found in this sweep"
               : "Biskup and Feldmann\u2019s bound, or else the best cost found in this sweep";
}

static void add_impossible_notes(const sweep_analysis *analysis, const layout *design,
                                 report_table *shown) {
    size_t noted = SIZE_MAX;
    for (cell_key key = {0}; next_cell(analysis, design, &key);) {
        const cell_mean *stated = stated_mean(analysis, key.series, key.size, key.h);
        if (!stated || !is_below_optima(analysis, stated))
            continue;
        if (noted == SIZE_MAX)
            add_note(
                shown, IMPOSSIBLE_SIGN
                " Below what the optima allow, so it is wrong or was computed from other bounds.");
        if (noted != key.series)
            add_note(shown, "%s:", label_of(analysis, noted = key.series));
        /* Enough decimals to show that the two differ. */
        const int decimals = stated->decimals > 2 ? stated->decimals : 2;
        char *least = format_number(least_possible_pct(analysis, stated), decimals);
        add_note(shown, "%.*f at n=%" PRId64 ", h=%s, where the optima give %s.", decimals,
                 stated->deviation_pct, stated->n, stated->h, least);
        free(least);
    }
}

static void add_mean_check(const sweep_analysis *analysis, table *records, const cell_key *key) {
    const cell_mean *stated = stated_mean(analysis, key->series, key->size, key->h);
    add_number(records, stated ? least_possible_pct(analysis, stated) : NAN, DATA_DECIMALS);
    if (stated)
        add_boolean(records, is_below_optima(analysis, stated));
    else
        add_text(records, "");
}

report_table build_table1(const table_source *from) {
    const sweep_analysis *analysis = from->analysis;
    report_table shown = {.number = "Table 1"};
    shown.caption =
        format_text("Mean deviation (%%) from %s, by n and h.", reference_name(analysis));
    size_t listed[MAX_ENTRANTS];
    layout design = {.figure_at = table1_figure};
    complete_layout(analysis, true, listed, &design);
    lay_out(analysis, &design, &shown);
    if (design.line_count > 1)
        add_note(&shown, "The paper is Abensur\u2019s. Its text leaves steps open, and our reading "
                         "of them was chosen to fit this table.");
    add_common_notes(analysis, listed, design.listed_count, &shown);
    add_impossible_notes(analysis, &design, &shown);

    add_columns(&shown.records, "method,n,h,deviation_pct,paper_pct,difference,failed");
    add_coverage_columns(analysis, &shown.records);
    if (analysis->has_cell_means)
        add_columns(&shown.records, "least_possible_pct,below_optima");
    add_term_columns(analysis, &shown.records);
    for (cell_key key = {0}; next_cell(analysis, &design, &key);) {
        const double paper_pct = paper_figure(analysis, key.series, key.size, key.h);
        const bool margin = key.size == analysis->size_count || key.h == analysis->h_count;
        add_cell_record(&shown.records, analysis, key.series, key.size, key.h);
        add_number(&shown.records, key.entry->deviation_pct, DATA_DECIMALS);
        add_number(&shown.records, paper_pct, margin ? DATA_DECIMALS : 1);
        add_number(&shown.records, key.entry->deviation_pct - paper_pct, DATA_DECIMALS);
        add_integer(&shown.records, key.entry->failed);
        add_coverage(analysis, &shown.records, key.entry);
        if (analysis->has_cell_means)
            add_mean_check(analysis, &shown.records, &key);
        add_terms(analysis, &shown.records);
    }
    return shown;
}

report_table build_table2(const table_source *from) {
    const sweep_analysis *analysis = from->analysis;
    static const char *const columns[] = {"dev. (%)", "time (s)"};
    report_table shown = {.number = "Table 2"};
    shown.caption = format_text("Mean deviation from %s, and mean CPU time of a run, by n.",
                                reference_name(analysis));
    size_t listed[MAX_ENTRANTS];
    layout design = {
        .columns = columns, .column_count = COUNT_OF(columns), .figure_at = table2_figure};
    complete_layout(analysis, false, listed, &design);
    lay_out(analysis, &design, &shown);
    if (design.line_count > 1)
        add_note(&shown, "The paper\u2019s times are from VBA on unnamed hardware, and cannot be "
                         "compared with ours.");
    add_time_note(analysis, &shown);
    add_common_notes(analysis, listed, design.listed_count, &shown);

    add_columns(&shown.records, "method,n,deviation_pct,mean_time_s,paper_pct,paper_time_s,failed");
    add_coverage_columns(analysis, &shown.records);
    add_term_columns(analysis, &shown.records);
    for (size_t i = 0; i < design.listed_count; i++) {
        for (size_t size = 0; size <= analysis->size_count; size++) {
            const score *entry = cell_of(analysis, listed[i], size, analysis->h_count);
            if (!is_populated(entry))
                continue;
            double paper_pct, paper_time_s;
            paper_summary(analysis, listed[i], size, &paper_pct, &paper_time_s);
            add_cell_record(&shown.records, analysis, listed[i], size, NO_H);
            add_number(&shown.records, entry->deviation_pct, DATA_DECIMALS);
            add_number(&shown.records, entry->time_s, DATA_DECIMALS);
            add_number(&shown.records, paper_pct, 1);
            add_number(&shown.records, paper_time_s, 1);
            add_integer(&shown.records, entry->failed);
            add_coverage(analysis, &shown.records, entry);
            add_terms(analysis, &shown.records);
        }
    }
    return shown;
}
