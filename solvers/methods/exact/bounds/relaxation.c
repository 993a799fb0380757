/* With y the early time of each type and z = length - y, the relaxation is to minimise
 *
 *     (a linear term) + 1/2 sum_ij min(alpha_i, alpha_j) y_i y_j
 *                     + 1/2 sum_ij min(beta_i, beta_j) z_i z_j
 *
 * Projected gradient steps settle the bulk of the types in a few rounds. The rest have close ratios
 * and stall that method, but exchanges between pairs of them converge at once. */
#include "methods/exact/bounds/relaxation.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    REAL_ARRAYS = 8,
    FEW_UNSETTLED = 40,
    GRADIENT_ONLY_ROUNDS = 24,
    MOST_NEWTON_STEPS = 40,
    EXCHANGES_PER_TYPE = 6
};

bool cdd_create_relaxation(relaxation *space, int32_t capacity, const kernels *loops) {
    const size_t size = (size_t)capacity;
    double *reals = malloc(REAL_ARRAYS * size * sizeof *reals);
    *space =
        (relaxation){.length = reals, .priced = malloc(size * sizeof(priced_time)), .loops = loops};
    if (!reals || !space->priced)
        return false;
    double **arrays[REAL_ARRAYS] = {&space->length,     &space->ratio[EARLY], &space->ratio[TARDY],
                                    &space->own_slope,  &space->early,        &space->slope,
                                    &space->next_early, &space->next_slope};
    for (size_t i = 0; i < REAL_ARRAYS; i++)
        *arrays[i] = reals + i * size;
    return true;
}

void cdd_free_relaxation(const relaxation *space) {
    free(space->length);
    free(space->priced);
}

/* Makes the times sum to the room again. */
static void refill(const relaxation *space, double *early) {
    double missing = space->room;
    for (int32_t j = 0; j < space->size; j++)
        missing -= early[j];
    /* The filler and the types that are split anyway absorb what they can, then any others. */
    for (int32_t pass = 0; pass < 2; pass++) {
        for (int32_t j = space->size - 1; j >= 0 && fabs(missing) > 1e-13 * space->room; j--) {
            if (pass == 0 && j < space->size - 1 && (early[j] <= 0 || early[j] >= space->length[j]))
                continue;
            const double refilled =
                smaller_real(larger_real(early[j] + missing, 0), space->length[j]);
            missing -= refilled - early[j];
            early[j] = refilled;
        }
    }
}

/* The moves of cdd_relax. Each proposes `next_early`; `level` is the slope at which the room is
 * full, so that time of lower slope should be early and time of higher slope tardy. */

/* A step of the given size against the slopes, projected back to what is feasible.
 * The total is piecewise linear in the level: Newton's method, kept within a bracket. */
static void project_step(relaxation *space, double level, double step) {
    double low = -INFINITY, high = INFINITY;
    double stride = 1 / step;
    for (int32_t turn = 0; turn < MOST_NEWTON_STEPS; turn++) {
        double total = 0, moving = 0;
        for (int32_t j = 0; j < space->size; j++) {
            const double length = space->length[j];
            const double moved = space->early[j] - step * length * (space->slope[j] - level);
            space->next_early[j] = smaller_real(larger_real(moved, 0), length);
            total += space->next_early[j];
            moving += length * ((moved >= 0) & (moved <= length));
        }
        const double missing = space->room - total;
        if (fabs(missing) <= 1e-11 * space->room)
            break;
        *(missing > 0 ? &low : &high) = level;
        level += moving > 0 ? missing / (step * moving) : copysign(stride *= 2, missing);
        if (!(level > low && level < high))
            level = (low + high) / 2;
        if (!isfinite(level))
            break;
    }
    refill(space, space->next_early);
}

static void solve_block(relaxation *space, const int32_t *members, int32_t size, double tolerance,
                        search_budget *budget) {
    block items;
    items.size = size;
    double total_length = 1;
    for (int32_t i = 0; i < size; i++) {
        const int32_t j = members[i];
        items.early[i] = space->early[j];
        items.length[i] = space->length[j];
        items.slope[i] = space->slope[j];
        items.alpha[i] = space->ratio[EARLY][j];
        items.beta[i] = space->ratio[TARDY][j];
        total_length += space->length[j];
    }
    for (int32_t i = size; i % WIDEST_VECTOR != 0; i++)
        items.early[i] = items.length[i] = items.slope[i] = items.alpha[i] = items.beta[i] = 0;
    /* Slopes this close, over this much time, cost the bound no more than the tolerance. */
    const int64_t exchanges =
        space->loops->exchange(&items, 2 * tolerance / total_length, EXCHANGES_PER_TYPE * size);
    budget->work += (exchanges + 1) * (size + 40);
    for (int32_t i = 0; i < size; i++)
        space->next_early[members[i]] = items.early[i];
}

