/* Section 3 of Abensur's paper, as its text means it: from the constructive schedule, swap each
 * early job with each tardy one, time the order at its best start, and keep every gain. */
#include "methods/abensur.h"

/* One pass over the pairs in position order. False if the search was stopped. */
static bool sweep_pairs(cdd_search *search, cdd_vee *vee, int64_t *step) {
    const int64_t early_count = cdd_vee_early_count(vee);
    const int64_t last_step = *step + cdd_share_of(search, early_count * (search->n - early_count));
    for (int32_t early = 0; early < cdd_vee_early_count(vee); early++) {
        for (int32_t offset = 0; cdd_vee_early_count(vee) + offset < search->n; offset++) {
            if (*step == last_step || early >= cdd_vee_early_count(vee))
                return true;
            const cdd_timing trial = cdd_vee_try_swap(vee, early, cdd_vee_early_count(vee) + offset,
                                                      search->due_date - search->start,
                                                      search->due_date, cdd_allowed_start(search));
            const bool gained = trial.cost < search->cost;
            if (gained) {
                cdd_vee_accept(vee);
                cdd_keep_if_better(search, vee, trial);
            } else {
                cdd_vee_undo(vee);
            }
            if (!cdd_keep_going(search, ++*step, gained))
                return false;
        }
    }
    return true;
}

cdd_error cdd_descent(cdd_search *search) {
    cdd_vee *vee = cdd_initial_order(search);
    if (!vee)
        return CDD_ERROR_MEMORY;
    cdd_delay_start(search, vee);
    cdd_keep_if_better(search, vee, cdd_vee_time(vee, search->due_date, cdd_allowed_start(search)));

    int64_t step = 0;
    int64_t passes = (int64_t)cdd_search_parameter(search, "passes", 1);
    for (bool going = cdd_search_report(search, step); going && passes > 0; passes--) {
        const int64_t cost_before = search->cost;
        going = sweep_pairs(search, vee, &step) && search->cost < cost_before;
    }
    return cdd_finish(search, vee, step);
}
