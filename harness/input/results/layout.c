/* Choosing the column for each part of a result. */
#include "input/results/layout.h"

#include "base/text.h"
#include "input/words/values.h"
#include "model/benchmark.h"

#include <ctype.h>
#include <string.h>

enum {
    ROWS_SAMPLED = 5
};

bool is_value_column(const result_layout *layout, const input_column *candidate) {
    const column_role role = layout->holds_means ? ROLE_DEVIATION : ROLE_COST;
    return candidate->is_used && (candidate->is_grid || candidate->named.role == role);
}

typedef struct {
    size_t filled, counts, sizes, sizes_above_10, benchmark_names, names_with_k, lists;
    bool repeats; /* the cell above */
} contents;

static contents survey(const input_table *table, const input_column *column) {
    contents seen = {0};
    const char *above = "";
    for (size_t row = table->first_row; column && row < table->end_row; row++) {
        const char *text = cell_in(table, row, column);
        if (!holds_values(table, row))
            continue;
        claim n, k;
        const bool is_count = read_count(text, 'k', &n.value) || read_count(text, 'n', &n.value);
        const bool is_size = is_count && is_benchmark_size(n.value) && !strpbrk(text, "kK");
        seen.filled += !is_not_entered(text);
        seen.counts += is_count;
        seen.sizes += is_size;
        seen.sizes_above_10 += is_size && (n.value > BENCHMARK_MAX_K || strpbrk(text, "nN"));
        seen.benchmark_names += read_benchmark_name(text, &n, &k);
        seen.names_with_k += k.given;
        seen.lists += (strpbrk(text, " ,;->") && !is_number(text)) ||
                      filled_width(table->sheet, row) > table->padded_width;
        seen.repeats |= !text[0] || strcmp(text, above) == 0;
        above = text;
    }
    return seen;
}

static size_t count_named(const input_table *table, column_role role) {
    size_t count = 0;
    for (EACH_COLUMN(column, table))
        count += column->named.role == role && !column->is_grid;
    return count;
}

/* In prose or code, the words of a heading may meet by chance. */
static bool is_borne_out(const input_table *table) {
    const role_set numeric = ROLE_BIT(ROLE_N) | ROLE_BIT(ROLE_K) | ROLE_BIT(ROLE_H) |
                             ROLE_BIT(ROLE_COST) | ROLE_BIT(ROLE_DEVIATION);
    size_t values = 0, others = 0;
    for (size_t row = table->first_row;
         row < table->end_row && row < table->first_row + ROWS_SAMPLED; row++) {
        for (EACH_COLUMN(column, table)) {
            const char *text = cell_in(table, row, column);
            if (ROLE_BIT(column->named.role) & numeric && !is_not_entered(text) &&
                holds_values(table, row))
                ++*(is_value(text) || is_value(text + strspn(text, "nh= ")) ? &values : &others);
        }
    }
    return values >= others && (values > 0 || table->sheet->separator != ' ');
}

static void find_grid(result_layout *layout) {
    size_t counts[ROLE_COUNT] = {0};
    for (EACH_COLUMN(column, layout->table))
        counts[column->named.role] += column->is_grid;
    if (counts[ROLE_K] > 1 || counts[ROLE_N] > 1)
        layout->across = counts[ROLE_K] > 1 ? ROLE_K : ROLE_N;
    else if (counts[ROLE_H] > 1 || (counts[ROLE_H] == 1 && !count_named(layout->table, ROLE_COST)))
        layout->across = ROLE_H;
    for (EACH_COLUMN(column, layout->table)) {
        column->is_used = column->is_grid && column->named.role == layout->across;
        layout->value_columns += column->is_used;
        /* A corner such as "n=20" is a title, and the "h" of a pivot table names the columns. */
        if (column->is_grid ? !column->is_used : column->named.role == layout->across)
            *column = (input_column){.heading = column->heading, .cell = column->cell};
    }
}

