#include "methods/exact/weight_chain.h"

#include "methods/exact/checks.h"
#include "methods/exact/drift.h"

enum {
    WORK_PER_STATE = 2
};

#define MOST_STATES (INT64_C(1) << 40)

static bool has_proportion_of(const job_type *type, const job_type *model) {
    return type->weight[EARLY] + type->weight[TARDY] > 0 &&
           type->weight[EARLY] * model->weight[TARDY] == type->weight[TARDY] * model->weight[EARLY];
}

/* The majority is found by Boyer and Moore's vote. */
int32_t cdd_count_odd_weights(const node *at, int32_t *costliest) {
    const job_type *model = at->types;
    for (int32_t j = 0, lead = 0; j < at->size; j++) {
        model = lead == 0 ? &at->types[j] : model;
        lead += lead == 0 || has_proportion_of(&at->types[j], model) ? 1 : -1;
    }
    int32_t count = 0;
    int64_t highest = -1;
    *costliest = -1;
    for (int32_t j = 0; j < at->size; j++) {
        const job_type *type = &at->types[j];
        if (has_proportion_of(type, model) || unplaced(type) == 0)
            continue;
        count += unplaced(type);
        if ((type->weight[EARLY] + type->weight[TARDY]) * type->p > highest) {
            highest = (type->weight[EARLY] + type->weight[TARDY]) * type->p;
            *costliest = j;
        }
    }
    return count;
}

/* Finds A and B, without a common divisor. False unless every type is a positive multiple of them.
 */
static bool find_rates(const node *at, int64_t rate[SIDES]) {
    const job_type *first = &at->types[0];
    int64_t multiple = first->weight[EARLY] + first->weight[TARDY];
    if (multiple == 0)
        return false;
    for (const job_type *type = first; type < at->types + at->size; type++) {
        if (!has_proportion_of(type, first))
            return false;
        multiple = common_divisor(multiple, type->weight[EARLY] + type->weight[TARDY]);
    }
    const int64_t w = (first->weight[EARLY] + first->weight[TARDY]) / multiple;
    for (side s = EARLY; s < SIDES; s++)
        rate[s] = first->weight[s] / w;
    return true;
}

static int64_t multiple_of(const weight_chain *path, const job_type *type) {
    return (type->weight[EARLY] + type->weight[TARDY]) / (path->rate[EARLY] + path->rate[TARDY]);
}

/* No sensible price exceeds all weight together. Values then stay far below UNREACHED. The scale
 * is at most 2^30, so that the certificate's multiplier times it fits 128 bits. */
static bool choose_scale(weight_chain *path) {
    const node *at = path->at;
    wide weight = (wide)at->placed_weight[EARLY] + at->placed_weight[TARDY] + 1, own_costs = 0;
    for (const job_type *type = at->types; type < at->types + at->size; type++) {
        weight += (wide)(type->weight[EARLY] + type->weight[TARDY]) * type->count;
        own_costs += ((wide)type->cost[EARLY] + type->cost[TARDY]) * type->count;
    }
    const wide magnitude = own_costs + 4 * weight * (at->length + at->filler_length);
    for (path->scale = INT64_C(1) << 30; magnitude * path->scale > UNREACHED / 32;)
        path->scale /= 2;
    path->highest_price = (int64_t)(2 * weight * path->scale);
    return path->scale > 0;
}

static void confine(weight_layer *states, int64_t low, int64_t high) {
    states->low = low > states->low ? low : states->low;
    states->high = high < states->high ? high : states->high;
}

/* The layers in order, each type's last one within the drift on the side that has weight. */
static void list_layers(weight_chain *path, wide slack) {
    const node *at = path->at;
    const side s = path->rate[EARLY] > path->rate[TARDY] ? EARLY : TARDY;
    const drift_query query = {at, s, slack};
    weight_layer *next = path->layers;
    wide outer_share = 0;
    int64_t filler_weight = 0;
    *next = (weight_layer){0};
    for (int32_t rank = at->size; rank >= 0; rank--) {
        const job_type *type = &at->types[at->order[s][rank]];
        outer_share += (wide)type->weight[s] * share_of(type, s);
        if (type == &at->types[at->size]) {
            filler_weight = type->weight[s] * type->count;
            continue;
        }
        for (int32_t copy = 0; copy < type->count; copy++, next++) {
            next->type = type;
            next->w = multiple_of(path, type);
            next[1] = (weight_layer){
                .low = next->low, .high = next->high + next->w, .outside = next->outside + next->w};
        }
        /* The true centre is up to one unit above this. Any part of the filler may be on the side.
         */
        const int64_t centre = (int64_t)(outer_share >> SHARE_BITS),
                      drift = cdd_weight_drift_limit(&query, rank);
        const int64_t least = (centre - drift + 1 - filler_weight) / path->rate[s],
                      most = (centre + drift) / path->rate[s];
        confine(next, s == EARLY ? least : next->outside - most,
                s == EARLY ? most : next->outside - least);
    }
}

