#include "report/cells.h"

#include "base/memory.h"
#include "model/benchmark.h"

#include <math.h>

typedef struct {
    double sum;
    uint32_t count;
} mean;

typedef struct {
    mean deviation, gap, spread, time, paper;
    uint32_t case_count;
    uint32_t benchmark_ks; /* a bit for each k */
    double paper_pct;      /* of a cell that is no margin */
} cell_sums;

static void add_to(mean *total, double value) {
    if (!isnan(value)) {
        total->sum += value;
        total->count++;
    }
}

static double value_of(mean total) {
    return total.count ? total.sum / total.count : NAN;
}

static void add_score(score *total, cell_sums *sums, const score *part) {
    add_to(&sums->deviation, part->deviation_pct);
    add_to(&sums->gap, part->gap_pct);
    add_to(&sums->spread, part->spread_pct);
    add_to(&sums->time, part->time_s);
    total->runs += part->runs;
    total->optimal += part->optimal;
    total->failed += part->failed;
    total->entered += part->entered;
    total->cases += part->cases;
    total->claimed += part->claimed;
}

static void take_means(score *total, const cell_sums *sums) {
    total->deviation_pct = value_of(sums->deviation);
    total->gap_pct = value_of(sums->gap);
    total->spread_pct = value_of(sums->spread);
    total->time_s = value_of(sums->time);
    total->paper_pct = value_of(sums->paper);
}

static bool is_as_in_paper(const sweep_analysis *analysis, size_t series) {
    const sweep_entrant *entrant = analysis->series[series].entrant;
    return builtin_of(entrant) && json_object_size(entrant->params) == 0 &&
           are_benchmark_terms(analysis->experiment->terms);
}

/* The paper's figure for a cell, if that cell is the paper's ten cases. */
static double paper_figure(const sweep_analysis *analysis, size_t series, size_t size, size_t h,
                           const cell_sums *inner) {
    if (!is_as_in_paper(analysis, series) || inner->case_count != BENCHMARK_MAX_K ||
        inner->benchmark_ks != (1U << BENCHMARK_MAX_K) - 1)
        return NAN;
    return paper_table1(analysis->series[series].entrant->builtin.name,
                        size_name(analysis, size).text, analysis->hs[h]);
}

static void fill_cells(const sweep_analysis *analysis, size_t series, score *cells) {
    cell_sums *sums = allocate(cells_per_series(analysis), sizeof *sums);
    for (size_t c = 0; c < analysis->experiment->case_count; c++) {
        const case_facts *facts = &analysis->facts[c];
        if (facts->published)
            sums[cell_index(analysis, facts->size, facts->h)].benchmark_ks |=
                1U << (facts->published->k - 1);
        sums[cell_index(analysis, facts->size, facts->h)].case_count++;
    }
    for (size_t size = 0; size < analysis->size_count; size++) {
        for (size_t h = 0; h < analysis->h_count; h++) {
            cell_sums *inner = &sums[cell_index(analysis, size, h)];
            inner->paper_pct = paper_figure(analysis, series, size, h, inner);
        }
    }
    for (size_t c = 0; c < analysis->experiment->case_count; c++) {
        const case_facts *facts = &analysis->facts[c];
        const score *part = score_of(analysis, series, c);
        const size_t containing[] = {cell_index(analysis, facts->size, facts->h),
                                     cell_index(analysis, facts->size, analysis->h_count),
                                     cell_index(analysis, analysis->size_count, facts->h),
                                     cell_index(analysis, analysis->size_count, analysis->h_count)};
        const double paper_pct = sums[containing[0]].paper_pct;
        for (size_t i = 0; i < COUNT_OF(containing); i++) {
            cell_sums *total = &sums[containing[i]];
            add_score(&cells[containing[i]], total, part);
            /* One case without a paper figure leaves the whole margin without one. */
            total->paper = (mean){total->paper.sum + paper_pct, total->paper.count + 1};
        }
    }
    for (size_t i = 0; i < cells_per_series(analysis); i++)
        take_means(&cells[i], &sums[i]);
    free(sums);
}

static void fill_group_cells(const sweep_analysis *analysis, size_t series, score *cells) {
    cell_sums *sums = allocate(analysis->group_count, sizeof *sums);
    for (size_t c = 0; c < analysis->experiment->case_count; c++) {
        const size_t group = analysis->facts[c].group;
        add_score(&cells[group], &sums[group], score_of(analysis, series, c));
    }
    for (size_t group = 0; group < analysis->group_count; group++)
        take_means(&cells[group], &sums[group]);
    free(sums);
}

void fill_all_cells(sweep_analysis *analysis) {
    const size_t count = cells_per_series(analysis);
    analysis->cells = allocate(analysis->series_count * count, sizeof *analysis->cells);
    for (size_t s = 0; s < analysis->series_count; s++)
        fill_cells(analysis, s, &analysis->cells[s * count]);
    analysis->group_cells =
        allocate(analysis->series_count * analysis->group_count, sizeof *analysis->group_cells);
    for (size_t s = 0; analysis->group_count > 0 && s < analysis->series_count; s++)
        fill_group_cells(analysis, s, &analysis->group_cells[s * analysis->group_count]);
}
