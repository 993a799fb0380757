#include "methods/exact/data/budget.h"

#include <stdlib.h>

enum {
    WORK_PER_REPORT = 1 << 20
};

void cdd_stop_search(search_budget *budget, cdd_stop cause) {
    budget->stopped = true;
    cdd_search_stop(budget->search, cause);
}

bool cdd_report_progress(search_budget *budget) {
    const int64_t left = budget->work_limit - budget->work;
    budget->next_report = budget->work + (left < WORK_PER_REPORT ? left : WORK_PER_REPORT);
    if (!cdd_search_report(budget->search, budget->work / WORK_PER_STEP))
        budget->stopped = true;
    if (left <= 0)
        cdd_stop_search(budget, budget->limit_cause);
    return !budget->stopped;
}

void *cdd_reserve(search_budget *budget, size_t bytes) {
    if (bytes > budget->bytes_left)
        return NULL;
    void *memory = malloc(bytes);
    /* Going on by another route would make the result depend on the machine. */
    if (memory)
        budget->bytes_left -= bytes;
    else
        cdd_stop_search(budget, CDD_STOP_OUT_OF_MEMORY);
    return memory;
}

void cdd_release(search_budget *budget, void *memory, size_t bytes) {
    if (memory)
        budget->bytes_left += bytes;
    free(memory);
}
