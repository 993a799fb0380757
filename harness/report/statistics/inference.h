/* The few statistical procedures that a report needs. */
#ifndef REPORT_STATISTICS_INFERENCE_H
#define REPORT_STATISTICS_INFERENCE_H

#include <stddef.h>

/* With fewer, even a unanimous result has a two-sided p above 0.05. */
enum {
    FEWEST_SAMPLES = 6,
    MOST_FOR_EXACT_TEST = 100
};

typedef struct {
    size_t count;         /* of the differences that are not zero */
    double negative_rank; /* the sums of their ranks */
    double positive_rank;
    double p; /* two-sided; NaN if the count is below FEWEST_SAMPLES */
} signed_rank_test;

/* Wilcoxon's test. Zeros are dropped and ties share their mean rank. Up to MOST_FOR_EXACT_TEST, p
 * is exact given those ranks; above, it is the normal approximation with the correction for ties.
 */
signed_rank_test test_signed_ranks(const double *differences, size_t count);

/* Holm's correction, in place. NaNs are no part of the family. */
void adjust_by_holm(double *p, size_t count);

typedef struct {
    double mean;
    double low, high; /* NaN with fewer than FEWEST_SAMPLES */
} estimate;

/* The mean, weighted unless `weights` is NULL, and its 95 % percentile bootstrap interval. The seed
 * is fixed. */
estimate estimate_mean(const double *values, const double *weights, size_t count);

void sort_reals(double *values, size_t count);
/* Of sorted values, interpolating as R and NumPy do by default. */
double quantile(const double *sorted, size_t count, double share);

#endif
