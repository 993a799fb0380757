#include "methods/exact/chains/chain_pair.h"

#include "methods/exact/chains/merged_chain.h"
#include "methods/exact/checks.h"
#include "methods/exact/schedules/incumbent.h"

#include <math.h>
#include <string.h>

enum {
    MOST_SCALE = 1 << 16,
    REWARD_ARRAYS = 3,
    MOST_ROUNDS = 200,
    IDLE_ROUNDS = 10, /* without a clear gain, after which the step is halved */
    WHOLE = 1024      /* of a share or a direction */
};

#define MOST_STATES (INT64_C(1) << 50)
#define SMALLEST_STEP 0.2
/* Steps that aim at the cutoff near it only slowly, so they aim beyond it while the bound rises. */
#define OVERSHOOT_GAIN 0.4
#define MOST_OVERSHOOT 0.75
#define OVERSHOOT_AFTER_FALL (-0.3)

/* More than a copy can cost in either chain. No reward is larger, either way. */
static wide magnitude_of(const node *at, const job_type *type) {
    return (wide)type->cost[EARLY] + type->cost[TARDY] +
           (wide)(type->weight[EARLY] + type->weight[TARDY]) * (at->length + at->filler_length);
}

static void set_reward(reward_list *rewards, int32_t j, wide wanted) {
    const job_type *type = &rewards->at->types[j];
    const wide most = magnitude_of(rewards->at, type) * rewards->scale;
    const int64_t reward = (int64_t)(wanted > most ? most : wanted < -most ? -most : wanted);
    rewards->total += (reward - rewards->reward[j]) * type->count;
    rewards->reward[j] = reward;
}

/* The early side's share of all weight. */
static int64_t early_share(const node *at) {
    wide weight[SIDES] = {1, 1};
    for (int32_t j = 0; j < at->size; j++)
        for (side s = EARLY; s < SIDES; s++)
            weight[s] += (wide)at->types[j].weight[s] * at->types[j].count;
    return (int64_t)(weight[EARLY] * WHOLE / (weight[EARLY] + weight[TARDY]));
}

/* A reward lies between the copy's two prices in the certificate, so that each chain gets a share
 * of the regret like its share of the squares. Both then tend to choose alike, which closes most
 * nodes at once. The multiplier of the room is left out: with the time on each side agreed, it
 * would cancel. Nodes that follow each other are much alike, so the steps taken for earlier ones
 * are added. */
static void start_rewards(reward_list *rewards, const node_certificate *certificate) {
    const int64_t share = early_share(rewards->at);
    for (int32_t j = 0; j < rewards->at->size; j++) {
        const wide early =
            certificate->price[EARLY][j] - certificate->multiplier * rewards->at->types[j].p;
        const wide mean = (early * (WHOLE - share) + certificate->price[TARDY][j] * share) / WHOLE;
        const double shift = rewards->shifts[rewards->at->types[j].root_index];
        set_reward(rewards, j,
                   (mean * rewards->scale >> COST_BITS) + (wide)(shift * (double)rewards->scale));
    }
}

/* It would raise the bound by `gain`, if that were linear. It keeps enough of the last step not to
 * undo it (Camerini, Fratta and Maffioli, 1975). */
static void take_step(reward_list *rewards, double gain) {
    const int32_t size = rewards->at->size;
    int64_t *direction = rewards->direction;
    double agreement = 0;
    double square = 0;
    for (int32_t j = 0; j < size; j++) {
        agreement += (double)(rewards->untaken[j] * WHOLE) * (double)direction[j];
        square += (double)direction[j] * (double)direction[j];
    }
    /* What is kept is a projection of the subgradient, so directions do not grow step by step. */
    const double kept = agreement < 0 ? -agreement / square : 0;
    square = 1;
    for (int32_t j = 0; j < size; j++) {
        direction[j] = rewards->untaken[j] * WHOLE + (int64_t)(kept * (double)direction[j]);
        square += (double)direction[j] * (double)direction[j];
    }
    for (int32_t j = 0; j < size; j++) {
        const int64_t before = rewards->reward[j];
        set_reward(rewards, j, before + (wide)(gain * WHOLE / square * (double)direction[j]));
        rewards->shifts[rewards->at->types[j].root_index] +=
            (double)(rewards->reward[j] - before) / (double)rewards->scale;
    }
}

