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

static bool is_as_in_paper(const analysis *study, size_t method) {
    const sweep_entrant *entrant = study->series[method].entrant;
    return builtin_of(entrant) && json_object_size(entrant->params) == 0 &&
           are_benchmark_terms(study->experiment->terms);
}

/* The paper's figure for a cell, if that cell is the paper's ten cases. */
static double paper_figure(const analysis *study, size_t method, size_t size, size_t h,
                           const cell_sums *inner) {
    if (!is_as_in_paper(study, method) || inner->case_count != BENCHMARK_MAX_K ||
        inner->benchmark_ks != (1U << BENCHMARK_MAX_K) - 1)
        return NAN;
    return paper_table1(study->series[method].entrant->builtin.name, size_name(study, size).text,
                        study->hs[h]);
}

static void fill_cells(const analysis *study, size_t method, score *cells) {
    cell_sums *sums = allocate(cells_per_series(study), sizeof *sums);
    for (size_t c = 0; c < study->experiment->case_count; c++) {
        const case_facts *facts = &study->facts[c];
        if (facts->published)
            sums[cell_index(study, facts->size, facts->h)].benchmark_ks |=
                1U << (facts->published->k - 1);
        sums[cell_index(study, facts->size, facts->h)].case_count++;
    }
    for (size_t size = 0; size < study->size_count; size++) {
        for (size_t h = 0; h < study->h_count; h++) {
            cell_sums *inner = &sums[cell_index(study, size, h)];
            inner->paper_pct = paper_figure(study, method, size, h, inner);
        }
    }
    for (size_t c = 0; c < study->experiment->case_count; c++) {
        const case_facts *facts = &study->facts[c];
        const score *part = score_of(study, method, c);
        const size_t homes[] = {cell_index(study, facts->size, facts->h),
                                cell_index(study, facts->size, study->h_count),
                                cell_index(study, study->size_count, facts->h),
                                cell_index(study, study->size_count, study->h_count)};
        const double paper_pct = sums[homes[0]].paper_pct;
        for (size_t i = 0; i < COUNT_OF(homes); i++) {
            cell_sums *home = &sums[homes[i]];
            add_score(&cells[homes[i]], home, part);
            /* One case without a paper figure leaves the whole margin without one. */
            home->paper = (mean){home->paper.sum + paper_pct, home->paper.count + 1};
        }
    }
    for (size_t i = 0; i < cells_per_series(study); i++)
        take_means(&cells[i], &sums[i]);
    free(sums);
}

static void fill_group_cells(const analysis *study, size_t method, score *cells) {
    cell_sums *sums = allocate(study->group_count, sizeof *sums);
    for (size_t c = 0; c < study->experiment->case_count; c++) {
        const size_t group = study->facts[c].group;
        add_score(&cells[group], &sums[group], score_of(study, method, c));
    }
    for (size_t group = 0; group < study->group_count; group++)
        take_means(&cells[group], &sums[group]);
    free(sums);
}

void fill_all_cells(analysis *study) {
    const size_t count = cells_per_series(study);
    study->cells = allocate(study->series_count * count, sizeof *study->cells);
    for (size_t m = 0; m < study->series_count; m++)
        fill_cells(study, m, &study->cells[m * count]);
    study->group_cells =
        allocate(study->series_count * study->group_count, sizeof *study->group_cells);
    for (size_t m = 0; study->group_count > 0 && m < study->series_count; m++)
        fill_group_cells(study, m, &study->group_cells[m * study->group_count]);
}
