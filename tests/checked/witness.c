/* Each check is only for a node that holds the witness, and most only while it is below the cutoff.
 */
#define CDD_CHECKED
#include "checked/witness.h"

#include "checked/small_nodes.h"
#include "methods/exact/chains/chain_pair.h"
#include "methods/exact/chains/merged_chain.h"
#include "methods/exact/checks.h"
#include "methods/exact/search/branching.h"
#include "methods/exact/search/explore.h"
#include "methods/exact/weights/outer_loss.h"
#include "methods/exact/weights/weight_search.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    MOST_TYPES = 2000,
    MOST_EXTRA_WORK = 3000000,
    MOST_DEPTH = 4002
};

int64_t checks_made[CHECK_KINDS];

static struct {
    const optimal_schedule *schedule;
    const char *name;
    int32_t early[MOST_TYPES]; /* by root type */
    int32_t straddler;
    bool is_dominated;
    bool is_in_node_at[MOST_DEPTH];
    bool is_in_certified_node;
} witness;

void follow_witness(const optimal_schedule *schedule, const char *case_name) {
    witness.schedule = schedule;
    witness.name = case_name;
}

void cdd_check_fails(const char *what) {
    fprintf(stderr, "%s: %s\n", witness.name, what);
    abort();
}

static void require(bool condition, const char *what) {
    if (!condition)
        cdd_check_fails(what);
}

void cdd_check_types(const cdd_search *search, const int32_t *type_of, int32_t type_count) {
    if (!witness.schedule)
        return;
    require(type_count <= MOST_TYPES, "too many types for the checks");
    for (int32_t j = 0; j < type_count; j++)
        witness.early[j] = 0;
    witness.straddler = -1;
    witness.is_dominated = false;
    int64_t end = witness.schedule->start;
    bool ends_on_time = end == search->due_date;
    for (int32_t position = 0; position < search->n; position++) {
        const int32_t job = witness.schedule->sequence[position];
        if (end < search->due_date && end + search->jobs[job].p > search->due_date)
            witness.straddler = type_of[job];
        end += search->jobs[job].p;
        witness.early[type_of[job]] += end <= search->due_date;
        ends_on_time |= end == search->due_date;
    }
    require(ends_on_time || witness.schedule->start == 0,
            "the witness neither starts at 0 nor has a job end on time");
}

static int32_t early_copies(const job_type *type) {
    return witness.early[type->root_index] - type->placed_early;
}

static bool straddles(const node *at, const job_type *type) {
    return at->mode == STRADDLER_OPEN && type->root_index == witness.straddler;
}

static int32_t copies_on(const node *at, const job_type *type, side s) {
    return s == EARLY ? early_copies(type) : type->count - early_copies(type) - straddles(at, type);
}

/* Its type in an open node, or -1. */
static int32_t free_straddler(const node *at) {
    for (int32_t j = 0; j < at->size; j++)
        if (straddles(at, &at->types[j]))
            return j;
    return -1;
}

static bool has_its_straddler(const node *at) {
    if (at->mode != STRADDLER_OPEN || witness.straddler < 0)
        return at->straddler == witness.straddler;
    return free_straddler(at) >= 0 && at->types[free_straddler(at)].may_straddle;
}

static int64_t cost_in(const node *at) {
    int32_t early[MOST_TYPES];
    for (int32_t j = 0; j < at->size; j++)
        early[j] = early_copies(&at->types[j]);
    return cdd_node_cost(at, early, free_straddler(at));
}

static bool holds(const search_tree *tree, const node *at) {
    if (!witness.schedule)
        return false;
    bool is_free[MOST_TYPES] = {false};
    for (const job_type *type = at->types; type < at->types + at->size; type++) {
        is_free[type->root_index] = true;
        if (copies_on(at, type, EARLY) < 0 || copies_on(at, type, TARDY) < 0)
            return false;
    }
    for (int32_t j = 0; j < tree->type_count; j++)
        if (!is_free[j] && tree->early_counts[j] != witness.early[j])
            return false;
    if (!has_its_straddler(at) || cost_in(at) == INT64_MAX)
        return false;
    require(cost_in(at) == witness.schedule->cost, "a node has the witness at another cost");
    return true;
}