/* A subgradient step, given the scaled gap from the bound to the cutoff. False, and no step, once
 * they no longer pay. */
static bool improve_rewards(reward_list *rewards, double gap) {
    const bool gains = rewards->rounds == 0 || gap < 0.9 * rewards->least_gap;
    rewards->idle_rounds = gains ? 0 : rewards->idle_rounds + 1;
    rewards->least_gap = gains ? gap : rewards->least_gap;
    rewards->step /= rewards->idle_rounds % IDLE_ROUNDS == IDLE_ROUNDS - 1 ? 2 : 1;
    if (rewards->step < SMALLEST_STEP || rewards->rounds++ == MOST_ROUNDS)
        return false;
    if (rewards->rounds > 1)
        rewards->overshoot = gap < rewards->last_gap
                                 ? fmin(rewards->overshoot + OVERSHOOT_GAIN, MOST_OVERSHOOT)
                                 : OVERSHOOT_AFTER_FALL;
    rewards->last_gap = gap;
    take_step(rewards, rewards->step * (1 + rewards->overshoot) * gap);
    return true;
}

/* The finest scale at which all values stay far below UNREACHED; 0 if there is none. */
static int64_t choose_scale(const node *at) {
    const int64_t undecided = at->mode == STRADDLER_OPEN ? at->length : at->filler_length;
    wide magnitude = (wide)undecided * (at->placed_weight[EARLY] + at->placed_weight[TARDY]) + 1;
    for (int32_t j = 0; j < at->size; j++)
        magnitude += magnitude_of(at, &at->types[j]) * at->types[j].count;
    int64_t scale = MOST_SCALE;
    while (magnitude * scale > UNREACHED / 32)
        scale /= 2;
    return scale;
}

/* Before any layer is laid out: 0, or why the chains are not worth it. A type's own copies span
 * about count^2 * p / 4 states. */
static int64_t look_ahead(const node *at, const search_budget *budget, int32_t *copies) {
    double fewest_states = 0, schedules = 1;
    for (const job_type *type = at->types; type < at->types + at->size; type++) {
        *copies += type->count;
        fewest_states += (double)type->count * type->count * (double)type->p / 4;
        schedules = smaller_real(schedules * (type->count + 1), 0x1p60);
    }
    fewest_states /= (double)at->time_unit;
    if (fewest_states > 64 * schedules)
        return NEVER;
    return fewest_states > 8 * (double)budget->bytes_left ? NEEDS_MORE_MEMORY : 0;
}

static int32_t chain_count(const chain_pair *pair) {
    return pair->is_merged ? 1 : SIDES;
}

static int64_t count_work(chain_pair *pair) {
    int64_t states = 0;
    pair->table_bytes = REWARD_ARRAYS * (size_t)pair->at->size * sizeof(int64_t);
    if (pair->paths[EARLY].states == 0 || pair->paths[TARDY].states == 0)
        return 0;
    for (int32_t s = 0; s < chain_count(pair); s++) {
        if (pair->paths[s].states > MOST_STATES)
            return NEEDS_MORE_MEMORY;
        states += pair->paths[s].states;
        pair->table_bytes += (size_t)cdd_chain_words(&pair->paths[s]) * sizeof(uint64_t);
    }
    return pair->table_bytes > pair->tree->budget.bytes_left
               ? NEEDS_MORE_MEMORY
               : states / STATES_PER_WORK + work_to_touch(pair->table_bytes);
}

