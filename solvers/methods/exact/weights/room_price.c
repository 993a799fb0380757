#include "methods/exact/weights/room_price.h"

static priced_bound try_price(const weight_chain *path, int64_t price, int64_t *table) {
    cdd_price_chain(path, price, table);
    return (priced_bound){price, table[0] - price * path->at->room,
                          cdd_priced_time(path, price, table) - path->at->room};
}

int64_t cdd_sensible_price(const weight_chain *path, wide price) {
    return (int64_t)(price > path->highest_price    ? path->highest_price
                     : price < -path->highest_price ? -path->highest_price
                                                    : price);
}

int64_t cdd_first_price(const weight_chain *path) {
    return cdd_sensible_price(path, path->tree->certificate.multiplier * path->scale >> COST_BITS);
}

/* The bound is concave in the price. Steps out until the slope turns, then goes to where the two
 * tangents meet. */
priced_bound cdd_find_best_price(const weight_chain *path, int64_t first_price, int64_t *table) {
    priced_bound near = try_price(path, first_price, table), far = near;
    const int64_t direction = near.excess > 0 ? 1 : -1;
    for (wide step = (wide)path->scale * path->unit / 4 + 1; far.excess * direction > 0;
         step *= 4) {
        if (!may_beat_cutoff(path, far.bound) || far.price == direction * path->highest_price)
            return far;
        near = far;
        far = try_price(path, cdd_sensible_price(path, near.price + direction * step), table);
    }
    while (far.excess != 0 && far.excess != near.excess && may_beat_cutoff(path, far.bound) &&
           may_beat_cutoff(path, near.bound) && spend(&path->tree->budget, 0)) {
        const wide rise =
            (wide)far.bound - near.bound - (wide)far.excess * (far.price - near.price);
        const wide distance = rise / ((wide)near.excess - far.excess);
        const int64_t price =
            cdd_sensible_price(path, near.price + (distance ? distance : direction));
        const wide promise = near.bound + (wide)near.excess * (price + direction - near.price);
        if ((price - near.price) * direction <= 0 || (far.price - price) * direction <= 0 ||
            promise <= larger(near.bound, far.bound))
            break;
        const priced_bound between = try_price(path, price, table);
        *(between.excess * direction > 0 ? &near : &far) = between;
    }
    return near.bound > far.bound ? near : far;
}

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
    const double hole = smaller_real(shift / (seen->recent_shift + 1), seen->count);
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
    seen->recent_shift +=
        (shift - seen->recent_shift) / smaller_real(seen->count, RECENT_STRETCHES);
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

window_halves cdd_price_halves(const weight_chain *path, window_split split, int64_t first_price,
                               int64_t *table) {
    const layer whole = *split.states;
    layer states[2] = {whole, whole};
    states[0].high = split.last_low;
    states[1].low = split.last_low + 1;
    priced_bound best[2];
    for (int32_t half = 0; half < 2; half++) {
        *split.states = states[half];
        best[half] = cdd_find_best_price(path, first_price, table);
    }
    *split.states = whole;
    const bool first = best[1].bound < best[0].bound;
    return (window_halves){whole, {states[first], states[!first]}, {best[first], best[!first]}};
}
