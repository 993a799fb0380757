/* One side of a node as a shortest path. A chain decides the copies one by one, in ratio order, and
 * its state is the time that those taken have used, in time units. Each copy taken earns a reward.
 *
 * Without a straddler the chain runs outwards from the due date. With one, the schedule's two ends
 * are fixed instead, and it runs inwards from them. In an open node it is for all straddlers at
 * once. */
#ifndef CDD_EXACT_CHAIN_H
#define CDD_EXACT_CHAIN_H

#include "methods/exact/bounds/certificate.h"
#include "methods/exact/kernels.h"

/* Above any true value by far, and safe to add twice. A table's scale keeps the sum of its costs,
 * and that of its rewards or prices, within a 32nd of it. */
#define UNREACHED (INT64_C(1) << 61)

enum {
    STATES_PER_WORK = 2
};

/* The states before one copy is decided, and that decision. */
typedef struct {
    int64_t low, high; /* the states worth keeping; none if low > high */
    int32_t type_index;
    int64_t step; /* taking the copy in state t leads to t + step, and costs cost + rise * t */
    int64_t cost;
    int64_t rise;
    int64_t first; /* its place in the chain's table: of its choices, or of the value of state 0 */
} layer;

/* The states of a layer in which taking the copy leads to a state of the next. */
typedef struct {
    int64_t first;
    int64_t count;
} state_range;

static inline state_range takers(const layer *from) {
    const layer *to = from + 1;
    const int64_t first = larger(from->low, to->low - from->step);
    const int64_t last = smaller(from->high, to->high - from->step);
    return (state_range){first, last >= first ? last - first + 1 : 0};
}

typedef struct {
    side which;
    int32_t size; /* copies; layers[size] holds the final states */
    layer *layers;
    int64_t states; /* in all layers; 0 if no path is left */
    int64_t *row;   /* by state, from `origin` up: the cheapest way to it */
    int64_t origin;
    uint64_t *choices; /* a bit for each state from which taking the copy is the cheapest way on */
} chain;

static inline int64_t final_value(const chain *path, int64_t state) {
    return path->row[state - path->origin];
}

/* The time on a side, of the free jobs and the filler together. */
static inline int64_t side_length(const node *at, side s) {
    const int64_t filler_length = at->mode == STRADDLER_OPEN ? 0 : at->filler_length;
    return s == EARLY ? at->room : at->length + filler_length - at->room;
}

static inline bool runs_inwards(const node *at) {
    return at->mode != STRADDLER_NONE;
}

/* The 64-bit words of memory that running it takes. */
int64_t cdd_chain_words(const chain *path);
/* Finds the final states' values. False if the search was stopped first. */
bool cdd_run_chain(chain *path, uint64_t *memory, const int64_t *reward, const kernels *loops,
                   search_budget *budget);
/* Adds the copies of each type on the cheapest way to a final state. */
void cdd_trace_chain(const chain *path, int64_t state, const kernels *loops, int32_t *taken);

#endif
