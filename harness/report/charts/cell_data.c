/* The data of the charts that plot the tables' cells. */
#include "report/charts/data.h"

#include "report/fidelity.h"

#include <inttypes.h>
#include <math.h>

typedef enum {
    ALL_CELLS,
    COMPARED_CELLS
} cell_choice;

/* What the charts ring or cross, as a number for their scripts. */
typedef enum {
    POINT_PLAIN,
    POINT_PARTIAL,
    POINT_IMPOSSIBLE
} point_kind;

static point_kind kind_of_point(const analysis *study, size_t method, size_t size, size_t h) {
    const cell_mean *stated = stated_mean(study, method, size, h);
    if (stated && is_below_optima(study, stated))
        return POINT_IMPOSSIBLE;
    return lacks_cases(study, method, cell_of(study, method, size, h)) ? POINT_PARTIAL
                                                                       : POINT_PLAIN;
}

static size_t write_deviations(FILE *out, const analysis *study, cell_choice choice) {
    size_t rows = 0;
    fputs("# method h n deviation_pct paper_pct kind (1: on fewer cases, 2: below the optima)\n",
          out);
    for (size_t m = 0; m < study->experiment->entrant_count; m++) {
        const size_t earlier = rows;
        for (size_t h = 0; study->series[m].shows_deviation && h < study->h_count; h++) {
            for (size_t size = 0; size < study->size_count; size++) {
                const score *entry = cell_of(study, m, size, h);
                if (isnan(entry->deviation_pct) ||
                    (choice == COMPARED_CELLS && !is_compared(study, m, size, h)))
                    continue;
                fprintf(out, "%zu %zu %" PRId64 " %.6f ", series_of(study, m), h + 1,
                        study->sizes[size], entry->deviation_pct);
                fprintf(out, isnan(entry->paper_pct) ? "NaN" : "%.1f", entry->paper_pct);
                fprintf(out, " %d\n", (int)kind_of_point(study, m, size, h));
                rows++;
            }
        }
        fputs(rows > earlier ? "\n" : "", out);
    }
    return rows;
}

size_t write_deviation_data(FILE *out, const analysis *study) {
    return write_deviations(out, study, ALL_CELLS);
}

size_t write_fidelity_data(FILE *out, const analysis *study) {
    return write_deviations(out, study, COMPARED_CELLS);
}

size_t write_gap_data(FILE *out, const analysis *study) {
    size_t rows = 0;
    fputs("# method h n gap_pct kind (1: on fewer cases)\n", out);
    for (size_t m = 0; study->experiment->run_count > 0 && m < study->series_count; m++) {
        const size_t earlier = rows;
        for (size_t h = 0; h < study->h_count; h++) {
            for (size_t size = 0; size < study->size_count; size++) {
                const double gap_pct = cell_of(study, m, size, h)->gap_pct;
                if (!isnan(gap_pct))
                    rows += fprintf(out, "%zu %zu %" PRId64 " %.6f %d\n", series_of(study, m),
                                    h + 1, study->sizes[size], gap_pct,
                                    (int)kind_of_point(study, m, size, h)) > 0;
            }
        }
        fputs(rows > earlier ? "\n" : "", out);
    }
    return rows;
}

size_t write_family_data(FILE *out, const analysis *study) {
    size_t rows = 0;
    fputs("# method family gap_pct kind (1: on fewer cases)\n", out);
    for (size_t m = 0; m < study->experiment->entrant_count; m++) {
        for (size_t group = 0; group < study->group_count; group++) {
            const score *entry = group_cell_of(study, m, group);
            if (!isnan(entry->gap_pct))
                rows +=
                    fprintf(out, "%zu %zu %.6f %d\n", series_of(study, m), group + 1,
                            entry->gap_pct, is_partial(entry) ? POINT_PARTIAL : POINT_PLAIN) > 0;
        }
    }
    return rows;
}

/* A log axis has no zero, and the clock counts whole microseconds. */
static double plotted_time(const score *entry) {
    return fmax(entry->time_s, 1e-6);
}

size_t write_time_data(FILE *out, const analysis *study) {
    size_t rows = 0;
    fputs("# method n mean_time_s kind (1: on fewer cases)\n", out);
    for (size_t m = 0; m < study->experiment->entrant_count; m++) {
        const size_t earlier = rows;
        for (size_t size = 0; size < study->size_count; size++) {
            const score *entry = cell_of(study, m, size, study->h_count);
            if (!isnan(entry->time_s))
                rows += fprintf(out, "%zu %" PRId64 " %.6g %d\n", series_of(study, m),
                                study->sizes[size], plotted_time(entry),
                                (int)kind_of_point(study, m, size, study->h_count)) > 0;
        }
        fputs(rows > earlier ? "\n" : "", out);
    }
    return rows;
}

size_t write_tradeoff_data(FILE *out, const analysis *study) {
    size_t rows = 0;
    fputs("# method mean_time_s gap_pct kind (1: on fewer cases)\n", out);
    for (size_t m = 0; m < study->experiment->entrant_count; m++) {
        const score *total = overall(study, m);
        if (!isnan(total->gap_pct) && !isnan(total->time_s))
            rows += fprintf(out, "%zu %.6g %.6f %d\n", series_of(study, m), plotted_time(total),
                            total->gap_pct,
                            (int)kind_of_point(study, m, study->size_count, study->h_count)) > 0;
    }
    return rows;
}
