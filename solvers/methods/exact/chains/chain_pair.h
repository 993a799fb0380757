/* A Lagrangian bound. Each side chooses its own copies, as a chain, and the two must agree only on
 * how much time they take. Each copy taken earns a reward, and one reward for each copy is paid
 * back, so a true schedule keeps its cost, and any rewards give a bound. */
#ifndef CDD_EXACT_CHAIN_PAIR_H
#define CDD_EXACT_CHAIN_PAIR_H

#include "methods/exact/chains/windows.h"
#include "methods/exact/data/tree.h"

/* The Lagrangian multipliers. Arrays by type, at first all 0. */
typedef struct {
    const node *at;
    int64_t scale;
    int64_t *reward;    /* for taking a copy */
    int64_t *untaken;   /* the subgradient: copies that neither chain took, less those both did */
    int64_t *direction; /* of the last step */
    int64_t total;      /* over all copies */
    double *shifts;     /* by root type, and unscaled: how far steps have moved the rewards */
    int32_t rounds, idle_rounds;
    double least_gap, last_gap, overshoot;
    double step; /* the share of the gap that the next aims at; at first 1 */
} reward_list;

typedef struct {
    search_tree *tree;
    const node *at;
    int64_t work;   /* of running it; 0 if no schedule is left; or NEVER, or NEEDS_MORE_MEMORY */
    int64_t scale;  /* of all values, so that rewards can be fractions of a unit of cost */
    bool is_merged; /* the early chain decides both sides, and is exact: see merged_chain.h */
    chain paths[SIDES];
    layer *layers;
    size_t layer_bytes;
    uint64_t *tables;
    size_t table_bytes;
    reward_list rewards;
    bool has_stalled;
    wide fixed; /* what every schedule costs beyond the chains' values and the rewards */
} chain_pair;

/* For a node that has just been settled. It may reorder ties. Free it in any event. */
void cdd_plan_pair(chain_pair *pair, search_tree *tree, node *at);
void cdd_free_pair(chain_pair *pair);

/* Runs the pair of a node that is not open, tries its schedules, and improves the rewards while
 * that pays. True if nothing below the cutoff is left in the node. After `most_work` it pauses, and
 * may be called again. */
bool cdd_close_by_pair(chain_pair *pair, int64_t most_work);

/* One pair for all the straddlers of a settled open node. It clears `may_straddle` of those that it
 * refutes. */
void cdd_rule_out_by_pair(search_tree *tree, node *at);
/* The `work` of a node's pair. */
int64_t cdd_work_of_pair(search_tree *tree, node *at);

#endif
