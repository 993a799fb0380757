/* Section 2 of Abensur's paper: rank the jobs by b/a, V-sort them, and delay the start. */
#include "methods/abensur.h"

cdd_error cdd_constructive(cdd_search *search) {
    cdd_vee *vee = cdd_initial_order(search);
    if (!vee)
        return CDD_ERROR_MEMORY;
    cdd_delay_start(search, vee);
    return cdd_finish(search, vee, 0);
}
