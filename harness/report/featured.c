/* Which entrants the charts name, when there are too many to tell apart by colour. */
#include "report/analysis.h"

#include "base/memory.h"

#include <math.h>

enum {
    FEATURED = 6,
    FEATURED_YARDSTICKS = 3
};

bool is_crowded(const analysis *study) {
    return study->experiment->entrant_count > MOST_SHOWN_IN_FULL;
}

/* Whole and checked results first, and among those the lowest gap. */
static bool is_ahead(const score *x, const score *y) {
    if (x->entered != y->entered)
        return x->entered > y->entered;
    if ((x->failed > 0) != (y->failed > 0))
        return x->failed == 0;
    if ((x->claimed > 0) != (y->claimed > 0))
        return x->claimed == 0;
    return x->gap_pct < y->gap_pct || (isnan(y->gap_pct) && !isnan(x->gap_pct));
}

/* Returns whether there was one left. A yardstick is what a class is set beside: a method that is
 * run here, or published means. */
static bool feature_leader(analysis *study, bool yardsticks_only) {
    size_t leader = SIZE_MAX;
    for (size_t m = 0; m < study->series_count; m++) {
        if (study->featured[m] || (yardsticks_only && shows_imported_runs(&study->series[m])))
            continue;
        if (leader == SIZE_MAX || is_ahead(overall(study, m), overall(study, leader)))
            leader = m;
    }
    if (leader != SIZE_MAX)
        study->featured[leader] = true;
    return leader != SIZE_MAX;
}

void choose_featured(analysis *study) {
    study->featured = allocate(study->series_count, sizeof *study->featured);
    for (size_t m = 0; m < study->series_count; m++)
        study->featured[m] = study->series[m].states_bounds || !is_crowded(study);
    size_t chosen = 0;
    while (chosen < FEATURED_YARDSTICKS && feature_leader(study, true))
        chosen++;
    while (chosen < FEATURED && feature_leader(study, false))
        chosen++;
}