/* A grid's rows may be labelled in a column whose heading says nothing of them. */
static void find_row_labels(const result_layout *layout) {
    const input_table *table = layout->table;
    input_column *labels = NULL;
    bool sizes_label_rows = false;
    for (input_column *column = table->columns; !column->is_grid; column++) {
        const bool says_nothing = !column->heading[0] || strpbrk(column->heading, DIGITS) ||
                                  look_up(column->heading, CASE_ROLES).role == layout->across;
        labels = !column->named.role && says_nothing && survey(table, column).filled > 0 ? column
                                                                                         : labels;
        sizes_label_rows |= column->named.role == ROLE_N && !survey(table, column).repeats;
    }
    if (!labels)
        return;
    /* A data frame's index says nothing of how the entrant counts k. */
    if (layout->across != ROLE_H)
        labels->named.role = count_named(table, ROLE_H) ? ROLE_OTHER : ROLE_H;
    else if (counts_rows(table, labels, 0, 0) || count_named(table, ROLE_K) ||
             count_named(table, ROLE_INSTANCE) || sizes_label_rows)
        labels->named.role = ROLE_OTHER;
    else
        labels->named = (meaning){.role = ROLE_INSTANCE, .strength = STRENGTH_PLAIN};
}

/* Such a column as "instance" or "id" holds names; or numbers, which are k unless they can only be
 * sizes. A "solution" of one number is a cost. */
static void settle_by_form(const input_table *table, input_column *column) {
    const contents seen = survey(table, column);
    if (column->named.role == ROLE_SEQUENCE && !seen.lists)
        column->named = (meaning){ROLE_COST, STRENGTH_LONGER, column->named.is_fallback, 0};
    if (column->named.role != ROLE_INSTANCE || 2 * seen.counts <= seen.filled)
        return;
    const bool k_is_elsewhere = count_named(table, ROLE_K) || count_named(table, ROLE_INSTANCE) > 1;
    const bool are_sizes = seen.sizes == seen.counts &&
                           (seen.sizes_above_10 || (k_is_elsewhere && !count_named(table, ROLE_N)));
    column->named = (meaning){.role = are_sizes ? ROLE_N : ROLE_K,
                              .strength = column->named.strength >= STRENGTH_EXACT ? STRENGTH_LONGER
                                                                                   : STRENGTH_WEAK};
}

static bool has_unexplained(const input_table *table) {
    for (EACH_COLUMN(column, table))
        if (is_unexplained(table, column))
            return true;
    return false;
}

/* Completes a failure that so far says the cause. */
static table_outcome ask_for(const input_table *table, column_role role, table_outcome outcome,
                             failure *why) {
    offer_columns(table, ROLE_BIT(role), why);
    show_table(table, why);
    return outcome;
}

/* Several that the user names, or that say whose they are, as "SA cost" does, are a method each. */
static table_outcome choose_costs(result_layout *layout, failure *why) {
    input_table *table = layout->table;
    match_strength best = STRENGTH_NONE;
    for (EACH_COLUMN(column, table))
        if (column->named.role == ROLE_COST && column->named.strength > best)
            best = column->named.strength;
    bool are_methods = best == STRENGTH_NAMED || best == STRENGTH_LONGER;
    for (EACH_COLUMN(column, table))
        are_methods &= column->named.role != ROLE_COST || column->named.strength != best ||
                       !column->named.is_fallback;
    /* A bound is not the cost of the schedule beside it. */
    const bool has_sequence = count_named(table, ROLE_SEQUENCE);
    if (best < STRENGTH_LONGER && has_sequence)
        return TABLE_READ;
    if (!are_methods && !choose_column(table, ROLE_COST, why))
        return TABLE_REFUSED;
    for (EACH_COLUMN(column, table)) {
        if (are_methods && column->named.role == ROLE_COST && column->named.strength == best)
            use_column(table, column, ROLE_COST);
        layout->value_columns += column->named.role == ROLE_COST && column->is_used;
    }
    input_column *cost = table->of[ROLE_COST];
    const bool has_own_gap = best < STRENGTH_LONGER && count_named(table, ROLE_DEVIATION);
    if (!cost || !cost->named.is_fallback || has_sequence ||
        !(has_own_gap || has_unexplained(table)))
        return TABLE_READ;
    char *option = option_for(table, cost, ROLE_COST);
    describe_failure(why,
                     "\"%.80s\" may be a bound or a best known cost, and not the "
                     "entrant's own (if it is, give %s)",
                     cost->heading, option);
    free(option);
    return ask_for(table, ROLE_COST, TABLE_REFUSED, why);
}

