/* A series is a line of the tables and charts. Most show an entrant's runs. A reference series has
 * none, and states figures to hold those against: cell means, or the published bounds. */
#ifndef REPORT_SERIES_H
#define REPORT_SERIES_H

#include "model/experiment.h"

typedef struct {
    const char *label;
    const sweep_entrant *entrant; /* whose runs it shows; NULL for a reference series */
    bool shows_deviation;         /* in Table 1 and its chart */
    bool shows_gap;               /* in Table 3 */

    /* What a reference series states: a mean for some cells, or the bound of each case. */
    const cell_mean *means;
    size_t mean_count;
    bool states_bounds;
} report_series;

/* One for each of the plan's methods, then the published bounds. The caller frees the array. */
report_series *list_series(const sweep_experiment *experiment, size_t *count);

/* Whether its figures may be marked as the best of their cell. */
bool competes(const report_series *series);
/* Whether it shows runs that were done elsewhere. */
bool shows_imported_runs(const report_series *series);

#endif
