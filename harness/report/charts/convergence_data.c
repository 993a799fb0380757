/* The data of the convergence chart. Steps mean little across sizes, so it shows the largest n. For
 * each h and seed, the gap is averaged over the instances; the chart then shows the seeds' median
 * and range. */
#include "report/charts/data.h"

#include "base/memory.h"
#include "model/timeline.h"
#include "report/statistics/inference.h"

#include <inttypes.h>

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
    for (size_t c = 0; c < analysis->experiment->case_count; c++) {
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

size_t write_convergence_data(FILE *out, const sweep_analysis *analysis) {
    convergence_line line = {.analysis = analysis,
                             .cases = allocate(analysis->experiment->case_count, sizeof(size_t))};
    size_t rows = 0;
    fputs("# method h step median_gap_pct least most\n", out);
    for (; line.series < analysis->experiment->entrant_count; line.series++) {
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
