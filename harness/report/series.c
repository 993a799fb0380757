#include "report/series.h"

#include "base/memory.h"

static report_series series_from(const entrant *method) {
    const submission *entered = submission_of(method);
    const bool is_reference = entered->mean_count > 0;
    return (report_series){.label = method->label,
                           .method = is_reference ? NULL : method,
                           .shows_deviation = !method->gap_only,
                           .shows_gap = !is_reference,
                           .means = entered->means,
                           .mean_count = entered->mean_count};
}

report_series *list_series(const experiment *plan, size_t *count) {
    *count = plan->method_count + 1;
    report_series *series = allocate(*count, sizeof *series);
    for (size_t m = 0; m < plan->method_count; m++)
        series[m] = series_from(&plan->methods[m]);
    series[plan->method_count] =
        (report_series){.label = "published bound", .shows_gap = true, .states_bounds = true};
    return series;
}

bool competes(const report_series *series) {
    return series->method && !series->method->gap_only;
}

bool shows_imported_runs(const report_series *series) {
    return series->method && is_from_files(series->method);
}
