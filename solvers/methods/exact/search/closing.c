/* Each attempt returns true if it has searched the whole node. They are tried from the cheapest up.
 * One whose length is not known beforehand takes turns with branching, each turn four times as long
 * as the last. */
#include "methods/exact/search/closing.h"

#include "methods/exact/chains/chain_pair.h"
#include "methods/exact/chains/merged_chain.h"
#include "methods/exact/knapsack/knapsack_search.h"
#include "methods/exact/search/branching.h"
#include "methods/exact/search/explore.h"
#include "methods/exact/search/split_choice.h"
#include "methods/exact/weights/outer_loss.h"
#include "methods/exact/weights/weight_search.h"

/* These only steer the search: they affect its speed, not what it proves. */
enum {
    WORK_PER_CHILD = 5000,      /* for each type */
    PAIR_WORK_PER_KNAPSACK = 4, /* since a knapsack only bounds, and leaves children */
    PAIR_WORK_PER_SPLITTING = 8,
    FIRST_PAIR_RUNS = 2,
    LEAST_TIME_PER_WEIGHT = 8,
    FEWEST_OUTER_TYPES = 4,
    FEWEST_BY_WEIGHT = 48,
    FEWEST_SPLIT_BY_WEIGHT = 8,
    LEAST_TURN = 200000,
    TYPES_PER_ODD = 4,
    WORK_PER_BYTE = 100
};

/* If one run of the pair takes more than `most_work`, `needed` gets how much; else NEVER, as it has
 * had its chance. Further runs take turns with branching. */
static bool close_by_pair(search_tree *tree, node *at, int64_t most_work, int64_t *needed,
                          double tolerance) {
    chain_pair pair;
    cdd_plan_pair(&pair, tree, at);
    *needed = pair.work <= most_work ? NEVER : pair.work;
    bool closed = false;
    for (int64_t work = smaller(pair.work, most_work) * FIRST_PAIR_RUNS;
         pair.work <= most_work && !closed && !pair.has_stalled; work = next_stride(work))
        closed = cdd_close_by_pair(&pair, work) ||
                 (!pair.has_stalled && cdd_close_by_brief_branching(tree, at, work, tolerance));
    cdd_free_pair(&pair);
    return closed;
}

/* By a chain over all types, for as long as the pair would take longer. */
static bool search_by_weights(search_tree *tree, node *at, int64_t pair_work, double tolerance) {
    weight_chain path;
    cdd_plan_weight_chain(&path, tree, at, at->size);
    bool closed = false;
    const int64_t least_turn = cdd_count_split(at) <= FEW_SPLIT_TYPES ? LEAST_TURN : 0;
    int64_t work = path.work < NEVER / WEIGHT_PASSES ? path.work * WEIGHT_PASSES : NEVER;
    for (; !closed && work < work_left(tree) && next_stride(work) < pair_work;
         work = next_stride(work)) {
        closed = cdd_close_by_brief_branching(tree, at, larger(next_stride(work), least_turn),
                                              tolerance) ||
                 cdd_close_by_weights(&path, smaller(next_stride(work), work_left(tree))) ||
                 must_return(tree) || !cdd_settle(tree, at);
    }
    cdd_free_weight_chain(&path);
    return closed;
}

/* False if it shows that nothing is left. */
static bool survives_outer_loss(search_tree *tree, node *at, int32_t types, int64_t most_work) {
    weight_chain path;
    cdd_plan_weight_chain(&path, tree, at, types);
    const bool runs = path.work < smaller(most_work, work_left(tree)) / WEIGHT_PASSES;
    if (runs)
        cdd_find_outer_loss(&path, at,
                            smaller(most_work, work_left(tree)) / PAIR_WORK_PER_SPLITTING);
    cdd_free_weight_chain(&path);
    return !runs || cdd_settle(tree, at);
}

/* Whether a chain has far fewer states by weight than by time, and the node is not one that plain
 * branching soon closes. */
static bool suits_weights(const node *at) {
    double weight = 1;
    for (const job_type *type = at->types; type < at->types + at->size; type++)
        weight += (double)both_weights(type) * type->count;
    return (at->size >= FEWEST_BY_WEIGHT || cdd_count_split(at) >= FEWEST_SPLIT_BY_WEIGHT) &&
           (double)at->length * (double)cdd_weight_unit(at) >=
               LEAST_TIME_PER_WEIGHT * weight * (double)at->time_unit;
}

/* The straddlers that one chain rules out make way for a longer one. */
static bool survives_outer_chains(search_tree *tree, node *at, common_order *common,
                                  int64_t most_work) {
    for (int32_t inner = at->size - FEWEST_OUTER_TYPES;
         common->types < at->size && at->size - common->types <= inner;) {
        inner = (at->size - common->types) * 2 / 3;
        if (!survives_outer_loss(tree, at, common->types, most_work))
            return false;
        *common = cdd_take_common_order(at, &tree->certificate, MOST_ODD_TYPES);
    }
    return true;
}

