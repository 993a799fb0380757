/* Speed and memory, as ratios of measurements from one run. Nothing here gates CI. */
#ifndef BENCH_BENCH_H
#define BENCH_BENCH_H

#include "support/families.h"

/* Each prints a figure beside its target, and whether it meets it. */
void at_least(const char *what, double value, double target);
void at_most(const char *what, double value, double target);

typedef struct {
    double wall_s;
    double peak_mb;
    double cpu_s; /* user and system */
} usage;

/* Of a shell command, in which $CDD is the program and $T a scratch folder. Aborts if it fails. */
usage measure_command(const char *command);

/* The least CPU time of a few runs. */
double time_solver(const cdd_solver *solver, const cdd_instance *instance, int64_t due_date,
                   cdd_result **result);
double time_method(const char *method, const cdd_instance *instance, int64_t due_date);

void bench_annealing(void);
void bench_sweep(void);
void bench_trace(void);
void bench_scaling(void);
void bench_exact(void);
void bench_families(void);
void bench_shapes(void); /* the end of bench_families: shapes that no family has */
void bench_job_lists(void);
void bench_rivals(void);
void bench_vectors(void);
void bench_fast(void);
void bench_no_idle(void);
void bench_grade(void);
void bench_entrants(void);
void bench_reading(void);
void bench_external(void);

#endif
