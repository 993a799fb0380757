/* The data of the chart of gap against time. Times mean little across sizes, so it shows the
 * largest n. */
#include "report/charts/data.h"

#include "base/clock.h"
#include "model/timeline.h"
#include "report/analysis.h"

#include <math.h>

/* From one point of a line to the next. */
static const double TIME_RATIO = 1.09;

typedef struct {
    double gap_pct;   /* the mean; NaN unless every run has a schedule */
    int64_t first_us; /* by which every run has one */
    int64_t last_us;  /* at which the last gain came */
} runs_at_time;

/* Over the largest cases on which no run failed. */
static runs_at_time look_at(const sweep_analysis *analysis, size_t series, int64_t time_us) {
    runs_at_time seen = {.first_us = 1, .last_us = 1};
    size_t count = 0;
    for (size_t c = 0; c < analysis->experiment->case_count; c++) {
        const case_facts *facts = &analysis->facts[c];
        if (facts->size + 1 != analysis->size_count || facts->best <= 0 ||
            score_of(analysis, series, c)->failed > 0)
            continue;
        for (size_t seed = 0; seed < count_runs(analysis, series, c); seed++, count++) {
            const run_summary *run = runs_of(analysis, series, c) + seed;
            const int64_t cost = cost_at_time(run, time_us);
            const int64_t first_us = timeline_point(run, 0).time_us,
                          last_us = timeline_point(run, timeline_length(run) - 1).time_us;
            seen.gap_pct += cost == NO_COST ? NAN : percent_above(cost, facts->best);
            seen.first_us = first_us > seen.first_us ? first_us : seen.first_us;
            seen.last_us = last_us > seen.last_us ? last_us : seen.last_us;
        }
    }
    seen.gap_pct = count ? seen.gap_pct / (double)count : NAN;
    return seen;
}

size_t write_anytime_data(FILE *out, const sweep_analysis *analysis) {
    size_t rows = 0;
    fputs("# method time_s gap_pct is_last; a time of 0 carries the line to the edge\n", out);
    for (size_t s = 0; has_time_limits(analysis) && s < analysis->experiment->entrant_count; s++) {
        if (is_from_files(&analysis->experiment->entrants[s]))
            continue;
        const runs_at_time end = look_at(analysis, s, INT64_MAX);
        if (isnan(end.gap_pct))
            continue;
        const size_t index = script_index(analysis, s);
        for (int64_t time_us = end.first_us; time_us < end.last_us;
             time_us = (int64_t)(TIME_RATIO * (double)time_us) + 1)
            fprintf(out, "%zu %.6g %.6f 0\n", index, in_seconds(time_us),
                    look_at(analysis, s, time_us).gap_pct);
        fprintf(out, "%zu %.6g %.6f 1\n%zu 0 %.6f 0\n\n", index, in_seconds(end.last_us),
                end.gap_pct, index, end.gap_pct);
        rows++;
    }
    return rows;
}
