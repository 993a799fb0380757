#include "report/anytime.h"

#include "model/timeline.h"

#include <math.h>

bool has_time_limits(const analysis *study) {
    for (size_t m = 0; m < study->experiment->entrant_count; m++)
        if (time_limit_of(&study->experiment->entrants[m], 1) > 0)
            return true;
    return false;
}

anytime_score score_anytime(const analysis *study, size_t method) {
    const sweep_entrant *entrant = &study->experiment->entrants[method];
    anytime_score sum = {0};
    size_t count = 0;
    for (size_t i = 0; i < entrant->run_count && time_limit_of(entrant, 1) > 0; i++) {
        const run_summary *run = &study->all->runs[entrant->first_run + i];
        const sweep_case *the_case = run_at(study->experiment, entrant->first_run + i).the_case;
        const double limit_s = time_limit_of(entrant, the_case->instance->n);
        if (run->status == RUN_MISSING)
            continue;
        sum.integral_s +=
            primal_integral(run, study->facts[the_case - study->experiment->cases].best, limit_s);
        sum.limit_s += limit_s;
        count++;
    }
    const double divisor = count ? (double)count : NAN;
    return (anytime_score){sum.integral_s / divisor, sum.limit_s / divisor};
}

size_t count_stopped(const analysis *study, size_t method) {
    const sweep_entrant *entrant = &study->experiment->entrants[method];
    size_t count = 0;
    for (size_t i = 0; i < entrant->run_count; i++) {
        const run_summary *run = &study->all->runs[entrant->first_run + i];
        /* A count of steps is a parameter of the method, and no limit on it. */
        count += has_schedule(run->status) && run->stopped_by != STOP_NONE &&
                 run->stopped_by != STOP_STEPS;
    }
    return count;
}
