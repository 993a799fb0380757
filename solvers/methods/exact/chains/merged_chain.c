#include "methods/exact/chains/merged_chain.h"

/* A type that is being placed, or else the one that is surer of its side. */
static int32_t odd_one(const node *at, const node_certificate *certificate,
                       const int32_t heads[SIDES]) {
    double sureness[SIDES];
    for (side s = EARLY; s < SIDES; s++) {
        const int32_t j = heads[s];
        if (unplaced(&at->types[j]) == 0)
            return j;
        sureness[s] = (double)(regret(certificate, j, EARLY) + regret(certificate, j, TARDY)) /
                      (double)at->types[j].p;
    }
    return heads[sureness[EARLY] > sureness[TARDY] ? EARLY : TARDY];
}

/* The first `count` types by `turn` go outermost. The filler keeps its rank. */
static void reorder(node *at, side s, const int32_t *turn, int32_t count) {
    int32_t *order = at->order[s];
    int32_t filler_rank = 0;
    while (order[filler_rank] != at->size)
        filler_rank++;
    for (int32_t rank = 0, place = 0; rank <= at->size; rank++) {
        if (rank != filler_rank && turn[order[rank]] >= count) {
            order[place + (place >= filler_rank)] = order[rank];
            place++;
        }
    }
    for (int32_t j = 0; j < at->size; j++) {
        const int32_t place = at->size - 1 - turn[j];
        if (turn[j] < count)
            order[place + (place >= filler_rank)] = j;
    }
}

/* Merges the two orders. Of their last types that are left, one is outermost on both sides, or the
 * two disagree. */
common_order cdd_take_common_order(node *at, const node_certificate *certificate,
                                   int32_t most_odd) {
    common_order found = {.types = 0};
    int32_t *turn = scratch_of(at);
    int32_t ranks[SIDES] = {at->size, at->size};
    for (int32_t j = 0; j < at->size; j++)
        turn[j] = at->size;
    for (int32_t now = 0; now < at->size && !(found.is_broken && found.odd_count >= most_odd);
         now++) {
        int32_t heads[SIDES];
        for (side s = EARLY; s < SIDES; s++) {
            while (at->order[s][ranks[s]] == at->size || turn[at->order[s][ranks[s]]] < now)
                ranks[s]--;
            heads[s] = at->order[s][ranks[s]];
        }
        const job_type *early = &at->types[heads[EARLY]], *tardy = &at->types[heads[TARDY]];
        if (early->may_straddle || tardy->may_straddle)
            break;
        int32_t j = heads[is_inside(early, tardy, TARDY) ? TARDY : EARLY];
        if (is_inside(early, tardy, TARDY) && is_inside(tardy, early, EARLY)) {
            j = odd_one(at, certificate, heads);
            found.is_broken = true;
            if (unplaced(&at->types[j]) > 0)
                found.odd[found.odd_count++] = j;
        }
        turn[j] = now;
        found.types += !found.is_broken;
    }
    for (side s = EARLY; s < SIDES && found.types > 0; s++)
        reorder(at, s, turn, found.types);
    return found;
}

/* A copy left tardy in state t pays cost + rise * (decided - t). Summed over all copies that is the
 * cost of taking nothing, less the later rises for each step taken. Taking a copy saves its own
 * term. */
int64_t cdd_merge_chains(chain *early, const chain *tardy) {
    int64_t later_rises = 0, decided = 0, all_tardy = 0;
    for (int32_t k = 0; k < tardy->size; k++)
        later_rises += tardy->layers[k].rise;
    for (int32_t k = 0; k < tardy->size; k++) {
        const layer *left = &tardy->layers[k];
        const int64_t own = left->cost + left->rise * decided;
        later_rises -= left->rise;
        early->layers[k].cost -= own + later_rises * left->step;
        early->layers[k].rise += left->rise;
        all_tardy += own;
        decided += left->step;
    }
    return all_tardy;
}