/* Chooses the columns that name a case, and notes what the rows and columns say of it. */
static bool choose_case_columns(result_layout *layout, failure *why) {
    static const column_role wanted[] = {ROLE_INSTANCE, ROLE_N,    ROLE_K,
                                         ROLE_H,        ROLE_SEED, ROLE_METHOD};
    input_table *table = layout->table;
    for (size_t i = 0; i < COUNT_OF(wanted); i++)
        if (!choose_column(table, wanted[i], why))
            return false;
    const contents names = survey(table, table->of[ROLE_INSTANCE]);
    layout->has_own_instances = names.filled > names.benchmark_names;
    layout->told = ROLE_BIT(layout->across) | (layout->has_own_instances ? CASE_ROLES : 0);
    for (column_role role = ROLE_N; role <= ROLE_H; role++)
        layout->told |= table->of[role] ? ROLE_BIT(role) : 0;
    layout->told |= names.filled > 0 ? ROLE_BIT(ROLE_N) : 0;
    layout->told |=
        names.names_with_k || survey(table, table->of[ROLE_N]).names_with_k ? ROLE_BIT(ROLE_K) : 0;
    /* Above a grid or means, a title such as "k=10" may as well count the instances. */
    if (count_named(table, ROLE_DEVIATION) || (layout->across && layout->row_count > 1))
        layout->defaults.stated.k = table->kind->options->k;
    const bool has_k = layout->told & ROLE_BIT(ROLE_K) || layout->defaults.stated.k.given;
    layout->holds_means = !has_k && (layout->across ? layout->told & ROLE_BIT(ROLE_N)
                                                    : count_named(table, ROLE_DEVIATION));
    return true;
}

/* Rows that repeat a case are runs of one method, unless words beside them tell them apart. */
static table_outcome check_repeats(const input_table *table, failure *why) {
    const size_t first = table->first_row;
    size_t row = first;
    for (bool is_repeat = false; !is_repeat && ++row < table->end_row;) {
        is_repeat = holds_values(table, row);
        for (column_role role = ROLE_INSTANCE; role <= ROLE_H; role++)
            is_repeat &= strcmp(cell_in(table, row, table->of[role]),
                                cell_in(table, first, table->of[role])) == 0;
    }
    for (EACH_COLUMN(column, table)) {
        const char *one = cell_in(table, first, column);
        if (row == table->end_row || column->named.role || !isalpha((unsigned char)one[0]) ||
            strpbrk(one, "/.:") || strcmp(one, cell_in(table, row, column)) == 0)
            continue;
        char *option = option_for(table, column, ROLE_METHOD);
        describe_failure(why,
                         "line %zu repeats a case, and may be another method's; if so, give %s, "
                         "and if not, remove that column or add one for the seed",
                         line_of(table->sheet, row, 0), option);
        free(option);
        show_table(table, why);
        return TABLE_REFUSED;
    }
    return TABLE_READ;
}

