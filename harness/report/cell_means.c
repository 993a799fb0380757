/* Published means, held against what the optima allow. */
#include "report/analysis.h"

#include <math.h>
#include <string.h>

const cell_mean *stated_mean(const analysis *study, size_t method, size_t size, size_t h) {
    if (size == study->size_count || h == study->h_count)
        return NULL;
    const report_series *series = &study->series[method];
    for (size_t i = 0; i < series->mean_count; i++)
        if (series->means[i].n == study->sizes[size] &&
            strcmp(series->means[i].h, study->hs[h]) == 0)
            return &series->means[i];
    return NULL;
}

double least_possible_pct(const analysis *study, const cell_mean *stated) {
    double sum = 0;
    size_t count = 0;
    for (size_t i = 0; i < study->known.count; i++) {
        const benchmark_case *known = &study->known.cases[i];
        if (known->n == stated->n && strcmp(known->h, stated->h) == 0) {
            sum += percent_above(known->optimum, known->bound);
            count++;
        }
    }
    return count > 0 ? sum / (double)count : NAN;
}

bool is_below_optima(const analysis *study, const cell_mean *stated) {
    /* A mean that a program printed in full may still differ from ours in its last bits. */
    const double rounding = 0.5 * pow(10, -stated->decimals) + 1e-9;
    return stated->deviation_pct + rounding < least_possible_pct(study, stated);
}