static bool is_sought(const search_tree *tree) {
    return witness.schedule->cost < tree->cutoff;
}

static bool fits_marks(const node *at) {
    for (const job_type *type = at->types; type < at->types + at->size; type++)
        if (type->placing[EARLY] > copies_on(at, type, EARLY) ||
            type->placing[TARDY] > copies_on(at, type, TARDY))
            return false;
    return true;
}

void cdd_check_entry(const search_tree *tree, const node *at) {
    witness.is_in_node_at[tree->depth] = at && holds(tree, at);
    checks_made[CHECKED_NODES] += witness.is_in_node_at[tree->depth];
}

void cdd_check_exit(const search_tree *tree) {
    require(!witness.is_in_node_at[tree->depth] || !is_sought(tree) || must_return(tree) ||
                witness.is_dominated,
            "a node was left without finding the witness, or its equal");
}

void cdd_check_certificate(const search_tree *tree, const node *at) {
    witness.is_in_certified_node = holds(tree, at);
    require(!witness.is_in_certified_node ||
                tree->certificate.bound <= to_fixed_point(witness.schedule->cost),
            "a certificate's bound is above the witness");
}

void cdd_check_placement(const search_tree *tree, const node *at, bool survives) {
    if (!witness.is_in_certified_node || !is_sought(tree))
        return;
    checks_made[CHECKED_PLACEMENTS]++;
    require(survives && fits_marks(at), "a regret places a job against the witness");
    require(has_its_straddler(at), "the witness's straddler is ruled out");
}

void cdd_check_dominance(const search_tree *tree, const node *at, int32_t straddler,
                         bool survives) {
    if (holds(tree, at) && free_straddler(at) == straddler && !(survives && fits_marks(at)))
        witness.is_dominated = true;
}

void cdd_check_knapsack(const search_tree *tree, const node *at, const knapsack_bounds *bounds) {
    if (!holds(tree, at) || !is_sought(tree))
        return;
    checks_made[CHECKED_KNAPSACKS]++;
    for (int32_t i = 0; i <= at->size; i++)
        require(bounds->straddlers[i].type_index != free_straddler(at) ||
                    bounds->straddlers[i].bound <= witness.schedule->cost,
                "the knapsack's bound for a straddler is above the witness");
    for (int32_t j = 0; j < at->size; j++)
        require(copies_on(at, &at->types[j], opposite(bounds->preferred[j])) == 0 ||
                    bounds->moved[j] <= witness.schedule->cost,
                "the knapsack's bound for a move is above the witness");
}

/* They may include the straddler. */
void cdd_check_knapsack_marks(const search_tree *tree, const node *at) {
    if (!holds(tree, at) || !is_sought(tree))
        return;
    for (const job_type *type = at->types; type < at->types + at->size; type++)
        for (side s = EARLY; s < SIDES; s++)
            require(type->placing[s] == 0 || copies_on(at, type, opposite(s)) == 0,
                    "the knapsack places a job against the witness");
}

/* Only between types: among one type's copies, any order will do. */
static void require_in_windows(const node *at, const chain *path) {
    int64_t state = 0;
    for (int32_t k = 0;; k += at->types[path->layers[k].type_index].count) {
        require(path->states > 0 && path->layers[k].low <= state && state <= path->layers[k].high,
                "a chain's window shuts the witness out");
        if (k == path->size)
            return;
        state += path->layers[k].step *
                 copies_on(at, &at->types[path->layers[k].type_index], path->which);
    }
}

void cdd_check_windows(const search_tree *tree, const node *at, const chain *path) {
    if (!holds(tree, at) || !is_sought(tree) ||
        (at->mode == STRADDLER_OPEN && witness.straddler < 0))
        return;
    checks_made[CHECKED_WINDOWS]++;
    require_in_windows(at, path);
}