static table_outcome choose_row_values(result_layout *layout, failure *why) {
    input_table *table = layout->table;
    layout->value_columns = layout->holds_means;
    if (layout->holds_means)
        return choose_column(table, ROLE_DEVIATION, why) ? TABLE_READ : TABLE_REFUSED;
    if (choose_costs(layout, why) != TABLE_READ || !choose_column(table, ROLE_DUE_DATE, why))
        return TABLE_REFUSED;
    layout->told |= table->of[ROLE_DUE_DATE] ? ROLE_BIT(ROLE_H) : 0;
    /* Beside several costs, it is unknown which of them a time or a sequence belongs to. */
    if (layout->value_columns > 1)
        return TABLE_READ;
    (void)choose_column(table, ROLE_TIME, why);
    if (!choose_column(table, ROLE_SEQUENCE, why) || !choose_column(table, ROLE_START, why))
        return TABLE_REFUSED;
    if (table->of[ROLE_COST] || table->of[ROLE_SEQUENCE])
        return TABLE_READ;
    describe_failure(
        why, "%s",
        count_named(table, ROLE_DEVIATION)
            ? "no column holds a cost, and deviations for single instances cannot be graded"
            : "no column holds a cost or a sequence");
    return ask_for(table, ROLE_COST, TABLE_UNUSABLE, why);
}

/* The order of the rows gives k, and in 70 rows n too, only if no label might. */
static table_outcome use_positions(result_layout *layout, failure *why) {
    const input_table *table = layout->table;
    const input_column *ks = table->of[ROLE_K];
    const size_t rows = layout->rows_above + layout->row_count;
    const bool is_numbered =
        counts_rows(table, table->columns, 0, 0) || counts_rows(table, table->columns, 1, 0);
    layout->n_is_position = !layout->defaults.stated.n.given &&
                            rows == (size_t)BENCHMARK_SIZE_COUNT * BENCHMARK_MAX_K &&
                            (!ks || counts_rows(table, ks, 0, BENCHMARK_MAX_K) ||
                             counts_rows(table, ks, 1, BENCHMARK_MAX_K));
    layout->k_is_position = !ks && (rows > 1 || !layout->defaults.stated.k.given);
    layout->told |= (layout->n_is_position ? ROLE_BIT(ROLE_N) : 0) | ROLE_BIT(ROLE_K);
    for (const input_column *column = table->columns; !column->is_grid; column++)
        if ((!ks || layout->n_is_position) && !column->named.role &&
            survey(table, column).filled > 0 && !counts_rows(table, column, 1, BENCHMARK_MAX_K)) {
            describe_failure(why, "the rows have labels, but nothing says what they are");
            return ask_for(table, ks ? ROLE_N : ROLE_K, TABLE_REFUSED, why);
        }
    /* In a short table, an empty row may stand for an instance that was left out. */
    for (size_t row = table->first_row + 2;
         layout->k_is_position && rows % BENCHMARK_MAX_K && row < table->end_row; row++)
        if (table->sheet->rows[row].after_gap != table->sheet->rows[row - 1].after_gap &&
            holds_values(table, row) && !is_numbered)
            return REFUSE_AS(TABLE_REFUSED, table, why,
                             "an empty row near line %zu may stand for an instance; add a column "
                             "k, or write - for each missing cost",
                             line_of(table->sheet, row, 0));
    if (table->heading_row == NO_ROW && rows > BENCHMARK_MAX_K && !layout->n_is_position)
        return REFUSE_AS(TABLE_REFUSED, table, why,
                         "%zu rows of 4 costs have no headings, so their cases are unknown; add "
                         "columns n and k, and head the others h=0.2, h=0.4 and so on",
                         rows);
    return TABLE_READ;
}

static table_outcome check_grid_values(const result_layout *layout, failure *why) {
    const input_table *table = layout->table;
    const column_role subject = layout->defaults.stated.subject;
    if (subject == ROLE_TIME || subject == ROLE_OTHER)
        return REFUSE_AS(TABLE_UNUSABLE, table, why,
                         "these are %s, by the title or the file's name; if not, give --values "
                         "costs or --values deviations",
                         subject == ROLE_TIME ? "times" : "neither costs nor deviations");
    if (subject == ROLE_DEVIATION && !layout->holds_means)
        return REFUSE_AS(TABLE_UNUSABLE, table, why,
                         "deviations for single instances cannot be graded; give the costs, or if "
                         "these are costs, --values costs");
    bool are_costs = table->kind->options->values == ROLE_COST;
    for (EACH_COLUMN(column, table))
        are_costs |= layout->holds_means && column->is_grid && subject != ROLE_DEVIATION &&
                     may_be_costs(table, column);
    if (layout->holds_means && are_costs)
        return REFUSE_AS(
            TABLE_UNUSABLE, table, why,
            "mean costs by n and h cannot be graded; add a column k and give each instance's cost, "
            "or if these are mean deviations in percent, give --values deviations");
    return TABLE_READ;
}