static void lower_cutoff_to_bound(search_tree *tree, node *at) {
    if (tree->uses_tables && suits_weights(at)) {
        common_order common = cdd_take_common_order(at, &tree->certificate, MOST_ODD_TYPES);
        if (!survives_outer_chains(tree, at, &common, cdd_work_of_pair(tree, at)))
            return;
    }
    tree->cutoff = least_cost(tree->certificate.bound + at->outer_loss);
}

/* With the few types decided that break the common order, a weight chain can take over. */
static bool close_by_weights(search_tree *tree, node *at, int64_t pair_work, double tolerance) {
    if (!suits_weights(at))
        return false;
    common_order common = cdd_take_common_order(at, &tree->certificate, MOST_ODD_TYPES);
    if (common.types == at->size && at->mode != STRADDLER_OPEN)
        return search_by_weights(tree, at, pair_work, tolerance);
    if (!survives_outer_chains(tree, at, &common, pair_work))
        return true;
    if (!common.is_broken ||
        common.odd_count >= smaller(MOST_ODD_TYPES, at->size / TYPES_PER_ODD) ||
        (int64_t)WORK_PER_CHILD * at->size * (common.odd_count + 1) > pair_work)
        return false;
    /* An outer loss that takes most of the slack rules out most exceptions. */
    const bool is_promising = 2 * at->outer_loss > slack_below(&tree->certificate, tree->cutoff);
    return cdd_close_by_exceptions(tree, at, common.odd, common.odd_count,
                                   is_promising ? pair_work : pair_work / TABLE_WORK_PER_BRANCHING,
                                   tolerance);
}

/* Neither bounds nor tables work well while an outsize job is split. */
static bool close_by_outsize(search_tree *tree, node *at, double tolerance) {
    if (cdd_find_outsize(at) < 0)
        return false;
    cdd_branch(tree, at, tolerance);
    return true;
}

/* Branching often does without the chains, or gets down to ones that fit. If it has not after a
 * work in proportion to the memory limit, that limit is what ends the search. */
static void branch_short_of_memory(search_tree *tree, node *at, double tolerance) {
    const int64_t work_limit = tree->budget.work_limit;
    const cdd_stop limit_cause = tree->budget.limit_cause;
    const double allowance = (double)WORK_PER_BYTE * (double)tree->search->memory_limit;
    if (allowance < (double)(work_limit - tree->budget.work) / 2) {
        tree->budget.work_limit = tree->budget.work + (int64_t)allowance;
        tree->budget.limit_cause = CDD_STOP_MEMORY_LIMIT;
    }
    cdd_branch(tree, at, tolerance);
    tree->budget.limit_cause = limit_cause;
    tree->budget.work_limit = work_limit;
}

static bool close_by_tables(search_tree *tree, node *at, int64_t *pair_work, double tolerance) {
    if (close_by_pair(tree, at, (int64_t)CHEAP_TABLE_WORK * at->size, pair_work, tolerance) ||
        close_by_outsize(tree, at, tolerance) ||
        close_by_weights(tree, at, *pair_work, tolerance) ||
        cdd_close_by_knapsack(tree, at, *pair_work / PAIR_WORK_PER_KNAPSACK, tolerance))
        return true;
    return *pair_work < work_left(tree) / 2 &&
           (cdd_close_by_brief_branching(tree, at, *pair_work, tolerance) ||
            close_by_pair(tree, at, *pair_work, pair_work, tolerance));
}

static bool close_open_node(search_tree *tree, node *at, double tolerance) {
    return cdd_close_by_knapsack(tree, at, NEVER, tolerance) ||
           close_by_outsize(tree, at, tolerance) ||
           (suits_weights(at) && close_by_weights(tree, at, cdd_work_of_pair(tree, at), tolerance));
}

void cdd_close_node(search_tree *tree, node *at, double tolerance) {
    int64_t pair_work = NEVER;
    if (tree->only_bounds && cdd_find_outsize(at) < 0) {
        lower_cutoff_to_bound(tree, at);
        return;
    }
    if (tree->uses_tables && !tree->only_bounds &&
        (at->mode == STRADDLER_OPEN ? close_open_node(tree, at, tolerance)
                                    : close_by_tables(tree, at, &pair_work, tolerance)))
        return;
    if (pair_work == NEEDS_MORE_MEMORY)
        branch_short_of_memory(tree, at, tolerance);
    else
        cdd_branch(tree, at, tolerance);
}
