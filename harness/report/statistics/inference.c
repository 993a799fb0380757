#include "report/statistics/inference.h"

#include "base/memory.h"
#include "base/sorting.h"
#include "report/statistics/resampling.h"

#include <math.h>
#include <stdint.h>

enum {
    RESAMPLES = 10000,
    RESAMPLES_OF_MANY = 2000,
    MANY_SAMPLES = 500
};

/* Percentages that are equal on paper may differ in their last bits. */
static const double NEGLIGIBLE = 1e-13;
static const double SAME_RANK = 1e-9;

static int compare_reals(const void *left, const void *right) {
    return COMPARE(*(const double *)left, *(const double *)right);
}

static int compare_magnitudes(const void *left, const void *right) {
    return COMPARE(fabs(*(const double *)left), fabs(*(const double *)right));
}

void sort_reals(double *values, size_t count) {
    qsort(values, count, sizeof *values, compare_reals);
}

double quantile(const double *sorted, size_t count, double share) {
    const double place = share * (double)(count - 1);
    const size_t below = (size_t)place;
    return below + 1 < count
               ? sorted[below] + (place - (double)below) * (sorted[below + 1] - sorted[below])
               : sorted[below];
}

/* The chance that fair signs give a rank sum of at most `limit`. Ranks are doubled, and so whole.
 */
static double exact_tail(const size_t *doubled_ranks, size_t count, size_t limit) {
    double *ways = allocate(limit + 1, sizeof *ways);
    ways[0] = 1;
    size_t reach = 0;
    for (size_t i = 0; i < count; i++) {
        const size_t rank = doubled_ranks[i];
        reach = reach + rank < limit ? reach + rank : limit;
        for (size_t sum = reach; sum >= rank; sum--)
            ways[sum] += ways[sum - rank];
    }
    double tail = 0;
    for (size_t sum = 0; sum <= limit; sum++)
        tail += ways[sum];
    free(ways);
    return ldexp(tail, -(int)count);
}

signed_rank_test test_signed_ranks(const double *differences, size_t count) {
    signed_rank_test test = {.p = NAN};
    double *sorted = allocate(count, sizeof *sorted);
    size_t *doubled_ranks = allocate(count, sizeof *doubled_ranks);
    for (size_t i = 0; i < count; i++)
        if (fabs(differences[i]) > NEGLIGIBLE)
            sorted[test.count++] = differences[i];
    qsort(sorted, test.count, sizeof *sorted, compare_magnitudes);

    double squares = 0;
    for (size_t first = 0, end = 0; first < test.count; first = end) {
        while (end < test.count && fabs(sorted[end]) <= fabs(sorted[first]) * (1 + SAME_RANK))
            end++;
        const double rank = (double)(first + 1 + end) / 2;
        for (size_t i = first; i < end; i++) {
            doubled_ranks[i] = first + 1 + end;
            *(sorted[i] < 0 ? &test.negative_rank : &test.positive_rank) += rank;
            squares += rank * rank;
        }
    }
    const double smaller = fmin(test.negative_rank, test.positive_rank);
    if (test.count > MOST_FOR_EXACT_TEST)
        test.p = erfc(fabs(test.positive_rank - test.negative_rank) / sqrt(2 * squares));
    else if (test.count >= FEWEST_SAMPLES)
        test.p = fmin(1, 2 * exact_tail(doubled_ranks, test.count, (size_t)(2 * smaller)));
    free(sorted);
    free(doubled_ranks);
    return test;
}

static int compare_through(const void *left, const void *right) {
    return compare_reals(*(double *const *)left, *(double *const *)right);
}

void adjust_by_holm(double *p, size_t count) {
    double **family = allocate(count, sizeof *family);
    size_t size = 0;
    for (size_t i = 0; i < count; i++)
        if (!isnan(p[i]))
            family[size++] = &p[i];
    qsort(family, size, sizeof *family, compare_through);
    double highest = 0;
    for (size_t i = 0; i < size; i++)
        *family[i] = highest = fmax(highest, fmin(1, *family[i] * (double)(size - i)));
    free(family);
}

estimate estimate_mean(const double *values, const double *weights, size_t count) {
    double *terms = allocate(count, sizeof *terms);
    double sum = 0, total_weight = 0;
    for (size_t i = 0; i < count; i++) {
        const double weight = weights ? weights[i] : 1;
        sum += terms[i] = weight * values[i];
        total_weight += weight;
    }
    estimate found = {count > 0 ? sum / total_weight : NAN, NAN, NAN};
    if (count >= FEWEST_SAMPLES) {
        const size_t resamples = count > MANY_SAMPLES ? RESAMPLES_OF_MANY : RESAMPLES;
        double *means = sum_resamples(terms, count, resamples);
        double *divisors = weights ? sum_resamples(weights, count, resamples) : NULL;
        for (size_t i = 0; i < resamples; i++)
            means[i] /= divisors ? divisors[i] : (double)count;
        found.low = select_quantile(means, resamples, 0.025);
        found.high = select_quantile(means, resamples, 0.975);
        free(means);
        free(divisors);
    }
    free(terms);
    return found;
}
