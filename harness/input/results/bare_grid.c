/* The one layout of results without headings: a row for each k, and four costs, one for each h. */
#include "input/results/layout.h"

#include "input/words/values.h"
#include "model/benchmark.h"

#include <string.h>

enum {
    /* Below every optimum of the benchmark, and above its times and penalties. */
    SMALLEST_LIKELY_COST = 200
};

bool may_be_costs(const input_table *table, const input_column *candidate) {
    /* Under headings, 4.398 may as well be a deviation. */
    const mark_use mark = table->heading_row == NO_ROW ? MARK_THOUSANDS : MARK_DECIMAL;
    size_t large = 0, entered = 0;
    for (size_t row = table->first_row; row < table->end_row; row++) {
        const char *text = cell_in(table, row, candidate);
        decimal value;
        int64_t least;
        if (is_not_entered(text) || !holds_values(table, row))
            continue;
        entered++;
        large += read_decimal(text, (number_marks){mark, mark}, &value) <= NUMBER_FRACTION &&
                 scale_decimal((decimal){SMALLEST_LIKELY_COST, 0}, value.places, &least) &&
                 value.digits >= least;
    }
    return 2 * large > entered || (entered == 0 && table->heading_row == NO_ROW);
}

/* The column, from 1, at which the first row seems to have n, k and h, as "10,1,0.2,1936" does; or
 * 0. */
static size_t find_case_columns(const input_table *table) {
    for (const input_column *column = table->columns; column + 3 < table->columns + table->width;
         column++) {
        const char *size = cell_in(table, table->first_row, column);
        const char *share = cell_in(table, table->first_row, column + 2);
        claim n, k;
        double h;
        if ((read_benchmark_name(size, &n, &k) ||
             (read_count(size, 'n', &n.value) && is_benchmark_size(n.value))) &&
            read_count(cell_in(table, table->first_row, column + 1), 'k', &k.value) &&
            k.value <= BENCHMARK_MAX_K && is_number(share) && strpbrk(share, ".,") &&
            read_h(share, &h) && h < 1)
            return column->cell + 1;
    }
    return 0;
}

static bool is_empty(const input_table *table, const input_column *candidate) {
    size_t row = table->first_row;
    while (row < table->end_row && !cell_in(table, row, candidate)[0])
        row++;
    return row == table->end_row;
}

table_outcome head_bare_grid(result_layout *layout, failure *why) {
    input_table *table = layout->table;
    const size_t rows = layout->rows_above + layout->row_count;
    const size_t size = find_case_columns(table);
    if (size)
        return REFUSE_AS(TABLE_REFUSED, table, why,
                         "these look like rows of results, but nothing names the columns; put a "
                         "line such as n,k,h,cost above them, or give their numbers, as in "
                         "--column n=%zu --column k=%zu --column h=%zu --column cost=%s",
                         size, size + 1, size + 2, table->width == 4 ? "4" : "NUMBER");
    input_column *first = table->columns, *end = table->columns + table->width;
    while (first < end && (first->named.role || is_empty(table, first)))
        first++;
    const int64_t above = (int64_t)layout->rows_above;
    if (first < end && (counts_rows(table, first, above, BENCHMARK_MAX_K) ||
                        counts_rows(table, first, above + 1, BENCHMARK_MAX_K)))
        first++->named.role = ROLE_OTHER;
    const size_t width = (size_t)(end - first);
    bool are_costs = width >= BENCHMARK_H_COUNT && width <= MOST_RESULT_COLUMNS;
    for (const input_column *column = first;
         are_costs && column < end && !table->kind->options->values; column++)
        are_costs = may_be_costs(table, column);
    const bool is_whole = rows % BENCHMARK_MAX_K == 0;
    if (are_costs && rows == BENCHMARK_H_COUNT && width == BENCHMARK_MAX_K)
        return REFUSE_AS(TABLE_REFUSED, table, why,
                         "4 rows of 10 costs have no headings; head the columns k=1 to k=10, and "
                         "start the rows with h=0.2 to h=0.8");
    if (are_costs && width > BENCHMARK_H_COUNT && is_whole)
        return REFUSE_AS(TABLE_REFUSED, table, why,
                         "%zu rows of %zu costs have no headings, so their cases are unknown; add "
                         "a column k, and head the others h=0.2, h=0.4 and so on",
                         rows, width);
    if (!are_costs || width > BENCHMARK_H_COUNT || (rows < 2 && !layout->defaults.stated.k.given) ||
        (rows < BENCHMARK_MAX_K && !layout->defaults.stated.n.given && !table->options_used))
        return TABLE_UNRELATED;
    for (size_t i = 0; i < BENCHMARK_H_COUNT; i++)
        first[i] = (input_column){first[i].heading,      first[i].cell, {.role = ROLE_H}, true,
                                  0.2 * (double)(i + 1), false};
    return TABLE_READ;
}
