#include "methods/exact/search/split_choice.h"

#include <math.h>

enum {
    MOST_OUTSIZE = 6,
    FEW_EQUAL = 8
};

/* Outsize jobs are this much larger than the next, and than the mean of the others. */
#define STEP_TO_NEXT 1.3
#define STEP_TO_MEAN 4.0
#define MUCH_OF_GAIN 0.3

static double size_of(const job_type *type) {
    return (double)both_weights(type) * (double)type->p;
}

/* What the relaxation gains by splitting a job, which is what branching on it can win back. */
static double splitting_gain(const job_type *type) {
    const double part = type->early - floor(type->early);
    return size_of(type) * (part * (1 - part) + 1e-9);
}

int32_t cdd_count_split(const node *at) {
    int32_t count = 0;
    for (int32_t j = 0; j < at->size; j++)
        count += at->types[j].early > floor(at->types[j].early);
    return count;
}

static int32_t count_choices(const node *at) {
    return at->size + (at->mode == STRADDLER_CHOSEN && at->filler_length > 0);
}

static int32_t most_split_from(const node *at, double least_size, double least_gain) {
    int32_t best = -1;
    for (int32_t j = 0; j < count_choices(at); j++) {
        const job_type *type = &at->types[j];
        if (unplaced(type) > 0 && size_of(type) >= least_size &&
            splitting_gain(type) > least_gain) {
            best = j;
            least_gain = splitting_gain(type);
        }
    }
    return best;
}

int32_t cdd_find_most_split(const node *at) {
    return most_split_from(at, 0, -1);
}

int32_t cdd_find_outsize(const node *at) {
    double largest[MOST_OUTSIZE + 1] = {0}, rest = 0, least_size = INFINITY;
    for (int32_t j = 0; j < count_choices(at); j++) {
        const double size = size_of(&at->types[j]);
        rest += size;
        for (int32_t place = MOST_OUTSIZE; place >= 0 && size > largest[place]; place--)
            largest[place] = place > 0 && largest[place - 1] < size ? largest[place - 1] : size;
    }
    for (int32_t place = 0; place < MOST_OUTSIZE && 2 * (place + 1) < at->size; place++) {
        rest -= largest[place];
        if (largest[place] > STEP_TO_NEXT * largest[place + 1] &&
            largest[place] * (at->size - place - 1) > STEP_TO_MEAN * rest)
            least_size = largest[place];
    }
    return isinf(least_size) ? -1 : most_split_from(at, least_size, least_size / 1000);
}

static bool are_close(int64_t x, int64_t y) {
    return 8 * (larger(x, y) - smaller(x, y)) <= larger(x, y);
}

bool cdd_weakens_most(const node *at, int32_t j) {
    const job_type *type = &at->types[j];
    double total_gain = 0;
    int32_t alike = 0, equal = 0;
    for (const job_type *other = at->types; other < at->types + at->size; other++) {
        total_gain += splitting_gain(other);
        equal += other->weight[EARLY] == type->weight[EARLY] &&
                 other->weight[TARDY] == type->weight[TARDY];
        alike += are_close(other->weight[EARLY], type->weight[EARLY]) &&
                 are_close(other->weight[TARDY], type->weight[TARDY]);
    }
    return equal <= FEW_EQUAL && 2 * alike <= at->size &&
           splitting_gain(type) > MUCH_OF_GAIN * total_gain;
}
