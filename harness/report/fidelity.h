/* Our cells of Table 1 against the paper's, wherever the two measure the same thing. */
#ifndef REPORT_FIDELITY_H
#define REPORT_FIDELITY_H

#include "model/benchmark.h"
#include "report/analysis.h"

/* Distances from the paper's figure are in percentage points. */
#define MATCH_POINTS 0.1
enum {
    CLOSE_POINTS = 1,
    FAR_POINTS = 5,
    PAPER_CELL_COUNT = BENCHMARK_SIZE_COUNT * BENCHMARK_H_COUNT
};

typedef enum {
    AGREEMENT_CLOSE, /* within CLOSE_POINTS */
    AGREEMENT_BETWEEN,
    AGREEMENT_FAR, /* over FAR_POINTS */
    AGREEMENT_COUNT
} agreement;

typedef struct {
    size_t size, h;
    double ours_pct, paper_pct;
    /* The range of the cell's mean as each seed alone gives it; NaN with fewer than two seeds. */
    double lowest_pct, highest_pct;
    bool within_seeds; /* some value in that range rounds to the paper's figure */
} compared_cell;

/* Starts zeroed. */
typedef struct {
    size_t cells;
    size_t matches; /* within MATCH_POINTS */
    size_t verdicts[AGREEMENT_COUNT];
    double distance_sum;
} distance_tally;

typedef struct {
    compared_cell cells[PAPER_CELL_COUNT]; /* by n, then h */
    distance_tally tally;
    bool has_seed_range;
    size_t within_seeds_count;
} fidelity;

/* Each takes our figure less the paper's. */
bool is_match(double difference);
agreement judge_difference(double difference);
void count_difference(distance_tally *tally, double difference);
double mean_distance(const distance_tally *tally);

/* Why none of a series' cells is compared, such as "ran with a time limit"; or NULL. */
const char *why_not_compared(const sweep_analysis *analysis, size_t series);
/* Whether one of the paper's methods, unchanged, finished every run on the paper's ten cases. */
bool is_compared(const sweep_analysis *analysis, size_t series, size_t size, size_t h);
/* It has only the cells that are compared. */
fidelity measure_fidelity(const sweep_analysis *analysis, size_t series);

/* Whether this build's methods give the costs of the compared cells. What we know of our reading of
 * the paper does not hold for runs that another reading stored. It may run the methods again. */
bool follows_our_reading(const sweep_analysis *analysis);

/* Whether the sweep is the paper's experiment: each method in its Table 1 has all the paper's
 * cells, and it has no other case and no entrant of the user's. */
bool is_reproduction(const sweep_analysis *analysis);

/* A supposition about the paper's Table 1: that in three of its rows, one instance kept a cost from
 * an earlier run of `constructive`. It explains the paper's figures, and changes none of ours. */

/* Whether the sweep has a cell that the supposition concerns, and the stale cost of each. */
bool can_suppose_stale_cost(const sweep_analysis *analysis);
/* Our cell with the stale cost in place of its own; NaN if the supposition does not concern it. */
double supposed_pct(const sweep_analysis *analysis, size_t series, const compared_cell *entry);

#endif