/* Narrows the reach until the types within it, and the unsettled ones, fit into one block. */
static double fitting_reach(const relaxation *space, double level, double reach) {
    for (int32_t turn = 0; turn < 8 && reach > 0; turn++) {
        int32_t count = 0;
        for (int32_t j = 0; j < space->size; j++)
            count += is_unsettled(space, j, level) | (fabs(space->slope[j] - level) < reach);
        if (count <= BLOCK_CAPACITY)
            return reach;
        reach /= 4;
    }
    return 0;
}

/* Exchanges within blocks of neighbours, among the types that are unsettled or within `reach` of
 * the level. The first block holds at most `first_block` types. */
static void exchange_in_blocks(relaxation *space, const int32_t *order, double level, double reach,
                               int32_t first_block, double tolerance, search_budget *budget) {
    reach = space->size <= BLOCK_CAPACITY && reach > 0 ? INFINITY
                                                       : fitting_reach(space, level, 2 * reach);
    memcpy(space->next_early, space->early, (size_t)space->size * sizeof *space->early);
    int32_t members[BLOCK_CAPACITY] = {0};
    int32_t size = 0;
    for (int32_t rank = 0, capacity = first_block; rank < space->size; rank++) {
        const int32_t j = order[rank];
        members[size] = j;
        size += is_unsettled(space, j, level) | (fabs(space->slope[j] - level) < reach);
        if (size == capacity || (size > 0 && rank + 1 == space->size)) {
            solve_block(space, members, size, tolerance, budget);
            size = 0;
            capacity = BLOCK_CAPACITY;
        }
    }
}

static void load(relaxation *space, const node *at) {
    space->size = at->size + 1;
    space->room = (double)at->room;
    for (int32_t j = 0; j < space->size; j++) {
        const job_type *type = &at->types[j];
        const double p = (double)type->p;
        const double per_unit = 1 / p;
        space->length[j] = p * type->count;
        space->early[j] = p * type->early;
        space->ratio[EARLY][j] = (double)type->weight[EARLY] * per_unit;
        space->ratio[TARDY][j] = (double)type->weight[TARDY] * per_unit;
        space->own_slope[j] = (double)(type->cost[EARLY] - type->cost[TARDY]) * per_unit +
                              (double)(type->weight[TARDY] - type->weight[EARLY]) / 2;
    }
    refill(space, space->early);
}

static void store(const relaxation *space, node *at) {
    for (int32_t j = 0; j < space->size; j++) {
        job_type *type = &at->types[j];
        type->early =
            space->early[j] < space->length[j]
                ? smaller_real(larger_real(space->early[j] / (double)type->p, 0), type->count)
                : type->count;
    }
}

/* A type's slope on a side is its ratio times the time inside it, plus the weight outside it. */
static void compute_slopes(const relaxation *space, const node *at, const double *early,
                           double *slope) {
    const double *alpha = space->ratio[EARLY], *beta = space->ratio[TARDY];
    double early_weight = 0, tardy_weight = 0;
    for (int32_t j = 0; j < space->size; j++) {
        early_weight += alpha[j] * early[j];
        tardy_weight += beta[j] * (space->length[j] - early[j]);
    }
    double inner = 0;
    for (int32_t rank = 0; rank < space->size; rank++) {
        const int32_t j = at->order[EARLY][rank];
        inner += early[j];
        early_weight -= alpha[j] * early[j];
        slope[j] = space->own_slope[j] + (alpha[j] * inner + early_weight);
    }
    inner = 0;
    for (int32_t rank = 0; rank < space->size; rank++) {
        const int32_t j = at->order[TARDY][rank];
        const double tardy = space->length[j] - early[j];
        inner += tardy;
        tardy_weight -= beta[j] * tardy;
        slope[j] -= beta[j] * inner + tardy_weight;
    }
}

