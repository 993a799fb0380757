#include "methods/exact/data/node.h"

#include "methods/exact/checks.h"

node *cdd_new_node(int32_t size, search_budget *budget) {
    const size_t slots = (size_t)size + 1;
    /* A third index array is scratch_of's. */
    const size_t bytes = sizeof(node) + slots * (sizeof(job_type) + (SIDES + 1) * sizeof(int32_t));
    node *made = cdd_reserve(budget, bytes);
    if (!made) {
        cdd_stop_search(budget, CDD_STOP_MEMORY_LIMIT);
        return NULL;
    }
    job_type *types = (job_type *)(made + 1);
    int32_t *indices = (int32_t *)(types + slots);
    *made =
        (node){.size = size, .types = types, .order = {indices, indices + slots}, .bytes = bytes};
    return made;
}

void cdd_free_node(node *done, search_budget *budget) {
    if (done)
        cdd_release(budget, done, done->bytes);
}

/* The cost of `count` copies of a type that follow jobs of total length `inner`. */
static int64_t copies_cost(const job_type *type, side s, int64_t count, int64_t inner) {
    if (count == 0)
        return 0;
    return count * (type->cost[s] + type->weight[s] * inner) +
           type->weight[s] * (count * (count - 1) / 2) * type->p;
}

/* Folds the copies being placed on one side into the child's costs, and orders what remains. */
static void fold_side(const node *parent, side s, node *child) {
    const int32_t *in_child = scratch_of(parent);
    int64_t outer_weight = 0;
    for (int32_t j = 0; j < parent->size; j++)
        outer_weight += parent->types[j].placing[s] * parent->types[j].weight[s];
    child->placed_weight[s] = parent->placed_weight[s] + outer_weight;

    int64_t inner_length = 0;
    int32_t *next = child->order[s];
    for (int32_t rank = 0; rank <= parent->size; rank++) {
        const int32_t j = parent->order[s][rank];
        if (j == parent->size)
            continue;
        const job_type *type = &parent->types[j];
        child->base += copies_cost(type, s, type->placing[s], inner_length);
        inner_length += type->placing[s] * type->p;
        outer_weight -= type->placing[s] * type->weight[s];
        if (in_child[j] >= 0) {
            child->types[in_child[j]].cost[s] +=
                type->weight[s] * inner_length + type->p * outer_weight;
            *next++ = in_child[j];
        }
    }
}

/* Copies the types that stay free. */
static void inherit_types(const node *parent, int32_t straddler, int32_t *early_counts,
                          node *child) {
    int32_t *in_child = scratch_of(parent);
    job_type *kept = child->types;
    for (int32_t j = 0; j < parent->size; j++) {
        const job_type *type = &parent->types[j];
        const int32_t count = unplaced(type) - (j == straddler);
        INVARIANT(count >= 0 && type->placing[EARLY] >= 0 && type->placing[TARDY] >= 0);
        const int32_t placed_early = type->placed_early + type->placing[EARLY];
        in_child[j] = count > 0 ? (int32_t)(kept - child->types) : -1;
        if (count == 0) {
            early_counts[type->root_index] = placed_early;
            continue;
        }
        const double early = type->early - type->placing[EARLY];
        *kept = *type;
        kept->count = count;
        kept->placing[EARLY] = kept->placing[TARDY] = 0;
        kept->placed_early = placed_early;
        kept->early = early < 0 ? 0 : early > count ? count : early;
        child->length += count * type->p;
        child->time_unit = common_divisor(child->time_unit, type->p);
        kept++;
    }
}

/* Places part of the filler on one side. */
static void push_outwards(node *child, side s, int64_t length) {
    if (child->mode != STRADDLER_CHOSEN || length == 0)
        return;
    child->base += length * child->placed_weight[s];
    for (int32_t j = 0; j < child->size; j++)
        child->types[j].cost[s] += length * child->types[j].weight[s];
}

/* Holds the early length to what the free jobs can make up. False if nothing is left. */
static bool narrow(node *child, int64_t least, int64_t most) {
    const int64_t least_before = child->room - child->filler_length;
    least = least > least_before ? least : least_before;
    least = least > 0 ? least : 0;
    most = most < child->room ? most : child->room;
    most = most < child->length ? most : child->length;
    /* An open straddler needs the true room. */
    if (child->time_unit > 1 && child->mode != STRADDLER_OPEN && least <= most) {
        most -= most % child->time_unit;
        least += (child->time_unit - least % child->time_unit) % child->time_unit;
    }
    if (least > most)
        return false;
    push_outwards(child, EARLY, child->room - most);
    push_outwards(child, TARDY, least - least_before);
    child->room = most;
    child->filler_length = most - least;
    return true;
}

/* The relaxation treats a straddler's filler as a job in ratio order, which costs no more than its
 * true place at the due date, whatever weight we give it. Too low a weight lets it slip behind
 * other jobs, and too high a one makes splitting it cheap. The two losses balance when about a
 * quarter of its own length lies inside it. A small weight loses far less by being rounded up. */
