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

static point_kind kind_of_point(const sweep_analysis *analysis, size_t series, size_t size,
                                size_t h) {
    const cell_mean *stated = stated_mean(analysis, series, size, h);
    if (stated && is_below_optima(analysis, stated))
        return POINT_IMPOSSIBLE;
    return lacks_cases(analysis, series, cell_of(analysis, series, size, h)) ? POINT_PARTIAL
                                                                             : POINT_PLAIN;
}

static size_t write_deviations(FILE *out, const sweep_analysis *analysis, cell_choice choice) {
    size_t rows = 0;
    fputs("# method h n deviation_pct paper_pct kind (1: on fewer cases, 2: below the optima)\n",
          out);
    for (size_t s = 0; s < analysis->entrant_count; s++) {
        const size_t earlier = rows;
        for (size_t h = 0; analysis->series[s].shows_deviation && h < analysis->h_count; h++) {
            for (size_t size = 0; size < analysis->size_count; size++) {
                const score *entry = cell_of(analysis, s, size, h);
                if (isnan(entry->deviation_pct) ||
                    (choice == COMPARED_CELLS && !is_compared(analysis, s, size, h)))
                    continue;
                fprintf(out, "%zu %zu %" PRId64 " %.6f ", script_index(analysis, s), h + 1,
                        analysis->sizes[size], entry->deviation_pct);
                fprintf(out, isnan(entry->paper_pct) ? "NaN" : "%.1f", entry->paper_pct);
                fprintf(out, " %d\n", (int)kind_of_point(analysis, s, size, h));
                rows++;
            }
        }
        fputs(rows > earlier ? "\n" : "", out);
    }
    return rows;
}

size_t write_deviation_data(FILE *out, const sweep_analysis *analysis) {
    return write_deviations(out, analysis, ALL_CELLS);
}

size_t write_fidelity_data(FILE *out, const sweep_analysis *analysis) {
    return write_deviations(out, analysis, COMPARED_CELLS);
}

size_t write_gap_data(FILE *out, const sweep_analysis *analysis) {
    size_t rows = 0;
    fputs("# method h n gap_pct kind (1: on fewer cases)\n", out);
    for (size_t s = 0; analysis->experiment->run_count > 0 && s < analysis->series_count; s++) {
        const size_t earlier = rows;
        for (size_t h = 0; h < analysis->h_count; h++) {
            for (size_t size = 0; size < analysis->size_count; size++) {
                const double gap_pct = cell_of(analysis, s, size, h)->gap_pct;
                if (!isnan(gap_pct))
                    rows += fprintf(out, "%zu %zu %" PRId64 " %.6f %d\n", script_index(analysis, s),
                                    h + 1, analysis->sizes[size], gap_pct,
                                    (int)kind_of_point(analysis, s, size, h)) > 0;
            }
        }
        fputs(rows > earlier ? "\n" : "", out);
    }
    return rows;
}

size_t write_family_data(FILE *out, const sweep_analysis *analysis) {
    size_t rows = 0;
    fputs("# method family gap_pct kind (1: on fewer cases)\n", out);
    for (size_t s = 0; s < analysis->entrant_count; s++) {
        for (size_t group = 0; group < analysis->group_count; group++) {
            const score *entry = group_cell_of(analysis, s, group);
            if (!isnan(entry->gap_pct))
                rows +=
                    fprintf(out, "%zu %zu %.6f %d\n", script_index(analysis, s), group + 1,
                            entry->gap_pct, is_partial(entry) ? POINT_PARTIAL : POINT_PLAIN) > 0;
        }
    }
    return rows;
}

/* A log axis has no zero, and the clock counts whole microseconds. */
static double plotted_time(const score *entry) {
    return fmax(entry->time_s, 1e-6);
}

size_t write_time_data(FILE *out, const sweep_analysis *analysis) {
    size_t rows = 0;
    fputs("# method n mean_time_s kind (1: on fewer cases)\n", out);
    for (size_t s = 0; s < analysis->entrant_count; s++) {
        const size_t earlier = rows;
        for (size_t size = 0; size < analysis->size_count; size++) {
            const score *entry = cell_of(analysis, s, size, analysis->h_count);
            if (!isnan(entry->time_s))
                rows += fprintf(out, "%zu %" PRId64 " %.6g %d\n", script_index(analysis, s),
                                analysis->sizes[size], plotted_time(entry),
                                (int)kind_of_point(analysis, s, size, analysis->h_count)) > 0;
        }
        fputs(rows > earlier ? "\n" : "", out);
    }
    return rows;
}

size_t write_tradeoff_data(FILE *out, const sweep_analysis *analysis) {
    size_t rows = 0;
    fputs("# method mean_time_s gap_pct kind (1: on fewer cases)\n", out);
    for (size_t s = 0; s < analysis->entrant_count; s++) {
        const score *total = overall(analysis, s);
        if (!isnan(total->gap_pct) && !isnan(total->time_s))
            rows += fprintf(out, "%zu %.6g %.6f %d\n", script_index(analysis, s),
                            plotted_time(total), total->gap_pct,
                            (int)kind_of_point(analysis, s, analysis->size_count,
                                               analysis->h_count)) > 0;
    }
    return rows;
}