static table_outcome check_cases(const result_layout *layout, failure *why) {
    static const char *const examples[] = {[ROLE_N] = "n=20", [ROLE_K] = "k=1", [ROLE_H] = "h=0.2"};
    const bool is_stated[] = {[ROLE_N] = layout->defaults.stated.n.given,
                              [ROLE_K] = layout->defaults.stated.k.given || layout->holds_means,
                              [ROLE_H] = layout->defaults.stated.has_h};
    for (column_role role = ROLE_N; role <= ROLE_H; role++) {
        if (layout->told & ROLE_BIT(role) || is_stated[role])
            continue;
        describe_failure(why,
                         "nothing says which %s these results are for; add a column %s or a title "
                         "such as %s, or give --given %s",
                         role_name(role), role_name(role), examples[role], examples[role]);
        if (has_unexplained(layout->table))
            offer_columns(layout->table, ROLE_BIT(role), why);
        show_table(layout->table, why);
        /* Without k, it is likely a summary of other tables. */
        return role == ROLE_K ? TABLE_UNUSABLE : TABLE_REFUSED;
    }
    return TABLE_READ;
}

/* Whether the headings are about the cases at all. */
static table_outcome recognise(result_layout *layout, failure *why) {
    const input_table *table = layout->table;
    role_set named = 0, sure = 0;
    for (EACH_COLUMN(column, table)) {
        named |= ROLE_BIT(column->named.role);
        sure |= column->is_grid                            ? ROLE_BIT(ROLE_K) | ROLE_BIT(ROLE_COST)
                : column->named.strength >= STRENGTH_EXACT ? ROLE_BIT(column->named.role)
                                                           : 0;
    }
    if (table->heading_row == NO_ROW && !(named & OUTCOME_ROLES))
        return layout->row_count > 0 ? head_bare_grid(layout, why) : TABLE_UNRELATED;
    const int32_t parts = __builtin_popcount(named & CASE_ROLES) + layout->defaults.stated.n.given +
                          layout->defaults.stated.has_h;
    const bool names_cases = sure & ROLE_BIT(ROLE_K) || (sure & CASE_ROLES && parts > 1) ||
                             (sure & ROLE_BIT(ROLE_INSTANCE) && named & OUTCOME_ROLES);
    return (names_cases || table->options_used) && is_borne_out(table) ? TABLE_READ
                                                                       : TABLE_UNRELATED;
}

table_outcome choose_layout(result_layout *layout, failure *why) {
    input_table *table = layout->table;
    for (size_t row = table->first_row; row < table->end_row; row++)
        layout->row_count += holds_values(table, row) || table->sheet->rows[row].kind == ROW_BROKEN;
    table_outcome outcome = recognise(layout, why);
    if (outcome != TABLE_READ)
        return outcome;
    find_grid(layout);
    if (layout->across)
        find_row_labels(layout);
    for (EACH_COLUMN(column, table))
        if (column->named.role == ROLE_INSTANCE ||
            (column->named.role == ROLE_SEQUENCE && column->named.strength == STRENGTH_PLAIN))
            settle_by_form(table, column);
    if (!choose_case_columns(layout, why))
        return TABLE_REFUSED;
    outcome = layout->across ? check_grid_values(layout, why) : choose_row_values(layout, why);
    if (outcome == TABLE_READ && layout->across == ROLE_H && !(layout->told & ROLE_BIT(ROLE_N)))
        outcome = use_positions(layout, why);
    if (outcome == TABLE_READ && !layout->k_is_position && !table->of[ROLE_METHOD] &&
        !table->of[ROLE_SEED])
        outcome = check_repeats(table, why);
    return outcome == TABLE_READ ? check_cases(layout, why) : outcome;
}
