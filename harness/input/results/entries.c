/* Turning a table's rows into results and cell means. A bad row costs only itself. */
#include "input/results/layout.h"

#include "base/text.h"
#include "input/words/values.h"
#include "model/benchmark.h"

#include <string.h>

typedef struct {
    const result_layout *layout;
    const input_table *table;
    number_marks marks;
    submission *entered;

    size_t row;
    size_t position; /* among the rows that hold values */
    size_t spill;    /* the further cells that an unquoted sequence takes up */
    /* A merged cell is saved as its value in the first row, and nothing in the others. */
    claim n_above;
    bool names_benchmark;
    const char *method;
} row_cursor;

/* A case before its texts are copied. */
typedef struct {
    const char *instance;
    claim n, k;
    bool has_h;
    double h;
    bool has_due_date;
    decimal due_date;
} row_case;

/* "" for one that is not entered. In a workbook, #N/A is an error like any other. */
static const char *text_of(const row_cursor *at, const input_column *wanted) {
    const input_column *sequence = at->table->of[ROLE_SEQUENCE];
    const char *text = wanted
                           ? cell_at(at->table->sheet, at->row,
                                     wanted->cell + (sequence && wanted > sequence ? at->spill : 0))
                           : "";
    return is_not_entered(text) && !(at->table->sheet->is_workbook && text[0] == '#') ? "" : text;
}

static const char *text_for(const row_cursor *at, column_role role) {
    return text_of(at, at->table->of[role]);
}

static size_t measure_spill(const input_table *table, size_t row) {
    const input_column *sequence = table->of[ROLE_SEQUENCE];
    const size_t width = filled_width(table->sheet, row), count = table->sheet->rows[row].count;
    if (!sequence || table->end_cell != SIZE_MAX ||
        width <= table->columns[table->width - 1].cell + 1)
        return 0;
    if (sequence == &table->columns[table->width - 1])
        return width - sequence->cell - 1;
    return table->sheet->is_workbook || count < table->padded_width ? 0
                                                                    : count - table->padded_width;
}

static bool refuse_value(const row_cursor *at, const input_column *wrong, const char *title,
                         const char *remedy, failure *why) {
    const char *text = text_of(at, wrong);
    const bool is_plain_text = !is_value(text) && !strpbrk(text, DIGITS);
    describe_failure(why, "%s is \"%.40s\"%s%s", title, text,
                     is_number(text) || is_plain_text ? "; write " : ", ",
                     is_number(text) || is_plain_text ? remedy : explain_non_number(text));
    describe_cell(at->table, at->row, wrong, why);
    return false;
}

static bool read_instance(row_cursor *at, row_case *found, failure *why) {
    const char *name = text_for(at, ROLE_INSTANCE), *size = text_for(at, ROLE_N);
    claim n = {0}, k = {0};
    if (name[0] && !read_benchmark_name(name, &found->n, &found->k))
        *found = (row_case){.instance = name};
    const bool size_is_name = read_benchmark_name(size, &n, &k);
    if (size[0] && !size_is_name && !read_count(size, 'n', &n.value))
        return refuse_value(at, at->table->of[ROLE_N], "n", "the number of jobs, as 20 or sch20",
                            why);
    if (size[0] && found->n.given && found->n.value != n.value)
        return FAIL(why, "n is \"%.40s\", but the instance is \"%.40s\"; correct either", size,
                    name);
    found->n = size[0] ? (claim){true, n.value} : found->n;
    found->k = k.given ? k : found->k;
    if (found->instance)
        return true;
    if (found->n.given) {
        at->n_above = found->n;
        at->names_benchmark =
            name[0] || size_is_name || at->layout->defaults.stated.names_benchmark;
    }
    found->n = at->layout->n_is_position
                   ? (claim){true, benchmark_sizes[at->position / BENCHMARK_MAX_K]}
                   : at->n_above;
    return true;
}

