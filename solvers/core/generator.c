/* The benchmark generator of D. Biskup and M. Feldmann, "Benchmarks for scheduling on a single
 * machine against restrictive and unrestrictive common due dates", Computers & Operations
 * Research 28, 787-801. */
#include "cdd.h"

#include <stdlib.h>

/* An integer from 1 to `range`. */
static int64_t draw(int64_t *state, int64_t range) {
    *state = (31415821 * *state + 1) % 100000000;
    return *state / 10000 * range / 10000 + 1;
}

cdd_error cdd_instance_generate(int32_t n, int32_t k, cdd_instance **instance) {
    *instance = NULL;
    if (n < 1 || n > CDD_MAX_JOBS || k < 1)
        return CDD_ERROR_RANGE;
    cdd_job *jobs = malloc((size_t)n * sizeof *jobs);
    if (!jobs)
        return CDD_ERROR_MEMORY;
    int64_t state = INT64_C(3794612) + n + k;
    for (int32_t j = 0; j < n; j++) {
        jobs[j].p = draw(&state, 20);
        jobs[j].a = draw(&state, 10);
        jobs[j].b = draw(&state, 15);
    }
    const cdd_error error = cdd_instance_create(jobs, n, instance);
    free(jobs);
    return error;
}
