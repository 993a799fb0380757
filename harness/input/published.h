/* Figures from the literature, as embedded from instances/. No method reads them. */
#ifndef INPUT_PUBLISHED_H
#define INPUT_PUBLISHED_H

#include "model/experiment.h"
#include "model/run.h"

/* What is on record for one of the 280 cases. */
typedef struct {
    int32_t n;
    int32_t k;
    char h[8];
    int64_t due_date;
    uint64_t instance_hash;
    /* Biskup and Feldmann's upper bound. Under other terms than theirs, the optimum stands in. */
    int64_t bound;
    int64_t optimum; /* recomputed from the schedule on record */
} benchmark_case;

typedef struct {
    benchmark_case *cases;
    size_t count;
} benchmark;

/* With the optima under these terms. */
benchmark load_benchmark(shared_terms terms);
/* The same without the larger instances, which take most of the time. */
benchmark load_benchmark_up_to(int32_t max_n, shared_terms terms);
/* Enough to look up any case of the experiment. */
benchmark load_benchmark_for(const sweep_experiment *experiment);
/* By the jobs and the due date, so that a user's copy of the benchmark counts too; or NULL. */
const benchmark_case *find_benchmark_case(const benchmark *known, const sweep_case *the_case);

/* Abensur's figures; NaN where the paper has none. `n` is a size or "all". */
double paper_table1(const char *method, const char *n, const char *h);
void paper_table2(const char *method, const char *n, double *deviation_pct, double *time_s);

#endif
