#include "report/tables/remarks.h"

#include "base/text.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum {
    MOST_NAMED = 4
};

mark_set marks_of(const sweep_analysis *analysis, size_t series, const score *entry) {
    const bool partial = lacks_cases(analysis, series, entry);
    return (entry->claimed > 0 ? MARK_CLAIMED : 0U) | (entry->failed > 0 ? MARK_FAILED : 0U) |
           (partial ? MARK_PARTIAL : 0U);
}

static bool runs_exact(const sweep_experiment *experiment) {
    for (const sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++)
        if (builtin_of(entrant) && strcmp(entrant->builtin.name, "exact") == 0)
            return true;
    return false;
}

void add_best_known_note(const sweep_analysis *analysis, report_table *shown) {
    if (analysis->proven_count < analysis->case_count)
        add_note(
            shown,
            "The optimum is proven for %zu of %zu case%s; elsewhere the gap is to the best cost in "
            "this sweep. %s to prove more.",
            analysis->proven_count, analysis->case_count, plural(analysis->case_count),
            runs_exact(analysis->experiment) ? "Raise the limits of exact"
                                             : "Add the method exact");
}

void add_time_note(const sweep_analysis *analysis, report_table *shown) {
    bool stated = false;
    for (size_t s = 0; s < analysis->entrant_count; s++)
        stated |= shows_imported_runs(&analysis->series[s]) && !isnan(overall(analysis, s)->time_s);
    if (stated)
        add_note(shown,
                 "Imported times are as their files state them, and were not measured here.");
}

static size_t count_marked(const sweep_analysis *analysis, const size_t *listed, size_t count,
                           mark kind) {
    size_t marked = 0;
    for (size_t i = 0; i < count; i++)
        marked += (marks_of(analysis, listed[i], overall(analysis, listed[i])) & kind) != 0;
    return marked;
}

/* Such as "ana, bo", or "17 methods". The caller frees it. */
static char *name_marked(const sweep_analysis *analysis, const size_t *listed, size_t count,
                         mark kind) {
    const size_t marked = count_marked(analysis, listed, count, kind);
    if (marked > MOST_NAMED)
        return format_text("%zu methods", marked);
    text_buffer names;
    FILE *out = open_buffer(&names);
    for (size_t i = 0, named = 0; i < count; i++) {
        const score *total = overall(analysis, listed[i]);
        if (!(marks_of(analysis, listed[i], total) & kind))
            continue;
        fprintf(out, "%s%s", named++ ? ", " : "", label_of(analysis, listed[i]));
        if (kind == MARK_PARTIAL)
            fprintf(out, " has %" PRIu32 " of %" PRIu32, total->entered, total->cases);
    }
    return close_buffer(&names);
}

static void explain_mark(const sweep_analysis *analysis, const size_t *listed, size_t count,
                         mark kind, const char *meaning, report_table *shown) {
    if (count_marked(analysis, listed, count, kind) == 0)
        return;
    char *names = name_marked(analysis, listed, count, kind);
    add_note(shown, "%s %s (%s).", signs_of(kind).text, meaning, names);
    free(names);
}

static void add_failure_notes(const sweep_analysis *analysis, const size_t *listed, size_t count,
                              report_table *shown) {
    if (count_marked(analysis, listed, count, MARK_FAILED) > MOST_NAMED) {
        explain_mark(analysis, listed, count, MARK_FAILED,
                     "Leaves out runs that failed or are missing", shown);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        const score *total = overall(analysis, listed[i]);
        if (total->failed > 0)
            add_note(shown,
                     FAILED_SIGN " %s: %" PRIu32 " of %" PRIu32 " runs failed or are missing, "
                                 "and the marked figures leave them out.",
                     label_of(analysis, listed[i]), total->failed, total->failed + total->runs);
    }
}

static void add_false_claim_notes(const sweep_analysis *analysis, const size_t *listed,
                                  size_t count, report_table *shown) {
    for (size_t i = 0; i < count; i++) {
        const sweep_entrant *entrant = analysis->series[listed[i]].entrant;
        size_t runs = 0;
        for (size_t run = 0; entrant && external_of(entrant) && run < entrant->run_count; run++)
            runs += analysis->results->runs[entrant->first_run + run].false_claim != NULL;
        if (runs > 0)
            add_note(shown,
                     "%s made false claims in %zu of %zu runs, which count with their best valid "
                     "answer.",
                     entrant->label, runs, entrant->run_count);
    }
}

static void add_seed_notes(const sweep_analysis *analysis, const size_t *listed, size_t count,
                           report_table *shown) {
    bool seeded = false, repeated = false;
    for (size_t i = 0; i < count; i++) {
        const score *total = overall(analysis, listed[i]);
        if (total->runs + total->failed > total->entered)
            *(shows_imported_runs(&analysis->series[listed[i]]) ? &repeated : &seeded) = true;
    }
    if (seeded)
        add_note(shown, "A seeded method counts with its mean over %zu seeds.",
                 analysis->experiment->seed_count);
    if (repeated)
        add_note(shown, "Several imported runs on one case count with their mean.");
}

void add_common_notes(const sweep_analysis *analysis, const size_t *listed, size_t count,
                      report_table *shown) {
    add_seed_notes(analysis, listed, count, shown);
    explain_mark(analysis, listed, count, MARK_CLAIMED,
                 "Rests on claimed figures, which came without a schedule to check", shown);
    add_failure_notes(analysis, listed, count, shown);
    add_false_claim_notes(analysis, listed, count, shown);
    explain_mark(analysis, listed, count, MARK_PARTIAL,
                 "Over only some of the cases, and not comparable with a mean over others", shown);
    if (analysis->unrated_count > 0)
        add_note(
            shown,
            "Left out: %zu result%s above a best cost of 0, of which no percentage can be taken.",
            analysis->unrated_count, plural(analysis->unrated_count));
    if (analysis->unreferenced_count > 0)
        add_note(shown,
                 "Left out: %zu claimed result%s with no reference, as nobody has a schedule for "
                 "the case.",
                 analysis->unreferenced_count, plural(analysis->unreferenced_count));
}

void add_coverage_columns(const sweep_analysis *analysis, table *records) {
    if (analysis->has_imports)
        add_columns(records, "claimed,cases_entered,cases");
}

void add_coverage(const sweep_analysis *analysis, table *records, const score *entry) {
    if (analysis->has_imports) {
        add_boolean(records, entry->claimed > 0);
        add_integer(records, entry->entered);
        add_integer(records, entry->cases);
    }
}

void add_term_columns(const sweep_analysis *analysis, table *records) {
    const char *key;
    json_t *text;
    json_object_foreach(analysis->term_columns, key, text) {
        add_columns(records, key);
    }
}

void add_terms(const sweep_analysis *analysis, table *records) {
    const char *key;
    json_t *text;
    json_object_foreach(analysis->term_columns, key, text) {
        add_figures(records, json_string_value(text));
    }
}

void add_interval(table *panel, estimate value) {
    char *low = format_number(value.low, GAP_DECIMALS),
         *high = format_number(value.high, GAP_DECIMALS);
    char *text = format_text("%s to %s", low, high);
    add_figures(panel, isnan(value.low) ? "" : text);
    free(low);
    free(high);
    free(text);
}

void add_estimate(table *records, estimate value) {
    add_number(records, value.mean, DATA_DECIMALS);
    add_number(records, value.low, DATA_DECIMALS);
    add_number(records, value.high, DATA_DECIMALS);
}
