#include "report/charts/data.h"

#include "base/memory.h"
#include "report/charts/gnuplot.h"
#include "report/charts/palette.h"

#include <inttypes.h>
#include <math.h>

size_t series_of(const analysis *study, size_t method) {
    size_t series = 1;
    if (study->featured[method]) {
        series += is_crowded(study);
        for (size_t m = 0; m < method; m++)
            series += study->featured[m];
    }
    return series;
}

static void write_others(FILE *out, const analysis *study) {
    size_t count = 0, claimed = 0, partial = 0;
    for (size_t m = 0; m < study->experiment->entrant_count; m++) {
        if (study->featured[m])
            continue;
        count++;
        claimed += overall(study, m)->claimed > 0;
        partial += is_partial(overall(study, m));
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
static void write_method(FILE *out, const analysis *study, size_t method) {
    const score *total = overall(study, method);
    const size_t series = series_of(study, method);
    const bool partial = has_runs(study, method) && is_partial(total);
    fprintf(out, "labels[%zu] = ", series);
    write_gnuplot_text(out, label_of(study, method));
    fprintf(out, "; colours[%zu] = 0x%06" PRIX32 "; styles[%zu] = %zu\nremarks[%zu] = '", series,
            colour_of(study, method), series, style_of(study, method), series);
    if (total->claimed > 0)
        fprintf(out, " (%sclaimed%s", total->claimed < total->runs ? "partly " : "",
                partial ? ", " : ")");
    if (partial)
        fprintf(out, "%s%" PRIu32 " of %" PRIu32 " cases)", total->claimed > 0 ? "" : " (",
                total->entered, total->cases);
    fprintf(out, "'; claimed[%zu] = %d\n", series, total->claimed > 0);
}

/* A claim may lie below the best cost that anyone has a schedule for. */
static double lowest_gap(const analysis *study) {
    double lowest = 0;
    for (size_t m = 0; m < study->experiment->entrant_count; m++)
        for (size_t c = 0; c < study->experiment->case_count; c++)
            lowest = fmin(lowest, score_of(study, m, c)->gap_pct);
    return lowest;
}

static bool any_partial(const analysis *study) {
    for (size_t m = 0; m < study->experiment->entrant_count; m++)
        if (has_runs(study, m) && is_partial(overall(study, m)))
            return true;
    return false;
}

static void write_families(FILE *out, const analysis *study) {
    fprintf(out, "array families[%zu]\n", study->group_count);
    for (size_t group = 0; group < study->group_count; group++) {
        char *name = describe_group(&study->groups[group]);
        fprintf(out, "families[%zu] = '%s'\n", group + 1, name);
        free(name);
    }
}

void write_sweep_script(FILE *out, const analysis *study) {
    fprintf(out,
            "# The sweep that the charts show. The last method stands for the published bounds.\n"
            "# If it is crowded, the first stands for all that are not named.\n"
            "methods = %zu\ncrowded = %d\narray labels[methods]\narray colours[methods]\n"
            "array styles[methods]\narray remarks[methods]\narray claimed[methods]\n",
            series_of(study, study->series_count - 1), is_crowded(study));
    if (is_crowded(study))
        write_others(out, study);
    for (size_t m = 0; m < study->series_count; m++)
        if (study->featured[m])
            write_method(out, study, m);
    fprintf(out, "cases = %zu\nany_partial = %d\nlowest_gap = %.6f\nterms = '%s'\n",
            study->experiment->case_count, any_partial(study), lowest_gap(study),
            are_benchmark_terms(study->experiment->terms)
                ? ""
                : describe_terms(study->experiment->terms)->sentence);
    fprintf(out, "array hs[%zu]\n", study->h_count);
    for (size_t h = 0; h < study->h_count; h++)
        fprintf(out, "hs[%zu] = '%s%s'\n", h + 1, study->hs[h][0] ? "h = " : "given due date",
                study->hs[h]);
    fprintf(out, "array sizes[%zu]\n", study->size_count);
    for (size_t size = 0; size < study->size_count; size++)
        fprintf(out, "sizes[%zu] = %" PRId64 "\n", size + 1, study->sizes[size]);
    if (study->group_count > 0)
        write_families(out, study);
    fprintf(out, "reference = '%s'\nyardstick = '%s'\n",
            !are_benchmark_terms(study->experiment->terms)            ? yardstick_name(study)
            : study->published_count == study->experiment->case_count ? "the published bound"
            : study->published_count                                  ? "the reference"
                                                                      : "the best cost found",
            yardstick_name(study));
}
