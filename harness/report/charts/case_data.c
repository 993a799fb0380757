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

/* The gaps of a method on the cases whose size has an index from `first` to before `end`. A
 * case with a failed run has no gap that could be trusted. */
static size_t collect_gaps(const analysis *study, size_t method, size_t first, size_t end,
                           double *gaps) {
    size_t count = 0;
    for (size_t c = 0; c < study->experiment->case_count; c++) {
        const score *entry = score_of(study, method, c);
        if (study->facts[c].size >= first && study->facts[c].size < end && entry->failed == 0 &&
            !isnan(entry->gap_pct))
            gaps[count++] = entry->gap_pct;
    }
    return count;
}

size_t write_profile_data(FILE *out, const analysis *study) {
    double *gaps = allocate(study->experiment->case_count, sizeof *gaps);
    size_t rows = 0;
    fputs("# method gap_pct share_of_cases_pct; the last row of a method carries its line to the "
          "edge\n",
          out);
    for (size_t m = 0; m < study->experiment->entrant_count; m++) {
        const size_t count = collect_gaps(study, m, 0, study->size_count, gaps);
        const size_t series = series_of(study, m);
        const size_t stride =
            count / (study->featured[m] ? MOST_PROFILE_POINTS : MOST_POINTS_OF_OTHERS);
        const double unit = 100 / (double)study->experiment->case_count;
        /* A claim below the best known cost is within every gap. */
        for (size_t i = 0; i < count; i++)
            gaps[i] = fmax(gaps[i], 0);
        sort_reals(gaps, count);
        if (count > 0 && gaps[0] > 0)
            fprintf(out, "%zu 0 0\n", series);
        for (size_t i = 0, written = 0; i < count; i++) {
            if (i + 1 == count ||
                (gaps[i + 1] > gaps[i] && (written == 0 || i - written >= stride))) {
                fprintf(out, "%zu %.6f %.4f\n", series, gaps[i], (double)(written = i + 1) * unit);
                rows++;
            }
        }
        if (count > 0)
            fprintf(out, "%zu -1 %.4f\n\n", series, (double)count * unit);
    }
    free(gaps);
    return rows;
}

/* Returns the number of rows. */
static size_t write_box(FILE *out, const analysis *study, size_t series, size_t group,
                        size_t groups, double *gaps) {
    const size_t first = group * study->size_count / groups;
    const size_t end = (group + 1) * study->size_count / groups;
    size_t count = 0;
    for (size_t m = 0; m < study->experiment->entrant_count; m++)
        if (series_of(study, m) == series)
            count += collect_gaps(study, m, first, end, gaps + count);
    if (count == 0)
        return 0;
    sort_reals(gaps, count);
    fprintf(out, "%zu %zu", series, group + 1);
    for (int32_t quarters = 0; quarters <= 4; quarters++)
        fprintf(out, " %.6f", quantile(gaps, count, quarters / 4.0));
    fprintf(out, " %" PRId64, study->sizes[first]);
    fprintf(out, end - first > 1 ? "\u2013%" PRId64 "\n" : "\n", study->sizes[end - 1]);
    return 1;
}

/* Many sizes are pooled into a few ranges, and the methods that are not featured into one box. */
size_t write_box_data(FILE *out, const analysis *study) {
    const size_t groups = study->size_count < MOST_BOX_GROUPS ? study->size_count : MOST_BOX_GROUPS;
    const size_t pooled = is_crowded(study) ? study->experiment->entrant_count : 1;
    double *gaps = allocate(pooled * study->experiment->case_count, sizeof *gaps);
    size_t rows = 0;
    fputs("# method group least quartile median quartile most sizes\n", out);
    for (size_t group = 0; group < groups; group++)
        for (size_t series = 1; series < series_of(study, study->series_count - 1); series++)
            rows += write_box(out, study, series, group, groups, gaps);
    free(gaps);
    return rows;
}
