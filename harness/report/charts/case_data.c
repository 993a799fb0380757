/* The data of the charts that show how the gap is spread over the cases. */
#include "report/charts/data.h"

#include "base/memory.h"
#include "report/statistics/inference.h"

#include <inttypes.h>
#include <math.h>

enum {
    MOST_PROFILE_POINTS = 400,
    MOST_BOX_GROUPS = 8
};

/* The sorted gaps of a method on the cases whose size has an index from `first` to before `end`. A
 * case with a failed run has no gap that could be trusted. */
static size_t collect_gaps(const analysis *study, size_t method, size_t first, size_t end,
                           double *gaps) {
    size_t count = 0;
    for (size_t c = 0; c < study->plan->case_count; c++) {
        const score *entry = score_of(study, method, c);
        if (study->facts[c].size >= first && study->facts[c].size < end && entry->failed == 0 &&
            !isnan(entry->gap_pct))
            gaps[count++] = entry->gap_pct;
    }
    sort_reals(gaps, count);
    return count;
}

size_t write_profile_data(FILE *out, const analysis *study) {
    double *gaps = allocate(study->plan->case_count, sizeof *gaps);
    size_t rows = 0;
    fputs("# method gap_pct share_of_cases_pct; the last row of a method carries its line to the "
          "edge\n",
          out);
    for (size_t m = 0; m < study->plan->method_count; m++) {
        const size_t count = collect_gaps(study, m, 0, study->size_count, gaps);
        const double unit = 100 / (double)study->plan->case_count;
        if (count > 0 && gaps[0] > 0)
            fprintf(out, "%zu 0 0\n", m + 1);
        for (size_t i = 0, written = 0; i < count; i++) {
            if (i + 1 == count || (gaps[i + 1] > gaps[i] &&
                                   (written == 0 || i - written >= count / MOST_PROFILE_POINTS))) {
                fprintf(out, "%zu %.6f %.4f\n", m + 1, gaps[i], (double)(written = i + 1) * unit);
                rows++;
            }
        }
        if (count > 0)
            fprintf(out, "%zu -1 %.4f\n", m + 1, (double)count * unit);
    }
    free(gaps);
    return rows;
}

/* Many sizes are pooled into a few ranges. */
size_t write_box_data(FILE *out, const analysis *study) {
    const size_t groups = study->size_count < MOST_BOX_GROUPS ? study->size_count : MOST_BOX_GROUPS;
    double *gaps = allocate(study->plan->case_count, sizeof *gaps);
    size_t rows = 0;
    fputs("# method group least quartile median quartile most sizes\n", out);
    for (size_t group = 0; group < groups; group++) {
        const size_t first = group * study->size_count / groups;
        const size_t end = (group + 1) * study->size_count / groups;
        for (size_t m = 0; m < study->plan->method_count; m++) {
            const size_t count = collect_gaps(study, m, first, end, gaps);
            if (count == 0)
                continue;
            fprintf(out, "%zu %zu", m + 1, group + 1);
            for (int32_t quarters = 0; quarters <= 4; quarters++)
                fprintf(out, " %.6f", quantile(gaps, count, quarters / 4.0));
            fprintf(out, " %" PRId64, study->sizes[first]);
            fprintf(out, end - first > 1 ? "\u2013%" PRId64 "\n" : "\n", study->sizes[end - 1]);
            rows++;
        }
    }
    free(gaps);
    return rows;
}
