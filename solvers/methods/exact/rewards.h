/* The Lagrangian multipliers of a pair of chains. Any values give a valid bound. */
#ifndef CDD_EXACT_REWARDS_H
#define CDD_EXACT_REWARDS_H

#include "methods/exact/certificate.h"

/* Arrays by type, in the caller's memory and at first all 0. */
typedef struct {
    const node *at;
    int64_t scale;
    int64_t *reward; /* for taking a copy */
    int64_t
        *untaken; /* copies that neither chain took, less those that both did: the subgradient */
    int64_t *direction; /* of the last step */
    int64_t total;      /* over all copies */
    double *shifts;     /* by root type, and unscaled: how far steps have moved the rewards */
    int32_t rounds, idle_rounds;
    double least_gap, last_gap, stretch;
    double step; /* the share of the gap that the next aims at; at first 1 */
} reward_list;

enum {
    REWARD_ARRAYS = 3
};

/* More than a copy can cost in either chain. No reward is larger, either way. */
static inline wide magnitude_of(const node *at, const job_type *type) {
    return (wide)type->cost[EARLY] + type->cost[TARDY] +
           (wide)(type->weight[EARLY] + type->weight[TARDY]) * (at->length + at->filler_length);
}

void cdd_start_rewards(reward_list *rewards, const certificate *proof);
/* A subgradient step, given the scaled gap from the bound to the cutoff. False, and no step, once
 * they no longer pay. */
bool cdd_improve_rewards(reward_list *rewards, double gap);

#endif
