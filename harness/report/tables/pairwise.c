/* The series compared in pairs. */
#include "report/tables/remarks.h"
#include "report/tables/tables.h"

#include <math.h>

enum {
    ROWS_PER_PANEL = 33,
    MOST_WITH_PAIRS_LISTED = 100, /* series; their pairs fill 150 pages */
    FINDING_COUNT = FINDING_NONE_SHARED + 1
};

static const char *finding_text(finding outcome) {
    static const char *const texts[] = {
        [FINDING_FIRST_BETTER] = "A is better",    [FINDING_SECOND_BETTER] = "B is better",
        [FINDING_UNCLEAR] = "no clear difference", [FINDING_IDENTICAL] = "identical",
        [FINDING_TOO_FEW] = "too few instances",   [FINDING_NONE_SHARED] = "no shared cases"};
    return texts[outcome];
}

static void add_opponent(table *grid, const char *label, bool better, bool claimed) {
    cell *name = add_text(grid, label);
    name->best = better && !claimed;
    name->marks = claimed ? MARK_CLAIMED : 0;
}

static size_t count_left_out(const series_pair *pair) {
    return pair->shared - pair->wins - pair->ties - pair->losses;
}

static void add_opponents(table *grid, const sweep_analysis *analysis, const series_pair *pair,
                          row_style style) {
    add_row(grid, style);
    add_opponent(grid, label_of(analysis, pair->first), pair->outcome == FINDING_FIRST_BETTER,
                 pair->first_claimed);
    add_opponent(grid, label_of(analysis, pair->second), pair->outcome == FINDING_SECOND_BETTER,
                 pair->second_claimed);
    add_integer(grid, (int64_t)pair->wins);
    add_integer(grid, (int64_t)pair->ties);
    add_integer(grid, (int64_t)pair->losses);
}

typedef struct {
    const sweep_analysis *analysis;
    const series_pair *pairs;
} pair_source;

static void add_pair_record(table *records, const void *context, size_t index) {
    const pair_source *from = context;
    const sweep_analysis *analysis = from->analysis;
    const series_pair *pair = &from->pairs[index];
    add_opponents(records, analysis, pair, ROW_PLAIN);
    add_integer(records, (int64_t)count_left_out(pair));
    add_integer(records, (int64_t)pair->instance_count);
    add_estimate(records, pair->difference);
    add_number(records, isnan(pair->p) ? NAN : pair->smaller_rank_sum, 1);
    add_significant(records, pair->p);
    add_significant(records, pair->p_holm);
    add_number(records, overall(analysis, pair->first)->spread_pct, DATA_DECIMALS);
    add_number(records, overall(analysis, pair->second)->spread_pct, DATA_DECIMALS);
    add_text(records, finding_text(pair->outcome));
    if (analysis->has_imports) {
        add_integer(records, (int64_t)pair->shared);
        add_boolean(records, pair->first_claimed);
        add_boolean(records, pair->second_claimed);
    }
    add_terms(analysis, records);
}

static table *start_panel(report_table *shown, const sweep_analysis *analysis) {

    table *panel = add_panel(shown);
    add_columns(panel, "<A,<B,wins,ties,losses");
    if (analysis->has_imports)
        add_columns(panel, "shared");
    add_columns(panel, "A \u2212 B,95 % interval,p (Holm),<finding");
    return panel;
}

static void add_pair_row(table *panel, const sweep_analysis *analysis, const series_pair *pair,
                         row_style style) {
    const mark_set marks = pair->first_claimed || pair->second_claimed ? MARK_CLAIMED : 0;
    add_opponents(panel, analysis, pair, style);
    if (analysis->has_imports)
        add_integer(panel, (int64_t)pair->shared);
    add_number(panel, pair->difference.mean, GAP_DECIMALS)->marks =
        isnan(pair->difference.mean) ? 0 : marks;
    add_interval(panel, pair->difference);
    if (pair->p_holm < 0.0001)
        add_figures(panel, "< 0.0001");
    else
        add_number(panel, pair->p_holm, 4);
    add_text(panel, finding_text(pair->outcome))->marks = marks;
}

typedef struct {
    int64_t count;
    mark_set marks;
} finding_tally;

