#include "gate/run_list.h"

#include "base/sorting.h"
#include "base/text.h"
#include "input/cells/cells.h"
#include "input/tables/table.h"
#include "input/words/values.h"
#include "model/run.h"
#include "report/formats/writers.h"

#include <math.h>
#include <string.h>
#include <strings.h>

typedef enum {
    INSTANCE,
    N,
    K,
    H,
    DUE_DATE,
    METHOD,
    SEED,
    COST,
    REFERENCE,
    DEVIATION,
    STATUS,
    /* These may be missing. */
    LOWER_BOUND,
    NO_IDLE,
    COLUMN_COUNT
} run_column;

static const char *const column_names[COLUMN_COUNT] = {
    "instance", "n",           "k",      "h",         "due_date",
    "method",   "seed",        "cost",   "reference", "deviation_pct",
    "status",   "lower_bound", "no_idle"};

typedef struct {
    input_table cells;
    const input_column *columns[COLUMN_COUNT];
    size_t row;
} reader;

#define FAIL_RUN(input, why, ...) FAIL_ROW((input)->cells.sheet, (input)->row, why, __VA_ARGS__)

static int compare_cells(const listed_run *x, const listed_run *y) {
    int order = strcmp(x->method, y->method);
    order = order ? order : compare_integers(&x->n, &y->n);
    return order ? order : COMPARE(x->h, y->h);
}

static int compare_runs(const void *left, const void *right) {
    const listed_run *x = left;
    const listed_run *y = right;
    int order = compare_cells(x, y);
    order = order ? order : strcmp(x->instance, y->instance);
    order = order ? order : compare_integers(&x->k, &y->k);
    order = order ? order : compare_integers(&x->due_date, &y->due_date);
    return order ? order : compare_integers(&x->seed, &y->seed);
}

bool in_same_cell(const listed_run *x, const listed_run *y) {
    return compare_cells(x, y) == 0;
}

const listed_run *find_listed_run(const run_list *list, const listed_run *wanted) {
    return list->count ? bsearch(wanted, list->runs, list->count, sizeof *wanted, compare_runs)
                       : NULL;
}

/* cdd wrote the headings, so each is known by its very name. */
static bool find_columns(reader *input, failure *why) {
    const input_table *cells = &input->cells;
    for (run_column c = 0; c < COLUMN_COUNT; c++) {
        for (size_t i = cells->width; i-- > 0;)
            if (strcasecmp(cells->columns[i].heading, column_names[c]) == 0)
                input->columns[c] = &cells->columns[i];
        if (!input->columns[c] && c < LOWER_BOUND)
            return REFUSE_TABLE(cells, why,
                                "there is no column \"%s\"; use a runs.csv as `cdd run` wrote it",
                                column_names[c]);
    }
    return true;
}

static const char *text_in(const reader *input, run_column c) {
    return cell_in(&input->cells, input->row, input->columns[c]);
}

static bool read_figure(const reader *input, run_column c, int64_t *value, failure *why) {
    return (read_whole(text_in(input, c), value) && *value >= 0) ||
           FAIL_RUN(input, why, "%s is \"%.40s\", but must be a whole number, 0 or more",
                    column_names[c], text_in(input, c));
}

/* The gate works from the costs, so a deviation that was edited alone would pass unnoticed. */
static bool check_deviation(const reader *input, const listed_run *run, failure *why) {
    const double expected = percent_above(run->cost, run->reference);
    double stated;
    if (isnan(expected) || (read_real(text_in(input, DEVIATION), &stated, &(int32_t){0}) &&
                            fabs(stated - expected) < 0.01))
        return true;
    return FAIL_RUN(input, why,
                    "deviation_pct is \"%.40s\", but the cost and the reference give %.6f; "
                    "correct the row, or copy runs.csv again",
                    text_in(input, DEVIATION), expected);
}

static bool read_run(const reader *input, listed_run *run, failure *why) {
    const sheet_row *line = &input->cells.sheet->rows[input->row];
    const char *status = text_in(input, STATUS);
    const bool costed = has_cost(status_from_name(status));
    *run = (listed_run){.method = copy_text(unguard_csv_text(text_in(input, METHOD))),
                        .h = NO_H_GIVEN,
                        .instance = copy_text(unguard_csv_text(text_in(input, INSTANCE))),
                        .seed = NO_SEED,
                        .failure_status = costed ? NULL : copy_text(status),
                        .claimed = status_from_name(status) == RUN_CLAIMED,
                        .reference = NO_COST,
                        .line = line->line};
    if (line->kind == ROW_BROKEN)
        return FAIL_RUN(input, why, "%s", cell_at(input->cells.sheet, input->row, 0));
    if (line->count != input->cells.padded_width && input->cells.sheet->separator)
        return FAIL_RUN(input, why, "the row has %zu cells, but the header has %zu",
                        (size_t)line->count, input->cells.padded_width);
    if (status_from_name(status) == RUN_MISSING)
        return FAIL_RUN(input, why, "\"%.40s\" is not a status that cdd writes", status);
    if (text_in(input, H)[0] && !read_real(text_in(input, H), &run->h, &(int32_t){0}))
        return FAIL_RUN(input, why, "h is \"%.40s\", but must be a number or empty",
                        text_in(input, H));
    if (!read_whole(text_in(input, LOWER_BOUND), &run->lower_bound))
        run->lower_bound = CDD_NO_BOUND;
    return read_figure(input, N, &run->n, why) && read_figure(input, K, &run->k, why) &&
           read_figure(input, DUE_DATE, &run->due_date, why) &&
           (!text_in(input, SEED)[0] || read_figure(input, SEED, &run->seed, why)) &&
           (!costed || (read_figure(input, COST, &run->cost, why) &&
                        ((run->claimed && !text_in(input, REFERENCE)[0]) ||
                         read_figure(input, REFERENCE, &run->reference, why)) &&
                        check_deviation(input, run, why)));
}

