#include "report/series.h"

#include "base/memory.h"

static report_series series_from(const sweep_entrant *entrant) {
    const submission *entered = submission_of(entrant);
    const bool is_reference = entered->mean_count > 0;
    return (report_series){.label = entrant->label,
                           .entrant = is_reference ? NULL : entrant,
                           .shows_deviation = !entrant->gap_only,
                           .shows_gap = !is_reference,
                           .means = entered->means,
                           .mean_count = entered->mean_count};
}

report_series *list_series(const sweep_experiment *experiment, size_t *count) {
    *count = experiment->entrant_count + 1;
    report_series *series = allocate(*count, sizeof *series);
    for (size_t m = 0; m < experiment->entrant_count; m++)
        series[m] = series_from(&experiment->entrants[m]);
    series[experiment->entrant_count] =
        (report_series){.label = "published bound", .shows_gap = true, .states_bounds = true};
    return series;
}

bool competes(const report_series *series) {
    return series->entrant && !series->entrant->gap_only;
}

bool shows_imported_runs(const report_series *series) {
    return series->entrant && is_from_files(series->entrant);
}
