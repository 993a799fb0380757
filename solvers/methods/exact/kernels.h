/* The innermost loops, in one version for each width of vector. All give identical results: the
 * integer loops are exact, and the others round each element alone and break ties by index. */
#ifndef CDD_EXACT_KERNELS_H
#define CDD_EXACT_KERNELS_H

#include <stdint.h>

enum {
    BLOCK_CAPACITY = 64,
    WIDEST_VECTOR = 8
};

/* A few types of the relaxation. Entries from `size` to the next multiple of WIDEST_VECTOR are 0.
 */
typedef struct {
    int32_t size;
    double early[BLOCK_CAPACITY]; /* time units, from 0 to `length` */
    double length[BLOCK_CAPACITY];
    double slope[BLOCK_CAPACITY]; /* of the cost, as `early` grows */
    double alpha[BLOCK_CAPACITY]; /* a/p */
    double beta[BLOCK_CAPACITY];  /* b/p */
} block;

/* Each lane of a vector fills a word of choices of its own, which takes no shuffling. */
typedef struct {
    int64_t word;
    int32_t bit;
} choice_place;

static inline choice_place locate_choice(int64_t i, int32_t lanes) {
    return (choice_place){i / lanes / 64 * lanes + i % lanes, (int32_t)(i / lanes % 64)};
}

/* Enough for every width of vector, so that the memory limit falls alike for all. */
static inline int64_t choice_words(int64_t count) {
    return (count / WIDEST_VECTOR / 64 + 1) * WIDEST_VECTOR;
}

typedef struct {
    int32_t lanes;
    /* For i from count - 1 down to 0, lowers value[i + step] to value[i] + cost + i * rise if that
     * is less, and notes in choice i whether it was. */
    void (*take)(int64_t *value, int64_t count, int64_t step, int64_t cost, int64_t rise,
                 uint64_t *choices);
    /* For i below count, lowers value[i] to from[i] + cost + i * rise if that is less. */
    void (*lower)(int64_t *value, const int64_t *from, int64_t count, int64_t cost, int64_t rise);
    void (*fill)(int64_t *value, int64_t count, int64_t with);
    /* For i below count, lowers value[i + shift] to value[i] + cost if that is less; each from the
     * values as they were. */
    void (*move)(int64_t *value, int64_t count, int64_t shift, int64_t cost);
    /* The least of x[i] + y[i], for i below count. */
    int64_t (*least_sum)(const int64_t *x, const int64_t *y, int64_t count);
    /* Hands early time from one type to another, each time as much as pays best, until no slopes
     * differ by more than `tolerance` where it matters. Returns the number of exchanges. */
    int32_t (*exchange)(block *items, double tolerance, int32_t most_exchanges);
} kernels;

/* The widest that this processor has, of at most `most_bits`. */
const kernels *cdd_choose_kernels(int32_t most_bits);

#endif
