/* The ways through a weight chain's last layers that may be part of a schedule below the cutoff.
 *
 * To fit the room is a subset sum among the ways that tie, and prices only show whether a sum is in
 * range. With these endings in order of time, the search from the first layer meets them in the
 * middle, and takes about the square root of the work. */
#ifndef CDD_EXACT_ENDINGS_H
#define CDD_EXACT_ENDINGS_H

#include "methods/exact/weights/weight_chain.h"

/* The first layers of a way, or the last. Its cost is scaled. */
typedef struct {
    int64_t state, time, cost;
} part_way;

typedef struct {
    part_way way; /* from its state on; with the filler on the side that the price favours */
    int64_t rate; /* the filler's */
} ending;

typedef struct {
    const weight_chain *path;
    int64_t price;
    int32_t depth;       /* the layer at which they begin; beyond the last while there are none */
    bool is_full;        /* they cannot be lengthened */
    int64_t least_slope; /* of the priced cost, as a filler leaves that side */
    int64_t *arrivals;   /* a table: the cheapest priced way to each state */
    ending *list;        /* by state, then by time */
    ending *memory;      /* for two lists */
    size_t count, capacity;
} endings;

/* They hold for the present windows, and for the present cutoff or a lower one. */
endings cdd_no_endings(const weight_chain *path, int64_t price);
void cdd_free_endings(endings *known);

/* Makes them begin one layer earlier, if memory allows. */
void cdd_lengthen_endings(endings *known);

/* Whether a way up to their layer has an ending that fits the room, below the cutoff. `bound` is
 * that way's at their price. */
bool cdd_has_ending(const endings *known, part_way start, int64_t bound);

#endif
