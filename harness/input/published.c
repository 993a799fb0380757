#include "input/published.h"

#include "base/assets.h"
#include "base/text.h"
#include "input/text/rows.h"

#include <math.h>
#include <string.h>

/* An embedded CSV file. It is ours, and a test reads all of it, so a row cannot fail. */
typedef struct {
    source file;
    row_reader rows;
} embedded_table;

static bool next_row(embedded_table *table) {
    failure ignored;
    return has_more_rows(&table->rows) && read_row(&table->rows, &ignored);
}

/* Leaves the reader after the header. */
static void open_table(embedded_table *table, const char *path) {
    table->file = (source){.name = path, .text = copy_text(find_asset(path))};
    open_rows(&table->rows, &table->file, ',');
    skip_line(&table->rows);
}

static void close_table(embedded_table *table) {
    close_rows(&table->rows);
    free(table->file.text);
}

static double figure_at(const embedded_table *table, size_t column) {
    double value;
    return parse_real(cell_at(&table->rows, column), &value) ? value : NAN;
}

static int64_t integer_at(const embedded_table *table, size_t column) {
    return strtoll(cell_at(&table->rows, column), NULL, 10);
}

/* The figures that follow the keys, in the first row that starts with them; else NaN. */
static void look_up(const char *path, const char *const *keys, size_t key_count, double *figures,
                    size_t figure_count) {
    embedded_table table;
    open_table(&table, path);
    size_t matched = 0;
    while (matched < key_count && next_row(&table))
        for (matched = 0;
             matched < key_count && strcmp(cell_at(&table.rows, matched), keys[matched]) == 0;)
            matched++;
    for (size_t i = 0; i < figure_count; i++)
        figures[i] = matched == key_count ? figure_at(&table, key_count + i) : NAN;
    close_table(&table);
}

double paper_table1(const char *method, const char *n, const char *h) {
    double deviation_pct;
    look_up("instances/paper-table1.csv", (const char *[]){method, n, h}, 3, &deviation_pct, 1);
    return deviation_pct;
}

void paper_table2(const char *method, const char *n, double *deviation_pct, double *time_s) {
    double figures[2];
    look_up("instances/paper-table2.csv", (const char *[]){method, n}, 2, figures, 2);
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
static int64_t recompute_optimum(const embedded_table *optima, const cdd_instance *instance,
                                 case_terms terms) {
    int32_t *sequence = allocate((size_t)cdd_instance_size(instance), sizeof *sequence);
    const char *next = cell_at(&optima->rows, COLUMN_SEQUENCE);
    for (int32_t i = 0; i < cdd_instance_size(instance); i++) {
        char *end;
        sequence[i] = (int32_t)strtol(next, &end, 10) - 1;
        next = end;
    }
    int64_t cost = NO_COST;
    (void)evaluate_on(terms, instance, sequence, integer_at(optima, COLUMN_START), &cost);
    free(sequence);
    return cost;
}

static void read_case(const embedded_table *bounds, const embedded_table *optima, bool no_idle,
                      benchmark_case *known) {
    known->n = (int32_t)integer_at(bounds, COLUMN_N);
    known->k = (int32_t)integer_at(bounds, COLUMN_K);
    snprintf(known->h, sizeof known->h, "%s", cell_at(&bounds->rows, COLUMN_H));

    cdd_instance *instance;
    (void)cdd_instance_generate(known->n, known->k, &instance);
    known->instance_hash = cdd_instance_hash(allocated(instance));
    (void)cdd_due_date(instance, known->h, &known->due_date);
    known->optimum = recompute_optimum(optima, instance, (case_terms){known->due_date, no_idle});
    known->bound = no_idle ? known->optimum : integer_at(bounds, COLUMN_BOUND);
    cdd_instance_free(instance);
}

benchmark load_benchmark(bool no_idle) {
    embedded_table bounds, optima;
    open_table(&bounds, "instances/bounds.csv");
    open_table(&optima, no_idle ? "instances/optima-no-idle.csv" : "instances/optima.csv");
    benchmark known = {0};
    while (next_row(&bounds) && next_row(&optima)) {
        known.cases = grow(known.cases, known.count, sizeof *known.cases);
        read_case(&bounds, &optima, no_idle, &known.cases[known.count++]);
    }
    close_table(&bounds);
    close_table(&optima);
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