static int64_t count_states(weight_chain *path) {
    weight_layer *layers = path->layers;
    for (int32_t k = path->size - 1; k >= 0; k--)
        confine(&layers[k], layers[k + 1].low - layers[k].w, layers[k + 1].high);
    for (int32_t k = 0; k <= path->size && path->states < MOST_STATES; k++) {
        if (layers[k].low > layers[k].high)
            return 0;
        layers[k].first = path->states;
        path->states += layers[k].high - layers[k].low + 1;
    }
    return path->states < MOST_STATES
               ? WORK_PER_STATE * path->states + (int64_t)WORK_TO_RUN_LAYER * path->size
               : NEVER;
}

void cdd_plan_weight_chain(weight_chain *path, search_tree *tree, node *at) {
    *path = (weight_chain){.tree = tree, .at = at, .work = NEVER};
    if (!find_rates(at, path->rate) || !choose_scale(path))
        return;
    for (int32_t j = 0; j < at->size; j++)
        path->size += at->types[j].count;
    path->layer_bytes = ((size_t)path->size + 1) * sizeof(weight_layer);
    path->layers = cdd_reserve(&tree->budget, path->layer_bytes);
    if (!path->layers)
        return;
    list_layers(path, slack_below(&tree->proof, tree->cutoff));
    tree->budget.work += (int64_t)WORK_TO_PLAN_LAYER * path->size;
    path->work = count_states(path);
    CHECKED(cdd_check_weight_windows(path));
}

void cdd_free_weight_chain(weight_chain *path) {
    cdd_release(&path->tree->budget, path->layers, path->layer_bytes);
}

int64_t cdd_filler_cost(const weight_chain *path, int64_t state, int64_t early_part) {
    const node *at = path->at;
    if (at->mode != STRADDLER_CHOSEN)
        return 0;
    const int64_t tardy_state = path->layers[path->size].outside - state;
    return early_part * (at->placed_weight[EARLY] + path->rate[EARLY] * state) +
           (at->filler_length - early_part) *
               (at->placed_weight[TARDY] + path->rate[TARDY] * tardy_state);
}

/* Its cost is linear in its early part, so all of it goes to one side. */
static int64_t priced_filler(const weight_chain *path, int64_t price, int64_t state, side s) {
    const int64_t part = s == EARLY ? path->at->filler_length : 0;
    return path->scale * cdd_filler_cost(path, state, part) + price * part;
}

static int64_t way_on(const weight_chain *path, int64_t price, const int64_t *table,
                      const weight_layer *from, int64_t state, side s) {
    return path->scale * cost_on(path, from, state, s) + (s == EARLY ? price * from->type->p : 0) +
           value_in(table, from + 1, state + (s == EARLY ? from->w : 0));
}

void cdd_price_chain(const weight_chain *path, int64_t price, int64_t *table) {
    for (const weight_layer *from = path->layers + path->size;; from--) {
        const bool is_last = from == path->layers + path->size;
        for (int64_t state = from->low; state <= from->high; state++) {
            const int64_t early = is_last ? priced_filler(path, price, state, EARLY)
                                          : way_on(path, price, table, from, state, EARLY);
            const int64_t tardy = is_last ? priced_filler(path, price, state, TARDY)
                                          : way_on(path, price, table, from, state, TARDY);
            table[from->first + state - from->low] = early < tardy ? early : tardy;
        }
        if (from == path->layers)
            break;
    }
    path->tree->budget.work += path->work;
}

int64_t cdd_priced_time(const weight_chain *path, int64_t price, const int64_t *table) {
    int64_t state = 0, time = 0;
    for (const weight_layer *from = path->layers; from < path->layers + path->size; from++) {
        if (way_on(path, price, table, from, state, EARLY) == value_in(table, from, state)) {
            time += from->type->p;
            state += from->w;
        }
    }
    const bool filler_early =
        priced_filler(path, price, state, EARLY) < priced_filler(path, price, state, TARDY);
    return time + (filler_early ? path->at->filler_length : 0);
}
