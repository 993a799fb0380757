#include "core/order.h"

#include <stdlib.h>

typedef struct {
    uint32_t numerator;
    uint32_t denominator;
    int32_t job;
} ratio;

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
    case CDD_FALLING_B_OVER_A:
        return make_ratio(job->a, job->b, index);
    case CDD_FALLING_P:
        break;
    }
    return make_ratio(1, job->p, index);
}

/* Merges the sorted runs [left, middle) and [middle, end), keeping ties in place. */
static void merge(const ratio *left, const ratio *middle, const ratio *end, ratio *out) {
    const ratio *right = middle;
    while (left < middle && right < end) {
        const bool right_first = (uint64_t)right->numerator * left->denominator <
                                 (uint64_t)left->numerator * right->denominator;
        *out++ = *(right_first ? right : left);
        right += right_first;
        left += !right_first;
    }
    while (left < middle)
        *out++ = *left++;
    while (right < end)
        *out++ = *right++;
}

int32_t *cdd_order(const cdd_job *jobs, int32_t n, cdd_order_rule rule) {
    int32_t *order = malloc((size_t)n * sizeof *order);
    ratio *buffer = malloc(2 * (size_t)n * sizeof *buffer);
    if (!order || !buffer) {
        free(order);
        free(buffer);
        return NULL;
    }
    ratio *from = buffer;
    ratio *to = buffer + n;
    for (int32_t j = 0; j < n; j++)
        from[j] = key_of(&jobs[j], j, rule);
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
    for (int32_t i = 0; i < n; i++)
        order[i] = from[i].job;
    free(buffer);
    return order;
}
