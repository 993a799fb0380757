#include "plan/submissions/fault_series.h"

#include "base/memory.h"

enum {
    MOST_NAMED = 5
};

void add_to_series(fault_series *series, char *text) {
    if (++series->count <= MOST_NAMED)
        add_unplaced_fault(series->entered, text);
    else
        free(text);
}

void end_series(const fault_series *series, const char *place, const char *kind) {
    if (series->count > MOST_NAMED)
        add_unplaced_fault(series->entered,
                           format_text("%s: %zu more %s", place, series->count - MOST_NAMED, kind));
}
