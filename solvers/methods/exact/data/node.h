/* A subproblem: the jobs still to be placed, with all that the placed ones add folded into them.
 *
 * Two jobs on the same side of the due date cost the product of the inner one's length and the
 * outer one's weight. In the best order that is min(w_i p_j, w_j p_i), whatever else is there. So
 * placing a job leaves a smaller problem of the same form:
 *
 *     base + (each job's own cost on its side) + (each pair's cost, if on the same side)
 *
 * The free early jobs take from room - filler_length to room time units, and a filler of length
 * `filler_length` takes up the difference. The filler is idle time, which is free, or what is not
 * yet placed of the straddler, which lies next to the due date and so pushes every other job away
 * from it.
 *
 * Ranges. A job's p and weights are below 2^30. The sums T of p, and W of the greater weights, are
 * below 2^50, and T W is below 2^63. So any weight times any length fits 64 bits, as does any part
 * of a schedule's cost. Two costs together, two lengths multiplied, or a length times a + b may
 * not. The filler is no job: as idle time it has no weight, but a length of up to T.
 */
#ifndef CDD_EXACT_NODE_H
#define CDD_EXACT_NODE_H

#include "methods/exact/data/budget.h"

__extension__ typedef __int128 wide;

typedef enum {
    EARLY,
    TARDY,
    SIDES
} side;

static inline side opposite(side s) {
    return s == EARLY ? TARDY : EARLY;
}

static inline int64_t common_divisor(int64_t x, int64_t y) {
    while (y != 0 && x != 1) {
        const int64_t remainder = x % y;
        x = y;
        y = remainder;
    }
    return x;
}

/* Identical jobs. */
typedef struct {
    int64_t p;
    int64_t weight[SIDES];
    int64_t cost[SIDES]; /* of one copy, among the placed jobs alone */
    double early;        /* how many copies the last relaxation made early */
    int32_t count;
    int32_t placing[SIDES]; /* copies that the node's children will have placed */
    int32_t placed_early;   /* copies that its ancestors have */
    int32_t root_index;
    bool may_straddle;
    bool is_outer; /* its regret is part of the node's `outer_loss` */
} job_type;

static inline int64_t both_weights(const job_type *type) {
    return type->weight[EARLY] + type->weight[TARDY];
}

/* Whether x lies strictly nearer the due date than y on side s. */
static inline bool is_inside(const job_type *x, const job_type *y, side s) {
    return x->weight[s] * y->p > y->weight[s] * x->p;
}

typedef enum {
    STRADDLER_OPEN, /* none, or any type that may straddle */
    STRADDLER_NONE,
    STRADDLER_CHOSEN,
} straddling;

typedef struct {
    int32_t size; /* types[size] is the filler */
    job_type *types;
    int32_t *order[SIDES]; /* size + 1 indices by rising p/weight: outwards from the due date */
    straddling mode;
    int32_t straddler; /* its type, once chosen */
    int64_t base;
    int64_t placed_weight[SIDES]; /* a chosen straddler's b counts as tardy */
    int64_t room;
    int64_t filler_length;
    int64_t length;           /* of the free jobs */
    int64_t time_unit;        /* divides all their lengths */
    double room_price;        /* of a unit, in the last relaxation */
    int32_t size_at_knapsack; /* of the nearest ancestor that had one solved; 0 if none has */
    wide outer_loss; /* what a weight chain adds to the certificate's bound: see weight_chain.h */
    size_t bytes;
} node;

static inline int32_t unplaced(const job_type *type) {
    return type->count - type->placing[EARLY] - type->placing[TARDY];
}

static inline int32_t count_straddlers(const node *at) {
    int32_t count = 0;
    for (int32_t j = 0; j < at->size; j++)
        count += at->types[j].may_straddle;
    return count;
}

/* Undoes all that certificates have settled in a root. */
static inline void clear_marks(node *root) {
    for (job_type *type = root->types; type < root->types + root->size; type++) {
        type->placing[EARLY] = type->placing[TARDY] = 0;
        type->may_straddle = type->p > 1;
    }
}

/* What early[j] early copies of each type j leave of the room; negative if they do not fit. */
static inline int64_t room_left(const node *at, const int32_t *early) {
    int64_t room = at->room;
    for (int32_t j = 0; j < at->size; j++)
        room -= early[j] * at->types[j].p;
    return room;
}

/* An index for each type. cdd_restrict keeps there where each went in the newest child, or -1. */
static inline int32_t *scratch_of(const node *at) {
    return at->order[TARDY] + at->size + 1;
}

/* How a child differs from its parent, beyond the types' `placing`. */
typedef struct {
    straddling mode;
    int32_t straddler; /* the type, if the child is the one that chooses it */
    int64_t least;     /* limits on the early length of the parent's free jobs */
    int64_t most;
} restriction;

static inline restriction as_placed(const node *parent) {
    return (restriction){parent->mode, -1, 0, parent->room};
}

/* With room for `size` types and the filler; NULL if memory is short. */
node *cdd_new_node(int32_t size, search_budget *budget);
void cdd_free_node(node *done, search_budget *budget);

/* NULL if the child has no schedule, or if memory is short, which stops the search. For each type
 * that it places in full, early_counts[type] gets the number of early copies. */
node *cdd_restrict(const node *parent, restriction change, int32_t *early_counts,
                   search_budget *budget);

/* The cost if early[j] copies of each type j are early; INT64_MAX if they do not fit. In an open
 * node, one further copy of the type `straddler` straddles, unless that is -1. */
int64_t cdd_node_cost(const node *at, const int32_t *early, int32_t straddler);

#endif
