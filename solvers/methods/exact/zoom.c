/* Relaxing a large node from scratch. After a few rounds most items have plainly chosen a side. The
 * doubtful ones are then relaxed alone, in the same way, and the whole node last. A wrong guess
 * only leaves more for that last step to do. */
#include "methods/exact/tree.h"

#include <math.h>

enum {
    SMALL_NODE = 150,
    FIRST_ROUNDS = 6,
    LAST_ROUNDS = 100,
    KEPT_SHARE = 6
};

static double doubt_of(const relaxation *space, const node *at, int32_t j) {
    return is_unsettled(space, j, -at->room_price) ? 0 : fabs(space->slope[j] + at->room_price);
}

/* Marks for placing all but the items whose slopes are nearest the level. Returns how many stay. */
static int32_t place_the_sure(const relaxation *space, node *at) {
    for (int32_t j = 0; j < at->size; j++)
        space->offers[j] = (offer){doubt_of(space, at, j), 1};
    const double reach = cdd_fill_level(space->offers, at->size, (double)at->size / KEPT_SHARE, 0);
    int32_t kept = 0;
    for (int32_t j = 0; j < at->size; j++) {
        item *jobs = &at->items[j];
        if (doubt_of(space, at, j) > reach)
            jobs->placing[jobs->early > 0 ? EARLY : TARDY] = jobs->count;
        else
            kept++;
    }
    return kept;
}

static void relax_the_doubtful(tree *state, node *at, double tolerance) {
    const bool worthwhile = place_the_sure(&state->space, at) < at->size * 3 / 4;
    node *part = worthwhile ? cdd_restrict(at, as_placed(at), state->copies, &state->funds) : NULL;
    if (part) {
        cdd_relax_afresh(state, part, tolerance);
        at->room_price = part->room_price;
        at->items[at->size].early =
            part->items[part->size].early * (double)part->play / (double)at->items[at->size].p;
    }
    for (int32_t j = 0, heir = 0; j < at->size; j++) {
        item *jobs = &at->items[j];
        if (part && unplaced(jobs) > 0)
            jobs->early = part->items[heir++].early;
        jobs->placing[EARLY] = jobs->placing[TARDY] = 0;
    }
    cdd_free_node(part, &state->funds);
}

void cdd_relax_afresh(tree *state, node *at, double tolerance) {
    if (at->size > SMALL_NODE) {
        cdd_relax(&state->space, at, tolerance, FIRST_ROUNDS, &state->funds);
        relax_the_doubtful(state, at, tolerance);
    }
    cdd_relax(&state->space, at, tolerance, LAST_ROUNDS, &state->funds);
}
