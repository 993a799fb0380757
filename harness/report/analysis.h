/* The runs of a sweep as the report sees them: a score for each series and case, and a cell for
 * each series, n and h. scoring.h builds it. */
#ifndef REPORT_ANALYSIS_H
#define REPORT_ANALYSIS_H

#include "input/published.h"
#include "model/run.h"
#include "store/results.h"

/* A line of the tables and charts. Most show an entrant's runs. A reference series has none, and
 * states figures to hold those against: cell means, or the published bounds. */
typedef struct {
    const char *label;
    const sweep_entrant *entrant; /* whose runs it shows; NULL for a reference series */
    bool shows_deviation;         /* in Table 1 and its chart */
    bool shows_gap;               /* in Table 3 */

    /* What a reference series states: a mean for some cells, or the bound of each case. */
    const cell_mean *means;
    size_t mean_count;
    bool states_bounds;
} report_series;

typedef struct {
    const benchmark_case *published; /* or NULL */
    int64_t reference;               /* the published bound, or else `best` */
    int64_t best;                    /* the lowest cost of any schedule, or NO_COST */
    bool proven;                     /* `best` is the optimum */
    size_t size;                     /* index into sizes */
    size_t h;                        /* index into hs */
    size_t group;                    /* index into groups, if there are any */
} case_facts;

/* Means over the finished runs of one case, or over the cases of one cell; NaN if there are none.
 * A percentage of a cost of 0 has no value either, unless it is of 0 itself. */
typedef struct {
    double deviation_pct; /* from the reference */
    double gap_pct;       /* from the best */
    double spread_pct;    /* the gap's standard deviation across seeds, with two or more */
    double cost;          /* a case's */
    double time_s;
    double paper_pct; /* a cell's, if it holds the very cases and method that the paper's does */
    uint32_t runs;    /* finished */
    uint32_t optimal; /* runs that reached a proven optimum */
    uint32_t failed;  /* runs, the missing ones included */
    uint32_t entered; /* cases */
    uint32_t cases;   /* that there are to enter */
    uint32_t claimed; /* runs without a schedule; of cell means, the cases that they stand for */
} score;

/* The cases of one family at one P; or all those of the benchmark, or all those from files. */
typedef struct {
    const char *name;
    int64_t max_p; /* 0 unless it is a family */
    size_t case_count, proven_count;
} family_group;

/* With more entrants than this, tables give each one row and charts name only a few. */
enum {
    MOST_SHOWN_IN_FULL = 12
};

typedef struct {
    const sweep_results *results;
    const sweep_experiment *experiment;
    json_t *term_columns; /* for CSV and JSON: the text of each changed term, by its key */
    benchmark known;
    report_series *series; /* one for each entrant, then the published bounds */
    size_t series_count, entrant_count, case_count;
    case_facts *facts;
    int64_t *sizes;
    size_t size_count;
    const char **hs; /* "" last, for instances with their own due date */
    size_t h_count;
    size_t published_count; /* cases with a published bound */
    size_t proven_count;
    size_t unrated_count;      /* scores above a best cost of 0 */
    size_t unreferenced_count; /* scores of claims on a case for which nobody has a schedule */
    bool has_imports;          /* some entrant's runs or means were made elsewhere */
    bool has_cell_means;
    bool *featured; /* by series: whether the charts name it */
    score *scores;
    score *cells;
    family_group *groups; /* none unless the sweep has a family */
    size_t group_count;
    score *group_cells;
} sweep_analysis;

/* Whether its figures may be marked as the best of their cell. */
bool competes(const report_series *series);
/* Whether it shows runs that were done elsewhere. */
bool shows_imported_runs(const report_series *series);
bool is_crowded(const sweep_analysis *analysis);

/* Here and below, `series` is an index, and an entrant's is its own. A reference series has no
 * runs. */
bool has_runs(const sweep_analysis *analysis, size_t series);
/* One for each seed; none if the series has not entered the case. */
const run_summary *runs_of(const sweep_analysis *analysis, size_t series, size_t case_index);
size_t count_runs(const sweep_analysis *analysis, size_t series, size_t case_index);
const score *score_of(const sweep_analysis *analysis, size_t series, size_t case_index);
/* Among the cells of one series. The indices size_count and h_count stand for the margins. */
size_t cell_index(const sweep_analysis *analysis, size_t size, size_t h);
size_t cells_per_series(const sweep_analysis *analysis);
const score *cell_of(const sweep_analysis *analysis, size_t series, size_t size, size_t h);
const score *group_cell_of(const sweep_analysis *analysis, size_t series, size_t group);
/* Such as "unit, P = 100". The caller frees it. */
char *describe_group(const family_group *group);
/* Over all n and h. */
const score *overall(const sweep_analysis *analysis, size_t series);
bool is_populated(const score *cell);
/* It holds some of its cases, but not all. */
bool is_partial(const score *cell);
/* It is partial, and the series could have had the rest. */
bool lacks_cases(const sweep_analysis *analysis, size_t series, const score *cell);

/* The share of its runs that reached a proven optimum; NaN if the sweep has none to reach. */
double optimal_pct(const sweep_analysis *analysis, const score *cell);

/* What gaps are measured from: "the optimum", if it is known for every case. */
const char *best_known_name(const sweep_analysis *analysis);
const char *label_of(const sweep_analysis *analysis, size_t series);
/* A size, or "all" for the margin. */
typedef struct {
    char text[24];
} size_text;
size_text size_name(const sweep_analysis *analysis, size_t size);

/* What a series of cell means states for a cell of the benchmark, or NULL. */
const cell_mean *stated_mean(const sweep_analysis *analysis, size_t series, size_t size, size_t h);
/* The mean deviation of the optima of that cell's ten cases. */
double least_possible_pct(const sweep_analysis *analysis, const cell_mean *stated);
/* By more than its rounding can hide. */
bool is_below_optima(const sweep_analysis *analysis, const cell_mean *stated);
size_t count_below_optima(const sweep_analysis *analysis, const report_series *stating);

/* The paper's Table 2 for a method and a size, or NaN where Table 1's cell has no paper figure. */
void paper_summary(const sweep_analysis *analysis, size_t series, size_t size,
                   double *deviation_pct, double *time_s);

bool has_time_limits(const sweep_analysis *analysis);
/* The mean over a series' cases and seeds, in seconds, and the mean of its limits. Both are NaN
 * without a limit. A failed run counts as never having had a schedule. */
typedef struct {
    double integral_s;
    double limit_s;
} anytime_score;
anytime_score score_anytime(const sweep_analysis *analysis, size_t series);
/* The series' runs that a limit ended, and that have a schedule all the same. */
size_t count_stopped(const sweep_analysis *analysis, size_t series);

#endif
