/* A solution with a row for each job, as `cdd solve --csv` prints it. */
#include "input/solutions/layouts.h"

#include "base/sorting.h"
#include "input/tables/table.h"

#include <jansson.h>
#include <strings.h>

typedef struct {
    input_table table;
    const solution_context *about;
    const input_column *jobs; /* NULL if they go by their values */
    json_t *numbers;          /* of the jobs' names, if they go by those */
    number_marks marks;
    cdd_job *written;
} schedule_reader;

static size_t next_row(const input_table *table, size_t row) {
    while (row < table->end_row && table->sheet->rows[row].kind == ROW_COMMENT)
        row++;
    return row;
}

/* How well a column names the jobs: "job" best, since `solve` writes it beside "name"; then numbers
 * before names; and "order" or "sequence" worst, since beside another it counts positions. */
static int32_t rank_job_column(const input_table *table, const input_column *column) {
    const size_t row = next_row(table, table->heading_row + 1);
    if (column->named.role != ROLE_NAME && column->named.role != ROLE_SEQUENCE)
        return 0;
    if (column->named.strength == STRENGTH_NAMED && column->named.role == ROLE_SEQUENCE)
        return INT32_MAX;
    if (strcasecmp(column->heading, "job") == 0)
        return INT32_MAX - 1;
    if (column->named.role == ROLE_SEQUENCE || strcasecmp(column->heading, "order") == 0)
        return column->named.strength >= STRENGTH_PLAIN;
    const bool has_numbers = row < table->end_row && is_number(cell_in(table, row, column));
    return (1 + has_numbers) * (UINT8_MAX + 2) - column->named.rank;
}

/* False if the table is no schedule. */
static bool choose_roles(schedule_reader *reader) {
    input_table *table = &reader->table;
    int32_t best = 0;
    for (input_column *column = table->columns;
         table->heading_row != NO_ROW && column < table->columns + table->width; column++) {
        if (rank_job_column(table, column) > best) {
            best = rank_job_column(table, column);
            reader->jobs = column;
        }
        /* A column such as "cost" may as well be a running total. */
        const bool is_penalty = strcasecmp(column->heading, "penalty") == 0;
        if (column->named.role == ROLE_COST && column->named.strength != STRENGTH_NAMED &&
            !is_penalty)
            column->named.role = ROLE_OTHER;
    }
    for (column_role role = ROLE_P; role <= ROLE_END; role++)
        (void)choose_column(table, role, &(failure){""});
    const bool has_values = table->of[ROLE_P] && table->of[ROLE_A] && table->of[ROLE_B];
    /* Without the instance's names, a column of names says less than the values beside it. */
    const size_t row = next_row(table, table->heading_row + 1);
    if (has_values && reader->jobs && row < table->end_row && !reader->about->names &&
        !is_number(cell_in(table, row, reader->jobs)))
        reader->jobs = NULL;
    return table->heading_row != NO_ROW &&
           table->sheet->rows[table->heading_row].kind == ROW_ORDINARY &&
           (reader->jobs || has_values) &&
           (!table->sheet->rows[table->heading_row].by_blanks || table->of[ROLE_START] ||
            (row < table->end_row && table->sheet->rows[row].count == table->padded_width));
}

/* Each name's job number, or null for a name that several jobs have. NULL unless the column holds
 * names: some cell is one, and cannot be a job's place. */
static json_t *index_names(const schedule_reader *reader) {
    const input_table *table = &reader->table;
    char *const *names = reader->about->names;
    const int32_t n = cdd_instance_size(reader->about->instance);
    json_t *numbers = json_object();
    for (int32_t j = 0; names && j < n; j++)
        json_object_set_new(numbers, names[j],
                            json_object_get(numbers, names[j]) ? json_null() : json_integer(j + 1));
    for (size_t row = table->heading_row + 1; names && row < table->end_row; row++) {
        const char *text = cell_in(table, row, reader->jobs);
        int64_t place;
        if (text[0] && json_object_get(numbers, text) && (!read_whole(text, &place) || place > n))
            return numbers;
    }
    json_decref(numbers);
    return NULL;
}

static bool read_job(const schedule_reader *reader, size_t row, int64_t *job, failure *why) {
    const char *text = cell_in(&reader->table, row, reader->jobs);
    const json_t *number = json_object_get(reader->numbers, text);
    *job = json_integer_value(number);
    if (reader->numbers)
        return json_is_integer(number) ||
               FAIL_CELL(&reader->table, row, reader->jobs, why,
                         "%s job of the instance is named \"%.40s\"; correct the name, or give the "
                         "jobs' places in the instance file",
                         number ? "more than one" : "no", text);
    return read_whole(text, job) || FAIL_CELL(&reader->table, row, reader->jobs, why,
                                              "the job is \"%.40s\"; give each job's number, its "
                                              "place in the instance file, in a column \"job\"",
                                              text);
}

