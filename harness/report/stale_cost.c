#include "report/stale_cost.h"

#include <math.h>
#include <string.h>

enum {
    STALE_K = 3
};

#define NOT_FOUND SIZE_MAX

/* The h at which `constructive` had the cost that the cell kept, or NULL if it kept none. */
static const char *stale_h(const analysis *study, size_t method, const compared_cell *entry) {
    const int64_t n = study->sizes[entry->size];
    const char *name = study->series[method].entrant->builtin.name;
    const char *h = study->hs[entry->h];
    if (n != 20 && n != 200 && n != 1000)
        return NULL;
    if (strcmp(name, "constructive") == 0)
        return strcmp(h, "0.6") == 0 || strcmp(h, "0.8") == 0 ? "0.4" : NULL;
    return strcmp(name, "improvement") == 0 ? "0.2" : NULL;
}

static size_t find_stale_case(const analysis *study, size_t size, const char *h) {
    for (size_t c = 0; c < study->experiment->case_count; c++) {
        const case_facts *facts = &study->facts[c];
        if (facts->size == size && strcmp(study->hs[facts->h], h) == 0 && facts->published &&
            facts->published->k == STALE_K)
            return c;
    }
    return NOT_FOUND;
}

/* NO_COST if the sweep lacks it. */
static int64_t constructive_cost(const analysis *study, size_t size, const char *h) {
    const size_t c = find_stale_case(study, size, h);
    for (size_t m = 0; c != NOT_FOUND && m < study->experiment->entrant_count; m++)
        if (is_compared(study, m, size, study->facts[c].h) &&
            strcmp(study->series[m].entrant->builtin.name, "constructive") == 0)
            return runs_of(study, m, c)->cost;
    return NO_COST;
}

double supposed_pct(const analysis *study, size_t method, const compared_cell *entry) {
    const char *h = stale_h(study, method, entry);
    const int64_t stale = h ? constructive_cost(study, entry->size, h) : NO_COST;
    if (stale == NO_COST)
        return NAN;
    const size_t c = find_stale_case(study, entry->size, study->hs[entry->h]);
    const double rise =
        percent_above(stale, study->facts[c].reference) - score_of(study, method, c)->deviation_pct;
    return entry->ours_pct + rise / BENCHMARK_MAX_K;
}

bool can_suppose_stale_cost(const analysis *study) {
    bool any = false;
    for (size_t m = 0; m < study->experiment->entrant_count; m++) {
        const fidelity result = measure_fidelity(study, m);
        for (size_t i = 0; i < result.tally.cells; i++) {
            if (!stale_h(study, m, &result.cells[i]))
                continue;
            if (isnan(supposed_pct(study, m, &result.cells[i])))
                return false;
            any = true;
        }
    }
    return any;
}
