#include "methods/exact/weights/weight_chain.h"

#include "methods/exact/bounds/drift.h"
#include "methods/exact/chains/windows.h"
#include "methods/exact/checks.h"

#include <string.h>

enum {
    WORK_PER_STATE = 2,
    BYTES_PER_STATE = 32 /* of the tables that a search cannot do without */
};

int64_t cdd_weight_unit(const node *at) {
    int64_t unit = 0;
    for (int32_t j = 0; j < at->size; j++)
        unit = common_divisor(unit, both_weights(&at->types[j]));
    return larger(unit, 1);
}

/* No sensible price exceeds all weight together. Values then stay within an eighth of UNREACHED.
 * The scale divides that of the certificate. */
static bool choose_scale(weight_chain *path) {
    const node *at = path->at;
    wide weight = (wide)at->placed_weight[EARLY] + at->placed_weight[TARDY] + 1, own_costs = 0;
    for (const job_type *type = at->types; type < at->types + at->size; type++) {
        weight += (wide)both_weights(type) * type->count;
        own_costs += ((wide)type->cost[EARLY] + type->cost[TARDY]) * type->count;
    }
    const wide magnitude = own_costs + 4 * weight * (at->length + at->filler_length);
    for (path->scale = INT64_C(1) << COST_BITS; magnitude * path->scale > UNREACHED / 32;)
        path->scale /= 2;
    path->highest_price = (int64_t)(2 * weight * path->scale);
    return path->scale > 0;
}

/* The certificate's s'Ms for these ranks alone: a cost in squared shares, below 2^122. */
static wide inner_square(const node *at, side s, int32_t ranks) {
    wide inner_length = 0, square = 0;
    for (int32_t rank = 0; rank < ranks; rank++) {
        const job_type *type = &at->types[at->order[s][rank]];
        const wide length = (wide)type->p * share_of(type, s);
        square += (2 * inner_length + length) * type->weight[s] * share_of(type, s);
        inner_length += length;
    }
    return square;
}

/* Of the first `ranks` ranks, which hold the same types on both sides.
 * Their prices in the certificate include the outer weight at the tangent point. The chain charges
 * them for the true tardy weight, so that is taken out again. */
static inner_jobs find_inner_jobs(const node *at, const node_certificate *certificate,
                                  int32_t ranks) {
    const wide per_share = 1 << (COST_BITS - SHARE_BITS);
    inner_jobs inner = {.outer_rate = certificate->multiplier};
    wide early_time = 0, outer_tardy_weight = 0;
    for (int32_t rank = 0; rank <= at->size; rank++) {
        const int32_t j = at->order[EARLY][rank];
        const job_type *type = &at->types[j];
        if (rank < ranks) {
            inner.length += type->p * type->count;
            early_time += (wide)type->p * share_of(type, EARLY);
            inner.cost +=
                (certificate->price[EARLY][j] - regret(certificate, j, EARLY)) * type->count;
        } else {
            inner.outer_rate += per_share * both_weights(type) * share_of(type, EARLY);
            outer_tardy_weight += per_share * type->weight[TARDY] * share_of(type, TARDY);
        }
    }
    inner.early_time = (int64_t)(early_time >> SHARE_BITS);
    inner.cost -= outer_tardy_weight * inner.length;
    for (side s = EARLY; s < SIDES; s++) {
        const job_type *last = &at->types[at->order[s][ranks - 1]];
        inner.ratio += to_fixed_point(last->weight[s]) / last->p;
        inner.cost -= (inner_square(at, s, ranks) >> SHARE_BITS) + 1;
    }
    return inner;
}

/* At least |e| / r. But D is at most their length, and so gains no more than with twice that. */
static int64_t reach_of(const inner_jobs *inner, wide excess) {
    const wide size = excess < 0 ? -excess : excess;
    const int64_t most = 2 * inner->length;
    return inner->ratio > 0 && size / inner->ratio < most ? (int64_t)(size / inner->ratio) + 1
                                                          : most;
}

/* The least that they cost beyond `cost`, if the outer rate is higher by `excess`. */
static wide inner_cost(const inner_jobs *inner, wide excess) {
    const int64_t drift = (reach_of(inner, excess) + 1) / 2;
    return excess * (excess > 0 ? inner->early_time - drift : inner->early_time + 1 + drift);
}

/* About how much early time they then take. */
static int64_t inner_time(const inner_jobs *inner, wide excess) {
    const int64_t reach = reach_of(inner, excess);
    const int64_t drift = reach < 2 * inner->length ? reach : inner->length;
    return inner->early_time + (excess > 0 ? -drift : drift);
}

/* The ranks that are left inside the outermost `types`. A straddler's filler must be among them,
 * and so ends the chain. */
static int32_t count_inner_ranks(const node *at, int32_t types) {
    const bool is_inner = at->mode == STRADDLER_CHOSEN && at->filler_length > 0;
    int32_t ranks = at->size - types + is_inner;
    for (side s = EARLY; s < SIDES && is_inner; s++)
        for (int32_t rank = ranks; rank <= at->size; rank++)
            ranks = at->order[s][rank] == at->size ? rank + 1 : ranks;
    return ranks;
}

