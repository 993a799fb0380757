#include "input/published.h"

#include "base/assets.h"
#include "base/text.h"
#include "input/cells/cells.h"

#include <math.h>
#include <string.h>

/* An embedded CSV file. It is ours, and a test reads all of it, so a row cannot fail. */
static sheet open_table(const char *path) {
    sheet page = {.name = copy_text(path), .separator = ','};
    (void)split_lines(&(text_position){find_asset(path), 1}, SIZE_MAX, &page, &(failure){""});
    return page;
}

static int64_t integer_at(const sheet *page, size_t row, size_t column) {
    return strtoll(cell_at(page, row, column), NULL, 10);
}

/* The figures that follow the keys, in the first row that starts with them; else NaN. */
static void find_figures(const char *path, const char *const *keys, size_t key_count,
                         double *figures, size_t figure_count) {
    sheet page = open_table(path);
    size_t matched = 0, row = 0;
    while (matched < key_count && ++row < page.row_count)
        for (matched = 0;
             matched < key_count && strcmp(cell_at(&page, row, matched), keys[matched]) == 0;)
            matched++;
    for (size_t i = 0; i < figure_count; i++)
        if (matched < key_count || !parse_real(cell_at(&page, row, key_count + i), &figures[i]))
            figures[i] = NAN;
    free_sheet(&page);
}

double paper_table1(const char *method, const char *n, const char *h) {
    double deviation_pct;
    find_figures("instances/paper-table1.csv", (const char *[]){method, n, h}, 3, &deviation_pct,
                 1);
    return deviation_pct;
}

void paper_table2(const char *method, const char *n, double *deviation_pct, double *time_s) {
    double figures[2];
    find_figures("instances/paper-table2.csv", (const char *[]){method, n}, 2, figures, 2);
    *deviation_pct = figures[0];
    *time_s = figures[1];
}

/* bounds.csv and both files of optima list the same cases in the same order. */
typedef enum {
    COLUMN_N,
    COLUMN_K,
    COLUMN_H,
    COLUMN_BOUND,
    COLUMN_START = 5,
    COLUMN_SEQUENCE
} case_column;

/* Takes the cost from the evaluator, and not from the row. */
static int64_t recompute_optimum(const sheet *optima, size_t row, const cdd_instance *instance,
                                 case_terms terms) {
    int32_t *sequence = allocate((size_t)cdd_instance_size(instance), sizeof *sequence);
    const char *next = cell_at(optima, row, COLUMN_SEQUENCE);
    for (int32_t i = 0; i < cdd_instance_size(instance); i++) {
        char *end;
        sequence[i] = (int32_t)strtol(next, &end, 10) - 1;
        next = end;
    }
    int64_t cost = NO_COST;
    (void)evaluate_on(terms, instance, sequence, integer_at(optima, row, COLUMN_START), &cost);
    free(sequence);
    return cost;
}

static void read_case(const sheet *bounds, const sheet *optima, size_t row, bool no_idle,
                      benchmark_case *known) {
    known->n = (int32_t)integer_at(bounds, row, COLUMN_N);
    known->k = (int32_t)integer_at(bounds, row, COLUMN_K);
    snprintf(known->h, sizeof known->h, "%s", cell_at(bounds, row, COLUMN_H));

    cdd_instance *instance;
    (void)cdd_instance_generate(known->n, known->k, &instance);
    known->instance_hash = cdd_instance_hash(allocated(instance));
    (void)cdd_due_date(instance, known->h, &known->due_date);
    known->optimum =
        recompute_optimum(optima, row, instance, (case_terms){known->due_date, no_idle});
    known->bound = no_idle ? known->optimum : integer_at(bounds, row, COLUMN_BOUND);
    cdd_instance_free(instance);
}

benchmark load_benchmark(bool no_idle) {
    sheet bounds = open_table("instances/bounds.csv");
    sheet optima = open_table(no_idle ? "instances/optima-no-idle.csv" : "instances/optima.csv");
    benchmark known = {allocate(bounds.row_count, sizeof *known.cases), bounds.row_count - 1};
    for (size_t row = 1; row < bounds.row_count; row++)
        read_case(&bounds, &optima, row, no_idle, &known.cases[row - 1]);
    free_sheet(&bounds);
    free_sheet(&optima);
    return known;
}

const benchmark_case *find_benchmark_case(const benchmark *known, const sweep_case *problem) {
    const uint64_t hash = problem->instance->hash;
    for (size_t i = 0; i < known->count; i++)
        if (known->cases[i].instance_hash == hash &&
            known->cases[i].due_date == problem->terms.due_date)
            return &known->cases[i];
    return NULL;
}
