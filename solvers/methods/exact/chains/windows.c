#include "methods/exact/chains/windows.h"

#include "methods/exact/bounds/drift.h"

static void confine(layer *states, int64_t low, int64_t high) {
    states->low = low > states->low ? low : states->low;
    states->high = high < states->high ? high : states->high;
}

static void confine_in_units(layer *states, int64_t least, int64_t most, int64_t unit) {
    if (unit == 1)
        confine(states, least, most);
    else
        confine(states, least > 0 ? (least + unit - 1) / unit : 0, most < 0 ? -1 : most / unit);
}

/* A copy costs its weight times the time between it and the due date. Outwards that is the state;
 * inwards it is what the state leaves. */
static layer layer_for(const node *at, side s, int32_t j, int64_t scale) {
    const job_type *type = &at->types[j];
    layer made = {.high = NO_LIMIT,
                  .type_index = j,
                  .step = type->p / at->time_unit,
                  .cost = scale * type->cost[s],
                  .rise = scale * type->weight[s] * at->time_unit};
    if (runs_inwards(at)) {
        made.cost += scale * type->weight[s] * (side_length(at, s) - type->p);
        made.rise = -made.rise;
    }
    return made;
}

static void list_layers(chain *path, const node *at, int64_t scale) {
    layer *next = path->layers;
    for (int32_t turn = 0; turn <= at->size; turn++) {
        const int32_t j = at->order[path->which][runs_inwards(at) ? at->size - turn : turn];
        for (int32_t copy = 0; j < at->size && copy < at->types[j].count; copy++)
            *next++ = layer_for(at, path->which, j, scale);
    }
    *next = (layer){.high = NO_LIMIT};
}

/* The time on a side that no layer decides: the filler's, or the part of an open node's straddler.
 */
typedef struct {
    int64_t most;
    int32_t last_rank; /* that it may have in the convex cost */
} undecided_time;

static undecided_time find_undecided(const node *at, side s) {
    undecided_time found = {at->mode == STRADDLER_OPEN ? 0 : at->filler_length, 0};
    for (int32_t rank = 0; rank <= at->size; rank++) {
        const int32_t j = at->order[s][rank];
        const bool straddles =
            j < at->size && at->types[j].may_straddle && at->mode == STRADDLER_OPEN;
        if (straddles && at->types[j].p > found.most)
            found.most = at->types[j].p;
        if (straddles || (j == at->size && at->mode != STRADDLER_OPEN))
            found.last_rank = rank;
    }
    return found;
}

static void confine_by_drift(chain *path, const drift_query *query, undecided_time undecided) {
    const node *at = query->at;
    const int64_t total = side_length(at, query->which);
    wide inner_share = 0;
    int32_t inner_copies = 0;
    for (int32_t rank = 0; rank < at->size; rank++) {
        const int32_t j = at->order[query->which][rank];
        inner_share += (wide)at->types[j].p * share_of(&at->types[j], query->which);
        inner_copies += j < at->size ? at->types[j].count : 0;
        /* The true centre is up to one unit above this, and the drift is below its limit. */
        const int64_t centre = (int64_t)(inner_share >> SHARE_BITS);
        const int64_t drift = cdd_time_drift_limit(query, rank);
        const int64_t least = centre - drift + 1, most = centre + drift;
        /* Inwards, the state is the time of the jobs outside this rank. */
        const int64_t undecided_outside = rank < undecided.last_rank ? undecided.most : 0;
        if (runs_inwards(at))
            confine_in_units(&path->layers[path->size - inner_copies],
                             total - most - undecided_outside, total - least, at->time_unit);
        else
            confine_in_units(&path->layers[inner_copies], least, most, at->time_unit);
    }
}

static int64_t width_of(const layer *states) {
    return states->high >= states->low ? states->high - states->low + 1 : 0;
}

/* Keeps the states that can be reached from the first layer and can reach the last, and counts
 * them. */
static void connect_layers(chain *path) {
    layer *layers = path->layers;
    for (int32_t k = 0; k < path->size; k++)
        confine(&layers[k + 1], layers[k].low, layers[k].high + layers[k].step);
    for (int32_t k = path->size - 1; k >= 0; k--)
        confine(&layers[k], layers[k + 1].low - layers[k].step, layers[k + 1].high);
    path->states = 0;
    for (int32_t k = 0; k <= path->size; k++) {
        if (width_of(&layers[k]) == 0) {
            path->states = 0;
            return;
        }
        path->states += path->states < NO_LIMIT ? width_of(&layers[k]) : 0;
    }
}

void cdd_plan_chain(chain *path, const node *at, wide slack, int64_t scale) {
    const int64_t total = side_length(at, path->which);
    const undecided_time undecided = find_undecided(at, path->which);
    list_layers(path, at, scale);
    confine(&path->layers[0], 0, 0);
    confine_in_units(&path->layers[path->size], total - undecided.most, total, at->time_unit);
    confine_by_drift(path, &(drift_query){at, path->which, slack}, undecided);
    connect_layers(path);
}

void cdd_intersect_chains(chain *early, const chain *tardy) {
    int64_t decided = 0;
    for (int32_t k = 0; k <= early->size; k++) {
        confine(&early->layers[k], decided - tardy->layers[k].high, decided - tardy->layers[k].low);
        decided += early->layers[k].step;
    }
    connect_layers(early);
}

/* The types outside a rank on one side. */
typedef struct {
    int32_t rank;
    wide share;            /* of their weight, at the tangent point */
    int64_t weight;        /* of the jobs */
    int64_t filler_weight; /* any part of which may be on the side */
} outer_types;

/* Passes the next type inwards. The jobs passed then have from `least` to `most` weight on the
 * side. */
static void pass_type(outer_types *outer, const drift_query *query, int64_t *least, int64_t *most) {
    const node *at = query->at;
    const side s = query->which;
    for (bool is_filler = true; is_filler;) {
        const job_type *type = &at->types[at->order[s][--outer->rank]];
        is_filler = type == &at->types[at->size];
        outer->share += (wide)type->weight[s] * share_of(type, s);
        *(is_filler ? &outer->filler_weight : &outer->weight) += type->weight[s] * type->count;
    }
    /* The true centre is up to one unit above this. */
    const int64_t centre = (int64_t)(outer->share >> SHARE_BITS);
    const int64_t drift = cdd_weight_drift_limit(query, outer->rank);
    *least = larger(centre - drift + 1 - outer->filler_weight, 0);
    *most = smaller(centre + drift, outer->weight);
}

/* The state is the early jobs' a, and all b but the tardy jobs'. */
void cdd_confine_weights(chain *path, const node *at, wide slack, int64_t unit) {
    outer_types outer[SIDES] = {{.rank = at->size + 1}, {.rank = at->size + 1}};
    confine(&path->layers[0], 0, 0);
    for (int32_t k = 0; k < path->size;) {
        int64_t least[SIDES], most[SIDES];
        for (side s = EARLY; s < SIDES; s++)
            pass_type(&outer[s], &(drift_query){at, s, slack}, &least[s], &most[s]);
        k += at->types[path->layers[k].type_index].count;
        confine_in_units(&path->layers[k], least[EARLY] + outer[TARDY].weight - most[TARDY],
                         most[EARLY] + outer[TARDY].weight - least[TARDY], unit);
    }
    connect_layers(path);
}
