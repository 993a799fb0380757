/* The data of the charts of the best gap so far, by step and by time. Neither means much across
 * sizes, so they show the largest n. */
#include "report/charts/data.h"

#include "base/clock.h"
#include "base/memory.h"
#include "model/timeline.h"
#include "report/statistics/inference.h"

#include <inttypes.h>
#include <math.h>

typedef struct {
    const sweep_analysis *analysis;
    size_t series;
    size_t *cases; /* of the panel, in which every run finished */
    size_t case_count;
    int64_t last_step;
} convergence_line;

static void choose_cases(convergence_line *line, size_t h) {
    const sweep_analysis *analysis = line->analysis;
    line->case_count = 0;
    line->last_step = 0;
    for (size_t c = 0; c < analysis->case_count; c++) {
        const case_facts *facts = &analysis->facts[c];
        if (facts->size + 1 != analysis->size_count || facts->h != h || facts->best <= 0 ||
            score_of(analysis, line->series, c)->failed > 0)
            continue;
        line->cases[line->case_count++] = c;
        for (size_t seed = 0; seed < count_runs(analysis, line->series, c); seed++) {
            const run_summary *run = runs_of(analysis, line->series, c) + seed;
            if (run->trace_size > 0 && run->trace[run->trace_size - 1].step > line->last_step)
                line->last_step = run->trace[run->trace_size - 1].step;
        }
    }
}

static void write_step(FILE *out, const convergence_line *line, size_t h, int64_t step) {
    const size_t seeds = count_runs(line->analysis, line->series, line->cases[0]);
    double *gaps = allocate(seeds, sizeof *gaps);
    for (size_t i = 0; i < line->case_count; i++) {
        const run_summary *runs = runs_of(line->analysis, line->series, line->cases[i]);
        for (size_t seed = 0; seed < seeds; seed++)
            gaps[seed] += percent_above(cost_after(&runs[seed], step),
                                        line->analysis->facts[line->cases[i]].best) /
                          (double)line->case_count;
    }
    sort_reals(gaps, seeds);
    fprintf(out, "%zu %zu %" PRId64 " %.6f %.6f %.6f\n", script_index(line->analysis, line->series),
            h + 1, step, quantile(gaps, seeds, 0.5), gaps[0], gaps[seeds - 1]);
    free(gaps);
}

/* For each h and seed, the gap is averaged over the instances. The chart then shows the seeds'
 * median and range. */
size_t write_convergence_data(FILE *out, const sweep_analysis *analysis) {
    convergence_line line = {.analysis = analysis,
                             .cases = allocate(analysis->case_count, sizeof(size_t))};
    size_t rows = 0;
    fputs("# method h step median_gap_pct least most\n", out);
    for (; line.series < analysis->entrant_count; line.series++) {
        for (size_t h = 0;
             h < analysis->h_count && !analysis->experiment->entrants[line.series].gap_only; h++) {
            choose_cases(&line, h);
            for (int64_t step = 1; step < line.last_step; step = checkpoint_from(step + 1))
                write_step(out, &line, h, step);
            if (line.last_step > 0) {
                write_step(out, &line, h, line.last_step);
                fputc('\n', out);
                rows++;
            }
        }
    }
    free(line.cases);
    return rows;
}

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
    for (size_t c = 0; c < analysis->case_count; c++) {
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
    for (size_t s = 0; has_time_limits(analysis) && s < analysis->entrant_count; s++) {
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
