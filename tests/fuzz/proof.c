/* cdd-check on any bytes. Of a few jobs, what it accepts must be the optimum by brute force. */
#include "fuzz.h"

#include "support/brute_force.h"
#include "support/proof_checker.h"

enum {
    MOST_JOBS = 8,
    LATEST_FROM_ZERO = 1000000000 /* so that no order overflows in the brute force */
};

static int64_t next_number(char **text) {
    *text += strcspn(*text, "0123456789");
    return strtoll(*text, text, 10);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size == 0 || check_proof_bytes((const char *)data, size) != 0 || memchr(data, '#', size))
        return 0;
    char *const copy = copy_bytes(data, size).bytes, *text = strstr(copy, "jobs");
    const int64_t n = next_number(&text);
    cdd_job jobs[MOST_JOBS];
    for (int32_t j = 0; j < n && j < MOST_JOBS; j++) {
        jobs[j].p = next_number(&text);
        jobs[j].a = next_number(&text);
        jobs[j].b = next_number(&text);
    }
    const int64_t due_date = next_number(&text), may_idle = next_number(&text);
    cdd_instance *instance = NULL;
    if (n <= MOST_JOBS && due_date <= (may_idle ? CDD_MAX_TIME : LATEST_FROM_ZERO) &&
        cdd_instance_create(jobs, (int32_t)n, &instance) == CDD_OK &&
        next_number(&text) !=
            (may_idle ? brute_force_optimum : brute_force_from_zero)(instance, due_date))
        abort();
    cdd_instance_free(instance);
    free(copy);
    return 0;
}