void cdd_plan_pair(chain_pair *pair, search_tree *tree, node *at) {
    int32_t copies = 0;
    *pair = (chain_pair){.tree = tree, .at = at, .scale = choose_scale(at)};
    pair->work = pair->scale ? look_ahead(at, &tree->budget, &copies) : NEVER;
    if (pair->work != 0)
        return;
    pair->layer_bytes = SIDES * ((size_t)copies + 1) * sizeof(layer);
    pair->layers = cdd_reserve(&tree->budget, pair->layer_bytes);
    if (!pair->layers) {
        pair->work = NEEDS_MORE_MEMORY;
        return;
    }
    pair->is_merged = at->mode != STRADDLER_OPEN &&
                      cdd_take_common_order(at, &tree->certificate, 0).types == at->size;
    const wide slack = slack_below(&tree->certificate, tree->cutoff);
    for (side s = EARLY; s < SIDES; s++) {
        pair->paths[s] = (chain){
            .which = s, .size = copies, .layers = pair->layers + (s == EARLY ? 0 : copies + 1)};
        cdd_plan_chain(&pair->paths[s], at, slack, pair->scale);
        tree->budget.work += (int64_t)WORK_TO_PLAN_LAYER * copies;
    }
    if (pair->is_merged && pair->paths[EARLY].states > 0 && pair->paths[TARDY].states > 0)
        cdd_intersect_chains(&pair->paths[EARLY], &pair->paths[TARDY]);
    CHECKED(cdd_check_windows(tree, at, &pair->paths[EARLY]));
    CHECKED(cdd_check_windows(tree, at, &pair->paths[TARDY]));
    pair->work = count_work(pair);
}

void cdd_free_pair(chain_pair *pair) {
    cdd_release(&pair->tree->budget, pair->layers, pair->layer_bytes);
    cdd_release(&pair->tree->budget, pair->tables, pair->table_bytes);
}

static bool run_chains(chain_pair *pair) {
    search_tree *tree = pair->tree;
    uint64_t *memory = pair->tables + REWARD_ARRAYS * (size_t)pair->at->size;
    for (int32_t s = 0; s < chain_count(pair); s++) {
        if (!cdd_run_chain(&pair->paths[s], memory, pair->rewards.reward, tree->relaxed.loops,
                           &tree->budget))
            return false;
        memory += cdd_chain_words(&pair->paths[s]);
    }
    return true;
}

/* False if the search was stopped, or memory refused. */
static bool start_pair(chain_pair *pair) {
    const size_t size = (size_t)pair->at->size;
    pair->tables = cdd_reserve(&pair->tree->budget, pair->table_bytes);
    if (!pair->tables)
        return false;
    int64_t *arrays = memset(pair->tables, 0, REWARD_ARRAYS * size * sizeof *arrays);
    pair->rewards = (reward_list){.at = pair->at,
                                  .scale = pair->scale,
                                  .reward = arrays,
                                  .untaken = arrays + size,
                                  .direction = arrays + 2 * size,
                                  .shifts = pair->tree->reward_shifts,
                                  .step = 1};
    pair->fixed = (wide)pair->at->base * pair->scale;
    if (pair->is_merged)
        pair->fixed += cdd_merge_chains(&pair->paths[EARLY], &pair->paths[TARDY]);
    else
        start_rewards(&pair->rewards, &pair->tree->certificate);
    return run_chains(pair);
}

/* The best pair of final states. */
typedef struct {
    wide bound; /* scaled; far above any cost if there is no such pair */
    int64_t early_state;
} junction;

/* The chains leave a time of length `undecided`, with at least `least_part` on each side, which
 * costs these rates. */
static junction join_chains(const chain_pair *pair, int64_t undecided, int64_t least_part,
                            const int64_t rate[SIDES]) {
    const node *at = pair->at;
    const chain *early = &pair->paths[EARLY], *tardy = &pair->paths[TARDY];
    const layer *early_end = &early->layers[early->size], *tardy_end = &tardy->layers[tardy->size];
    const int64_t units = (at->room + side_length(at, TARDY) - undecided) / at->time_unit;
    int64_t low =
        early_end->low > units - tardy_end->high ? early_end->low : units - tardy_end->high;
    const int64_t high =
        early_end->high < units - tardy_end->low ? early_end->high : units - tardy_end->low;
    const int64_t longest = at->room - (undecided - least_part);
    if (longest > low * at->time_unit)
        low = (longest + at->time_unit - 1) / at->time_unit;
    int64_t least = UNREACHED;
    int64_t early_state = 0;
    for (int64_t state = low; state <= high && at->room - state * at->time_unit >= least_part;
         state++) {
        const int64_t part = at->room - state * at->time_unit;
        const int64_t cost = final_value(early, state) +
                             (pair->is_merged ? 0 : final_value(tardy, units - state)) +
                             pair->scale * (part * rate[EARLY] + (undecided - part) * rate[TARDY]);
        if (cost < least) {
            least = cost;
            early_state = state;
        }
    }
    pair->tree->budget.work += high > low ? high - low : 0;
    return (junction){least > UNREACHED / 2 ? (wide)INT64_MAX * pair->scale
                                            : pair->fixed + pair->rewards.total + least,
                      early_state};
}

