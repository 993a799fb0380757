#include "report/charts/data.h"

#include "base/memory.h"
#include "report/charts/gnuplot.h"
#include "report/charts/palette.h"

#include <inttypes.h>
#include <math.h>

size_t script_index(const sweep_analysis *analysis, size_t series) {
    size_t index = 1;
    if (analysis->featured[series]) {
        index += is_crowded(analysis);
        for (size_t s = 0; s < series; s++)
            index += analysis->featured[s];
    }
    return index;
}

static void write_others(FILE *out, const sweep_analysis *analysis) {
    size_t count = 0, claimed = 0, partial = 0;
    for (size_t s = 0; s < analysis->entrant_count; s++) {
        if (analysis->featured[s])
            continue;
        count++;
        claimed += overall(analysis, s)->claimed > 0;
        partial += is_partial(overall(analysis, s));
    }
    fprintf(out, "labels[1] = '%zu others'; colours[1] = 0x%06X; styles[1] = 0\nremarks[1] = '",
            count, (unsigned)OTHERS_COLOUR);
    if (claimed > 0)
        fprintf(out, " (%zu claimed%s", claimed, partial > 0 ? ", " : ")");
    if (partial > 0)
        fprintf(out, "%s%zu on fewer cases)", claimed > 0 ? "" : " (", partial);
    fputs("'; claimed[1] = 0\n", out);
}

/* The remark stands apart from the label, which may be cut short. */
static void write_series(FILE *out, const sweep_analysis *analysis, size_t series) {
    const score *total = overall(analysis, series);
    const size_t index = script_index(analysis, series);
    const bool partial = has_runs(analysis, series) && is_partial(total);
    fprintf(out, "labels[%zu] = ", index);
    write_gnuplot_text(out, label_of(analysis, series));
    fprintf(out, "; colours[%zu] = 0x%06" PRIX32 "; styles[%zu] = %zu\nremarks[%zu] = '", index,
            colour_of(analysis, series), index, style_of(analysis, series), index);
    if (total->claimed > 0)
        fprintf(out, " (%sclaimed%s", total->claimed < total->runs ? "partly " : "",
                partial ? ", " : ")");
    if (partial)
        fprintf(out, "%s%" PRIu32 " of %" PRIu32 " cases)", total->claimed > 0 ? "" : " (",
                total->entered, total->cases);
    fprintf(out, "'; claimed[%zu] = %d\n", index, total->claimed > 0);
}

/* A claim may lie below the best cost that anyone has a schedule for. */
static double lowest_gap(const sweep_analysis *analysis) {
    double lowest = 0;
    for (size_t s = 0; s < analysis->entrant_count; s++)
        for (size_t c = 0; c < analysis->case_count; c++)
            lowest = fmin(lowest, score_of(analysis, s, c)->gap_pct);
    return lowest;
}

static bool any_partial(const sweep_analysis *analysis) {
    for (size_t s = 0; s < analysis->entrant_count; s++)
        if (has_runs(analysis, s) && is_partial(overall(analysis, s)))
            return true;
    return false;
}

static void write_families(FILE *out, const sweep_analysis *analysis) {
    fprintf(out, "array families[%zu]\n", analysis->group_count);
    for (size_t group = 0; group < analysis->group_count; group++) {
        char *name = describe_group(&analysis->groups[group]);
        fprintf(out, "families[%zu] = '%s'\n", group + 1, name);
        free(name);
    }
}

void write_sweep_script(FILE *out, const sweep_analysis *analysis) {
    fprintf(out,
            "# The sweep that the charts show. The last method stands for the published bounds.\n"
            "# If it is crowded, the first stands for all that are not named.\n"
            "methods = %zu\ncrowded = %d\narray labels[methods]\narray colours[methods]\n"
            "array styles[methods]\narray remarks[methods]\narray claimed[methods]\n",
            script_index(analysis, analysis->series_count - 1), is_crowded(analysis));
    if (is_crowded(analysis))
        write_others(out, analysis);
    for (size_t s = 0; s < analysis->series_count; s++)
        if (analysis->featured[s])
            write_series(out, analysis, s);
    fprintf(out, "cases = %zu\nany_partial = %d\nlowest_gap = %.6f\nterms = '%s'\n",
            analysis->case_count, any_partial(analysis), lowest_gap(analysis),
            are_benchmark_terms(analysis->experiment->terms)
                ? ""
                : describe_terms(analysis->experiment->terms)->sentence);
    fprintf(out, "array hs[%zu]\n", analysis->h_count);
    for (size_t h = 0; h < analysis->h_count; h++)
        fprintf(out, "hs[%zu] = '%s%s'\n", h + 1, analysis->hs[h][0] ? "h = " : "given due date",
                analysis->hs[h]);
    fprintf(out, "array sizes[%zu]\n", analysis->size_count);
    for (size_t size = 0; size < analysis->size_count; size++)
        fprintf(out, "sizes[%zu] = %" PRId64 "\n", size + 1, analysis->sizes[size]);
    if (analysis->group_count > 0)
        write_families(out, analysis);
    fprintf(out, "reference = '%s'\nbest_known = '%s'\n",
            !are_benchmark_terms(analysis->experiment->terms)   ? best_known_name(analysis)
            : analysis->published_count == analysis->case_count ? "the published bound"
            : analysis->published_count                         ? "the reference"
                                                                : "the best cost found",
            best_known_name(analysis));
}
