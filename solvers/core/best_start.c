/* The cost of a fixed sequence is convex in its start. Beginning at the due date, starting earlier
 * pays for as long as the late jobs weigh more than the early ones. */
#include "core/instance.h"

cdd_error cdd_best_start(const cdd_instance *instance, int64_t due_date, const int32_t *sequence,
                         int64_t *start) {
    if (due_date < 0 || due_date > CDD_MAX_TIME)
        return CDD_ERROR_RANGE;
    int64_t tardy_weight = 0;
    for (int32_t i = 0; i < instance->n; i++) {
        if (sequence[i] < 0 || sequence[i] >= instance->n)
            return CDD_ERROR_SEQUENCE;
        tardy_weight += instance->jobs[i].b;
    }
    int64_t early_weight = 0;
    int64_t early_time = 0;
    for (int32_t i = 0; i < instance->n && early_weight < tardy_weight; i++) {
        const cdd_job *job = &instance->jobs[sequence[i]];
        early_weight += job->a;
        tardy_weight -= job->b;
        early_time += job->p;
    }
    *start = early_time < due_date ? due_date - early_time : 0;
    return CDD_OK;
}