static bool read_claim(const schedule_reader *reader, size_t row, column_role role, claim *claimed,
                       failure *why) {
    const input_column *column = reader->table.of[role];
    claimed->given = column != NULL;
    if (!column || read_scaled(cell_in(&reader->table, row, column), reader->marks, role,
                               reader->about->scale, &claimed->value, why))
        return true;
    locate_cell(&reader->table, row, column, why);
    return false;
}

static bool read_row(schedule_reader *reader, size_t row, solution *stated, failure *why) {
    const input_sheet *sheet = reader->table.sheet;
    if (sheet->rows[row].kind == ROW_BROKEN)
        return FAIL_ROW(sheet, row, why, "%s", cell_at(sheet, row, 0));
    if (stated->count == (size_t)2 * CDD_MAX_JOBS)
        return FAIL_ROW(sheet, row, why, "far more rows than an instance can have jobs");
    listed_job listed = {0};
    claim p = {0}, a = {0}, b = {0}, penalty = {0};
    if (!(reader->jobs ? read_job(reader, row, &listed.job, why)
                       : read_claim(reader, row, ROLE_P, &p, why) &&
                             read_claim(reader, row, ROLE_A, &a, why) &&
                             read_claim(reader, row, ROLE_B, &b, why)) ||
        !read_claim(reader, row, ROLE_START, &listed.start, why) ||
        !read_claim(reader, row, ROLE_END, &listed.end, why) ||
        !read_claim(reader, row, ROLE_COST, &penalty, why))
        return false;
    stated->cost.given = penalty.given;
    if (__builtin_add_overflow(stated->cost.value, penalty.value, &stated->cost.value))
        return FAIL_ROW(sheet, row, why, "the penalties add up to more than 64 bits hold");
    reader->written = grow(reader->written, stated->count, sizeof *reader->written);
    reader->written[stated->count] = (cdd_job){p.value, a.value, b.value};
    list_job(stated, listed);
    return true;
}

static int compare_times(const void *left, const void *right) {
    const listed_job *x = left, *y = right;
    const int64_t first = x->start.given ? x->start.value : x->end.value;
    const int64_t second = y->start.given ? y->start.value : y->end.value;
    return first != second ? COMPARE(first, second) : COMPARE(x->job, y->job);
}

static bool read_rows(schedule_reader *reader, solution *stated, failure *why) {
    const input_table *table = &reader->table;
    reader->numbers = reader->jobs ? index_names(reader) : NULL;
    reader->marks = number_marks_of(table, SCHEDULE_ROLES & ~ROLE_BIT(ROLE_NAME),
                                    cost_places(reader->about->scale) == 0);
    stated->options_used |= table->options_used;
    stated->layout = !reader->jobs          ? "a table of jobs by their p, a and b"
                     : reader->numbers      ? "a table of jobs by their names"
                     : reader->about->names ? "a table of jobs by their places in the instance file"
                                            : "a table of jobs";
    for (size_t row = next_row(table, table->heading_row + 1); row < table->end_row;
         row = next_row(table, row + 1))
        if (!read_row(reader, row, stated, why))
            return false;
    if (!reader->jobs)
        list_jobs_by_values(reader->about->instance, reader->written, stated->count, stated);
    /* The times give the order, even if the rows have been sorted by something else. */
    if (stated->count > 0 && (table->of[ROLE_START] || table->of[ROLE_END])) {
        qsort(stated->jobs, stated->count, sizeof *stated->jobs, compare_times);
        stated->start = stated->jobs[0].start;
    }
    return true;
}

/* Of a workbook's sheets, the instance's own is not its schedule. */
static bool is_timed(const input_table *table) {
    return table->of[ROLE_START] || table->of[ROLE_END] || !table->of[ROLE_P];
}

bool read_solution_table(const sheet_list *list, const solution_context *about, solution *stated,
                         bool *is_table, failure *why) {
    const table_kind kind = kind_for(FOR_SCHEDULES, about->options);
    schedule_reader chosen = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < list->count; i++) {
        const input_sheet *sheet = &list->sheets[i];
        schedule_reader reader = {.table = find_table(sheet, &kind), .about = about};
        const bool is_schedule =
            choose_roles(&reader) && (list->count == 1 || is_timed(&reader.table));
        ok = !is_schedule || !chosen.about ||
             FAIL(why, "%s and %s both hold a schedule; keep one in the file",
                  chosen.table.sheet->name, sheet->name);
        if (is_schedule && ok)
            chosen = reader;
        else
            free_input_table(&reader.table);
    }
    *is_table = chosen.about != NULL;
    ok = ok && (!*is_table || read_rows(&chosen, stated, why));
    json_decref(chosen.numbers);
    free(chosen.written);
    free_input_table(&chosen.table);
    return ok;
}
