#include "core/instance.h"

#include "core/random.h"

#include <stdlib.h>
#include <string.h>

static bool is_within_limits(const cdd_job *job) {
    return job->p >= 1 && job->p <= CDD_MAX_VALUE && job->a >= 0 && job->a <= CDD_MAX_VALUE &&
           job->b >= 0 && job->b <= CDD_MAX_VALUE;
}

cdd_error cdd_instance_create(const cdd_job *jobs, int32_t n, cdd_instance **instance) {
    *instance = NULL;
    if (n < 1 || n > CDD_MAX_JOBS)
        return CDD_ERROR_RANGE;
    int64_t total_time = 0;
    int64_t total_weight = 0;
    uint64_t hash = (uint64_t)n;
    for (const cdd_job *job = jobs; job < jobs + n; job++) {
        if (!is_within_limits(job))
            return CDD_ERROR_RANGE;
        total_time += job->p;
        total_weight += job->a > job->b ? job->a : job->b;
        hash = cdd_mix(cdd_mix(hash, (uint64_t)job->p), (uint64_t)job->a << 32 | (uint64_t)job->b);
    }
    /* In a schedule that touches the due date, no job is further from it than the total time. */
    int64_t most_cost;
    if (__builtin_mul_overflow(total_weight, total_time, &most_cost))
        return CDD_ERROR_OVERFLOW;

    cdd_instance *created = malloc(sizeof *created + (size_t)n * sizeof *jobs);
    if (!created)
        return CDD_ERROR_MEMORY;
    created->n = n;
    created->total_time = total_time;
    created->hash = hash;
    memcpy(created->jobs, jobs, (size_t)n * sizeof *jobs);
    *instance = created;
    return CDD_OK;
}

void cdd_instance_free(cdd_instance *instance) {
    free(instance);
}

int32_t cdd_instance_size(const cdd_instance *instance) {
    return instance->n;
}

const cdd_job *cdd_instance_jobs(const cdd_instance *instance) {
    return instance->jobs;
}

uint64_t cdd_instance_hash(const cdd_instance *instance) {
    return instance->hash;
}