/* A weighted quickselect. */
double cdd_fill_level(priced_time *priced, int32_t count, double room, double guess) {
    cdd_random random = {0};
    double pivot = guess;
    for (;;) {
        double below = 0, at = 0;
        for (int32_t i = 0; i < count; i++) {
            below += priced[i].length * (priced[i].slope < pivot);
            at += priced[i].length * (priced[i].slope == pivot);
        }
        if (below <= room && room <= below + at)
            return pivot;
        const bool go_down = room < below;
        room -= go_down ? 0 : below + at;
        int32_t kept = 0;
        for (int32_t i = 0; i < count; i++) {
            priced[kept] = priced[i];
            kept += go_down ? priced[i].slope < pivot : priced[i].slope > pivot;
        }
        if (kept == 0)
            return pivot;
        count = kept;
        pivot = priced[cdd_random_below(&random, count)].slope;
    }
}

typedef struct {
    double level;
    double gap;   /* between the cost and the bound that its tangent gives */
    double reach; /* the greatest distance of an unsettled slope from the level */
    int32_t unsettled;
} survey;

static survey take_survey(const relaxation *space, double guess) {
    for (int32_t j = 0; j < space->size; j++)
        space->priced[j] = (priced_time){space->slope[j], space->length[j]};
    survey found = {.level = cdd_fill_level(space->priced, space->size, space->room, guess)};
    for (int32_t j = 0; j < space->size; j++) {
        const double excess = space->slope[j] - found.level;
        const bool unsettled = is_unsettled(space, j, found.level);
        found.gap +=
            larger_real(excess * space->early[j], excess * (space->early[j] - space->length[j]));
        found.reach = larger_real(found.reach, fabs(excess) * unsettled);
        found.unsettled += unsettled;
    }
    return found;
}

/* Moves towards the proposal as far as the cost falls. Returns Barzilai and Borwein's size for the
 * next gradient step, or 0 if the proposal gains nothing. */
static double advance(relaxation *space, const node *at, double level) {
    compute_slopes(space, at, space->next_early, space->next_slope);
    double fall = 0, curvature = 0, distance = 0;
    for (int32_t j = 0; j < space->size; j++) {
        const double move = space->next_early[j] - space->early[j];
        fall -= move * (space->slope[j] - level);
        curvature += move * (space->next_slope[j] - space->slope[j]);
        distance += move * move / larger_real(space->length[j], 1);
    }
    if (!(fall > 0))
        return 0;
    /* Near 1, the whole move is better: it leaves types exactly at their bounds. */
    const double share = fall >= 0.75 * curvature ? 1 : fall / curvature;
    for (int32_t j = 0; j < space->size; j++) {
        space->early[j] =
            space->next_early[j] + (1 - share) * (space->early[j] - space->next_early[j]);
        space->slope[j] =
            space->next_slope[j] + (1 - share) * (space->slope[j] - space->next_slope[j]);
    }
    return distance / larger_real(curvature, 1e-3 * fall);
}

void cdd_relax(relaxation *space, node *at, double tolerance, int32_t rounds,
               search_budget *budget) {
    load(space, at);
    compute_slopes(space, at, space->early, space->slope);
    survey now = take_survey(space, -at->room_price);
    double step = 0;
    for (int32_t round = 0; round < rounds && now.gap > tolerance; round++) {
        if (!spend(budget, (int64_t)WORK_TO_RELAX * (space->size + 4)))
            break;
        const bool by_gradient =
            now.unsettled > FEW_UNSETTLED && (round < GRADIENT_ONLY_ROUNDS || round % 2 == 0);
        if (by_gradient) {
            project_step(space, now.level, step > 0 ? step : 4 / now.reach);
        } else {
            const bool one_block = now.unsettled <= FEW_UNSETTLED;
            exchange_in_blocks(
                space, at->order[round / 2 % 2], now.level, one_block ? now.reach : 0,
                one_block ? BLOCK_CAPACITY : 1 + round * 13 % BLOCK_CAPACITY, tolerance, budget);
        }
        const double next_step = advance(space, at, now.level);
        if (next_step == 0 && now.unsettled <= FEW_UNSETTLED)
            break;
        step = by_gradient ? next_step : step;
        now = take_survey(space, now.level);
    }
    store(space, at);
    at->room_price = -now.level;
}
