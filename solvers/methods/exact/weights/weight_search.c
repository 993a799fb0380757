#include "methods/exact/weights/weight_search.h"

#include "methods/exact/checks.h"
#include "methods/exact/schedules/incumbent.h"
#include "methods/exact/weights/endings.h"
#include "methods/exact/weights/room_price.h"

#include <string.h>

/* The best price, and on either side of it those at these distances. A way that takes too much or
 * too little time to meet the room shows in those. */
static const int64_t price_offsets[] = {1, 16, 256, 1024, 4096, 16384};

enum {
    OFFSETS_PER_UNIT = 256,
    PRICES_A_SIDE = sizeof price_offsets / sizeof *price_offsets,
    PRICE_COUNT = 2 * PRICES_A_SIDE + 1,
    FIRST_TABLES = 3,
    WORK_PER_VISIT = 40,
    WORK_BEFORE_ENDINGS = 200, /* for each layer */
    MOST_SPLITS = 32,
    TRIALS_PER_TURN = 32 /* a part that can be split gets only a brief search first */
};

/* The first layers as decided so far. */
typedef struct {
    int64_t state, time, cost; /* the cost is scaled */
    int8_t tried;              /* of the next copy's sides */
    side first;
} partial;

typedef struct {
    const weight_chain *path;
    search_tree *tree;
    int64_t price[PRICE_COUNT];
    int64_t *table[PRICE_COUNT]; /* the best price's, then lower and higher in turn */
    bool is_priced[PRICE_COUNT];
    partial *stack;
} weight_search;

/* All but the first tables are made when a way first needs them. False if memory is short. */
static bool has_table(weight_search *search, int32_t i) {
    const weight_chain *path = search->path;
    if (search->is_priced[i])
        return true;
    if (!search->table[i])
        search->table[i] = cdd_reserve(&search->tree->budget, table_bytes(path));
    if (search->table[i])
        cdd_price_chain(path, search->price[i], search->table[i]);
    return search->is_priced[i] = search->table[i] != NULL;
}

static int64_t bound_at(const weight_search *search, int32_t i, int32_t depth, const partial *way) {
    const weight_chain *path = search->path;
    return way->cost + search->price[i] * (way->time - path->at->room) +
           value_in(search->table[i], &path->ways.layers[depth], way->state);
}

/* The highest of a way's bounds, which are concave in the price, or one that closes it.
 * `imbalance` gets the highest but for the best price's. */
static int64_t bound_of(weight_search *search, int32_t depth, const partial *way,
                        int64_t *imbalance) {
    int64_t bound = *imbalance = bound_at(search, 0, depth, way);
    if (!may_beat_cutoff(search->path, bound))
        return bound;
    const int64_t lower = bound_at(search, 1, depth, way), higher = bound_at(search, 2, depth, way);
    *imbalance = larger(lower, higher);
    for (int32_t i = lower > higher ? 3 : 4; *imbalance > bound; i += 2) {
        bound = *imbalance;
        if (i < PRICE_COUNT && may_beat_cutoff(search->path, bound) && has_table(search, i))
            *imbalance = larger(bound, bound_at(search, i, depth, way));
    }
    return bound;
}

static partial extend(const weight_chain *path, int32_t depth, const partial *way, side s) {
    const layer *from = &path->ways.layers[depth];
    if (s == TARDY)
        return (partial){.state = way->state, .time = way->time, .cost = way->cost};
    return (partial){.state = way->state + from->step,
                     .time = way->time + path->at->types[from->type_index].p,
                     .cost = way->cost + from->cost + from->rise * way->state};
}

/* The side with the lower bound; of equals, the one that leaves more freedom in both directions. */
static side choose_first(weight_search *search, int32_t depth, const partial *way) {
    int64_t bound[SIDES], imbalance[SIDES];
    for (side s = EARLY; s < SIDES; s++) {
        const partial next = extend(search->path, depth, way, s);
        bound[s] = bound_of(search, depth + 1, &next, &imbalance[s]);
    }
    const int64_t difference = (bound[EARLY] - bound[TARDY]) / search->path->scale;
    return difference < 0 || (difference == 0 && imbalance[EARLY] < imbalance[TARDY]) ? EARLY
                                                                                      : TARDY;
}

static void try_whole_way(const weight_search *search) {
    const weight_chain *path = search->path;
    const node *at = path->at;
    const partial *way = &search->stack[path->ways.size];
    const int64_t part = at->room - way->time;
    if (part < 0 || part > at->filler_length ||
        !may_beat_cutoff(search->path, way->cost + filler_rate(path, way->state) * part))
        return;
    int32_t *copies = memset(search->tree->copies, 0, (size_t)at->size * sizeof(int32_t));
    for (int32_t k = 0; k < path->ways.size; k++)
        copies[path->ways.layers[k].type_index] +=
            search->stack[k + 1].time > search->stack[k].time;
    cdd_try_schedule(search->tree, at, copies);
}

static bool may_end_well(weight_search *search, const endings *known, int32_t depth) {
    const partial *way = &search->stack[depth];
    int64_t imbalance;
    return may_beat_cutoff(search->path, bound_of(search, depth, way, &imbalance)) &&
           (depth != known->depth ||
            cdd_has_ending(known, (part_way){way->state, way->time, way->cost},
                           bound_at(search, 0, depth, way)));
}

/* Depth first, over the ways whose bounds are below the cutoff. Once that takes long, the endings
 * get as much work. Returns whether it saw them all. */
