#include "core/order.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Of two values up to CDD_MAX_VALUE. */
typedef struct {
    uint32_t numerator;
    uint32_t denominator;
    int32_t job;
} ratio;

enum {
    FEW_JOBS = 64, /* up to which merging is faster than distributing */
    DIGITS = 4,    /* the bytes of a float */
    RADIX = 256,
};

static ratio make_ratio(int64_t numerator, int64_t denominator, int32_t job) {
    if (numerator == 0 && denominator == 0)
        return (ratio){1, 1, job};
    return (ratio){(uint32_t)numerator, (uint32_t)denominator, job};
}

/* The ratio that rises along the order. */
static ratio key_of(const cdd_job *job, int32_t index, cdd_order_rule rule) {
    switch (rule) {
    case CDD_FALLING_P_OVER_A:
        return make_ratio(job->a, job->p, index);
    case CDD_RISING_P_OVER_B:
        return make_ratio(job->p, job->b, index);
    case CDD_RISING_B_OVER_A:
        return make_ratio(job->b, job->a, index);
    case CDD_FALLING_P:
        break;
    }
    return make_ratio(1, job->p, index);
}

static inline bool is_less(const ratio *x, const ratio *y) {
    return (uint64_t)x->numerator * y->denominator < (uint64_t)y->numerator * x->denominator;
}

/* Merges the sorted runs [left, middle) and [middle, end), keeping ties in place. */
static void merge(const ratio *left, const ratio *middle, const ratio *end, ratio *out) {
    const ratio *right = middle;
    while (left < middle && right < end) {
        const bool right_first = is_less(right, left);
        *out++ = *(right_first ? right : left);
        right += right_first;
        left += !right_first;
    }
    while (left < middle)
        *out++ = *left++;
    while (right < end)
        *out++ = *right++;
}

static void merge_sort(ratio *ratios, ratio *spare, int32_t n) {
    ratio *from = ratios;
    ratio *to = spare;
    for (int32_t width = 1; width < n; width *= 2) {
        for (int32_t first = 0; first < n; first += 2 * width) {
            const int32_t middle = first + width < n ? first + width : n;
            const int32_t end = middle + width < n ? middle + width : n;
            merge(from + first, from + middle, from + end, to + first);
        }
        ratio *const merged = to;
        to = from;
        from = merged;
    }
    if (from != ratios)
        memcpy(ratios, from, (size_t)n * sizeof *ratios);
}

/* The bits of the ratio as a float. Rounding may make two ratios equal, but never turns them round.
 */
static inline uint32_t rounded(const ratio *exact) {
    const union {
        float value;
        uint32_t bits;
    } key = {exact->denominator ? (float)((double)exact->numerator / exact->denominator)
                                : INFINITY};
    return key.bits;
}

/* Sorts by the rounded ratios, keeping ties in place. */
static void radix_sort(ratio *ratios, ratio *spare, int32_t n) {
    int32_t next[DIGITS][RADIX] = {{0}};
    for (int32_t i = 0; i < n; i++) {
        uint32_t key = rounded(&ratios[i]);
        for (int32_t digit = 0; digit < DIGITS; digit++, key /= RADIX)
            next[digit][key % RADIX]++;
    }
    for (int32_t digit = 0; digit < DIGITS; digit++) {
        for (int32_t value = 0, first = 0; value < RADIX; value++) {
            const int32_t count = next[digit][value];
            next[digit][value] = first;
            first += count;
        }
        const ratio *from = digit % 2 ? spare : ratios;
        ratio *to = digit % 2 ? ratios : spare;
        for (int32_t i = 0; i < n; i++)
            to[next[digit][(rounded(&from[i]) >> 8 * digit) % RADIX]++] = from[i];
    }
}

/* Sorts exactly each run of ratios that round alike and are out of order. */
static void sort_near_ties(ratio *ratios, ratio *spare, int32_t n) {
    for (int32_t i = 1; i < n; i++) {
        if (!is_less(&ratios[i], &ratios[i - 1]))
            continue;
        const uint32_t key = rounded(&ratios[i]);
        int32_t first = i - 1;
        while (first > 0 && rounded(&ratios[first - 1]) == key)
            first--;
        while (i + 1 < n && rounded(&ratios[i + 1]) == key)
            i++;
        merge_sort(ratios + first, spare, i + 1 - first);
    }
}

int32_t *cdd_order(const cdd_job *jobs, int32_t n, cdd_order_rule rule) {
    int32_t *order = malloc((size_t)n * sizeof *order);
    ratio *buffer = malloc(2 * (size_t)n * sizeof *buffer);
    if (!order || !buffer) {
        free(order);
        free(buffer);
        return NULL;
    }
    ratio *const ratios = buffer, *const spare = buffer + n;
    for (int32_t j = 0; j < n; j++)
        ratios[j] = key_of(&jobs[j], j, rule);
    if (n <= FEW_JOBS) {
        merge_sort(ratios, spare, n);
    } else {
        radix_sort(ratios, spare, n);
        sort_near_ties(ratios, spare, n);
    }
    for (int32_t i = 0; i < n; i++)
        order[i] = ratios[i].job;
    free(buffer);
    return order;
}
