#include "methods/exact/rewards.h"

#include <math.h>

enum {
    MOST_ROUNDS = 200,
    IDLE_ROUNDS = 10, /* without a clear gain, after which the step is halved */
    WHOLE = 1024      /* of a share or a direction */
};

#define SMALLEST_STEP 0.2
/* Steps that aim at the cutoff near it only slowly, so they aim beyond it while the bound rises. */
#define STRETCH_GAIN 0.4
#define MOST_STRETCH 0.75
#define STRETCH_AFTER_FALL (-0.3)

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
void cdd_start_rewards(reward_list *rewards, const certificate *proof) {
    const int64_t share = early_share(rewards->at);
    for (int32_t j = 0; j < rewards->at->size; j++) {
        const wide early = proof->price[EARLY][j] - proof->multiplier * rewards->at->types[j].p;
        const wide mean = (early * (WHOLE - share) + proof->price[TARDY][j] * share) / WHOLE;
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

bool cdd_improve_rewards(reward_list *rewards, double gap) {
    const bool gains = rewards->rounds == 0 || gap < 0.9 * rewards->least_gap;
    rewards->idle_rounds = gains ? 0 : rewards->idle_rounds + 1;
    rewards->least_gap = gains ? gap : rewards->least_gap;
    rewards->step /= rewards->idle_rounds % IDLE_ROUNDS == IDLE_ROUNDS - 1 ? 2 : 1;
    if (rewards->step < SMALLEST_STEP || rewards->rounds++ == MOST_ROUNDS)
        return false;
    if (rewards->rounds > 1)
        rewards->stretch = gap < rewards->last_gap
                               ? fmin(rewards->stretch + STRETCH_GAIN, MOST_STRETCH)
                               : STRETCH_AFTER_FALL;
    rewards->last_gap = gap;
    take_step(rewards, rewards->step * (1 + rewards->stretch) * gap);
    return true;
}
