#include "methods/exact/room_price.h"

static tangent try_price(const weight_chain *path, int64_t price, int64_t *table) {
    cdd_price_chain(path, price, table);
    return (tangent){price, table[0] - price * path->at->room,
                     cdd_priced_time(path, price, table) - path->at->room};
}

int64_t cdd_sensible_price(const weight_chain *path, wide price) {
    return (int64_t)(price > path->highest_price    ? path->highest_price
                     : price < -path->highest_price ? -path->highest_price
                                                    : price);
}

int64_t cdd_first_price(const weight_chain *path) {
    return cdd_sensible_price(path, path->tree->proof.multiplier * path->scale >> COST_BITS);
}

/* The bound is concave in the price. Steps out until the slope turns, then goes to where the two
 * tangents meet. */
tangent cdd_find_best_price(const weight_chain *path, int64_t first_price, int64_t *table) {
    tangent near = try_price(path, first_price, table), far = near;
    const int64_t direction = near.excess > 0 ? 1 : -1;
    for (wide step = (wide)path->scale * path->unit / 4 + 1; far.excess * direction > 0;
         step *= 4) {
        if (!is_open(path, far.bound) || far.price == direction * path->highest_price)
            return far;
        near = far;
        far = try_price(path, cdd_sensible_price(path, near.price + direction * step), table);
    }
    while (far.excess != 0 && far.excess != near.excess && is_open(path, far.bound) &&
           is_open(path, near.bound) && spend(&path->tree->budget, 0)) {
        const wide rise =
            (wide)far.bound - near.bound - (wide)far.excess * (far.price - near.price);
        const wide distance = rise / ((wide)near.excess - far.excess);
        const int64_t price =
            cdd_sensible_price(path, near.price + (distance ? distance : direction));
        const wide promise = near.bound + (wide)near.excess * (price + direction - near.price);
        if ((price - near.price) * direction <= 0 || (far.price - price) * direction <= 0 ||
            promise <= larger(near.bound, far.bound))
            break;
        const tangent between = try_price(path, price, table);
        *(between.excess * direction > 0 ? &near : &far) = between;
    }
    return near.bound > far.bound ? near : far;
}

window_halves cdd_price_halves(const weight_chain *path, window_split split, int64_t first_price,
                               int64_t *table) {
    const layer whole = *split.states;
    layer states[2] = {whole, whole};
    states[0].high = split.last_low;
    states[1].low = split.last_low + 1;
    tangent best[2];
    for (int32_t half = 0; half < 2; half++) {
        *split.states = states[half];
        best[half] = cdd_find_best_price(path, first_price, table);
    }
    *split.states = whole;
    const bool first = best[1].bound < best[0].bound;
    return (window_halves){whole, {states[first], states[!first]}, {best[first], best[!first]}};
}
