#include "model/units.h"

#include "base/memory.h"

bool refine_times(cdd_instance **jobs, units *scale, int32_t places, failure *why) {
    if (places <= scale->time_places)
        return true;
    if (places > MOST_PLACES_SCALED)
        return FAIL(why, "a time may have up to %d", MOST_PLACES_SCALED);
    const int32_t n = cdd_instance_size(*jobs);
    cdd_job *finer = allocate((size_t)n, sizeof *finer);
    for (int32_t j = 0; j < n; j++) {
        finer[j] = cdd_instance_jobs(*jobs)[j];
        /* Nine places on top of CDD_MAX_VALUE are within 64 bits. */
        (void)scale_decimal((decimal){finer[j].p, scale->time_places}, places, &finer[j].p);
    }
    cdd_instance *refined;
    const cdd_error error = cdd_instance_create(finer, n, &refined);
    free(finer);
    if (error == CDD_ERROR_RANGE)
        return FAIL(why, "a job would take more than %d units of the last", CDD_MAX_VALUE);
    if (error == CDD_ERROR_OVERFLOW)
        return FAIL(why, "costs could overflow 64 bits");
    cdd_instance_free(*jobs);
    *jobs = allocated(refined);
    scale->time_places = places;
    return true;
}

bool scale_due_date(cdd_instance **jobs, units *scale, decimal due_date, int64_t *scaled,
                    failure *why) {
    if (!refine_times(jobs, scale, due_date.places, why)) {
        const failure cause = *why;
        return FAIL(why, "the due date %s has more decimal places than fit, since %s; round it",
                    format_decimal(due_date).text, cause.text);
    }
    return (scale_decimal(due_date, scale->time_places, scaled) && *scaled <= CDD_MAX_TIME) ||
           FAIL(why, "the due date %s is beyond the limit for these jobs, which is %s",
                format_decimal(due_date).text, format_time(*scale, CDD_MAX_TIME).text);
}

int64_t time_step(const cdd_instance *jobs, units scale) {
    int64_t step = 1;
    (void)scale_decimal((decimal){1, 0}, scale.time_places, &step);
    for (int32_t j = 0; step > 1 && j < cdd_instance_size(jobs); j++)
        while (cdd_instance_jobs(jobs)[j].p % step != 0)
            step /= 10;
    return step;
}