/* Of the list's last run. A spreadsheet may have saved "true" as "TRUE" or 1. */
static bool read_terms(const reader *input, run_list *list, failure *why) {
    const char *text = text_in(input, NO_IDLE);
    const bool no_idle = strcasecmp(text, "true") == 0 || strcmp(text, "1") == 0;
    if (!no_idle && text[0] && strcasecmp(text, "false") != 0 && strcmp(text, "0") != 0)
        return FAIL_RUN(input, why, "no_idle is \"%.40s\", but must be true or false", text);
    if (list->count > 1 && no_idle != list->terms.no_idle)
        return FAIL_RUN(input, why,
                        "no_idle differs from that on line %zu; keep the runs of each rule in a "
                        "file of their own",
                        list->runs[0].line);
    list->terms.no_idle = no_idle;
    return true;
}

static void sort_runs(run_list *list) {
    if (list->count > 1)
        qsort(list->runs, list->count, sizeof *list->runs, compare_runs);
}

static bool check_distinct(const char *name, const run_list *list, failure *why) {
    for (size_t i = 1; i < list->count; i++)
        if (compare_runs(&list->runs[i - 1], &list->runs[i]) == 0)
            return FAIL(why, "%s:%zu: the same run is on line %zu; remove one", name,
                        list->runs[i].line, list->runs[i - 1].line);
    return true;
}

static bool read_runs(const input_sheet *sheet, const table_kind *kind, run_list *list,
                      failure *why) {
    reader input = {.cells = find_table(sheet, kind)};
    bool ok = find_columns(&input, why);
    list->terms.no_idle = input.columns[NO_IDLE]; /* until a row says otherwise */
    for (input.row = input.cells.heading_row + 1; ok && input.row < sheet->row_count; input.row++) {
        /* An instance's name may start like a comment. */
        if (sheet->rows[input.row].kind == ROW_COMMENT && !text_in(&input, STATUS)[0])
            continue;
        list->runs = grow(list->runs, list->count, sizeof *list->runs);
        ok = read_run(&input, &list->runs[list->count++], why) && read_terms(&input, list, why);
    }
    free_input_table(&input.cells);
    return ok;
}

bool parse_run_list(const char *name, blob raw, run_list *list, failure *why) {
    const table_kind kind = kind_for(FOR_RESULTS, NULL);
    list->place = name;
    sheet_list book = {0};
    const bool ok =
        parse_sheets(name, raw, &kind, &book, why) &&
        (book.count == 1 ||
         FAIL(why,
              "%s: holds %zu tables, but a baseline is one; use a runs.csv as `cdd run` wrote it",
              name, book.count)) &&
        read_runs(book.sheets, &kind, list, why);
    free_sheets(&book);
    if (ok)
        sort_runs(list);
    return ok && check_distinct(name, list, why);
}

void list_runs(const sweep_analysis *analysis, run_list *list) {
    list->place = analysis->results->folder;
    list->terms = analysis->experiment->terms;
    list->runs = allocate(analysis->experiment->run_count, sizeof *list->runs);
    for (size_t number = 0; number < analysis->experiment->run_count; number++) {
        const run_summary *result = &analysis->results->runs[number];
        if (result->status == RUN_MISSING)
            continue;
        const sweep_run run = run_at(analysis->experiment, number);
        const sweep_case *the_case = run.the_case;
        list->runs[list->count++] = (listed_run){
            .method = copy_text(run.entrant->label),
            .n = the_case->instance->n,
            .h = the_case->h[0] ? strtod(the_case->h, NULL) : NO_H_GIVEN,
            .instance = copy_text(the_case->instance->name),
            .k = the_case->instance->k,
            .due_date = the_case->terms.due_date,
            .seed = run.seed,
            .failure_status =
                has_cost(result->status) ? NULL : copy_text(status_name(result->status)),
            .claimed = result->status == RUN_CLAIMED,
            .cost = result->cost,
            .lower_bound = result->lower_bound,
            .reference = analysis->facts[the_case - analysis->experiment->cases].reference};
    }
    sort_runs(list);
}

void free_run_list(run_list *list) {
    for (size_t i = 0; i < list->count; i++) {
        free(list->runs[i].method);
        free(list->runs[i].instance);
        free(list->runs[i].failure_status);
    }
    free(list->runs);
}
