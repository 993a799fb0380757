#include "methods/exact/window_split.h"

enum {
    RECENT_STRETCHES = 4,
    SHALLOW_HOLE = 5 /* in stretches, each of which doubles the search */
};

/* Of the stretches so far. */
typedef struct {
    int32_t count;
    double total_shift, recent_shift, largest_shift, deepest_hole;
    window_split largest, deepest;
} stretches;

static void add_stretch(stretches *seen, double shift, window_split end) {
    const double hole = lesser(shift / (seen->recent_shift + 1), seen->count);
    if (hole > seen->deepest_hole) {
        seen->deepest_hole = hole;
        seen->deepest = end;
    }
    if (shift > seen->largest_shift) {
        seen->largest_shift = shift;
        seen->largest = end;
    }
    seen->count++;
    seen->total_shift += shift;
    seen->recent_shift += (shift - seen->recent_shift) / lesser(seen->count, RECENT_STRETCHES);
}

window_split cdd_find_window_split(const weight_chain *path, int64_t best_price,
                                   int64_t *const tables[2]) {
    cdd_price_chain(path, best_price - 1, tables[0]);
    cdd_price_chain(path, best_price + 1, tables[1]);
    layer *const last = path->ways.layers + path->ways.size;
    stretches seen = {.deepest_hole = SHALLOW_HOLE};
    window_split end = {NULL, 0};
    int64_t state[2] = {0, 0}, shift = 0;
    for (layer *from = path->ways.layers; from < last; from++) {
        for (int32_t way = 0; way < 2; way++) {
            if (goes_early(tables[way], from, state[way])) {
                state[way] += from->step;
                shift += (1 - 2 * way) * path->at->types[from->type_index].p;
            }
        }
        if (state[0] != state[1])
            end = (window_split){from + 1, smaller(state[0], state[1])};
        if (shift != 0 && (state[0] == state[1] || from + 1 == last)) {
            add_stretch(&seen, (double)larger(shift, -shift), end);
            end.states = NULL;
            shift = 0;
        }
    }
    return 4 * seen.largest_shift > seen.total_shift ? seen.largest : seen.deepest;
}
