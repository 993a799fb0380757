/* The checked build, which the tests make with -DCDD_CHECKED. It is given an optimal schedule, and
 * stops at the first bound, placement or window that cuts it off wrongly. tests/checked/ has these
 * functions. In any other build CHECKED() and INVARIANT() compile to nothing. */
#ifndef CDD_EXACT_CHECKS_H
#define CDD_EXACT_CHECKS_H

#ifdef CDD_CHECKED

#include "methods/exact/chains/chain.h"
#include "methods/exact/knapsack/knapsack.h"
#include "methods/exact/weights/weight_chain.h"

#define CHECKED(call) (call)
#define INVARIANT(condition) ((condition) ? (void)0 : cdd_check_fails(__FILE__ ": " #condition))

_Noreturn void cdd_check_fails(const char *what);

void cdd_check_types(const cdd_search *search, const int32_t *type_of, int32_t type_count);

/* In pairs, around a node's whole search. The node may be NULL. */
void cdd_check_entry(const search_tree *tree, const node *at);
void cdd_check_exit(const search_tree *tree);

/* In pairs, around the placements that a certificate leads to. */
void cdd_check_certificate(const search_tree *tree, const node *at);
void cdd_check_placement(const search_tree *tree, const node *at, bool survives);

/* Tries on a relaxed node the tables that the search might not choose, so that small cases check
 * them all. */
void cdd_check_every_table(search_tree *tree, node *at);

void cdd_check_knapsack(const search_tree *tree, const node *at, const knapsack_bounds *bounds);
void cdd_check_knapsack_marks(const search_tree *tree, const node *at);
void cdd_check_windows(const search_tree *tree, const node *at, const chain *path);
void cdd_check_weight_windows(const weight_chain *path);
/* A scaled bound, to which the inner jobs' regrets may be added. */
void cdd_check_outer_bound(const weight_chain *path, wide bound);
/* Of the node's schedules in which this type straddles; of all of them, for -1. */
void cdd_check_bound(const search_tree *tree, const node *at, int32_t straddler, wide bound,
                     int64_t scale);
/* After the marks for a straddler, which alone may discard an optimal schedule. */
void cdd_check_dominance(const search_tree *tree, const node *at, int32_t straddler, bool survives);

#else

#define CHECKED(call) ((void)0)
#define INVARIANT(condition) ((void)0)

#endif
#endif
