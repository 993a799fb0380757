/* The plain evaluator: the definition of the cost, and the judge of every method's result.
 * It calls no method's code, and should stay this simple. */
#include "core/instance.h"

#include <stdlib.h>

static cdd_error check_sequence(int32_t n, const int32_t *sequence) {
    bool *seen = calloc((size_t)n, sizeof *seen);
    if (!seen)
        return CDD_ERROR_MEMORY;
    int32_t i = 0;
    while (i < n && sequence[i] >= 0 && sequence[i] < n && !seen[sequence[i]])
        seen[sequence[i++]] = true;
    free(seen);
    return i == n ? CDD_OK : CDD_ERROR_SEQUENCE;
}

cdd_error cdd_job_penalty(const cdd_job *job, int64_t due_date, int64_t end, int64_t *penalty) {
    if (due_date < 0 || end < 0)
        return CDD_ERROR_RANGE;
    const int64_t weight = end < due_date ? job->a : job->b;
    const int64_t distance = end < due_date ? due_date - end : end - due_date;
    return __builtin_mul_overflow(weight, distance, penalty) ? CDD_ERROR_OVERFLOW : CDD_OK;
}

cdd_error cdd_evaluate(const cdd_instance *instance, int64_t due_date, const int32_t *sequence,
                       int64_t start, int64_t *cost) {
    if (due_date < 0 || due_date > CDD_MAX_TIME || start < 0 || start > CDD_MAX_TIME)
        return CDD_ERROR_RANGE;
    const cdd_error error = check_sequence(instance->n, sequence);
    if (error)
        return error;

    int64_t total = 0;
    int64_t end = start; /* at most CDD_MAX_TIME + 10^15, which fits */
    for (int32_t i = 0; i < instance->n; i++) {
        const cdd_job *job = &instance->jobs[sequence[i]];
        end += job->p;
        int64_t penalty;
        if (cdd_job_penalty(job, due_date, end, &penalty) != CDD_OK ||
            __builtin_add_overflow(total, penalty, &total))
            return CDD_ERROR_OVERFLOW;
    }
    *cost = total;
    return CDD_OK;
}
