#include "report/tables/layout.h"

#include <math.h>

enum {
    FIGURES_PER_LINE = 15,
    SERIES_PER_PANEL = 5
};

static double as_shown(figure entry) {
    const double scale = pow(10, entry.decimals);
    return round(entry.value * scale) / scale;
}

/* A single h needs no mean beside it, nor a single n below it. */
static size_t with_margin(size_t count) {
    return count > 1 ? count + 1 : count;
}

static size_t columns_per_series(const sweep_analysis *analysis, const layout *design) {
    return design->columns ? design->column_count : with_margin(analysis->h_count);
}

/* A layout, and the figure to set in bold at each place in it. */
typedef struct {
    const sweep_analysis *analysis;
    const layout *design;
    double *lowest; /* by size, column and line; NaN for none */
} ranked_layout;

static size_t place_index(const ranked_layout *ranked, figure_place place) {
    return (place.size * columns_per_series(ranked->analysis, ranked->design) + place.column) *
               ranked->design->line_count +
           place.line;
}

/* A marked figure cannot be the best, and a series alone is not. */
static double find_lowest(const sweep_analysis *analysis, const layout *design,
                          figure_place place) {
    double lowest = NAN;
    size_t rivals = 0;
    for (size_t i = 0; i < design->listed_count; i++) {
        place.series = design->listed[i];
        const figure rival = design->figure_at(analysis, place);
        if (rival.competes && !rival.marks)
            lowest = fmin(lowest, as_shown(rival));
        rivals += rival.competes && (rival.marks || !isnan(rival.value));
    }
    return rivals > 1 ? lowest : NAN;
}

static ranked_layout rank_figures(const sweep_analysis *analysis, const layout *design) {
    ranked_layout ranked = {.analysis = analysis, .design = design};
    const size_t sizes = with_margin(analysis->size_count);
    ranked.lowest =
        allocate(place_index(&ranked, (figure_place){.size = sizes}), sizeof *ranked.lowest);
    for (figure_place place = {0}; place.size < sizes; place.size++)
        for (place.column = 0; place.column < columns_per_series(analysis, design); place.column++)
            for (place.line = 0; place.line < design->line_count; place.line++)
                ranked.lowest[place_index(&ranked, place)] = find_lowest(analysis, design, place);
    return ranked;
}

static void add_figure(table *panel, const ranked_layout *ranked, figure_place place) {
    const figure entry = ranked->design->figure_at(ranked->analysis, place);
    cell *added = add_number(panel, entry.value, entry.decimals);
    added->marks = isnan(entry.value) ? entry.marks & MARK_FAILED : entry.marks;
    added->best = entry.competes && !entry.marks &&
                  as_shown(entry) == ranked->lowest[place_index(ranked, place)];
    if (entry.shaded)
        added->shade = shade_for(entry.value);
}

static void add_series_columns(table *panel, const sweep_analysis *analysis, const layout *design,
                               size_t series) {
    for (size_t c = 0; c < columns_per_series(analysis, design); c++) {
        char *name = design->columns          ? copy_text(design->columns[c])
                     : c == analysis->h_count ? copy_text("mean")
                     : analysis->hs[c][0]     ? format_text("%s%s", c ? "" : "h=", analysis->hs[c])
                                              : copy_text("given d");
        add_column(panel, label_of(analysis, series), name, false);
        free(name);
    }
}

static void fill_panel(table *panel, const ranked_layout *ranked, const size_t *listed,
                       size_t listed_count) {
    const sweep_analysis *analysis = ranked->analysis;
    const layout *design = ranked->design;
    const bool banded = design->line_count > 1;
    add_columns(panel, "n");
    if (banded)
        add_columns(panel, "<");
    for (size_t i = 0; i < listed_count; i++)
        add_series_columns(panel, analysis, design, listed[i]);

    for (size_t size = 0; size < with_margin(analysis->size_count); size++) {
        const bool margin = size == analysis->size_count;
        for (size_t line = 0; line < design->line_count; line++) {
            add_row(panel, line > 0 ? ROW_ASIDE : banded || margin ? ROW_OPENING : ROW_PLAIN);
            add_key(panel, line > 0 ? "" : margin ? "mean" : size_name(analysis, size).text);
            if (banded)
                add_text(panel, design->lines[line]);
            for (size_t i = 0; i < listed_count; i++)
                for (size_t c = 0; c < columns_per_series(analysis, design); c++)
                    add_figure(panel, ranked, (figure_place){listed[i], size, c, line});
        }
    }
}

