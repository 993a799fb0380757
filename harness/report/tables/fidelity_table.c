/* How well the paper's Table 1 is reproduced: a count for each method, the cells that are far off,
 * and the paper's cells against the range of our seeds. */
#include "report/fidelity.h"
#include "report/tables/layout.h"
#include "report/tables/tables.h"

#include <math.h>

static void add_counts(table *panel, const sweep_analysis *analysis, const fidelity *by_series) {
    char *names = format_text("within %g,within %d point,over %d points off,mean distance,paper "
                              "within our seeds",
                              MATCH_POINTS, CLOSE_POINTS, FAR_POINTS);
    add_columns(panel, "<method");
    add_columns(panel, names);
    free(names);
    for (size_t s = 0; s < analysis->entrant_count; s++) {
        const fidelity *result = &by_series[s];
        if (result->tally.cells == 0)
            continue;
        add_row(panel, ROW_PLAIN);
        add_text(panel, label_of(analysis, s));
        add_share(panel, result->tally.matches, result->tally.cells);
        add_share(panel, result->tally.verdicts[AGREEMENT_CLOSE], result->tally.cells);
        add_share(panel, result->tally.verdicts[AGREEMENT_FAR], result->tally.cells);
        add_number(panel, mean_distance(&result->tally), 2);
        if (result->has_seed_range)
            add_share(panel, result->within_seeds_count, result->tally.cells);
        else
            add_text(panel, "");
    }
}

static void add_far_cells(table *panel, const sweep_analysis *analysis, const fidelity *by_series) {
    static const char *const names[] = {"method", "n", "h", "ours", "paper", "diff."};
    char *heading = format_text("cells over %d points off", FAR_POINTS);
    for (size_t i = 0; i < COUNT_OF(names); i++)
        add_column(panel, heading, names[i], i == 0);
    free(heading);
    for (size_t s = 0; s < analysis->entrant_count; s++) {
        for (size_t i = 0; i < by_series[s].tally.cells; i++) {
            const compared_cell *entry = &by_series[s].cells[i];
            if (judge_difference(entry->ours_pct - entry->paper_pct) != AGREEMENT_FAR)
                continue;
            add_cell_record(panel, analysis, s, entry->size, entry->h);
            add_number(panel, entry->ours_pct, 2);
            add_number(panel, entry->paper_pct, 1);
            add_number(panel, entry->ours_pct - entry->paper_pct, 1);
        }
    }
}

static const compared_cell *find_cell(const fidelity *result, size_t size, size_t h) {
    for (size_t i = 0; i < result->tally.cells; i++)
        if (result->cells[i].size == size && result->cells[i].h == h)
            return &result->cells[i];
    return NULL;
}

/* Of that size, or of that h; the other is given as SIZE_MAX. */
static bool has_cells(const fidelity *result, size_t size, size_t h) {
    for (size_t i = 0; i < result->tally.cells; i++)
        if (result->cells[i].size == size || result->cells[i].h == h)
            return true;
    return false;
}

static void add_position(table *panel, const compared_cell *entry) {
    if (!entry || entry->within_seeds) {
        add_figures(panel, entry ? "within" : "");
        return;
    }
    const bool above = entry->paper_pct > entry->highest_pct;
    const double distance =
        above ? entry->paper_pct - entry->highest_pct : entry->lowest_pct - entry->paper_pct;
    char *text = format_text("%.2f %s", distance, above ? "above" : "below");
    add_figures(panel, text)->shade = shade_for(distance);
    free(text);
}

static void add_seed_ranges(table *panel, const sweep_analysis *analysis, size_t series,
                            const fidelity *result) {
    char *heading = format_text("%s: the paper against our seeds", label_of(analysis, series));
    add_columns(panel, "n");
    for (size_t h = 0; h < analysis->h_count; h++) {
        char *name = format_text("h=%s", analysis->hs[h]);
        if (has_cells(result, SIZE_MAX, h))
            add_column(panel, heading, name, false);
        free(name);
    }
    free(heading);
    for (size_t size = 0; size < analysis->size_count; size++) {
        if (!has_cells(result, size, SIZE_MAX))
            continue;
        add_row(panel, ROW_PLAIN);
        add_integer(panel, analysis->sizes[size]);
        for (size_t h = 0; h < analysis->h_count; h++)
            if (has_cells(result, SIZE_MAX, h))
                add_position(panel, find_cell(result, size, h));
    }
}

