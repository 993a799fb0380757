/* Best first: the subproblem of the lowest bound is divided next. Each is kept as the decisions
 * that lead to it, so that only one at a time takes memory. */
#include "methods/exact/schedules/outsize.h"

#include "methods/exact/bounds/core_relaxation.h"
#include "methods/exact/schedules/incumbent.h"
#include "methods/exact/search/split_choice.h"

#include <math.h>

enum {
    OUTSIZE_FACTOR = 4, /* times the mean length */
    /* Some hundred subproblems of 20 types, and two dozen of any size. */
    MOST_WORK = 2500000,
    MOST_WORK_PER_TYPE = 25000,
    MOST_SUBPROBLEMS = 256,
    MOST_CHILDREN = 3
};

typedef struct subproblem {
    const struct subproblem *parent;
    /* Beyond its parent's decisions, at least `copies` of the type `placed` are on a side. */
    int32_t placed, copies;
    side placed_on;
    int32_t straddler;   /* or -1 */
    int64_t least, most; /* early time */

    double bound; /* infinite once it is divided, or cannot be */
    /* It is to be divided by whether more than `few` copies of the type `split` are early; or, if
     * that is -1, by whether the early time is more than `few`. */
    int32_t split;
    int64_t few;
} subproblem;

typedef struct {
    search_tree *tree;
    node *root;
    int32_t count;
    subproblem all[MOST_SUBPROBLEMS];
} outsize_search;

static double cost_to_beat(const search_tree *tree) {
    return (double)(tree->search->cost - 1) * (1 - CLOSE_ENOUGH);
}

/* Returns the time that is placed early. */
static int64_t mark_decisions(node *root, const subproblem *part) {
    int64_t early_length = 0;
    for (; part; part = part->parent) {
        if (part->copies == 0)
            continue;
        job_type *type = &root->types[part->placed];
        const int32_t more = (int32_t)larger(part->copies - type->placing[part->placed_on], 0);
        type->placing[part->placed_on] += more;
        early_length += part->placed_on == EARLY ? more * type->p : 0;
    }
    return early_length;
}

/* NULL if it has no schedule. */
static node *create_node(search_tree *tree, const node *root, const subproblem *part,
                         int64_t placed_length) {
    if (part->straddler < 0)
        return cdd_restrict(root, as_placed(root), tree->copies, &tree->budget);
    const restriction choice = {.mode = STRADDLER_CHOSEN, .straddler = part->straddler};
    node *whole = cdd_restrict(root, choice, tree->copies, &tree->budget);
    if (!whole || (part->least == 0 && part->most == root->room))
        return whole;
    const restriction range = {STRADDLER_CHOSEN, -1, part->least - placed_length,
                               part->most - placed_length};
    node *narrowed = cdd_restrict(whole, range, tree->copies, &tree->budget);
    cdd_free_node(whole, &tree->budget);
    return narrowed;
}

static void choose_split(const node *root, const node *at, int64_t placed_length,
                         subproblem *part) {
    const int32_t j = cdd_find_most_split(at);
    if (j < 0) {
        part->bound = INFINITY;
    } else if (j == at->size) {
        part->split = -1;
        part->few = placed_length + at->room - at->filler_length / 2 - 1;
    } else {
        const job_type *type = &at->types[j];
        part->split = j;
        while (root->types[part->split].root_index != type->root_index)
            part->split++;
        part->few = root->types[part->split].placing[EARLY] +
                    smaller((int64_t)type->early, type->count - 1);
    }
}

/* Bounds a subproblem and tries its rounding. */
static void add(outsize_search *search, subproblem part) {
    search_tree *tree = search->tree;
    node *root = search->root;
    const int64_t placed_length = mark_decisions(root, &part);
    node *at = create_node(tree, root, &part, placed_length);
    if (at) {
        const double cost = (double)tree->search->cost;
        const double gap = cost - (part.parent ? part.parent->bound : 0);
        cdd_relax_from_scratch(tree, at,
                               smaller_real(gap / TOLERANCES_PER_SLACK, CLOSE_ENOUGH * cost));
        cdd_certify(at, &tree->certificate);
        tree->budget.work += (int64_t)WORK_TO_CERTIFY * at->size;
        part.bound = ldexp((double)tree->certificate.bound, -COST_BITS);
        if (part.bound < cost_to_beat(tree)) {
            cdd_try_improved_in_root(tree, root, at, part.straddler,
                                     search->count % ROUNDING_VARIANTS);
            choose_split(root, at, placed_length, &part);
            search->all[search->count++] = part;
        }
    }
    cdd_free_node(at, &tree->budget);
    clear_marks(root);
}

static bool has_placed(const subproblem *part, int32_t j) {
    while (part && !(part->copies > 0 && part->placed == j))
        part = part->parent;
    return part != NULL;
}

static void divide(outsize_search *search, const subproblem *parent) {
    subproblem below = *parent;
    below.parent = parent;
    below.copies = 0;
    subproblem above = below, across = below;
    const int32_t j = parent->split;
    if (j < 0) {
        below.most = parent->few;
        above.least = parent->few + 1;
    } else {
        below.placed = above.placed = across.straddler = j;
        below.placed_on = TARDY;
        below.copies =
            search->root->types[j].count - (j == parent->straddler) - (int32_t)parent->few;
        above.placed_on = EARLY;
        above.copies = (int32_t)parent->few + 1;
    }
    add(search, above);
    add(search, below);
    if (j >= 0 && parent->straddler < 0 && search->root->mode == STRADDLER_OPEN &&
        search->root->types[j].p > 1 && !has_placed(parent, j))
        add(search, across);
}

/* The longest job's length, in units of the least that is outsize. */
static double relative_longest(const node *root) {
    int64_t longest = 0, jobs = 0;
    for (const job_type *type = root->types; type < root->types + root->size; type++) {
        longest = larger(longest, type->p);
        jobs += type->count;
    }
    return (double)(longest * jobs) / (double)larger(OUTSIZE_FACTOR * root->length, 1);
}

bool cdd_has_outsize_job(const node *root) {
    return relative_longest(root) > 1;
}

void cdd_try_outsize_first(search_tree *tree, node *root) {
    if (is_close_enough(tree->search))
        return;
    /* The more alike the jobs, the sooner the roundings have gained all that there is. */
    const double share = smaller_real(relative_longest(root), 1);
    const int64_t work = MOST_WORK + (int64_t)MOST_WORK_PER_TYPE * root->size;
    const int64_t last_work = tree->budget.work + (int64_t)(share * share * (double)work);
    outsize_search search = {.tree = tree, .root = root};
    clear_marks(root);
    add(&search, (subproblem){.straddler = -1, .most = root->room});
    while (search.count + MOST_CHILDREN <= MOST_SUBPROBLEMS && tree->budget.work < last_work &&
           spend(&tree->budget, 0)) {
        subproblem *lowest = NULL;
        for (subproblem *part = search.all; part < search.all + search.count; part++)
            if (part->bound < (lowest ? lowest->bound : cost_to_beat(tree)))
                lowest = part;
        if (!lowest)
            return;
        divide(&search, lowest);
        lowest->bound = INFINITY;
    }
}
