#include "methods/exact/budget.h"

#include <stdlib.h>

enum {
    WORK_PER_REPORT = 1 << 20
};

bool cdd_report_progress(budget *funds) {
    const int64_t left = funds->work_limit - funds->work;
    funds->next_report = funds->work + (left < WORK_PER_REPORT ? left : WORK_PER_REPORT);
    if (!cdd_search_report(funds->search, funds->work / WORK_PER_STEP) || left <= 0)
        funds->stopped = true;
    return !funds->stopped;
}

void *cdd_borrow(budget *funds, size_t bytes) {
    void *memory = bytes <= funds->bytes_left ? malloc(bytes) : NULL;
    if (memory)
        funds->bytes_left -= bytes;
    return memory;
}

void cdd_give_back(budget *funds, void *memory, size_t bytes) {
    if (memory)
        funds->bytes_left += bytes;
    free(memory);
}