/* A copy that goes early no longer pays for the b outside it, nor makes the time inside it pay. */
static void list_layers(weight_chain *path, int32_t ranks) {
    const node *at = path->at;
    const int64_t filler_length = at->mode == STRADDLER_CHOSEN ? at->filler_length : 0;
    int64_t inside = at->length + filler_length;
    int64_t all_tardy = ranks == 0 ? filler_length * at->placed_weight[TARDY] : 0;
    layer *next = path->ways.layers;
    for (int32_t rank = at->size; rank >= ranks; rank--) {
        const int32_t j = at->order[EARLY][rank];
        const job_type *type = &at->types[j];
        for (int32_t copy = 0; j < at->size && copy < type->count; copy++) {
            inside -= type->p;
            const int64_t own = type->cost[TARDY] + type->weight[TARDY] * inside;
            const int64_t cost = type->cost[EARLY] - own - type->p * path->tardy_weight;
            *next++ = (layer){.high = NO_LIMIT,
                              .type_index = j,
                              .step = both_weights(type) / path->unit,
                              .cost = path->scale * cost,
                              .rise = path->scale * type->p * path->unit};
            all_tardy += own;
            path->tardy_weight += type->weight[TARDY];
        }
    }
    *next = (layer){.high = NO_LIMIT};
    path->fixed =
        ((wide)at->base + all_tardy) * path->scale + (path->inner.cost * path->scale >> COST_BITS);
}

static int64_t count_work(chain *ways, const search_budget *budget) {
    if (ways->states == 0 || (uint64_t)ways->states > budget->bytes_left / BYTES_PER_STATE)
        return ways->states == 0 ? 0 : NEVER;
    ways->layers[0].first = 0;
    for (layer *from = ways->layers; from < ways->layers + ways->size; from++)
        from[1].first = from->first + from->high + 1 - from[1].low;
    return WORK_PER_STATE * ways->states + (int64_t)WORK_TO_RUN_LAYER * ways->size;
}

void cdd_plan_weight_chain(weight_chain *path, search_tree *tree, const node *at, int32_t types) {
    *path = (weight_chain){.tree = tree, .at = at, .work = NEVER, .unit = cdd_weight_unit(at)};
    if (!choose_scale(path))
        return;
    const int32_t ranks = types < at->size ? count_inner_ranks(at, types) : 0;
    if (ranks > 0) {
        const wide most = to_fixed_point(path->highest_price / path->scale);
        if (tree->certificate.multiplier > most || tree->certificate.multiplier < -most)
            return;
        path->inner = find_inner_jobs(at, &tree->certificate, ranks);
    }
    for (int32_t rank = ranks; rank <= at->size; rank++)
        if (at->order[EARLY][rank] < at->size)
            path->ways.size += at->types[at->order[EARLY][rank]].count;
    path->layer_bytes = ((size_t)path->ways.size + 1) * sizeof(layer);
    path->ways.layers = cdd_reserve(&tree->budget, path->layer_bytes);
    if (!path->ways.layers)
        return;
    list_layers(path, ranks);
    cdd_confine_weights(&path->ways, at, slack_below(&tree->certificate, tree->cutoff), path->unit);
    tree->budget.work += (int64_t)SIDES * WORK_TO_PLAN_LAYER * path->ways.size;
    path->work = count_work(&path->ways, &tree->budget);
    CHECKED(cdd_check_weight_windows(path));
}

void cdd_free_weight_chain(weight_chain *path) {
    cdd_release(&path->tree->budget, path->ways.layers, path->layer_bytes);
}

/* The filler's cost is linear in its early part, so all of it goes to one side. A straddler's
 * filler is one of the inner jobs, if there are any. */
static int64_t early_filler(const weight_chain *path, int64_t price, int64_t state) {
    const node *at = path->at;
    if (at->mode == STRADDLER_CHOSEN && path->inner.length > 0)
        return 0;
    return filler_rate(path, state) + price < 0 ? at->filler_length : 0;
}

static wide excess_rate(const weight_chain *path, int64_t price, int64_t state) {
    return to_fixed_point((wide)state * path->unit) + price * (to_fixed_point(1) / path->scale) -
           path->inner.outer_rate;
}

static int64_t final_cost(const weight_chain *path, int64_t price, int64_t state) {
    const int64_t filler = (filler_rate(path, state) + price) * early_filler(path, price, state);
    if (path->inner.length == 0)
        return filler;
    const wide inner = inner_cost(&path->inner, excess_rate(path, price, state));
    return filler + (int64_t)(inner * path->scale >> COST_BITS);
}

void cdd_price_chain(const weight_chain *path, int64_t price, int64_t *table) {
    const kernels *loops = path->tree->relaxed.loops;
    const layer *to = path->ways.layers + path->ways.size;
    for (int64_t state = to->low; state <= to->high; state++)
        table[to->first + state] = final_cost(path, price, state);
    for (; to > path->ways.layers; to--) {
        const layer from = to[-1], next = *to;
        const int64_t own = from.cost + price * path->at->types[from.type_index].p;
        const int64_t first = larger(from.low, next.low), last = smaller(from.high, next.high);
        loops->fill(table + (from.first + from.low), from.high - from.low + 1, UNREACHED);
        if (first <= last)
            memcpy(table + (from.first + first), table + (next.first + first),
                   (size_t)(last - first + 1) * sizeof *table);
        const state_range take = takers(to - 1);
        if (take.count > 0)
            loops->lower(table + (from.first + take.first),
                         table + (next.first + take.first + from.step), take.count,
                         own + from.rise * take.first, from.rise);
    }
    path->tree->budget.work += path->work;
}

int64_t cdd_priced_time(const weight_chain *path, int64_t price, const int64_t *table) {
    int64_t state = 0, time = 0;
    for (const layer *from = path->ways.layers; from < path->ways.layers + path->ways.size;
         from++) {
        if (goes_early(table, from, state)) {
            time += path->at->types[from->type_index].p;
            state += from->step;
        }
    }
    if (path->inner.length > 0)
        time += inner_time(&path->inner, excess_rate(path, price, state));
    return time + early_filler(path, price, state);
}
