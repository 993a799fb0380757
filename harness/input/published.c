#include "input/published.h"

#include "base/assets.h"
#include "base/text.h"
#include "input/cells/cells.h"
#include "model/benchmark.h"

#include <math.h>
#include <string.h>

/* An embedded CSV file. It is ours, and a test reads all of it, so a row cannot fail. */
static input_sheet open_table(const char *path, size_t most_rows) {
    input_sheet sheet = {.name = copy_text(path), .separator = ','};
    (void)split_lines(&(text_position){find_asset(path), 1}, most_rows, &sheet, &(failure){""});
    return sheet;
}

static int64_t integer_at(const input_sheet *sheet, size_t row, size_t column) {
    return strtoll(cell_at(sheet, row, column), NULL, 10);
}

/* The figures that follow the keys, in the first row that starts with them; else NaN. */
static void find_figures(const char *path, const char *const *keys, size_t key_count,
                         double *figures, size_t figure_count) {
    input_sheet sheet = open_table(path, SIZE_MAX);
    size_t matched = 0, row = 0;
    while (matched < key_count && ++row < sheet.row_count)
        for (matched = 0;
             matched < key_count && strcmp(cell_at(&sheet, row, matched), keys[matched]) == 0;)
            matched++;
    for (size_t i = 0; i < figure_count; i++)
        if (matched < key_count || !parse_real(cell_at(&sheet, row, key_count + i), &figures[i]))
            figures[i] = NAN;
    free_sheet(&sheet);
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

/* bounds.csv and both files of optima list the same cases in the same order: by n, k and h. */
typedef enum {
    COLUMN_N,
    COLUMN_K,
    COLUMN_H,
    COLUMN_BOUND,
    COLUMN_START = 5,
    COLUMN_SEQUENCE
} case_column;

/* Takes the cost from the evaluator, and not from the row. */
static int64_t recompute_optimum(const input_sheet *optima, size_t row,
                                 const cdd_instance *instance, case_terms terms) {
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

/* Fills in one instance's cases, from number `first` on. */
static void read_instance(const input_sheet *bounds, const input_sheet *optima, size_t first,
                          shared_terms terms, const benchmark *known) {
    const int32_t n = (int32_t)integer_at(bounds, first + 1, COLUMN_N);
    const int32_t k = (int32_t)integer_at(bounds, first + 1, COLUMN_K);
    cdd_instance *instance;
    (void)cdd_instance_generate(n, k, &instance);
    const uint64_t hash = cdd_instance_hash(allocated(instance));
    for (size_t row = first + 1; row <= first + BENCHMARK_H_COUNT; row++) {
        benchmark_case *next = &known->cases[row - 1];
        *next = (benchmark_case){.n = n, .k = k, .instance_hash = hash};
        snprintf(next->h, sizeof next->h, "%s", cell_at(bounds, row, COLUMN_H));
        (void)cdd_due_date(instance, next->h, &next->due_date);
        next->optimum =
            recompute_optimum(optima, row, instance, (case_terms){next->due_date, terms});
        next->bound =
            are_benchmark_terms(terms) ? integer_at(bounds, row, COLUMN_BOUND) : next->optimum;
    }
    cdd_instance_free(instance);
}

benchmark load_benchmark_up_to(int32_t max_n, shared_terms terms) {
    input_sheet bounds = open_table("instances/bounds.csv", SIZE_MAX);
    size_t count = 0;
    while (count + 1 < bounds.row_count && integer_at(&bounds, count + 1, COLUMN_N) <= max_n)
        count++;
    input_sheet optima = open_table(
        terms.no_idle ? "instances/optima-no-idle.csv" : "instances/optima.csv", count + 1);
    const benchmark known = {allocate(count, sizeof *known.cases), count};
    for (size_t first = 0; first < count; first += BENCHMARK_H_COUNT)
        read_instance(&bounds, &optima, first, terms, &known);
    free_sheet(&bounds);
    free_sheet(&optima);
    return known;
}

benchmark load_benchmark(shared_terms terms) {
    return load_benchmark_up_to(CDD_MAX_JOBS, terms);
}

benchmark load_benchmark_for(const sweep_experiment *experiment) {
    int32_t max_n = 0;
    for (size_t i = 0; i < experiment->instance_count; i++)
        if (experiment->instances[i].n > max_n)
            max_n = experiment->instances[i].n;
    return load_benchmark_up_to(max_n, experiment->terms);
}

const benchmark_case *find_benchmark_case(const benchmark *known, const sweep_case *the_case) {
    const uint64_t hash = the_case->instance->hash;
    for (size_t i = 0; i < known->count; i++)
        if (known->cases[i].instance_hash == hash &&
            known->cases[i].due_date == the_case->terms.due_date)
            return &known->cases[i];
    return NULL;
}
