/* The gap by family: whether a method holds up outside the benchmark's ranges. */
#include "report/tables/remarks.h"
#include "report/tables/tables.h"

#include <math.h>

enum {
    METHODS_PER_PANEL = 7
};

typedef struct {
    size_t methods[MAX_ENTRANTS];
    size_t count;
} method_list;

static double shown_gap(const score *entry) {
    return round(entry->gap_pct * pow(10, GAP_DECIMALS));
}

static bool may_be_best(const analysis *study, size_t method, size_t group) {
    return competes(&study->series[method]) &&
           !marks_of(study, method, group_cell_of(study, method, group));
}

/* NaN unless two methods or more compete. */
static double lowest_shown_gap(const analysis *study, const method_list *all, size_t group) {
    double lowest = NAN;
    size_t rivals = 0;
    for (const size_t *m = all->methods; m < all->methods + all->count; m++) {
        rivals += competes(&study->series[*m]);
        if (may_be_best(study, *m, group))
            lowest = fmin(lowest, shown_gap(group_cell_of(study, *m, group)));
    }
    return rivals > 1 ? lowest : NAN;
}

static cell *add_gap(table *panel, const analysis *study, size_t method, const score *entry) {
    cell *gap = add_number(panel, entry->gap_pct, GAP_DECIMALS);
    gap->marks = marks_of(study, method, entry);
    if (isnan(entry->gap_pct))
        gap->marks &= MARK_FAILED;
    gap->shade = shade_for(entry->gap_pct);
    return gap;
}

static void add_group(table *grid, const family_group *group) {
    add_text(grid, group->name);
    add_number(grid, group->max_p ? (double)group->max_p : NAN, 0);
}

static void fill_panel(table *panel, const analysis *study, const method_list *all, size_t first) {
    const size_t end =
        all->count - first > METHODS_PER_PANEL ? first + METHODS_PER_PANEL : all->count;
    add_columns(panel, "<family,P,cases,proven");
    for (size_t i = first; i < end; i++)
        add_column(panel, NULL, label_of(study, all->methods[i]), false);
    for (size_t g = 0; g < study->group_count; g++) {
        const double lowest = lowest_shown_gap(study, all, g);
        add_row(panel, ROW_PLAIN);
        add_group(panel, &study->groups[g]);
        add_integer(panel, (int64_t)study->groups[g].case_count);
        add_integer(panel, (int64_t)study->groups[g].proven_count);
        for (const size_t *m = all->methods + first; m < all->methods + end; m++) {
            const score *entry = group_cell_of(study, *m, g);
            add_gap(panel, study, *m, entry)->best =
                may_be_best(study, *m, g) && shown_gap(entry) == lowest;
        }
    }
}

static void fill_digest(table *digest, const analysis *study, const method_list *all) {
    add_columns(digest, "<method,<worst family,its gap,mean gap");
    for (const size_t *m = all->methods; m < all->methods + all->count; m++) {
        const score *cells = group_cell_of(study, *m, 0);
        size_t worst = 0;
        for (size_t g = 1; g < study->group_count; g++)
            if (cells[g].gap_pct > cells[worst].gap_pct || isnan(cells[worst].gap_pct))
                worst = g;
        char *name = describe_group(&study->groups[worst]);
        add_row(digest, ROW_PLAIN);
        add_text(digest, label_of(study, *m));
        add_text(digest, cells[worst].gap_pct > 0 ? name : "");
        add_gap(digest, study, *m, &cells[worst]);
        add_gap(digest, study, *m, overall(study, *m));
        free(name);
    }
}

static void fill_records(table *records, const analysis *study, const method_list *all) {
    add_columns(records,
                "method,family,max_p,gap_pct,optimal_pct,mean_time_s,runs,failed,proven_cases");
    add_coverage_columns(study, records);
    add_term_columns(study, records);
    for (const size_t *m = all->methods; m < all->methods + all->count; m++) {
        for (size_t g = 0; g < study->group_count; g++) {
            const score *entry = group_cell_of(study, *m, g);
            if (!is_populated(entry))
                continue;
            add_row(records, ROW_PLAIN);
            add_text(records, label_of(study, *m));
            add_group(records, &study->groups[g]);
            add_number(records, entry->gap_pct, DATA_DECIMALS);
            add_number(records, study->groups[g].proven_count > 0 ? optimal_pct(study, entry) : NAN,
                       2);
            add_number(records, entry->time_s, DATA_DECIMALS);
            add_integer(records, entry->runs + entry->failed);
            add_integer(records, entry->failed);
            add_integer(records, (int64_t)study->groups[g].proven_count);
            add_coverage(study, records, entry);
            add_terms(study, records);
        }
    }
}

report_table build_family_table(const table_source *from) {
    const analysis *study = from->study;
    report_table shown = {0};
    shown.caption = format_text("Mean gap (%%) to %s, by family and its limit P on processing "
                                "times, with the number of cases whose optimum is proven.",
                                yardstick_name(study));
    method_list all = {0};
    for (size_t m = 0; m < study->experiment->entrant_count; m++)
        if (has_runs(study, m))
            all.methods[all.count++] = m;
    if (study->group_count == 0 || all.count == 0)
        return shown;
    for (size_t first = 0; first < all.count; first += METHODS_PER_PANEL)
        fill_panel(add_panel(&shown), study, &all, first);
    if (is_crowded(study)) {
        fill_digest(&shown.digest, study, &all);
        shown.digest_caption =
            "Here each method has one row; the table\u2019s own files have every family.";
    }
    add_yardstick_note(study, &shown);
    add_common_notes(study, all.methods, all.count, &shown);
    fill_records(&shown.records, study, &all);
    return shown;
}
