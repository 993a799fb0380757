#include "methods/exact/schedules/incumbent.h"

#include "methods/exact/schedules/local_search.h"

#include <string.h>

/* A local search is for a rounding that is clearly poor, in a problem that is not soon solved
 * anyway. */
#define NEGLIGIBLE_GAP 5e-6
enum {
    FEWEST_FOR_DESCENT = 64
};

static void try_with_straddler(search_tree *tree, const node *at, const int32_t *early,
                               int32_t straddler) {
    tree->budget.work += (int64_t)WORK_TO_TRY_SCHEDULE * at->size;
    const int64_t cost = cdd_node_cost(at, early, straddler);
    if (cost >= tree->search->cost)
        return;
    memcpy(tree->best_counts, tree->early_counts, (size_t)tree->type_count * sizeof(int32_t));
    for (int32_t j = 0; j < at->size; j++)
        tree->best_counts[at->types[j].root_index] = at->types[j].placed_early + early[j];
    tree->best_straddler = straddler < 0 ? at->straddler : at->types[straddler].root_index;
    tree->search->cost = cost;
    tree->cutoff = cost < tree->cutoff ? cost : tree->cutoff;
    cdd_report_progress(&tree->budget);
}

void cdd_try_schedule(search_tree *tree, const node *at, const int32_t *early) {
    try_with_straddler(tree, at, early, -1);
}

/* The first tardy jobs move up into the room that is left. Returns the type that
 * then straddles, or -1. */
static int32_t fill_room(const node *at, int32_t *early) {
    int64_t room = room_left(at, early);
    for (int32_t rank = 0; rank <= at->size && room > 0; rank++) {
        const int32_t j = at->order[TARDY][rank];
        if (j == at->size)
            continue;
        const job_type *type = &at->types[j];
        const int64_t tardy = type->count - early[j];
        const int64_t moved = room / type->p < tardy ? room / type->p : tardy;
        early[j] += (int32_t)moved;
        room -= moved * type->p;
        if (room > 0 && moved < tardy)
            return j;
    }
    return -1;
}

/* Rounding errors are carried outwards, so that the time inside each type stays near the
 * relaxation's. That is what the cost of a rounding depends on. */
static void round_counts(const node *at, side along, double threshold, int32_t *early) {
    for (int32_t j = 0; j < at->size; j++)
        early[j] = (int32_t)(at->types[j].early + 1e-6);
    int64_t room = room_left(at, early);
    double owed = 0;
    for (int32_t rank = 0; rank <= at->size; rank++) {
        const int32_t j = at->order[along][rank];
        const job_type *type = &at->types[j];
        if (j == at->size || (room >= 0 && type->early <= early[j]))
            continue;
        owed += (type->early - early[j]) * (double)type->p;
        /* The room can be overdrawn only by the relaxation's own rounding errors. */
        const int32_t change =
            room < 0 ? -(early[j] > 0) : owed >= threshold * (double)type->p && type->p <= room;
        early[j] += change;
        room -= change * type->p;
        owed -= (double)(change * type->p);
    }
}

/* As they are, if that is allowed, and with a straddler in the room that they leave. */
void cdd_try_rounded(search_tree *tree, const node *at) {
    int32_t *early = tree->copies;
    round_counts(at, EARLY, 0.5, early);
    if (!tree->search->no_idle || at->mode != STRADDLER_OPEN)
        try_with_straddler(tree, at, early, -1);
    if (at->mode == STRADDLER_OPEN && (tree->search->no_idle || at->room_price > 0))
        try_with_straddler(tree, at, early, fill_room(at, early));
}

static void round_in_variant(const node *at, int32_t variant, int32_t *early) {
    static const double thresholds[ROUNDING_VARIANTS / SIDES] = {0.5, 0.3, 0.7, 0.1, 0.9};
    round_counts(at, variant % SIDES == 0 ? EARLY : TARDY, thresholds[variant / SIDES], early);
}

static void try_descent(search_tree *tree, const node *at, int32_t straddler, double room_price) {
    int32_t *early = tree->copies;
    /* A descent that only prices the excess can lose a long straddler for good. */
    try_with_straddler(tree, at, early, straddler);
    straddler = cdd_descend(tree, at, early, straddler, room_price, EXCESS_PRICED);
    if (at->mode == STRADDLER_OPEN && room_left(at, early) > most_room(at, straddler)) {
        straddler = fill_room(at, early);
        straddler = cdd_descend(tree, at, early, straddler, room_price, EXCESS_FORBIDDEN);
    }
    try_with_straddler(tree, at, early, straddler);
}

void cdd_try_improved(search_tree *tree, const node *at) {
    const cdd_search *search = tree->search;
    const double gap = (double)(search->cost - search->lower_bound);
    if (tree->budget.stopped || at->size < FEWEST_FOR_DESCENT || at->mode == STRADDLER_CHOSEN ||
        gap <= NEGLIGIBLE_GAP * (double)search->cost || gap <= 4 * likely_gap(at))
        return;
    round_in_variant(at, tree->next_rounding, tree->copies);
    tree->next_rounding = (tree->next_rounding + 1) % ROUNDING_VARIANTS;
    try_descent(tree, at, -1, at->room_price);
}

void cdd_try_improved_in_root(search_tree *tree, const node *root, const node *child,
                              int32_t straddler, int32_t variant) {
    int32_t *early = tree->copies;
    round_in_variant(child, variant, early);
    for (int32_t j = root->size - 1, kept = child->size; j >= 0; j--) {
        const job_type *type = &root->types[j];
        early[j] = type->placing[EARLY] + (unplaced(type) > (j == straddler) ? early[--kept] : 0);
    }
    try_descent(tree, root, straddler, child->room_price);
}
