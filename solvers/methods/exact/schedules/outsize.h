/* A first schedule where a few jobs dwarf the rest. The relaxation splits such a job, and no
 * rounding of that is near a good schedule. So those jobs are decided first, in every way, and the
 * rest is relaxed and rounded around them. It only finds schedules, and proves nothing. */
#ifndef CDD_EXACT_OUTSIZE_H
#define CDD_EXACT_OUTSIZE_H

#include "methods/exact/data/tree.h"

#define CLOSE_ENOUGH 5e-4 /* of the cost, for a subproblem's bound; twice that for the root's */

static inline bool is_close_enough(const cdd_search *search) {
    return (double)(search->cost - search->lower_bound) <=
           2 * CLOSE_ENOUGH * (double)search->lower_bound;
}

/* Whether a job is far longer than the mean. */
bool cdd_has_outsize_job(const node *root);

/* Takes a bounded number of linear passes over a relaxed root, and none if the incumbent is within
 * 0.1 % of the lower bound. It may clear the root's marks. */
void cdd_try_outsize_first(search_tree *tree, node *root);

#endif
