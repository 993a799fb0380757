#include "methods/exact/weights/outer_loss.h"

#include "methods/exact/checks.h"
#include "methods/exact/weights/room_price.h"

enum {
    MOST_SPLITS = 8
};

typedef struct {
    const weight_chain *path;
    int64_t *tables[2];
    int64_t last_work;
    int64_t least; /* of the bounds of the parts so far */
} bounding;

static void bound_part(bounding *state, priced_bound best, int32_t splits) {
    const weight_chain *path = state->path;
    search_budget *budget = &path->tree->budget;
    window_split split = {NULL, 0};
    if (best.bound < state->least && may_beat_cutoff(path, best.bound) && splits < MOST_SPLITS &&
        spend(budget, 0) && budget->work < state->last_work)
        split = cdd_find_window_split(path, best.price, state->tables);
    if (!split.states) {
        state->least = smaller(state->least, best.bound);
        return;
    }
    const window_halves halves = cdd_price_halves(path, split, best.price, state->tables[0]);
    for (int32_t half = 0; half < 2; half++) {
        *split.states = halves.states[half];
        bound_part(state, halves.best[half], splits + 1);
    }
    *split.states = halves.whole;
}

/* 0 if memory is short. */
static wide find_loss(const weight_chain *path, wide slack, int64_t most_work) {
    search_tree *tree = path->tree;
    int64_t *tables = cdd_reserve(&tree->budget, 2 * table_bytes(path));
    if (!tables)
        return 0;
    const wide per_unit = to_fixed_point(1) / path->scale;
    bounding state = {.path = path,
                      .tables = {tables, tables + path->ways.states},
                      .last_work = tree->budget.work + most_work,
                      .least = UNREACHED};
    bound_part(&state, cdd_find_best_price(path, cdd_first_price(path), tables), 0);
    cdd_release(&tree->budget, tables, 2 * table_bytes(path));
    CHECKED(cdd_check_outer_bound(path, path->fixed + state.least));
    return may_beat_cutoff(path, state.least)
               ? (path->fixed + state.least) * per_unit - tree->certificate.bound
               : slack + 1;
}

void cdd_find_outer_loss(const weight_chain *path, node *at, int64_t most_work) {
    const wide slack = slack_below(&path->tree->certificate, path->tree->cutoff);
    const wide loss = path->work > 0 ? find_loss(path, slack, most_work) : slack + 1;
    if (loss <= at->outer_loss)
        return;
    at->outer_loss = loss;
    for (int32_t j = 0; j < at->size; j++)
        at->types[j].is_outer = false;
    for (int32_t k = 0; k < path->ways.size; k++)
        at->types[path->ways.layers[k].type_index].is_outer = true;
}
