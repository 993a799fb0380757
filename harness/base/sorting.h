/* Comparisons for qsort and bsearch. */
#ifndef BASE_SORTING_H
#define BASE_SORTING_H

#include <stdint.h>

#define COMPARE(x, y) (((x) > (y)) - ((x) < (y)))

/* Of int64_t. */
static inline int compare_integers(const void *left, const void *right) {
    return COMPARE(*(const int64_t *)left, *(const int64_t *)right);
}

#endif
