/* The data of the convergence chart. Steps mean little across sizes, so it shows the largest n. For
 * each h and seed, the gap is averaged over the instances; the chart then shows the seeds' median
 * and range. */
#include "report/charts/data.h"

#include "base/memory.h"
#include "model/timeline.h"
#include "report/statistics/inference.h"

#include <inttypes.h>

typedef struct {
    const analysis *study;
    size_t method;
    size_t *cases; /* of the panel, in which every run finished */
    size_t case_count;
    int64_t last_step;
} series;

static void choose_cases(series *line, size_t h) {
    const analysis *study = line->study;
    line->case_count = 0;
    line->last_step = 0;
    for (size_t c = 0; c < study->experiment->case_count; c++) {
        const case_facts *facts = &study->facts[c];
        if (facts->size + 1 != study->size_count || facts->h != h || facts->best <= 0 ||
            score_of(study, line->method, c)->failed > 0)
            continue;
        line->cases[line->case_count++] = c;
        for (size_t s = 0; s < count_runs(study, line->method, c); s++) {
            const run_summary *run = runs_of(study, line->method, c) + s;
            if (run->trace_size > 0 && run->trace[run->trace_size - 1].step > line->last_step)
                line->last_step = run->trace[run->trace_size - 1].step;
        }
    }
}

static void write_step(FILE *out, const series *line, size_t h, int64_t step) {
    const size_t seeds = count_runs(line->study, line->method, line->cases[0]);
    double *gaps = allocate(seeds, sizeof *gaps);
    for (size_t i = 0; i < line->case_count; i++) {
        const run_summary *runs = runs_of(line->study, line->method, line->cases[i]);
        for (size_t s = 0; s < seeds; s++)
            gaps[s] +=
                percent_above(cost_after(&runs[s], step), line->study->facts[line->cases[i]].best) /
                (double)line->case_count;
    }
    sort_reals(gaps, seeds);
    fprintf(out, "%zu %zu %" PRId64 " %.6f %.6f %.6f\n", series_of(line->study, line->method),
            h + 1, step, quantile(gaps, seeds, 0.5), gaps[0], gaps[seeds - 1]);
    free(gaps);
}

size_t write_convergence_data(FILE *out, const analysis *study) {
    series line = {.study = study,
                   .cases = allocate(study->experiment->case_count, sizeof(size_t))};
    size_t rows = 0;
    fputs("# method h step median_gap_pct least most\n", out);
    for (; line.method < study->experiment->entrant_count; line.method++) {
        for (size_t h = 0; h < study->h_count && !study->experiment->entrants[line.method].gap_only;
             h++) {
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
