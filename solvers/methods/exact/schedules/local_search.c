/* In floating point, since it only suggests. Each round makes the best of these changes: a job
 * goes to the other side, two jobs do, or the straddler gives way to another or to none. */
#include "methods/exact/schedules/local_search.h"

#include <math.h>

enum {
    MOST_ROUNDS = 12,
    MOST_MOVES = 24, /* that are paired, each with each, in a round */
    WORK_PER_TYPE = 60,
    WORK_PER_PAIR = 5
};

/* All that a schedule's cost depends on, beside its straddler. */
typedef struct {
    double cost; /* of the two sides if each began at the due date, but for a constant */
    double weight[SIDES];
    int64_t room; /* that is left */
} totals;

/* Of one copy. A straddler comes from, or goes to, the side SIDES. */
typedef struct {
    int32_t type; /* -1 in the empty move */
    side from, to;
    double promise; /* the change in the relaxation's tangent; the lower the better */
    totals change;
} move;

typedef struct {
    const node *at;
    int32_t *early;
    int32_t straddler;
    double *added_cost[SIDES]; /* by a further copy of each type */
    double excess_price; /* of a unit of room that neither idle time nor the straddler can take */
    totals now;
    move best[2];
    double best_cost;
} descent;

static const move no_move = {.type = -1, .from = SIDES, .to = SIDES};

static int32_t copies_on(const descent *state, int32_t j, side s) {
    return s == EARLY ? state->early[j]
                      : state->at->types[j].count - state->early[j] - (j == state->straddler);
}

static void measure_side(descent *state, side s) {
    const node *at = state->at;
    int64_t outer_weight = 0, inner_length = 0;
    for (int32_t j = 0; j < at->size; j++)
        outer_weight += copies_on(state, j, s) * at->types[j].weight[s];
    state->now.weight[s] = (double)(outer_weight + at->placed_weight[s]);
    for (int32_t rank = 0; rank <= at->size; rank++) {
        const int32_t j = at->order[s][rank];
        if (j == at->size)
            continue;
        const job_type *type = &at->types[j];
        const int64_t copies = copies_on(state, j, s);
        inner_length += copies * type->p;
        outer_weight -= copies * type->weight[s];
        state->added_cost[s][j] = (double)type->cost[s] + (double)(type->weight[s] * inner_length) +
                                  (double)(type->p * outer_weight);
    }
}

static inline totals sum_of(const totals *x, const totals *y) {
    return (totals){x->cost + y->cost,
                    {x->weight[EARLY] + y->weight[EARLY], x->weight[TARDY] + y->weight[TARDY]},
                    x->room + y->room};
}

static inline double cost_of(const descent *state, const totals *sides, int32_t straddler) {
    const int64_t room = smaller(sides->room, most_room(state->at, straddler));
    const double cost =
        sides->cost + (room < sides->room ? state->excess_price * (double)(sides->room - room) : 0);
    if (straddler < 0)
        return cost;
    const job_type *type = &state->at->types[straddler];
    return cost + (double)room * sides->weight[EARLY] +
           (double)(type->p - room) * (sides->weight[TARDY] + (double)type->weight[TARDY]);
}

static inline move make_move(const descent *state, int32_t j, side from, side to) {
    const job_type *type = &state->at->types[j];
    move made = {.type = j, .from = from, .to = to};
    if (from != SIDES) {
        made.change.cost = (double)(type->weight[from] * type->p) - state->added_cost[from][j];
        made.change.weight[from] = -(double)type->weight[from];
    }
    if (to != SIDES) {
        made.change.cost += state->added_cost[to][j];
        made.change.weight[to] = (double)type->weight[to];
    }
    made.change.room = type->p * ((from == EARLY) - (to == EARLY));
    return made;
}

/* Each move's change has the other job where it was. */
static inline void consider(descent *state, const move *x, const move *y, int32_t straddler) {
    const node *at = state->at;
    if (state->now.room + x->change.room + y->change.room < 0)
        return;
    const totals change = sum_of(&x->change, &y->change);
    totals after = sum_of(&state->now, &change);
    for (side s = EARLY; s < SIDES && x->type >= 0 && y->type >= 0; s++) {
        const job_type *first = &at->types[x->type], *second = &at->types[y->type];
        const int sign = ((x->to == s) - (x->from == s)) * ((y->to == s) - (y->from == s));
        after.cost +=
            (double)(sign * smaller(first->weight[s] * second->p, second->weight[s] * first->p));
    }
    const double cost = cost_of(state, &after, straddler);
    if (cost < state->best_cost) {
        state->best_cost = cost;
        state->best[0] = *x;
        state->best[1] = *y;
    }
}

