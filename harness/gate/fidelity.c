#include "gate/gate.h"

#include "report/fidelity.h"

bool check_fidelity(const analysis *study, size_t method, double limit) {
    const distance_tally tally = measure_fidelity(study, method).tally;
    const char *obstacle = why_not_compared(study, method);
    const bool passed = tally.cells == PAPER_CELL_COUNT && mean_distance(&tally) <= limit;
    printf("%s: %s ", passed ? "PASS" : "FAIL", label_of(study, method));
    if (obstacle)
        puts(obstacle);
    else if (tally.cells < PAPER_CELL_COUNT)
        printf("has only %zu of the paper's %d cells\n", tally.cells, PAPER_CELL_COUNT);
    else
        printf("is %.3f points from the paper's Table 1 on average (limit %g)\n",
               mean_distance(&tally), limit);
    return passed;
}
