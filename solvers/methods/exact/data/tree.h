/* The state of a branch and bound, which all its parts share. */
#ifndef CDD_EXACT_TREE_H
#define CDD_EXACT_TREE_H

#include "methods/exact/bounds/certificate.h"
#include "methods/exact/bounds/relaxation.h"

/* Amounts of work that are never reached. */
#define NEVER INT64_MAX
#define NEEDS_MORE_MEMORY (NEVER - 1)

/* A relaxation is solved until its error is small beside the slack that its bound leaves. */
enum {
    TOLERANCES_PER_SLACK = 10
};

typedef struct {
    cdd_search *search; /* whose cost is the incumbent's */
    search_budget budget;
    int64_t cutoff;   /* only schedules below it are sought */
    bool uses_tables; /* the dynamic programs; without them it only branches */
    bool only_bounds; /* it decides the outsize jobs, and lowers the cutoff to the bounds left */
    int32_t depth;
    int32_t next_rounding; /* the variant that a local search is to start from */
    int64_t deadline;      /* the work at which the branching under way is to be abandoned */

    /* By type. */
    int32_t type_count;
    int32_t *early_counts; /* of the types that the current node has placed in full */
    int32_t *best_counts;  /* of the incumbent */
    int32_t best_straddler;
    double *reward_shifts; /* what the last pairs of chains have learnt: see chain_pair.h */

    /* Scratch for one node at a time, by type. */
    relaxation relaxed;
    node_certificate certificate;
    int32_t *copies;
} search_tree;

/* Whether the search, or the branching under way, is to be abandoned. */
static inline bool must_return(const search_tree *tree) {
    return tree->budget.stopped || tree->budget.work > tree->deadline;
}

static inline int64_t work_left(const search_tree *tree) {
    return smaller(tree->deadline, tree->budget.work_limit) - tree->budget.work;
}

/* Whether a schedule of this cost, or of this bound, is still of interest. */
static inline bool is_below_cutoff(const search_tree *tree, wide bound, int64_t scale) {
    return bound <= (wide)(tree->cutoff - 1) * scale;
}

/* For a search in stages: seeks only schedules within `stride` of a lower bound. Returns the cutoff
 * to restore. */
static inline int64_t lower_cutoff(search_tree *tree, int64_t lower_bound, int64_t stride) {
    const int64_t cutoff = tree->cutoff;
    if (((wide)cutoff - lower_bound) / 2 > stride)
        tree->cutoff = lower_bound + stride;
    return cutoff;
}

static inline void restore_cutoff(search_tree *tree, int64_t cutoff) {
    tree->cutoff = cutoff < tree->search->cost ? cutoff : tree->search->cost;
}

static inline int64_t next_stride(int64_t stride) {
    return stride < NEVER / 4 ? 4 * stride : NEVER;
}

#endif
