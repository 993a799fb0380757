#include "report/tables/layout.h"

#include <math.h>

enum {
    FIGURES_PER_LINE = 15,
    METHODS_PER_PANEL = 5
};

static double as_shown(figure entry) {
    const double scale = pow(10, entry.decimals);
    return round(entry.value * scale) / scale;
}

/* A single h needs no mean beside it, nor a single n below it. */
static size_t with_margin(size_t count) {
    return count > 1 ? count + 1 : count;
}

static size_t columns_per_method(const analysis *study, const layout *design) {
    return design->columns ? design->column_count : with_margin(study->h_count);
}

/* A layout, and the figure to set in bold at each place in it. */
typedef struct {
    const analysis *study;
    const layout *design;
    double *lowest; /* by size, column and line; NaN for none */
} ranked_layout;

static size_t place_index(const ranked_layout *sheet, spot place) {
    return (place.size * columns_per_method(sheet->study, sheet->design) + place.column) *
               sheet->design->line_count +
           place.line;
}

/* A marked figure cannot be the best, and a method alone is not. */
static double find_lowest(const analysis *study, const layout *design, spot place) {
    double lowest = NAN;
    size_t rivals = 0;
    for (size_t i = 0; i < design->method_count; i++) {
        place.method = design->methods[i];
        const figure rival = design->figure_at(study, place);
        if (rival.competes && !rival.marks)
            lowest = fmin(lowest, as_shown(rival));
        rivals += rival.competes && (rival.marks || !isnan(rival.value));
    }
    return rivals > 1 ? lowest : NAN;
}

static ranked_layout rank_figures(const analysis *study, const layout *design) {
    ranked_layout sheet = {.study = study, .design = design};
    const size_t sizes = with_margin(study->size_count);
    sheet.lowest = allocate(place_index(&sheet, (spot){.size = sizes}), sizeof *sheet.lowest);
    for (spot place = {0}; place.size < sizes; place.size++)
        for (place.column = 0; place.column < columns_per_method(study, design); place.column++)
            for (place.line = 0; place.line < design->line_count; place.line++)
                sheet.lowest[place_index(&sheet, place)] = find_lowest(study, design, place);
    return sheet;
}

static void add_figure(table *panel, const ranked_layout *sheet, spot place) {
    const figure entry = sheet->design->figure_at(sheet->study, place);
    cell *added = add_number(panel, entry.value, entry.decimals);
    added->marks = isnan(entry.value) ? entry.marks & MARK_FAILED : entry.marks;
    added->best = entry.competes && !entry.marks &&
                  as_shown(entry) == sheet->lowest[place_index(sheet, place)];
    if (entry.shaded)
        added->shade = shade_for(entry.value);
}

static void add_method_columns(table *panel, const analysis *study, const layout *design,
                               size_t method) {
    for (size_t c = 0; c < columns_per_method(study, design); c++) {
        char *name = design->columns       ? copy_text(design->columns[c])
                     : c == study->h_count ? copy_text("mean")
                     : study->hs[c][0]     ? format_text("%s%s", c ? "" : "h=", study->hs[c])
                                           : copy_text("given d");
        add_column(panel, label_of(study, method), name, false);
        free(name);
    }
}

static void fill_panel(table *panel, const ranked_layout *sheet, const size_t *methods,
                       size_t method_count) {
    const analysis *study = sheet->study;
    const layout *design = sheet->design;
    const bool banded = design->line_count > 1;
    add_columns(panel, "n");
    if (banded)
        add_columns(panel, "<");
    for (size_t i = 0; i < method_count; i++)
        add_method_columns(panel, study, design, methods[i]);

    for (size_t size = 0; size < with_margin(study->size_count); size++) {
        const bool margin = size == study->size_count;
        for (size_t line = 0; line < design->line_count; line++) {
            add_row(panel, line > 0 ? ROW_ASIDE : banded || margin ? ROW_OPENING : ROW_PLAIN);
            add_key(panel, line > 0 ? "" : margin ? "mean" : size_name(study, size).text);
            if (banded)
                add_text(panel, design->lines[line]);
            for (size_t i = 0; i < method_count; i++)
                for (size_t c = 0; c < columns_per_method(study, design); c++)
                    add_figure(panel, sheet, (spot){methods[i], size, c, line});
        }
    }
}

/* The table's first figure by n, and each of its others over all cases. */
static void fill_digest(table *digest, const ranked_layout *sheet) {
    const analysis *study = sheet->study;
    const layout *design = sheet->design;
    const size_t last_size = with_margin(study->size_count) - 1;
    const size_t first_size = last_size < FIGURES_PER_LINE ? 0 : last_size;
    const size_t main_column = design->columns ? 0 : with_margin(study->h_count) - 1;
    add_columns(digest, "<method");
    for (size_t size = first_size; size <= last_size; size++) {
        char *name = format_text("%s%s", size ? "" : "n=", size_name(study, size).text);
        add_column(digest, NULL, size == study->size_count ? "mean" : name, false);
        free(name);
    }
    for (size_t c = 1; c < design->column_count; c++)
        add_column(digest, NULL, design->columns[c], false);
    for (size_t line = 1; line < design->line_count; line++)
        add_column(digest, NULL, design->lines[line], false);

    for (size_t i = 0; i < design->method_count; i++) {
        const size_t method = design->methods[i];
        add_row(digest, ROW_PLAIN);
        add_text(digest, label_of(study, method));
        for (size_t size = first_size; size <= last_size; size++)
            add_figure(digest, sheet, (spot){method, size, main_column, 0});
        for (size_t c = 1; c < design->column_count; c++)
            add_figure(digest, sheet, (spot){method, last_size, c, 0});
        for (size_t line = 1; line < design->line_count; line++)
            add_figure(digest, sheet, (spot){method, last_size, main_column, line});
    }
}

void lay_out(const analysis *study, const layout *design, report_table *shown) {
    const ranked_layout sheet = rank_figures(study, design);
    size_t most = 1;
    while (most < METHODS_PER_PANEL &&
           (most + 1) * columns_per_method(study, design) <= FIGURES_PER_LINE)
        most++;
    const size_t panels = (design->method_count + most - 1) / most;
    for (size_t first = 0, left = panels; left > 0; left--) {
        const size_t count = (design->method_count - first + left - 1) / left;
        fill_panel(add_panel(shown), &sheet, design->methods + first, count);
        first += count;
    }
    if (is_crowded(study) && design->method_count > 0) {
        fill_digest(&shown->digest, &sheet);
        shown->digest_caption = "Here each method has one row, of means over h; the table\u2019s "
                                "own files have every cell.";
    }
    free(sheet.lowest);
}

bool next_cell(const analysis *study, const layout *design, cell_key *key) {
    const size_t hs = study->h_count + 1, sizes = study->size_count + 1;
    while (key->turn < design->method_count * sizes * hs) {
        key->method = design->methods[key->turn / hs / sizes];
        key->size = key->turn / hs % sizes;
        key->h = key->turn++ % hs;
        key->entry = cell_of(study, key->method, key->size, key->h);
        if (is_populated(key->entry))
            return true;
    }
    return false;
}

void add_cell_record(table *records, const analysis *study, size_t method, size_t size, size_t h) {
    add_row(records, ROW_PLAIN);
    add_text(records, label_of(study, method));
    add_key(records, size_name(study, size).text);
    if (h != NO_H)
        add_key(records, h < study->h_count ? study->hs[h] : "all");
}