/* Each chain's choice, with the other jobs on the other side, is a schedule. */
static void try_paths(const chain_pair *pair, int64_t early_state) {
    const node *at = pair->at;
    int32_t *copies = pair->tree->copies;
    int64_t *untaken = pair->rewards.untaken;
    for (int32_t s = 0; s < chain_count(pair); s++) {
        memset(copies, 0, (size_t)at->size * sizeof *copies);
        cdd_trace_chain(&pair->paths[s],
                        s == EARLY ? early_state : at->length / at->time_unit - early_state,
                        pair->tree->relaxed.loops, copies);
        for (int32_t j = 0; j < at->size; j++) {
            untaken[j] = (s == EARLY ? at->types[j].count : untaken[j]) - copies[j];
            copies[j] = s == EARLY ? copies[j] : at->types[j].count - copies[j];
        }
        cdd_try_schedule(pair->tree, at, copies);
    }
}

bool cdd_close_by_pair(chain_pair *pair, int64_t most_work) {
    static const int64_t free_of_charge[SIDES] = {0, 0};
    const node *at = pair->at;
    const search_tree *tree = pair->tree;
    if (pair->work == 0)
        return true;
    for (int64_t spent = 0; spent < most_work && !pair->has_stalled; spent += pair->work) {
        pair->has_stalled = true;
        if (pair->work > work_left(tree) || !(pair->tables ? run_chains(pair) : start_pair(pair)))
            break;
        const junction best =
            join_chains(pair, at->filler_length, 0,
                        at->mode == STRADDLER_CHOSEN ? at->placed_weight : free_of_charge);
        CHECKED(cdd_check_bound(tree, at, -1, best.bound, pair->scale));
        if (is_below_cutoff(tree, best.bound, pair->scale))
            try_paths(pair, best.early_state);
        if (!is_below_cutoff(tree, best.bound, pair->scale))
            return true;
        INVARIANT(!pair->is_merged);
        pair->has_stalled = !improve_rewards(
            &pair->rewards, (double)((wide)tree->cutoff * pair->scale - best.bound));
    }
    return false;
}

/* The chains may take the straddler as well, which can only lower a bound. */
static void bound_straddlers(const chain_pair *pair, node *at) {
    for (int32_t j = 0; j < at->size; j++) {
        job_type *type = &at->types[j];
        if (!type->may_straddle)
            continue;
        const int64_t rate[SIDES] = {at->placed_weight[EARLY],
                                     at->placed_weight[TARDY] + type->weight[TARDY]};
        const wide bound =
            pair->work == 0 ? (wide)INT64_MAX * pair->scale
                            : join_chains(pair, type->p, 1, rate).bound - pair->rewards.reward[j];
        CHECKED(cdd_check_bound(pair->tree, at, j, bound, pair->scale));
        type->may_straddle = is_below_cutoff(pair->tree, bound, pair->scale);
    }
}

void cdd_rule_out_by_pair(search_tree *tree, node *at) {
    chain_pair pair;
    cdd_plan_pair(&pair, tree, at);
    if (pair.work == 0 || (pair.work < NEEDS_MORE_MEMORY && start_pair(&pair)))
        bound_straddlers(&pair, at);
    cdd_free_pair(&pair);
}

int64_t cdd_work_of_pair(search_tree *tree, node *at) {
    chain_pair pair;
    cdd_plan_pair(&pair, tree, at);
    cdd_free_pair(&pair);
    return pair.work;
}
