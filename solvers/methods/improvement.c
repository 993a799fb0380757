/* Section 3 of Abensur's paper, as its Table 1 reports it: worse than the heuristic that it starts
 * from. Reading: every swap is tried on S0 itself and undone, and is costed from start 0.
 * descent.c is the method as the text means it. */
#include "methods/abensur.h"

cdd_error cdd_improvement(cdd_search *search) {
    cdd_vee *vee = cdd_initial_order(search);
    if (!vee)
        return CDD_ERROR_MEMORY;
    const int64_t room = search->due_date;
    const int32_t early_count = cdd_vee_early_count(vee);
    const int32_t tardy_count = search->n - early_count;
    const int64_t budget = cdd_pair_budget(search, vee);

    int64_t pair = 0;
    bool gained = true;
    for (; pair < budget && cdd_keep_going(search, pair, gained); pair++) {
        cdd_vee_swap(vee, (int32_t)(pair / tardy_count),
                     early_count + (int32_t)(pair % tardy_count), room);
        gained = cdd_keep_if_better(search, vee, room, cdd_vee_cost(vee, room));
        cdd_vee_undo(vee);
    }
    return cdd_finish(search, vee, pair);
}
