#include "methods/exact/search/branching.h"

#include "methods/exact/bounds/dominance.h"
#include "methods/exact/chains/chain_pair.h"
#include "methods/exact/checks.h"
#include "methods/exact/search/explore.h"
#include "methods/exact/search/split_choice.h"

#include <string.h>

/* These only steer the search: they affect its speed, not what it proves. */
enum {
    FEW_STRADDLERS = 8,
    LONG_JOB = 20000, /* in time units */
    SLACK_PER_OUTER_LOSS = 10,
    SPLIT_TYPES_PER_SHARE = 40 /* the more that are split, the less chance has branching */
};

void cdd_explore_without_straddler(search_tree *tree, const node *at, double tolerance) {
    cdd_explore(tree, at, (restriction){STRADDLER_NONE, -1, 0, at->room}, tolerance);
}

void cdd_explore_straddler(search_tree *tree, node *at, int32_t j, double tolerance) {
    const size_t bytes = (size_t)at->size * sizeof at->types->placing;
    int32_t(*marks)[SIDES] = cdd_reserve(&tree->budget, bytes);
    if (!marks) {
        cdd_stop_search(&tree->budget, CDD_STOP_MEMORY_LIMIT);
        return;
    }
    for (int32_t i = 0; i < at->size; i++)
        memcpy(marks[i], at->types[i].placing, sizeof *marks);
    job_type *type = &at->types[j];
    if (unplaced(type) == 0)
        type->placing[type->placing[EARLY] > 0 ? EARLY : TARDY]--;
    const bool survives = cdd_place_around_straddler(at, j);
    CHECKED(cdd_check_dominance(tree, at, j, survives));
    if (survives)
        cdd_explore(tree, at, (restriction){.mode = STRADDLER_CHOSEN, .straddler = j}, tolerance);
    for (int32_t i = 0; i < at->size; i++)
        memcpy(at->types[i].placing, marks[i], sizeof *marks);
    tree->budget.work += (int64_t)WORK_TO_MARK * at->size;
    cdd_release(&tree->budget, marks, bytes);
}

static void dispose_of_straddler(search_tree *tree, node *at, int32_t j, double tolerance) {
    if (at->mode != STRADDLER_OPEN || !at->types[j].may_straddle)
        return;
    cdd_explore_straddler(tree, at, j, tolerance);
    at->types[j].may_straddle = must_return(tree);
}

/* It straddles; or at most `few` of its copies are early; or more are. */
void cdd_branch_on_type(search_tree *tree, node *at, int32_t j, double tolerance) {
    dispose_of_straddler(tree, at, j, tolerance);
    if (must_return(tree))
        return;
    job_type *type = &at->types[j];
    INVARIANT(unplaced(type) > 0);
    const job_type before = *type;
    const int32_t most = type->count - type->placing[TARDY] - 1;
    const int32_t few = (int32_t)larger(type->placing[EARLY], smaller((int64_t)type->early, most));
    const int32_t placing[SIDES] = {few + 1, type->count - few};
    const side first = type->early > few + 0.5 ? EARLY : TARDY;
    for (int32_t turn = 0; turn < SIDES; turn++) {
        const side s = turn == 0 ? first : opposite(first);
        type->placing[s] = placing[s];
        cdd_explore(tree, at, as_placed(at), tolerance);
        *type = before;
    }
}

/* Halves the range of the straddler's position. */
static void branch_on_filler(search_tree *tree, const node *at, double tolerance) {
    restriction halves[] = {as_placed(at), as_placed(at)};
    halves[0].least = at->room - at->filler_length / 2;
    halves[1].most = halves[0].least - 1;
    INVARIANT(halves[1].least == 0 && halves[1].most + 1 == halves[0].least &&
              halves[0].most == at->room);
    const bool upper_first = at->types[at->size].early <= 0.5;
    cdd_explore(tree, at, halves[!upper_first], tolerance);
    cdd_explore(tree, at, halves[upper_first], tolerance);
}

/* A better incumbent may rule out those still to come. False if nothing is left in the node. */
static bool dispose_of_straddlers(search_tree *tree, node *at, double tolerance) {
    int64_t settled_for = tree->cutoff;
    for (int32_t rank = 0; rank <= at->size && !must_return(tree); rank++) {
        const int32_t j = at->order[TARDY][rank];
        if (at->types[j].may_straddle && tree->cutoff < settled_for) {
            settled_for = tree->cutoff;
            if (!cdd_settle(tree, at))
                return false;
        }
        dispose_of_straddler(tree, at, j, tolerance);
    }
    return true;
}

/* One pair of chains can rule out most straddlers at once. It runs if, at the pace of a
 * brief trial, they would take twice its work. */