static bool read_case(row_cursor *at, row_case *found, failure *why) {
    const result_layout *layout = at->layout;
    input_column *const *of = at->table->of;
    if (!read_instance(at, found, why))
        return false;
    const char *k = text_for(at, ROLE_K), *h = text_for(at, ROLE_H),
               *due_date = text_for(at, ROLE_DUE_DATE);
    if (k[0] && !read_count(k, 'k', &found->k.value))
        return refuse_value(at, of[ROLE_K], "k", "the instance's number", why);
    found->k.given |= k[0] != '\0';
    if (layout->k_is_position)
        found->k = (claim){
            true,
            (int64_t)(layout->n_is_position ? at->position % BENCHMARK_MAX_K : at->position) + 1};
    else if (!of[ROLE_K] && !found->k.given)
        found->k = layout->defaults.stated.k;
    found->has_h = h[0] || (layout->defaults.stated.has_h && !of[ROLE_H]);
    found->h = layout->defaults.stated.h;
    if (h[0] && !read_h(h, &found->h))
        return refuse_value(at, of[ROLE_H], "h", "it as 0.2 or 20%", why);
    found->has_due_date =
        read_decimal(due_date, DECIMAL_POINT, &found->due_date) <= NUMBER_FRACTION &&
        found->due_date.digits >= 0;
    if (due_date[0] && !found->has_due_date && !found->has_h)
        return refuse_value(at, of[ROLE_DUE_DATE], "the due date", "a number from 0", why);

    const char *missing =
        !found->n.given && layout->across != ROLE_N                           ? "n"
        : !found->k.given && !layout->holds_means && layout->across != ROLE_K ? "k"
        : !found->has_h && !found->has_due_date && layout->across != ROLE_H   ? "h"
                                                                              : NULL;
    return !missing || found->instance || FAIL(why, "the row has no %s; fill it in", missing);
}

static bool check_width(const row_cursor *at, failure *why) {
    const input_table *table = at->table;
    const size_t width = filled_width(table->sheet, at->row) - at->spill;
    const size_t end = table->columns[table->width - 1].cell + 1;
    /* Without a visible separator, nothing shows which cell is left out. */
    bool is_shifted = false;
    for (size_t i = 0; table->sheet->rows[at->row].by_blanks && i < table->width; i++) {
        const column_role role = table->columns[i].named.role;
        is_shifted |=
            table->columns[i].cell >= width && (at->layout->across || (role && role != ROLE_OTHER));
    }
    const bool has_extra =
        table->end_cell == SIZE_MAX && !table->sheet->is_workbook && width > end &&
        (width > table->padded_width || is_number(cell_at(table->sheet, at->row, end + at->spill)));
    return (!is_shifted && !has_extra) ||
           FAIL(why, "the row has %zu cells, but the table has %zu columns; %s", width, end,
                is_shifted ? "write - for a value that is missing"
                           : "remove the others, or quote a cell that holds the separator");
}

static bool read_amount(const row_cursor *at, const input_column *column, column_role role,
                        claim *amount, int32_t *places, failure *why) {
    const char *text = text_of(at, column);
    decimal value = {0};
    const number_kind kind =
        read_decimal(text, role == ROLE_COST ? at->marks : DECIMAL_POINT, &value);
    *amount = (claim){kind <= (places ? NUMBER_FRACTION : NUMBER_WHOLE) &&
                          (value.digits >= 0 || role == ROLE_START),
                      value.digits};
    if (places)
        *places = value.places;
    return !text[0] || amount->given ||
           refuse_value(at, column, role_title(role),
                        kind == NUMBER_AMBIGUOUS
                            ? "it without the mark, which may separate thousands or decimals"
                            : "a whole number from 0, or nothing",
                        why);
}

static bool read_outcome(const row_cursor *at, const input_column *cost, submitted_result *result,
                         failure *why) {
    input_column *const *of = at->table->of;
    if (!read_amount(at, of[ROLE_SEED], ROLE_SEED, &result->seed, NULL, why) ||
        !check_width(at, why) ||
        !read_amount(at, of[ROLE_START], ROLE_START, &result->start, &result->start_places, why) ||
        !read_amount(at, cost, ROLE_COST, &result->cost, &result->cost_places, why))
        return false;
    if (text_for(at, ROLE_SEQUENCE)[0])
        result->sequence = join_row(at->table->sheet, at->row, of[ROLE_SEQUENCE]->cell,
                                    of[ROLE_SEQUENCE]->cell + at->spill + 1);
    /* A time such as "<0.01" is no reason to fail a result. */
    const double unit_us = of[ROLE_TIME] ? unit_in(of[ROLE_TIME]->heading, true).us : 0;
    result->time_us.given =
        read_duration(text_for(at, ROLE_TIME), unit_us > 0 ? unit_us : 1e6, &result->time_us.value);
    return true;
}

static result_origin origin_of(const row_cursor *at, const input_column *values) {
    const result_layout *layout = at->layout;
    result_origin origin = {.file = at->entered->file_count,
                            .title = layout->defaults.title ? printable_copy(layout->defaults.title)
                                                            : NULL};
    if (!layout->across && layout->value_columns > 1) {
        char *name = values->heading[0] ? format_text("%s%s%s", or_empty(at->method),
                                                      at->method ? " " : "", values->heading)
                                        : format_text("column %zu", values->cell + 1);
        origin.method = printable_copy(name);
        free(name);
    } else if (at->method) {
        origin.method = printable_copy(at->method);
    }
    origin.is_bound = values && values->named.is_fallback &&
                      values->named.strength < STRENGTH_LONGER &&
                      !summary_strength(values->heading);
    return origin;
}

