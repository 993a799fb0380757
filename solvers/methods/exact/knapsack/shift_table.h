/* A row of the knapsack: for each shift of the early time, the least cost that goes with it. */
#ifndef CDD_EXACT_SHIFT_TABLE_H
#define CDD_EXACT_SHIFT_TABLE_H

#include "methods/exact/data/budget.h"
#include "methods/exact/kernels.h"

/* Costs are in a unit that keeps the slack below 2^SLACK_BITS, so that a few always add up in 64
 * bits. */
enum {
    SLACK_BITS = 59,
    SHIFTS_PER_WORK = 3
};

#define OVER_SLACK (INT64_C(1) << (SLACK_BITS + 1))

typedef struct {
    int64_t *cost;     /* by shift, from -reach to reach */
    int64_t low, high; /* outside them every cost exceeds the slack; empty if low > high */
    int64_t reach;     /* no shift beyond it is of use */
    int64_t slack;
    const kernels *loops;
    search_budget *budget;
} shift_table;

/* Makes these shifts part of the table, as far as it reaches. New ones cost OVER_SLACK. */
void cdd_widen_table(shift_table *table, int64_t low, int64_t high);
/* Drops the shifts at both ends that cost more than the slack. */
void cdd_trim_table(shift_table *table);
void cdd_copy_table(shift_table *to, const shift_table *from);

/* Allows one further move, of this shift and cost. */
void cdd_add_move(shift_table *table, int64_t shift, int64_t cost);
/* The least of before[x] + after[x + shift]; OVER_SLACK or more if there is none. */
int64_t cdd_join_tables(const shift_table *before, const shift_table *after, int64_t shift);

#endif
