/* How one table of results is read. */
#ifndef INPUT_RESULTS_LAYOUT_H
#define INPUT_RESULTS_LAYOUT_H

#include "input/results/defaults.h"
#include "input/results/results_table.h"

typedef struct {
    input_table *table;
    table_defaults defaults; /* for every row that does not say otherwise */
    claim seed;
    size_t rows_above; /* of a table that a comment interrupted */

    /* Filled by choose_layout. */
    column_role across; /* what a grid's columns stand for; ROLE_NONE for rows */
    role_set told;      /* of n, k and h, those that the table itself gives */
    size_t row_count;   /* with those that are broken, since each has its position */
    size_t value_columns;
    bool has_own_instances; /* whose costs may have decimals */
    bool holds_means;
    bool k_is_position;
    bool n_is_position; /* the whole benchmark, in 70 rows */
} result_layout;

table_outcome choose_layout(result_layout *layout, failure *why);
/* Whether the column holds costs, or else means. */
bool is_value_column(const result_layout *layout, const input_column *candidate);
/* Gives headings to rows that have none, if they are a grid of costs. */
table_outcome head_bare_grid(result_layout *layout, failure *why);
/* Whether most numbers in the column are too large to be a job's data or a percentage. It only ever
 * turns a table away, and never gives a column its role. */
bool may_be_costs(const input_table *table, const input_column *candidate);

void enter_table(const result_layout *layout, submission *entered);

#define REFUSE_AS(outcome, table, why, ...) ((void)REFUSE_TABLE(table, why, __VA_ARGS__), outcome)

#endif