/* For each series, how many of its pairs have each finding. */
static void fill_digest(table *digest, const sweep_analysis *analysis, const standings *order) {
    finding_tally *tallies = allocate(analysis->entrant_count * FINDING_COUNT, sizeof *tallies);
    for (const series_pair *pair = order->pairs; pair < order->pairs + order->pair_count; pair++) {
        const size_t sides[] = {pair->first, pair->second};
        for (size_t i = 0; i < COUNT_OF(sides); i++) {
            finding_tally *tally = &tallies[sides[i] * FINDING_COUNT + finding_for(pair, sides[i])];
            tally->count++;
            tally->marks |= pair->first_claimed || pair->second_claimed ? MARK_CLAIMED : 0U;
        }
    }
    add_columns(digest, "<method");
    add_columns(digest, "better than,worse than");
    for (finding outcome = FINDING_UNCLEAR; outcome <= FINDING_NONE_SHARED; outcome++)
        add_column(digest, NULL, finding_text(outcome), false);
    for (const standing *entry = order->ranking; entry < order->ranking + order->ranked_count;
         entry++) {
        const finding_tally *own = &tallies[entry->series * FINDING_COUNT];
        add_row(digest, ROW_PLAIN);
        add_opponent(digest, label_of(analysis, entry->series), false,
                     overall(analysis, entry->series)->claimed > 0);
        for (size_t i = 0; i < FINDING_COUNT; i++)
            add_integer(digest, own[i].count)->marks = own[i].marks;
    }
    free(tallies);
}

static void list_pairs(report_table *shown, const sweep_analysis *analysis,
                       const standings *order) {
    shown->caption = copy_text(
        "Each pair of methods: the cases that A wins, ties and loses, and the mean difference "
        "of their gaps in percentage points.");
    table *panel = NULL;
    for (size_t i = 0; i < order->pair_count; i++) {
        const series_pair *pair = &order->pairs[i];
        if (i % ROWS_PER_PANEL == 0)
            panel = start_panel(shown, analysis);
        add_pair_row(panel, analysis, pair,
                     i == 0 || pair->first != pair[-1].first ? ROW_OPENING : ROW_PLAIN);
    }
    if (order->ranked_count > MOST_SHOWN_IN_FULL) {
        fill_digest(&shown->digest, analysis, order);
        shown->digest_caption = "Here each method has one row, which counts the others by finding; "
                                "pairwise.csv has every pair.";
    }
}

static void count_findings(report_table *shown, const sweep_analysis *analysis,
                           const standings *order) {
    shown->caption = copy_text("The methods compared in pairs. Each has one row, which counts the "
                               "others by finding; pairwise.csv has every pair.");
    fill_digest(add_panel(shown), analysis, order);
}

report_table build_pairwise(const table_source *from) {
    const sweep_analysis *analysis = from->analysis;
    const standings *order = from->order;
    report_table shown = {0};
    if (!order->has_pairs) {
        shown.caption = copy_text("The methods were not compared in pairs.");
        add_note(&shown, "To compare them, run cdd report on the folder without --no-pairs.");
        return shown;
    }
    if (order->ranked_count > MOST_WITH_PAIRS_LISTED)
        count_findings(&shown, analysis, order);
    else
        list_pairs(&shown, analysis, order);
    add_columns(&shown.records,
                "method_a,method_b,wins,ties,losses,cases_left_out,instances,mean_difference,"
                "ci_low,ci_high,wilcoxon_w,p_value,p_holm,seed_spread_a,seed_spread_b,finding");
    if (analysis->has_imports)
        add_columns(&shown.records, "shared_cases,claimed_a,claimed_b");
    add_term_columns(analysis, &shown.records);
    pair_source *pairs = allocate(1, sizeof *pairs);
    *pairs = (pair_source){analysis, order->pairs};
    shown.deferred = (record_source){order->pair_count, add_pair_record, pairs};
    bool too_few = false, left_out = false, claimed = false;
    for (size_t i = 0; i < order->pair_count; i++) {
        const series_pair *pair = &order->pairs[i];
        too_few |= pair->outcome == FINDING_TOO_FEW;
        left_out |= count_left_out(pair) > 0;
        claimed |= pair->first_claimed || pair->second_claimed;
    }
    if (order->pair_count == 0)
        add_note(&shown, order->ranked_count == analysis->entrant_count
                             ? "The sweep has only one method, so there is no pair."
                             : "Cell means have no runs to compare, so there is no pair.");
    else
        add_note(&shown, "Seeds are averaged first, then the due dates of each instance. The "
                         "interval is a bootstrap "
                         "over instances; p is from Wilcoxon\u2019s signed-rank test on them, with "
                         "Holm\u2019s correction. "
                         "A method is called better at p < 0.05.");
    if (too_few)
        add_note(&shown,
                 "A test needs %d instances on which the two methods differ, and more as the pairs "
                 "multiply.",
                 FEWEST_SAMPLES);
    if (order->set_count > 1)
        add_note(&shown, "Each pair is compared on the cases that both entered.");
    if (claimed)
        add_note(&shown,
                 CLAIMED_SIGN " Rests on claimed costs, which came without a schedule to check.");
    if (left_out)
        add_note(&shown, "Cases in which either method has a failed run are left out.");
    return shown;
}