static bool search_ways(weight_search *search, endings *known, int64_t root_bound,
                        int64_t last_work) {
    const weight_chain *path = search->path;
    search_budget *budget = &search->tree->budget;
    int64_t next_turn = budget->work + path->work + (int64_t)WORK_BEFORE_ENDINGS * path->ways.size;
    search->stack[0] = (partial){0};
    for (int32_t depth = 0; depth >= 0 && may_beat_cutoff(path, root_bound);) {
        partial *way = &search->stack[depth];
        if (depth == path->ways.size)
            try_whole_way(search);
        if (depth == path->ways.size || way->tried == SIDES) {
            depth--;
            continue;
        }
        if (!spend(budget, WORK_PER_VISIT) || budget->work > last_work)
            return false;
        /* Endings before this depth would be of no use until the search is back there. */
        while (budget->work > next_turn && !known->is_full && known->depth > depth + 1) {
            const int64_t before = budget->work;
            cdd_lengthen_endings(known);
            next_turn += 2 * (budget->work - before);
        }
        way->first = way->tried == 0 ? choose_first(search, depth, way) : way->first;
        way[1] = extend(path, depth, way, way->tried++ == 0 ? way->first : opposite(way->first));
        depth += may_end_well(search, known, depth + 1);
    }
    return true;
}

/* Just above the bound, only the ways that tie are open. With the whole slack at once, the search
 * would lose itself among slightly worse ones. */
static bool search_in_stages(weight_search *search, int64_t root_bound, int64_t last_work) {
    const weight_chain *path = search->path;
    search_tree *tree = search->tree;
    const int64_t lower_bound =
        (int64_t)((path->fixed + root_bound + path->scale - 1) / path->scale);
    bool complete = true, is_last = false;
    for (int64_t stride = 1; complete && !is_last; stride = next_stride(stride)) {
        const int64_t cutoff = lower_cutoff(tree, lower_bound, stride);
        const int64_t stage = tree->cutoff;
        endings known = cdd_no_endings(path, search->price[0]);
        complete = search_ways(search, &known, root_bound, last_work);
        cdd_free_endings(&known);
        restore_cutoff(tree, cutoff);
        is_last = tree->cutoff <= stage;
    }
    return complete;
}

static bool search_at_price(weight_search *search, priced_bound best, int64_t last_work) {
    const weight_chain *path = search->path;
    for (int32_t i = 0; i < PRICE_COUNT; i++) {
        const wide offset =
            i == 0 ? 0 : (wide)path->scale * price_offsets[(i - 1) / 2] / OFFSETS_PER_UNIT + 1;
        search->price[i] = cdd_sensible_price(path, best.price + (i % 2 ? -offset : offset));
        search->is_priced[i] = i < FIRST_TABLES;
        if (search->is_priced[i])
            cdd_price_chain(path, search->price[i], search->table[i]);
    }
    return search_in_stages(search, best.bound, last_work);
}

static bool search_part(weight_search *search, priced_bound best, int32_t splits,
                        int64_t last_work);

static bool search_halves(weight_search *search, window_split split, int64_t price, int32_t splits,
                          int64_t last_work) {
    const window_halves halves = cdd_price_halves(search->path, split, price, search->table[0]);
    bool complete = true;
    for (int32_t half = 0; half < 2 && complete; half++) {
        *split.states = halves.states[half];
        complete = search_part(search, halves.best[half], splits + 1, last_work);
    }
    *split.states = halves.whole;
    return complete;
}

/* Of the ways within the layers' present windows. Returns whether it saw them all. */
static bool search_part(weight_search *search, priced_bound best, int32_t splits,
                        int64_t last_work) {
    const weight_chain *path = search->path;
    search_budget *budget = &search->tree->budget;
    if (!may_beat_cutoff(path, best.bound))
        return true;
    if (!spend(budget, 0) || budget->work > last_work)
        return false;
    const window_split split = splits < MOST_SPLITS
                                   ? cdd_find_window_split(path, best.price, search->table)
                                   : (window_split){NULL, 0};
    if (!split.states)
        return search_at_price(search, best, last_work);
    const int64_t left = last_work - budget->work;
    const int64_t trial =
        smaller(larger(path->work * WEIGHT_PASSES, left / TRIALS_PER_TURN >> splits), left);
    return search_at_price(search, best, budget->work + trial) ||
           search_halves(search, split, best.price, splits, last_work);
}

bool cdd_close_by_weights(const weight_chain *path, int64_t most_work) {
    search_budget *budget = &path->tree->budget;
    if (path->work == 0)
        return true;
    const int64_t last_work = most_work < NEVER - budget->work ? budget->work + most_work : NEVER;
    const size_t table_size = (size_t)path->ways.states,
                 bytes = FIRST_TABLES * table_size * sizeof(int64_t) +
                         ((size_t)path->ways.size + 1) * sizeof(partial);
    int64_t *tables = cdd_reserve(budget, bytes);
    if (!tables)
        return false;
    weight_search search = {.path = path,
                            .tree = path->tree,
                            .table = {tables, tables + table_size, tables + 2 * table_size},
                            .stack = (partial *)(tables + FIRST_TABLES * table_size)};
    const priced_bound best = cdd_find_best_price(path, cdd_first_price(path), tables);
    CHECKED(cdd_check_bound(path->tree, path->at, -1, path->fixed + best.bound, path->scale));
    const bool closed = search_part(&search, best, 0, last_work);
    for (int32_t i = FIRST_TABLES; i < PRICE_COUNT; i++)
        cdd_release(budget, search.table[i], table_bytes(path));
    cdd_release(budget, tables, bytes);
    return closed;
}