static void consider_straddlers(descent *state) {
    for (side to = EARLY; to < (state->straddler < 0 ? TARDY : SIDES); to++) {
        const move leaving =
            state->straddler < 0 ? no_move : make_move(state, state->straddler, SIDES, to);
        consider(state, &leaving, &no_move, -1);
        for (int32_t j = 0; j < state->at->size; j++) {
            for (side from = EARLY; from < SIDES; from++) {
                if (copies_on(state, j, from) == 0)
                    continue;
                const move entering = make_move(state, j, from, SIDES);
                consider(state, &leaving, &entering, j);
            }
        }
    }
}

/* Tries each move alone, and with the nearest in ratio that goes the other way. Lists the most
 * promising, and returns how many. */
static int32_t consider_moves(descent *state, double room_price, move *listed) {
    const node *at = state->at;
    const double pushed[SIDES] = {
        state->straddler < 0 ? 0 : (double)state->now.room,
        state->straddler < 0 ? 0 : (double)(at->types[state->straddler].p - state->now.room)};
    move neighbour[SIDES] = {no_move, no_move};
    int32_t count = 0;
    for (int32_t j = 0; j < at->size; j++) {
        const job_type *type = &at->types[j];
        for (side from = EARLY; from < SIDES; from++) {
            if (copies_on(state, j, from) == 0)
                continue;
            move next = make_move(state, j, from, opposite(from));
            consider(state, &next, &no_move, state->straddler);
            consider(state, &next, &neighbour[next.to], state->straddler);
            neighbour[from] = next;
            next.promise = next.change.cost - room_price * (double)next.change.room;
            for (side s = EARLY; s < SIDES; s++)
                next.promise +=
                    pushed[s] * next.change.weight[s] - (double)(type->weight[s] * type->p) / 2;
            if (count == MOST_MOVES && next.promise >= listed[count - 1].promise)
                continue;
            count += count < MOST_MOVES;
            int32_t place = count - 1;
            for (; place > 0 && listed[place - 1].promise > next.promise; place--)
                listed[place] = listed[place - 1];
            listed[place] = next;
        }
    }
    return count;
}

int32_t cdd_descend(search_tree *tree, const node *at, int32_t *early, int32_t straddler,
                    double room_price, excess_room excess) {
    descent state = {.at = at,
                     .straddler = straddler,
                     .excess_price = INFINITY,
                     .added_cost = {tree->relaxed.next_early, tree->relaxed.next_slope}};
    state.early = early;
    move listed[MOST_MOVES];
    for (int32_t round = 0; round < MOST_ROUNDS; round++) {
        measure_side(&state, EARLY);
        measure_side(&state, TARDY);
        state.now.room = room_left(at, early);
        /* About what it costs to shift the whole schedule, and to mend its ends. */
        if (round == 0 && excess == EXCESS_PRICED)
            state.excess_price =
                fabs(state.now.weight[EARLY] - state.now.weight[TARDY]) + fabs(room_price);
        state.best_cost = cost_of(&state, &state.now, state.straddler) - 0.5;
        state.best[0] = state.best[1] = no_move;
        if (at->mode == STRADDLER_OPEN)
            consider_straddlers(&state);
        const int32_t count = consider_moves(&state, room_price, listed);
        for (int32_t i = 0; i < count; i++)
            for (int32_t k = 0; k < i; k++)
                consider(&state, &listed[i], &listed[k], state.straddler);
        const int64_t work = (int64_t)WORK_PER_TYPE * at->size + WORK_PER_PAIR * count * count / 2;
        if (!spend(&tree->budget, work) || (state.best[0].type < 0 && state.best[1].type < 0))
            break;
        for (const move *made = state.best; made < state.best + 2; made++) {
            if (made->type < 0)
                continue;
            early[made->type] += (made->to == EARLY) - (made->from == EARLY);
            state.straddler = made->to == SIDES     ? made->type
                              : made->from == SIDES ? -1
                                                    : state.straddler;
        }
    }
    return state.straddler;
}
