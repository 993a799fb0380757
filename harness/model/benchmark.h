/* The shape of Biskup and Feldmann's benchmark: 7 sizes, 10 instances each, 4 values of h. */
#ifndef MODEL_BENCHMARK_H
#define MODEL_BENCHMARK_H

#include <stdbool.h>
#include <stdint.h>

enum {
    BENCHMARK_SIZE_COUNT = 7,
    BENCHMARK_MAX_K = 10,
    BENCHMARK_H_COUNT = 4
};

static const int64_t benchmark_sizes[BENCHMARK_SIZE_COUNT] = {10, 20, 50, 100, 200, 500, 1000};
static const double benchmark_hs[BENCHMARK_H_COUNT] = {0.2, 0.4, 0.6, 0.8};

static inline bool is_benchmark_size(int64_t n) {
    for (int32_t i = 0; i < BENCHMARK_SIZE_COUNT; i++)
        if (benchmark_sizes[i] == n)
            return true;
    return false;
}

#endif