static bool thin_out_straddlers(search_tree *tree, node *at, double tolerance) {
    const int64_t pair_work = cdd_work_of_pair(tree, at);
    if (pair_work >= work_left(tree) / 2)
        return true;
    const int32_t at_first = count_straddlers(at);
    const int64_t outer_deadline = tree->deadline;
    tree->deadline = tree->budget.work + pair_work / TABLE_WORK_PER_BRANCHING;
    const bool survives = dispose_of_straddlers(tree, at, tolerance);
    tree->deadline = outer_deadline;
    if (!survives || count_straddlers(at) == 0)
        return survives;
    if (!cdd_settle(tree, at))
        return false;
    const int32_t left = count_straddlers(at);
    if (left > (int64_t)(at_first - left) * TABLE_WORK_PER_BRANCHING * 2)
        cdd_rule_out_by_pair(tree, at);
    return true;
}

/* Without a straddler, the early jobs must fill a room that binds to the unit. For a weight chain
 * over long jobs that is a hard search, and one that a straddler's schedule mostly makes needless.
 */
static bool is_hard_to_fill(const search_tree *tree, const node *at) {
    return at->length / at->time_unit > (int64_t)LONG_JOB * at->size &&
           at->outer_loss * SLACK_PER_OUTER_LOSS > slack_below(&tree->certificate, tree->cutoff) &&
           (tree->search->no_idle || at->room_price > 0);
}

static void branch_on_straddler(search_tree *tree, node *at, double tolerance) {
    const int64_t settled_for = tree->cutoff;
    const bool none_first = !is_hard_to_fill(tree, at);
    if (none_first)
        cdd_explore_without_straddler(tree, at, tolerance);
    const bool are_many = tree->uses_tables && count_straddlers(at) > FEW_STRADDLERS;
    if (must_return(tree) || ((are_many || tree->cutoff < settled_for) && !cdd_settle(tree, at)))
        return;
    const bool survives = (!are_many || thin_out_straddlers(tree, at, tolerance)) &&
                          dispose_of_straddlers(tree, at, tolerance);
    if (survives && !none_first)
        cdd_explore_without_straddler(tree, at, tolerance);
}

void cdd_branch(search_tree *tree, node *at, double tolerance) {
    const int32_t outsize = cdd_find_outsize(at);
    const int32_t j = outsize >= 0 ? outsize : cdd_find_most_split(at);
    if (j < 0)
        cdd_explore(tree, at, as_placed(at), tolerance);
    else if (j == at->size)
        branch_on_filler(tree, at, tolerance);
    else if (at->mode != STRADDLER_OPEN || outsize >= 0 ||
             (count_straddlers(at) > FEW_STRADDLERS && cdd_weakens_most(at, j)))
        cdd_branch_on_type(tree, at, j, tolerance);
    else
        branch_on_straddler(tree, at, tolerance);
}

/* Returns the deadline to restore. */
static int64_t begin_turn(search_tree *tree, int64_t work) {
    const int64_t outer_deadline = tree->deadline;
    if (work < outer_deadline - tree->budget.work)
        tree->deadline = tree->budget.work + work;
    return outer_deadline;
}

/* True if that is the end of the node; else it is settled again. */
static bool end_turn(search_tree *tree, node *at, int64_t outer_deadline) {
    const bool finished = tree->budget.work <= tree->deadline;
    tree->deadline = outer_deadline;
    return finished || must_return(tree) || !cdd_settle(tree, at);
}

/* Of a settled node. The first `count` types follow their prices, and the next, if `excepts`, has
 * one more copy that does not. */
static void explore_exception(search_tree *tree, node *at, const int32_t *types, int32_t count,
                              bool excepts, double tolerance) {
    for (int32_t i = 0; i < count + excepts; i++) {
        job_type *type = &at->types[types[i]];
        const side preferred = regret(&tree->certificate, types[i], EARLY) > 0 ? TARDY : EARLY;
        if (i < count)
            type->placing[preferred] += unplaced(type);
        else
            type->placing[opposite(preferred)]++;
    }
    cdd_explore(tree, at, as_placed(at), tolerance);
}

bool cdd_close_by_exceptions(search_tree *tree, node *at, const int32_t *types, int32_t count,
                             int64_t work, double tolerance) {
    const int64_t outer_deadline = begin_turn(tree, work);
    explore_exception(tree, at, types, count, false, tolerance);
    for (int32_t end = count; end > 0 && !must_return(tree) && cdd_settle(tree, at);) {
        while (end > 0 && unplaced(&at->types[types[end - 1]]) == 0)
            end--;
        if (end > 0)
            explore_exception(tree, at, types, --end, true, tolerance);
    }
    return end_turn(tree, at, outer_deadline);
}

bool cdd_close_by_brief_branching(search_tree *tree, node *at, int64_t table_work,
                                  double tolerance) {
    const int32_t split = cdd_count_split(at);
    const int64_t work =
        table_work / TABLE_WORK_PER_BRANCHING / (1 + split / SPLIT_TYPES_PER_SHARE);
    if (work <= (int64_t)CHEAP_TABLE_WORK * at->size)
        return false;
    const int64_t outer_deadline = begin_turn(tree, work);
    /* Where plain branching has a chance, the children's tables must not use up its turn. */
    tree->uses_tables = split > FEW_SPLIT_TYPES;
    cdd_branch(tree, at, tolerance);
    tree->uses_tables = true;
    return end_turn(tree, at, outer_deadline);
}
