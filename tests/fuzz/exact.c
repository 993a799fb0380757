/* The exact search against brute force, on instances that the fuzzer steers into its corners. */
#include "fuzz.h"

#include "support/brute_force.h"
#include "support/families.h"

enum {
    MOST_JOBS = 9,
    BYTES_PER_JOB = 4
};

/* A byte as a small value, a middling one, or one near the limit. */
static int64_t widen(uint8_t byte, uint32_t kind) {
    const int64_t values[] = {byte % 4, byte, byte * INT64_C(40507), CDD_MAX_VALUE - 1 - byte};
    return values[kind % 4];
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    cdd_job jobs[MOST_JOBS];
    int32_t n = 0;
    for (; n < MOST_JOBS && size >= 2 + BYTES_PER_JOB; data += BYTES_PER_JOB, size -= BYTES_PER_JOB)
        jobs[n++] = (cdd_job){1 + widen(data[1], data[0]), widen(data[2], data[0] / 4),
                              widen(data[3], data[0] / 16)};
    cdd_instance *instance;
    if (cdd_instance_create(jobs, n, &instance) != CDD_OK)
        return 0;
    const int64_t due_date = total_time(instance) * data[0] / 250 + data[1] % 8;
    cdd_result *result = solve_with("exact", instance, due_date, 1);
    const int64_t optimum = brute_force_optimum(instance, due_date);
    if (cdd_result_cost(result) != optimum || cdd_result_lower_bound(result) != optimum)
        abort();
    cdd_result_free(result);
    cdd_instance_free(instance);
    return 0;
}