/* The table's first figure by n, and each of its others over all cases. */
static void fill_digest(table *digest, const ranked_layout *ranked) {
    const sweep_analysis *analysis = ranked->analysis;
    const layout *design = ranked->design;
    const size_t last_size = with_margin(analysis->size_count) - 1;
    const size_t first_size = last_size < FIGURES_PER_LINE ? 0 : last_size;
    const size_t main_column = design->columns ? 0 : with_margin(analysis->h_count) - 1;
    add_columns(digest, "<method");
    for (size_t size = first_size; size <= last_size; size++) {
        char *name = format_text("%s%s", size ? "" : "n=", size_name(analysis, size).text);
        add_column(digest, NULL, size == analysis->size_count ? "mean" : name, false);
        free(name);
    }
    for (size_t c = 1; c < design->column_count; c++)
        add_column(digest, NULL, design->columns[c], false);
    for (size_t line = 1; line < design->line_count; line++)
        add_column(digest, NULL, design->lines[line], false);

    for (size_t i = 0; i < design->listed_count; i++) {
        const size_t series = design->listed[i];
        add_row(digest, ROW_PLAIN);
        add_text(digest, label_of(analysis, series));
        for (size_t size = first_size; size <= last_size; size++)
            add_figure(digest, ranked, (figure_place){series, size, main_column, 0});
        for (size_t c = 1; c < design->column_count; c++)
            add_figure(digest, ranked, (figure_place){series, last_size, c, 0});
        for (size_t line = 1; line < design->line_count; line++)
            add_figure(digest, ranked, (figure_place){series, last_size, main_column, line});
    }
}

void lay_out(const sweep_analysis *analysis, const layout *design, report_table *shown) {
    const ranked_layout ranked = rank_figures(analysis, design);
    size_t most = 1;
    while (most < SERIES_PER_PANEL &&
           (most + 1) * columns_per_series(analysis, design) <= FIGURES_PER_LINE)
        most++;
    const size_t panels = (design->listed_count + most - 1) / most;
    for (size_t first = 0, left = panels; left > 0; left--) {
        const size_t count = (design->listed_count - first + left - 1) / left;
        fill_panel(add_panel(shown), &ranked, design->listed + first, count);
        first += count;
    }
    if (is_crowded(analysis) && design->listed_count > 0) {
        fill_digest(&shown->digest, &ranked);
        shown->digest_caption = "Here each method has one row, of means over h; the table\u2019s "
                                "own files have every cell.";
    }
    free(ranked.lowest);
}

bool next_cell(const sweep_analysis *analysis, const layout *design, cell_key *key) {
    const size_t hs = analysis->h_count + 1, sizes = analysis->size_count + 1;
    while (key->turn < design->listed_count * sizes * hs) {
        key->series = design->listed[key->turn / hs / sizes];
        key->size = key->turn / hs % sizes;
        key->h = key->turn++ % hs;
        key->entry = cell_of(analysis, key->series, key->size, key->h);
        if (is_populated(key->entry))
            return true;
    }
    return false;
}

void add_cell_record(table *records, const sweep_analysis *analysis, size_t series, size_t size,
                     size_t h) {
    add_row(records, ROW_PLAIN);
    add_text(records, label_of(analysis, series));
    add_key(records, size_name(analysis, size).text);
    if (h != NO_H)
        add_key(records, h < analysis->h_count ? analysis->hs[h] : "all");
}
