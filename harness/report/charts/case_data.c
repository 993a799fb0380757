/* The data of the charts that show how the gap is spread over the cases. */
#include "report/charts/data.h"

#include "base/memory.h"
#include "report/statistics/inference.h"

#include <inttypes.h>
#include <math.h>

enum {
    MOST_PROFILE_POINTS = 400,
    MOST_POINTS_OF_OTHERS = 30,
    MOST_BOX_GROUPS = 8
};

/* The gaps of a series on the cases whose size has an index from `first` to before `end`. A
 * case with a failed run has no gap that could be trusted. */
static size_t collect_gaps(const sweep_analysis *analysis, size_t series, size_t first, size_t end,
                           double *gaps) {
    size_t count = 0;
    for (size_t c = 0; c < analysis->case_count; c++) {
        const score *entry = score_of(analysis, series, c);
        if (analysis->facts[c].size >= first && analysis->facts[c].size < end &&
            entry->failed == 0 && !isnan(entry->gap_pct))
            gaps[count++] = entry->gap_pct;
    }
    return count;
}

size_t write_profile_data(FILE *out, const sweep_analysis *analysis) {
    double *gaps = allocate(analysis->case_count, sizeof *gaps);
    size_t rows = 0;
    fputs("# method gap_pct share_of_cases_pct; the last row of a method carries its line to the "
          "edge\n",
          out);
    for (size_t s = 0; s < analysis->entrant_count; s++) {
        const size_t count = collect_gaps(analysis, s, 0, analysis->size_count, gaps);
        const size_t index = script_index(analysis, s);
        const size_t stride =
            count / (analysis->featured[s] ? MOST_PROFILE_POINTS : MOST_POINTS_OF_OTHERS);
        const double unit = 100 / (double)analysis->case_count;
        /* A claim below the best known cost is within every gap. */
        for (size_t i = 0; i < count; i++)
            gaps[i] = fmax(gaps[i], 0);
        sort_reals(gaps, count);
        if (count > 0 && gaps[0] > 0)
            fprintf(out, "%zu 0 0\n", index);
        for (size_t i = 0, written = 0; i < count; i++) {
            if (i + 1 == count ||
                (gaps[i + 1] > gaps[i] && (written == 0 || i - written >= stride))) {
                fprintf(out, "%zu %.6f %.4f\n", index, gaps[i], (double)(written = i + 1) * unit);
                rows++;
            }
        }
        if (count > 0)
            fprintf(out, "%zu -1 %.4f\n\n", index, (double)count * unit);
    }
    free(gaps);
    return rows;
}

/* Returns the number of rows. */
static size_t write_box(FILE *out, const sweep_analysis *analysis, size_t index, size_t group,
                        size_t groups, double *gaps) {
    const size_t first = group * analysis->size_count / groups;
    const size_t end = (group + 1) * analysis->size_count / groups;
    size_t count = 0;
    for (size_t s = 0; s < analysis->entrant_count; s++)
        if (script_index(analysis, s) == index)
            count += collect_gaps(analysis, s, first, end, gaps + count);
    if (count == 0)
        return 0;
    sort_reals(gaps, count);
    fprintf(out, "%zu %zu", index, group + 1);
    for (int32_t quarters = 0; quarters <= 4; quarters++)
        fprintf(out, " %.6f", quantile(gaps, count, quarters / 4.0));
    fprintf(out, " %" PRId64, analysis->sizes[first]);
    fprintf(out, end - first > 1 ? "\u2013%" PRId64 "\n" : "\n", analysis->sizes[end - 1]);
    return 1;
}

/* Many sizes are pooled into a few ranges, and the series that are not featured into one box. */
size_t write_box_data(FILE *out, const sweep_analysis *analysis) {
    const size_t groups =
        analysis->size_count < MOST_BOX_GROUPS ? analysis->size_count : MOST_BOX_GROUPS;
    const size_t pooled = is_crowded(analysis) ? analysis->entrant_count : 1;
    double *gaps = allocate(pooled * analysis->case_count, sizeof *gaps);
    size_t rows = 0;
    fputs("# method group least quartile median quartile most sizes\n", out);
    for (size_t group = 0; group < groups; group++)
        for (size_t index = 1; index < script_index(analysis, analysis->series_count - 1); index++)
            rows += write_box(out, analysis, index, group, groups, gaps);
    free(gaps);
    return rows;
}