static int64_t filler_weight(const node *child, side s) {
    if (child->mode != STRADDLER_CHOSEN)
        return 0;
    double inner_length = 0;
    int64_t total_weight = 0;
    int64_t weight = -1;
    for (int32_t rank = 0; rank < child->size; rank++) {
        const job_type *type = &child->types[child->order[s][rank]];
        inner_length += (s == EARLY ? type->early : type->count - type->early) * (double)type->p;
        total_weight += type->count * type->weight[s];
        if (weight < 0 && 4 * inner_length >= (double)child->filler_length)
            weight = (type->weight[s] * child->filler_length + type->p - 1) / type->p;
    }
    /* Within these limits its products are no larger than those of the jobs. */
    weight = weight < total_weight ? weight : total_weight;
    return weight < 0 ? 0 : weight > CDD_MAX_VALUE ? CDD_MAX_VALUE : weight;
}

static void add_filler(node *child) {
    job_type *filler = &child->types[child->size];
    *filler = (job_type){.p = child->filler_length > 0 ? child->filler_length : 1,
                         .count = child->filler_length > 0};
    for (side s = EARLY; s < SIDES; s++) {
        filler->weight[s] = filler_weight(child, s);
        if (child->mode == STRADDLER_CHOSEN)
            filler->cost[s] = child->filler_length * child->placed_weight[s];
        int32_t *order = child->order[s];
        int32_t rank = child->size;
        for (; rank > 0 && filler->weight[s] > 0; rank--) {
            const job_type *inner = &child->types[order[rank - 1]];
            if (inner->weight[s] * filler->p >= filler->weight[s] * inner->p)
                break;
            order[rank] = order[rank - 1];
        }
        order[rank] = child->size;
    }
}

static bool can_straddle(const node *child) {
    return child->room > 0 && child->room < child->length && count_straddlers(child) > 0;
}

node *cdd_restrict(const node *parent, restriction change, int32_t *early_counts,
                   search_budget *budget) {
    int32_t size = 0;
    int64_t early_length = 0, free_length = 0;
    for (int32_t j = 0; j < parent->size; j++) {
        const job_type *type = &parent->types[j];
        size += unplaced(type) > (j == change.straddler);
        early_length += type->placing[EARLY] * type->p;
        free_length += unplaced(type) * type->p;
    }
    budget->work += (int64_t)WORK_TO_RESTRICT * (parent->size + 4);
    const int64_t room = parent->room - early_length;
    const bool may_fit = room >= 0 && room <= free_length + parent->filler_length;
    node *child = may_fit ? cdd_new_node(size, budget) : NULL;
    if (!child)
        return NULL;
    inherit_types(parent, change.straddler, early_counts, child);
    child->mode = change.mode;
    child->straddler = parent->straddler;
    child->size_at_knapsack = parent->size_at_knapsack;
    child->base = parent->base;
    child->room_price = parent->room_price;
    child->room = room;
    child->filler_length = parent->filler_length;
    fold_side(parent, EARLY, child);
    fold_side(parent, TARDY, child);

    int64_t least = change.least - early_length;
    int64_t most = change.most - early_length;
    if (change.straddler >= 0) {
        const job_type *chosen = &parent->types[change.straddler];
        child->straddler = chosen->root_index;
        child->placed_weight[TARDY] += chosen->weight[TARDY];
        child->filler_length = chosen->p;
        least = child->room - (chosen->p - 1);
        most = child->room - 1;
    }
    if (child->mode == STRADDLER_OPEN && !can_straddle(child))
        child->mode = STRADDLER_NONE;
    if (!narrow(child, least, most)) {
        cdd_free_node(child, budget);
        return NULL;
    }
    add_filler(child);
    return child;
}

int64_t cdd_node_cost(const node *at, const int32_t *early, int32_t straddler) {
    const int64_t room = room_left(at, early);
    const int64_t filler_length = straddler < 0 ? at->filler_length : at->types[straddler].p;
    const int64_t filled[SIDES] = {room, filler_length - room};
    if (filled[EARLY] < 0 || filled[TARDY] < 0)
        return INT64_MAX;

    int64_t cost =
        at->base + (straddler < 0 ? 0 : at->types[straddler].weight[TARDY] * filled[TARDY]);
    for (side s = EARLY; s < SIDES; s++) {
        int64_t inner_length = at->mode == STRADDLER_CHOSEN || straddler >= 0 ? filled[s] : 0;
        cost += inner_length * at->placed_weight[s];
        for (int32_t rank = 0; rank <= at->size; rank++) {
            const int32_t j = at->order[s][rank];
            if (j == at->size)
                continue;
            const int64_t count =
                s == EARLY ? early[j] : at->types[j].count - early[j] - (j == straddler);
            cost += copies_cost(&at->types[j], s, count, inner_length);
            inner_length += count * at->types[j].p;
        }
    }
    return cost;
}