void cdd_check_weight_windows(const weight_chain *path) {
    if (!holds(path->tree, path->at) || !is_sought(path->tree))
        return;
    checks_made[CHECKED_WEIGHT_WINDOWS]++;
    require_in_windows(path->at, &path->ways);
}

void cdd_check_outer_bound(const weight_chain *path, wide bound) {
    const node *at = path->at;
    if (!holds(path->tree, at) || !is_sought(path->tree))
        return;
    checks_made[CHECKED_OUTER_BOUNDS]++;
    bool is_outer[MOST_TYPES] = {false};
    for (int32_t k = 0; k < path->ways.size; k++)
        is_outer[path->ways.layers[k].type_index] = true;
    wide total = bound * (to_fixed_point(1) / path->scale);
    for (int32_t j = 0; j < at->size; j++)
        for (side s = EARLY; s < SIDES && !is_outer[j]; s++)
            total += regret(&path->tree->certificate, j, s) * copies_on(at, &at->types[j], s);
    require(total <= to_fixed_point(witness.schedule->cost),
            "the outer loss and the inner regrets are above the witness");
}

void cdd_check_bound(const search_tree *tree, const node *at, int32_t straddler, wide bound,
                     int64_t scale) {
    if (!holds(tree, at) || !is_sought(tree) || free_straddler(at) != straddler)
        return;
    checks_made[straddler < 0 ? CHECKED_BOUNDS : CHECKED_STRADDLER_BOUNDS]++;
    require(bound <= (wide)witness.schedule->cost * scale, "a chain's bound is above the witness");
}

/* Over all the types that have one order, or over some of them. */
static void check_weight_chain(search_tree *tree, node *at) {
    const int32_t common = cdd_take_common_order(at, &tree->certificate, 0).types;
    const int32_t types = witness.schedule->cost % 3 == 0 ? (common + 1) / 2 : common;
    if (types == 0 || (types == at->size && at->mode == STRADDLER_OPEN))
        return;
    weight_chain path;
    cdd_plan_weight_chain(&path, tree, at, types);
    if (path.work < MOST_EXTRA_WORK / 100 && types < at->size)
        cdd_find_outer_loss(&path, at, MOST_EXTRA_WORK);
    /* It finds the optimum, after which there is nothing to check; so not always. */
    else if (path.work < MOST_EXTRA_WORK / 100 && witness.schedule->cost % 2 == 0 &&
             cdd_close_by_weights(&path, NEVER))
        require(!is_sought(tree), "a weight search ends without finding the witness, or its equal");
    cdd_free_weight_chain(&path);
}

/* Any types may be listed, so this takes the first few. It ends with the optimum found. */
static void check_exceptions(search_tree *tree, node *at) {
    int32_t types[3], count = 0;
    for (int32_t j = 0; j < at->size && count < 3; j++)
        if (unplaced(&at->types[j]) > 0 && !at->types[j].may_straddle)
            types[count++] = j;
    if (count > 0 && cdd_close_by_exceptions(tree, at, types, count, MOST_EXTRA_WORK, 1))
        require(!is_sought(tree) || must_return(tree) || witness.is_dominated,
                "the exceptions leave out the witness");
}

void cdd_check_every_table(search_tree *tree, node *at) {
    if (!tree->uses_tables || !holds(tree, at) || !is_sought(tree) || !cdd_settle(tree, at))
        return;
    check_knapsack_by_enumeration(tree, at);
    knapsack_bounds bounds;
    if (cdd_work_of_knapsack(tree, at) < MOST_EXTRA_WORK && cdd_solve_knapsack(tree, at, &bounds)) {
        cdd_check_knapsack(tree, at, &bounds);
        cdd_free_knapsack(tree, &bounds);
    }
    if (cdd_work_of_pair(tree, at) < MOST_EXTRA_WORK && at->mode == STRADDLER_OPEN) {
        cdd_rule_out_by_pair(tree, at);
        require(has_its_straddler(at), "a pair of chains rules out the witness's straddler");
    }
    check_weight_chain(tree, at);
    if (witness.schedule->cost % 7 == 0 && is_sought(tree) && cdd_settle(tree, at))
        check_exceptions(tree, at);
}
