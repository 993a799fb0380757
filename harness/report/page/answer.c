#include "report/page/html.h"

#include "base/text.h"

#include <inttypes.h>
#include <math.h>

enum {
    MOST_LISTED = MOST_SHOWN_IN_FULL - 1,
    MOST_LISTED_IN_A_CROWD = 4
};

static void write_opponent(FILE *out, const sweep_analysis *analysis, const series_pair *pair,
                           size_t series) {
    const bool first = pair->first == series;
    const bool claimed = first ? pair->second_claimed : pair->first_claimed;
    write_html_label(out, analysis, first ? pair->second : pair->first);
    if (pair->shared > 0 && pair->shared < analysis->experiment->case_count)
        fprintf(out, " (%son %" PRIu32 " shared case%s)", claimed ? "claimed, " : "", pair->shared,
                plural(pair->shared));
    else if (claimed)
        fputs(" (claimed)", out);
}

static void list_opponents(FILE *out, const sweep_analysis *analysis, const standings *order,
                           size_t series, finding outcome) {
    static const char *const openings[] = {[FINDING_FIRST_BETTER] = "Better than",
                                           [FINDING_SECOND_BETTER] = "Worse than",
                                           [FINDING_UNCLEAR] = "Not clearly different from",
                                           [FINDING_IDENTICAL] = "The same costs as",
                                           [FINDING_TOO_FEW] = "Too few instances to tell it from",
                                           [FINDING_NONE_SHARED] = "No case in common with"};
    const size_t most = is_crowded(analysis) ? MOST_LISTED_IN_A_CROWD : MOST_LISTED;
    size_t listed = 0;
    for (size_t i = 0; i < order->pair_count; i++) {
        const series_pair *pair = &order->pairs[i];
        if ((pair->first != series && pair->second != series) ||
            finding_for(pair, series) != outcome)
            continue;
        if (++listed > most)
            continue;
        if (listed == 1)
            fprintf(out, "<li>%s ", openings[outcome]);
        else
            fputs(", ", out);
        write_opponent(out, analysis, pair, series);
    }
    if (listed > most)
        fprintf(out, " and %zu more", listed - most);
    fputs(listed > 0 ? ".</li>" : "", out);
}

static void describe(FILE *out, const sweep_analysis *analysis, const standings *order,
                     const standing *entry) {
    const score *total = overall(analysis, entry->series);
    fputs("<div class=\"answer\"><p><b>", out);
    write_html_label(out, analysis, entry->series);
    fputs("</b>", out);
    if (entry->set_size > 1)
        fprintf(out, " ranks %zu of %zu%s and", entry->rank, entry->set_size,
                order->set_count > 1 ? " with the same cases" : "");
    if (isnan(entry->gap_pct.mean))
        fputs(" has no result to measure", out);
    else
        fprintf(out, " is%s on average <b>%.3f&nbsp;%%</b> %s %s",
                total->claimed > 0 ? ", as claimed," : "", fabs(entry->gap_pct.mean),
                entry->gap_pct.mean < 0 ? "below" : "above", best_known_name(analysis));
    if (is_partial(total))
        fprintf(out, ", on the %" PRIu32 " of %" PRIu32 " cases that it entered", total->entered,
                total->cases);
    fputs(".</p><ul>", out);
    if (total->claimed > 0)
        fprintf(out,
                "<li><b>%" PRIu32 " of its %" PRIu32
                " costs are claimed</b>, without a schedule to check.</li>",
                total->claimed, total->runs);
    if (total->failed > 0)
        fprintf(out,
                "<li><b>%" PRIu32 " of its %" PRIu32
                " runs failed or are missing</b>, and are left out.</li>",
                total->failed, total->failed + total->runs);
    for (finding outcome = FINDING_FIRST_BETTER; outcome <= FINDING_NONE_SHARED; outcome++)
        list_opponents(out, analysis, order, entry->series, outcome);
    fputs("</ul></div>\n", out);
}

static void describe_cell_means(FILE *out, const sweep_analysis *analysis, size_t series) {
    const report_series *stating = &analysis->series[series];
    const size_t impossible = count_below_optima(analysis, stating);
    fputs("<div class=\"answer\"><p><b>", out);
    write_html_label(out, analysis, series);
    fprintf(out, "</b> has %zu claimed mean%s in Table 1, and no runs to rank.",
            stating->mean_count, plural(stating->mean_count));
    if (impossible > 0)
        fprintf(out, " <b>%zu %s below what the optima allow.</b>", impossible,
                impossible == 1 ? "is" : "are");
    fputs("</p></div>\n", out);
}

/* The first few of the user's own, which are what the reader came for, and else the leader. */
void write_answer(FILE *out, const sweep_analysis *analysis, const standings *order) {
    enum {
        MOST_DESCRIBED = 3
    };
    const standing *leader = NULL;
    size_t described = 0;
    for (const standing *entry = order->ranking; entry < order->ranking + order->ranked_count;
         entry++) {
        const sweep_entrant *entrant = analysis->series[entry->series].entrant;
        if (!leader && !entrant->gap_only)
            leader = entry;
        if (!traits_of(entrant)->is_part_of_cdd && described++ < MOST_DESCRIBED)
            describe(out, analysis, order, entry);
    }
    if (described == 0 && order->ranked_count > 0)
        describe(out, analysis, order, leader ? leader : order->ranking);
    for (size_t s = 0, listed = 0; s < analysis->series_count && listed < MOST_DESCRIBED; s++) {
        if (analysis->series[s].mean_count > 0) {
            describe_cell_means(out, analysis, s);
            listed++;
        }
    }
}