static char *place_of(const row_cursor *at, const input_column *values) {
    return format_text("%s:%zu", at->table->sheet->name,
                       line_of(at->table->sheet, at->row, values ? values->cell : 0));
}

static void add_row_fault(const row_cursor *at, const char *cause) {
    char *place = place_of(at, NULL);
    add_unplaced_fault(at->entered, format_text("%s: %s", place, cause));
    free(place);
}

static void enter_result(const row_cursor *at, const row_case *the_case, const input_column *cost) {
    submitted_result *result = add_result(at->entered);
    result->the_case =
        (stated_case){.instance = copy_or_null(the_case->instance),
                      .n = the_case->n,
                      .k = the_case->k,
                      .h = the_case->has_h ? format_h(the_case->h) : NULL,
                      .due_date = {the_case->has_due_date, the_case->due_date.digits},
                      .due_date_places = the_case->due_date.places,
                      .names_benchmark = !the_case->instance && at->names_benchmark};
    const claim given_k = at->table->kind->options->k;
    result->k_from_one = at->layout->k_is_position ||
                         (given_k.given && !at->table->of[ROLE_K] && at->layout->across != ROLE_K &&
                          the_case->k.value == given_k.value);
    result->place = place_of(at, cost);
    result->origin = origin_of(at, cost);
    failure why;
    if (!read_outcome(at, cost, result, &why))
        result->fault = copy_text(why.text);
    result->seed_is_shared = !result->seed.given && at->layout->seed.given;
    result->seed = result->seed_is_shared ? at->layout->seed : result->seed;
}

static void enter_mean(const row_cursor *at, const row_case *the_case, const input_column *values) {
    cell_mean mean = {.n = the_case->n.value};
    failure why;
    if (!the_case->has_h || !read_real(text_of(at, values), &mean.deviation_pct, &mean.decimals)) {
        refuse_value(at, values, "the deviation", "a percentage at an h, as -0.35", &why);
        add_row_fault(at, why.text);
        return;
    }
    mean.h = format_h(the_case->h);
    mean.place = place_of(at, values);
    mean.origin = origin_of(at, values);
    *add_mean(at->entered) = mean;
}

static void enter_row(row_cursor *at) {
    const result_layout *layout = at->layout;
    const input_table *table = at->table;
    row_case the_case = {0};
    failure why;
    at->method = text_for(at, ROLE_METHOD)[0] ? text_for(at, ROLE_METHOD) : at->method;
    if (!read_case(at, &the_case, &why) || (layout->holds_means && !check_width(at, &why))) {
        add_row_fault(at, why.text);
        return;
    }
    if (!layout->across && !layout->holds_means && layout->value_columns < 2) {
        if (text_for(at, ROLE_COST)[0] || text_for(at, ROLE_SEQUENCE)[0] || !check_width(at, &why))
            enter_result(at, &the_case, table->of[ROLE_COST]);
        return;
    }
    for (EACH_COLUMN(column, table)) {
        if (!is_value_column(layout, column) || !text_of(at, column)[0])
            continue;
        the_case.has_h |= layout->across == ROLE_H;
        if (layout->across == ROLE_H)
            the_case.h = column->grid_value;
        else if (layout->across)
            *(layout->across == ROLE_K ? &the_case.k : &the_case.n) =
                (claim){true, (int64_t)column->grid_value};
        (layout->holds_means ? enter_mean : enter_result)(at, &the_case, column);
    }
}

void enter_table(const result_layout *layout, submission *entered) {
    const input_table *table = layout->table;
    row_cursor at = {.layout = layout,
                     .table = table,
                     .entered = entered,
                     .position = layout->rows_above,
                     .marks =
                         number_marks_of(table, ROLE_BIT(ROLE_COST), !layout->has_own_instances),
                     .method = layout->defaults.method,
                     .names_benchmark = layout->defaults.stated.names_benchmark};
    if (!(layout->told & ROLE_BIT(ROLE_N)))
        at.n_above = layout->defaults.stated.n;
    entered->options_used |= table->options_used;
    for (at.row = table->first_row; at.row < table->end_row; at.row++) {
        if (table->sheet->rows[at.row].kind == ROW_BROKEN && table->part == 0)
            add_row_fault(&at, cell_at(table->sheet, at.row, 0));
        if (holds_values(table, at.row)) {
            at.spill = measure_spill(table, at.row);
            enter_row(&at);
        }
        at.position += holds_values(table, at.row) || table->sheet->rows[at.row].kind == ROW_BROKEN;
    }
}
