/* The ranking of the series. */
#include "report/analysis.h"
#include "report/tables/remarks.h"
#include "report/tables/tables.h"

#include <inttypes.h>
#include <math.h>

static void add_rank(table *grid, const sweep_analysis *analysis, const standing *entry) {
    add_number(grid, entry->rank == NO_RANK ? NAN : (double)entry->rank, 0);
    add_text(grid, label_of(analysis, entry->series));
}

static mark_set marks_overall(const sweep_analysis *analysis, const standing *entry) {
    return marks_of(analysis, entry->series, overall(analysis, entry->series));
}

/* The rank that is set in bold: the first without a mark, if it has any rival. */
static size_t best_rank(const sweep_analysis *analysis, const standings *order) {
    for (const standing *entry = order->ranking; entry < order->ranking + order->ranked_count;
         entry++)
        if (!marks_overall(analysis, entry) && entry->set_size > 1)
            return entry->rank;
    return NO_RANK;
}

static void add_standing(table *panel, const sweep_analysis *analysis, const standings *order,
                         const standing *entry) {
    const score *total = overall(analysis, entry->series);
    const mark_set marks = marks_overall(analysis, entry);
    add_rank(panel, analysis, entry);
    if (analysis->has_imports) {
        char *coverage = format_text("%" PRIu32 " of %" PRIu32, total->entered, total->cases);
        add_figures(panel, coverage);
        free(coverage);
    }
    if (order->set_count > 1)
        add_integer(panel, (int64_t)entry->case_set);
    cell *gap = add_number(panel, entry->gap_pct.mean, GAP_DECIMALS);
    gap->best = !marks && entry->rank == best_rank(analysis, order);
    gap->marks = marks;
    gap->shade = shade_for(entry->gap_pct.mean);
    add_interval(panel, entry->gap_pct);
    add_number(panel, 1e3 * total->time_s, decimals_for(1e3 * total->time_s));
    add_integer(panel, total->failed)->shade = total->failed > 0 ? MAX_SHADE : 0;
    const double optimal = optimal_pct(analysis, total);
    add_number(panel, optimal, 0)->marks = isnan(optimal) ? 0 : marks & MARK_CLAIMED;
    add_number(panel, total->spread_pct, GAP_DECIMALS);
    if (has_time_limits(analysis)) {
        const anytime_score anytime = score_anytime(analysis, entry->series);
        add_number(panel, anytime.integral_s, decimals_for(anytime.integral_s) + 1)->marks =
            isnan(anytime.limit_s) ? 0 : marks;
        add_number(panel, anytime.limit_s, decimals_for(anytime.limit_s));
    }
}

static void fill_panel(table *panel, const sweep_analysis *analysis, const standings *order) {
    add_columns(panel, ",<method");
    if (analysis->has_imports)
        add_columns(panel, "cases");
    if (order->set_count > 1)
        add_columns(panel, "set");
    add_columns(panel, "gap (%),95 % interval,time (ms),failed,optimal (%),spread");
    if (has_time_limits(analysis))
        add_columns(panel, "primal integral (s),limit (s)");
    for (size_t i = 0; i < order->ranked_count; i++) {
        const standing *entry = &order->ranking[i];
        add_row(panel, i > 0 && entry->case_set != entry[-1].case_set ? ROW_OPENING : ROW_PLAIN);
        add_standing(panel, analysis, order, entry);
    }
}

static void fill_records(table *records, const sweep_analysis *analysis, const standings *order) {
    add_columns(
        records,
        "rank,method,gap_pct,ci_low,ci_high,seed_spread,optimal_pct,mean_time_s,runs,failed");
    add_coverage_columns(analysis, records);
    if (analysis->has_imports)
        add_columns(records, "case_set");
    add_term_columns(analysis, records);
    if (has_time_limits(analysis))
        add_columns(records, "primal_integral,time_limit_s,stopped");
    for (const standing *entry = order->ranking; entry < order->ranking + order->ranked_count;
         entry++) {
        const score *total = overall(analysis, entry->series);
        add_row(records, ROW_PLAIN);
        add_rank(records, analysis, entry);
        add_estimate(records, entry->gap_pct);
        add_number(records, total->spread_pct, DATA_DECIMALS);
        add_number(records, optimal_pct(analysis, total), 2);
        add_number(records, total->time_s, DATA_DECIMALS);
        add_integer(records, total->runs + total->failed);
        add_integer(records, total->failed);
        add_coverage(analysis, records, total);
        if (analysis->has_imports)
            add_integer(records, (int64_t)entry->case_set);
        add_terms(analysis, records);
        if (has_time_limits(analysis)) {
            const anytime_score anytime = score_anytime(analysis, entry->series);
            add_number(records, anytime.integral_s, DATA_DECIMALS);
            add_number(records, anytime.limit_s, DATA_DECIMALS);
            add_integer(records, (int64_t)count_stopped(analysis, entry->series));
        }
    }
}

static void add_limit_notes(const sweep_analysis *analysis, report_table *shown) {
    if (has_time_limits(analysis))
        add_note(shown, "The primal integral adds up (cost \u2212 best)/cost until the time limit, "
                        "with 1 for the time before the first schedule. Lower is better; compare "
                        "it only at equal limits.");
    size_t named = 0;
    for (size_t s = 0; s < analysis->entrant_count && named < MOST_SHOWN_IN_FULL; s++) {
        const size_t stopped = count_stopped(analysis, s);
        if (stopped > 0)
            add_note(shown,
                     "%s: a limit stopped %zu of %zu runs, which count with their best schedule by "
                     "then.",
                     label_of(analysis, s), stopped, analysis->experiment->entrants[s].run_count);
        named += stopped > 0;
    }
}

report_table build_ranking(const table_source *from) {
    const sweep_analysis *analysis = from->analysis;
    const standings *order = from->order;
    report_table shown = {0};
    shown.caption = format_text("The methods by mean gap to %s.", best_known_name(analysis));
    fill_records(&shown.records, analysis, order);
    if (order->ranked_count == 0)
        return shown;
    fill_panel(add_panel(&shown), analysis, order);

    if (order->set_count > 1)
        add_note(&shown,
                 "A method is ranked only against those that entered the very same cases, "
                 "so ranks start again with each set of cases.%s",
                 order->has_pairs ? " The pairs compare the others." : "");
    if (order->instance_count < FEWEST_SAMPLES)
        add_note(&shown, "There are too few instances for an interval: it takes %d.",
                 FEWEST_SAMPLES);
    add_note(
        &shown,
        "Time is the mean CPU time of a run. Spread is the standard deviation of a case\u2019s gap "
        "across seeds, in points, averaged over the cases.");
    add_limit_notes(analysis, &shown);
    add_time_note(analysis, &shown);
    add_best_known_note(analysis, &shown);
    size_t listed[MAX_ENTRANTS];
    for (size_t i = 0; i < order->ranked_count; i++)
        listed[i] = order->ranking[i].series;
    add_common_notes(analysis, listed, order->ranked_count, &shown);
    return shown;
}
