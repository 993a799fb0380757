/* The convex relaxation of a node, in which a job may be part early and part tardy.
 *
 * It is solved in floating point, and only suggests: certificate.h turns any answer, good or bad,
 * into an exact bound. */
#ifndef CDD_EXACT_RELAXATION_H
#define CDD_EXACT_RELAXATION_H

#include "methods/exact/data/node.h"
#include "methods/exact/kernels.h"

typedef struct {
    double slope;
    double length;
} priced_time;

/* Arrays with an entry for each type and the filler, whose `early` times sum to `room`. */
typedef struct {
    int32_t size;
    double room;
    double *length;
    double *ratio[SIDES]; /* weight/p */
    double *own_slope;    /* the part of the slope that does not depend on `early` */
    double *early;
    double *slope;
    double *next_early;
    double *next_slope;
    priced_time *priced; /* scratch */
    const kernels *loops;
} relaxation;

bool cdd_create_relaxation(relaxation *space, int32_t capacity, const kernels *loops);
void cdd_free_relaxation(const relaxation *space);

/* Improves the types' `early` and the room's price until the bound that they give is within
 * `tolerance` of the best, or the rounds are up. */
void cdd_relax(relaxation *space, node *at, double tolerance, int32_t rounds,
               search_budget *budget);

/* The slope at which `room` is full, if it is filled from the lowest slope up. Uses up the list.
 */
double cdd_fill_level(priced_time *priced, int32_t count, double room, double guess);

/* Whether the type is not wholly on the side that its slope asks for. */
static inline bool is_unsettled(const relaxation *space, int32_t j, double level) {
    return ((space->slope[j] >= level) & (space->early[j] > 0)) |
           ((space->slope[j] <= level) & (space->early[j] < space->length[j]));
}

#endif
