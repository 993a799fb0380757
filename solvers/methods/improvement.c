/* Section 3 of Abensur's paper, as its Table 1 reports it: worse than the heuristic that it starts
 * from. Reading: every swap is tried on S0 itself and undone, and is costed from start 0.
 * descent.c is the method as the text means it. */
#include "methods/abensur.h"

cdd_error cdd_improvement(cdd_search *search) {
    cdd_vee *vee = cdd_initial_order(search);
    if (!vee)
        return CDD_ERROR_MEMORY;
    const int64_t due_date = search->due_date;
    const int32_t early_count = cdd_vee_count_within(vee, due_date);

    /* Reading: the share limits both loops, and S0 is the answer only if no swap is tried. */
    const int64_t early_tried = cdd_share_of(search, early_count);
    const int64_t tardy_tried = cdd_share_of(search, search->n - early_count);
    const int64_t pairs = early_tried * tardy_tried;
    if (pairs > 0)
        search->cost = INT64_MAX;

    int64_t pair = 0;
    for (bool going = pairs > 0; going;) {
        const int32_t early = (int32_t)(pair / tardy_tried);
        const int32_t tardy = early_count + (int32_t)(pair % tardy_tried);
        const cdd_timing trial =
            cdd_vee_try_swap(vee, early, tardy, due_date, due_date, CDD_START_STAYS);
        const bool gained = trial.cost < search->cost;
        if (gained) {
            cdd_vee_accept(vee);
            cdd_keep_if_better(search, vee, trial);
        }
        cdd_vee_undo(vee);
        going = ++pair < pairs && cdd_keep_going(search, pair, gained);
    }
    return cdd_finish(search, vee, pair);
}
