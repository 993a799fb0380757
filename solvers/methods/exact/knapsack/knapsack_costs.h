/* The knapsack problem of knapsack.h as data: its moves, and what each thing in it costs. */
#ifndef CDD_EXACT_KNAPSACK_COSTS_H
#define CDD_EXACT_KNAPSACK_COSTS_H

#include "methods/exact/bounds/straddler.h"
#include "methods/exact/data/tree.h"
#include "methods/exact/knapsack/ratio_classes.h"
#include "methods/exact/knapsack/shift_table.h"

enum {
    LONGEST_REACH = 1 << 24
};

/* Moving a copy to the side of its regret. */
typedef struct {
    int64_t shift;
    int64_t cost;
    int32_t copies; /* that the slack allows */
    int32_t type_index;
} move;

typedef struct {
    search_tree *tree;
    const node *at;
    wide slack;
    int32_t unit_bits; /* the tables' unit of cost, in fixed point, is 2 to this power */
    ratio_classes grouped;
    tangent_table tangent;
    move *moves;               /* class by class, the costliest first */
    wide centre[MOST_CLASSES]; /* the shift, in shares, at which a class ends without drift */
    int64_t filling_shift;     /* the one at which the jobs fill the room */
    shift_table row;
    shift_table after[MOST_CLASSES]; /* the least cost from the end of a class's moves onwards */
} knapsack;

static inline side preferred_side(const node_certificate *certificate, int32_t j) {
    return regret(certificate, j, TARDY) > 0 ? EARLY : TARDY;
}

static inline int64_t in_units(const knapsack *problem, wide cost) {
    return cost > problem->slack ? OVER_SLACK : (int64_t)(cost >> problem->unit_bits);
}

static inline int32_t class_start(const knapsack *problem, int32_t c) {
    return c == 0 ? 0 : problem->grouped.classes[c - 1].end;
}

/* A job or filler, of which one part is early and the rest tardy. */
typedef struct {
    int64_t length;
    int64_t least_part;
    int64_t offset; /* the shift if no part is early */
    wide rate[SIDES];
    int64_t split_rate;
} split_costs;

/* Idle time has no split rate, so the first term is below 2^90 however long the filler is. */
static inline wide cost_of_split(const split_costs *job, int64_t early_part) {
    const int64_t tardy_part = job->length - early_part;
    return (wide)job->split_rate * early_part * tardy_part + job->rate[EARLY] * early_part +
           job->rate[TARDY] * tardy_part;
}

/* Given `tree`, `at`, `slack`, and memory for `moves` and the classes' order. Leaves the row empty.
 */
void cdd_set_up_knapsack(knapsack *problem);

/* If class c ends at this shift. */
wide cdd_square_cost(const knapsack *problem, int32_t c, int64_t shift);
split_costs cdd_filler_costs(const knapsack *problem);
/* Needs the tangent table. */
split_costs cdd_straddler_costs(const knapsack *problem, int32_t j);

#endif
