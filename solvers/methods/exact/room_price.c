#include "methods/exact/room_price.h"

#include "methods/exact/checks.h"

enum {
    PRECISIONS_PER_SLACK = 1000
};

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
tangent cdd_find_best_price(const weight_chain *path, int64_t first_price, int64_t precision,
                            int64_t *table) {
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
            promise - larger(near.bound, far.bound) <= precision)
            break;
        const tangent between = try_price(path, price, table);
        *(between.excess * direction > 0 ? &near : &far) = between;
    }
    return near.bound > far.bound ? near : far;
}

void cdd_find_outer_loss(const weight_chain *path, node *at) {
    search_tree *tree = path->tree;
    const wide slack = slack_below(&tree->proof, tree->cutoff);
    const wide per_unit = to_fixed_point(1) / path->scale;
    wide loss = slack + 1;
    if (path->work > 0) {
        const size_t bytes = table_bytes(path);
        int64_t *table = cdd_reserve(&tree->budget, bytes);
        if (!table)
            return;
        const wide precision = slack / per_unit / PRECISIONS_PER_SLACK;
        const int64_t bound =
            cdd_find_best_price(path, cdd_first_price(path),
                                precision < UNREACHED ? (int64_t)precision : UNREACHED, table)
                .bound;
        cdd_release(&tree->budget, table, bytes);
        CHECKED(cdd_check_outer_bound(path, path->fixed + bound));
        if (is_open(path, bound))
            loss = (path->fixed + bound) * per_unit - tree->proof.bound;
    }
    if (loss <= at->outer_loss)
        return;
    at->outer_loss = loss;
    for (int32_t j = 0; j < at->size; j++)
        at->types[j].is_outer = false;
    for (int32_t k = 0; k < path->ways.size; k++)
        at->types[path->ways.layers[k].type_index].is_outer = true;
}
