/* Relaxing a large node from scratch. After a few rounds most types have plainly chosen a side. The
 * doubtful ones are then relaxed alone, in the same way, and the whole node last. A wrong guess
 * only leaves more for that last step to do. */
#include "methods/exact/bounds/core_relaxation.h"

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

/* Marks for placing all but the types whose slopes are nearest the level. Returns how many stay. */
static int32_t place_the_sure(const relaxation *space, node *at) {
    for (int32_t j = 0; j < at->size; j++)
        space->priced[j] = (priced_time){doubt_of(space, at, j), 1};
    const double reach = cdd_fill_level(space->priced, at->size, (double)at->size / KEPT_SHARE, 0);
    int32_t kept = 0;
    for (int32_t j = 0; j < at->size; j++) {
        job_type *type = &at->types[j];
        if (doubt_of(space, at, j) > reach)
            type->placing[type->early > 0 ? EARLY : TARDY] = type->count;
        else
            kept++;
    }
    return kept;
}

static void relax_the_doubtful(search_tree *tree, node *at, double tolerance) {
    const bool worthwhile = place_the_sure(&tree->relaxed, at) < at->size * 3 / 4;
    node *part = worthwhile ? cdd_restrict(at, as_placed(at), tree->copies, &tree->budget) : NULL;
    if (part) {
        cdd_relax_from_scratch(tree, part, tolerance);
        at->room_price = part->room_price;
        at->types[at->size].early = part->types[part->size].early * (double)part->filler_length /
                                    (double)at->types[at->size].p;
    }
    for (int32_t j = 0, kept = 0; j < at->size; j++) {
        job_type *type = &at->types[j];
        if (part && unplaced(type) > 0)
            type->early = part->types[kept++].early;
        type->placing[EARLY] = type->placing[TARDY] = 0;
    }
    cdd_free_node(part, &tree->budget);
}

void cdd_relax_from_scratch(search_tree *tree, node *at, double tolerance) {
    if (at->size > SMALL_NODE) {
        cdd_relax(&tree->relaxed, at, tolerance, FIRST_ROUNDS, &tree->budget);
        relax_the_doubtful(tree, at, tolerance);
    }
    cdd_relax(&tree->relaxed, at, tolerance, LAST_ROUNDS, &tree->budget);
}