static void fill_records(table *records, const sweep_analysis *analysis, const fidelity *by_series,
                         bool supposing) {
    static const char *const verdicts[AGREEMENT_COUNT] = {
        [AGREEMENT_CLOSE] = "close", [AGREEMENT_BETWEEN] = "between", [AGREEMENT_FAR] = "far"};
    add_columns(records,
                "method,n,h,deviation_pct,paper_pct,difference,agreement,lowest_seed_pct,"
                "highest_seed_pct,within_seeds,within_tenth,supposed_pct,supposed_difference");
    for (size_t s = 0; s < analysis->entrant_count; s++) {
        for (size_t i = 0; i < by_series[s].tally.cells; i++) {
            const compared_cell *entry = &by_series[s].cells[i];
            const double difference = entry->ours_pct - entry->paper_pct;
            const double supposed = supposing ? supposed_pct(analysis, s, entry) : NAN;
            add_cell_record(records, analysis, s, entry->size, entry->h);
            add_number(records, entry->ours_pct, DATA_DECIMALS);
            add_number(records, entry->paper_pct, 1);
            add_number(records, difference, DATA_DECIMALS);
            add_text(records, verdicts[judge_difference(difference)]);
            add_number(records, entry->lowest_pct, DATA_DECIMALS);
            add_number(records, entry->highest_pct, DATA_DECIMALS);
            if (by_series[s].has_seed_range)
                add_boolean(records, entry->within_seeds);
            else
                add_text(records, "");
            add_boolean(records, is_match(difference));
            add_number(records, supposed, DATA_DECIMALS);
            add_number(records, supposed - entry->paper_pct, DATA_DECIMALS);
        }
    }
}

static void add_notes(report_table *shown, bool has_seed_range, bool incomplete, bool our_reading) {
    add_note(shown, "A cell is the mean deviation (%%) of the ten cases of one n and h, and "
                    "distances are in percentage points.");
    if (incomplete)
        add_note(shown,
                 "The paper has %d cells for each method. Only those that this sweep holds in full "
                 "are counted, so this says nothing of the others.",
                 PAPER_CELL_COUNT);
    if (has_seed_range)
        add_note(shown, "Each seed gives a cell one value. The paper is within our seeds if its "
                        "figure lies in their range, give or take the 0.05 of its rounding; "
                        "otherwise its distance from that range is shown.");
    add_note(shown, "Where the paper\u2019s text leaves a step open, we chose what fits its "
                    "figures best, so agreement is not independent evidence.");
    if (our_reading)
        add_note(shown, "We tried about 6,500 readings of constructive, 9,000 of improvement and "
                        "210 of annealing.");
    else
        add_note(shown, "These runs follow another reading than this build of cdd, whose methods "
                        "give other costs; cdd run does them again.");
}

report_table build_fidelity_table(const table_source *from) {
    const sweep_analysis *analysis = from->analysis;
    report_table shown = {0};
    fidelity *by_series = allocate(analysis->entrant_count, sizeof *by_series);
    size_t cell_count = 0, match_count = 0, close_count = 0, far_count = 0;
    bool has_seed_range = false, incomplete = false;
    for (size_t s = 0; s < analysis->entrant_count; s++) {
        by_series[s] = measure_fidelity(analysis, s);
        cell_count += by_series[s].tally.cells;
        match_count += by_series[s].tally.matches;
        close_count += by_series[s].tally.verdicts[AGREEMENT_CLOSE];
        far_count += by_series[s].tally.verdicts[AGREEMENT_FAR];
        has_seed_range |= by_series[s].has_seed_range;
        incomplete |= by_series[s].tally.cells > 0 && by_series[s].tally.cells < PAPER_CELL_COUNT;
    }
    shown.caption = format_text("Against %sAbensur\u2019s Table 1, we are within %g points in %zu "
                                "of %zu cells, within %d point in %zu, and over %d "
                                "points off in %zu.",
                                incomplete ? "part of " : "", MATCH_POINTS, match_count, cell_count,
                                CLOSE_POINTS, close_count, FAR_POINTS, far_count);
    if (cell_count > 0) {
        fill_records(&shown.records, analysis, by_series,
                     from->our_reading && can_suppose_stale_cost(analysis));
        add_counts(add_panel(&shown), analysis, by_series);
        if (far_count > 0)
            add_far_cells(add_panel(&shown), analysis, by_series);
        for (size_t s = 0; s < analysis->entrant_count; s++)
            if (by_series[s].has_seed_range)
                add_seed_ranges(add_panel(&shown), analysis, s, &by_series[s]);
        add_notes(&shown, has_seed_range, incomplete, from->our_reading);
    }
    free(by_series);
    return shown;
}
