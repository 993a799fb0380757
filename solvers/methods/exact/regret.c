/* What a certificate settles before any table is built. On the benchmark this leaves a few dozen
 * items, however many jobs there are. */
#include "methods/exact/certificate.h"

enum {
    WORK_PER_ITEM = 30,
    MOST_NEIGHBOURS = 256
};

/* What job `other` loses if the straddler, all of it on side s, goes inside it out of turn. */
static int64_t displacement(const item *straddler, const item *other, side s) {
    const int64_t loss = other->weight[s] * straddler->p - straddler->weight[s] * other->p;
    return loss > 0 ? loss : 0;
}

/* Whether item j can straddle with all but one unit on side s. The relaxation has it split in the
 * same way, but with each part at its place in ratio order; moving both to the due date delays
 * every job inside them. All terms are scaled by its length, and leaving any out is safe. */
static bool fits_slack(const node *at, const certificate *proof, int32_t j, side s, wide slack,
                       budget *funds) {
    const item *straddler = &at->items[j];
    const int64_t p = straddler->p;
    int64_t part[SIDES] = {1, 1};
    part[s] = p - 1;
    wide left = slack * p -
                as_money((wide)(straddler->weight[EARLY] + straddler->weight[TARDY]) * (p - 1)) / 2;
    for (side t = EARLY; t < SIDES; t++) {
        const int64_t own = t == TARDY ? straddler->weight[TARDY] * p : 0;
        const int64_t of_placed = at->placed_weight[t] * p - (straddler->cost[t] - own);
        left -= (regret(proof, j, t) + as_money(of_placed)) * part[t];
    }
    for (int32_t rank = 0; left >= 0 && rank < MOST_NEIGHBOURS; rank++) {
        const int32_t i = at->order[s][rank];
        if (i == at->size || displacement(straddler, &at->items[i], s) == 0)
            break;
        wide loss[SIDES];
        for (side t = EARLY; t < SIDES; t++)
            loss[t] = regret(proof, i, t) * p +
                      as_money(displacement(straddler, &at->items[i], t)) * part[t];
        left -= (loss[EARLY] < loss[TARDY] ? loss[EARLY] : loss[TARDY]) * at->items[i].count;
        funds->work += WORK_PER_ITEM / 2;
    }
    return left >= 0;
}

/* The bound on a straddler is concave in its split, so the two extreme splits decide. */
static bool may_straddle(const node *at, const certificate *proof, int32_t j, wide slack,
                         budget *funds) {
    return at->mode == STRADDLER_OPEN && at->items[j].may_straddle &&
           (fits_slack(at, proof, j, EARLY, slack, funds) ||
            fits_slack(at, proof, j, TARDY, slack, funds));
}

static int32_t most_copies(wide allowance, wide each, int32_t count) {
    if (each > allowance)
        return 0;
    return each * count <= allowance ? count : (int32_t)(allowance / each);
}

bool cdd_place_by_regret(node *at, const certificate *proof, wide slack, budget *funds) {
    funds->work += (int64_t)WORK_PER_ITEM * at->size;
    for (int32_t j = 0; j < at->size; j++) {
        item *jobs = &at->items[j];
        jobs->may_straddle = may_straddle(at, proof, j, slack, funds);
        const int32_t fitting = most_copies(at->room, jobs->p, jobs->count);
        const int32_t most[SIDES] = {most_copies(slack, regret(proof, j, EARLY), fitting),
                                     most_copies(slack, regret(proof, j, TARDY), jobs->count)};
        for (side s = EARLY; s < SIDES; s++) {
            const int32_t sure = jobs->count - jobs->may_straddle - most[opposite(s)];
            jobs->placing[s] = sure > 0 ? sure : 0;
        }
        if (unplaced(jobs) < jobs->may_straddle)
            return false;
    }
    return true;
}
