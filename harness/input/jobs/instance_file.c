/* The jobs in a file's sheets. Lines of one number may announce a table of jobs: the number of
 * instances, and before each instance the number of its jobs. */
#include "input/jobs/builder.h"

#include "base/text.h"
#include "input/cells/cells.h"

#include <inttypes.h>

enum {
    MOST_SUMMARIES = 8 /* rows, at a table's end */
};

typedef struct {
    int64_t value;
    size_t line; /* 0 if the file has none */
} announcement;

typedef struct {
    input_table jobs;
    size_t body_row; /* rows above it are titles, unless they hold a count */
    instance_builder builder;
    announcement instance_count;
    size_t instances_before;

    /* The instance being read. */
    announcement job_count;
    size_t first_row;
    int64_t row_number;

    /* Lines such as "#12,20,4,5": jobs if all are like that, and ambiguous otherwise. */
    size_t marked_row;
    bool any_unmarked;
} job_reader;

/* A comment or a sentence such as "# the columns are p, a and b", which says no more than their
 * positions do, or is not about the columns at all. */
static bool is_mere_remark(const input_table *jobs) {
    const sheet_row *line = &jobs->sheet->rows[jobs->heading_row];
    if ((line->kind != ROW_COMMENT && !line->by_blanks) || jobs->first_row == jobs->end_row)
        return false;
    role_set named = 0;
    bool is_in_order = true;
    for (EACH_COLUMN(column, jobs)) {
        const role_set role = ROLE_BIT(column->named.role) & JOB_ROLES & ~ROLE_BIT(ROLE_NAME);
        is_in_order &= !role || (role > named && role & VALUE_ROLES);
        named |= role;
    }
    if ((named & VALUE_ROLES) == VALUE_ROLES)
        return is_in_order && jobs->width != filled_width(jobs->sheet, jobs->first_row);
    return line->kind == ROW_COMMENT && (is_in_order || !(named & ROLE_BIT(ROLE_P)));
}

/* p, a and b in that order, perhaps after empty columns and a name or a row number. */
static bool use_positions(input_table *jobs, failure *why) {
    const input_sheet *sheet = jobs->sheet;
    const row_shape shape = shape_of(sheet, jobs->first_row);
    input_column *free_columns[4];
    size_t count = 0;
    for (size_t i = shape.first; i < jobs->width; i++) {
        /* Tabs may be doubled for alignment. */
        const bool is_padding =
            sheet->separator == '\t' && shape.values > 2 && !cell_at(sheet, jobs->first_row, i)[0];
        if (jobs->columns[i].named.role || is_padding)
            continue;
        if (count == COUNT_OF(free_columns)) {
            describe_failure(why,
                             "a row has %zu cells, but a job is three numbers, p a b; put each job "
                             "on its own line, or add headings",
                             jobs->width - shape.first);
            offer_columns(jobs, VALUE_ROLES, why);
            show_table(jobs, why);
            return false;
        }
        free_columns[count++] = &jobs->columns[i];
    }
    if (count < 3)
        return FAIL_ROW(
            sheet, jobs->first_row, why,
            "the row has %zu cells, but a job is three numbers, p a b; fill in the missing one",
            count);
    jobs->is_numbered = count > 3 && is_number(cell_in(jobs, jobs->first_row, free_columns[0]));
    if (count > 3)
        free_columns[0]->named.role = jobs->is_numbered ? ROLE_OTHER : ROLE_NAME;
    for (column_role role = ROLE_P; role <= ROLE_B; role++)
        free_columns[count - 3 + (role - ROLE_P)]->named.role = role;
    return true;
}

static bool check_units(const input_table *jobs, bool of_time, failure *why) {
    static const column_role measured[] = {ROLE_P, ROLE_A, ROLE_B, ROLE_DUE_DATE};
    const input_column *first = NULL;
    for (size_t i = 0; i < COUNT_OF(measured); i++) {
        const input_column *column = jobs->of[measured[i]];
        const char *name = column ? unit_in(column->heading, of_time).name : NULL;
        first = first || !name ? first : column;
        if (name && name != unit_in(first->heading, of_time).name)
            return REFUSE_TABLE(jobs, why,
                                "\"%.80s\" is in %s, but \"%.80s\" is in %s; convert one column, "
                                "so that all have one unit",
                                first->heading, unit_in(first->heading, of_time).name,
                                column->heading, name);
    }
    return true;
}

static role_set missing_roles(const input_table *jobs) {
    role_set missing = VALUE_ROLES;
    for (size_t i = 0; i < jobs->width; i++)
        missing &= ~ROLE_BIT(jobs->columns[i].named.role);
    return missing;
}

static bool choose_roles(input_table *jobs, instance_file *found, failure *why) {
    if (jobs->heading_row != NO_ROW && is_mere_remark(jobs))
        drop_headings(jobs);
    if (jobs->heading_row == NO_ROW && jobs->first_row == jobs->end_row)
        return FAIL(why,
                    "%s:1: no jobs found; give each job a line of three numbers: its processing "
                    "time, earliness penalty and tardiness penalty",
                    jobs->sheet->name);
    if (!check_options_used(jobs->kind->options, JOB_ROLES, jobs->options_used, why)) {
        show_table(jobs, why);
        return false;
    }
    found->by_position = jobs->heading_row == NO_ROW && missing_roles(jobs) == VALUE_ROLES;
    if (found->by_position && !use_positions(jobs, why))
        return false;
    const role_set missing = missing_roles(jobs);
    if (missing) {
        const char *part = jobs->sheet->column_lines ? "row" : "column";
        describe_failure(why, "no %s is named as %s", part,
                         role_title((column_role)__builtin_ctz(missing)));
        offer_columns(jobs, missing, why);
        show_table(jobs, why);
        return false;
    }
    for (column_role role = ROLE_P; role <= ROLE_RELEASE; role++)
        if (!choose_column(jobs, role, why))
            return false;
    return check_units(jobs, true, why) && check_units(jobs, false, why);
}

static bool end_instance(job_reader *input, failure *why) {
    const input_sheet *sheet = input->jobs.sheet;
    if (input->job_count.line && input->job_count.value != (int64_t)input->builder.n)
        return FAIL(why,
                    "%s:%zu: the count is %" PRId64 " jobs, but %zu follow; correct it or the rows",
                    sheet->name, input->job_count.line, input->job_count.value, input->builder.n);
    if (input->builder.n == 0)
        return FAIL_ROW(sheet, input->jobs.heading_row, why, "no jobs follow the headings");
    return finish_instance(&input->builder, why) ||
           FAIL_AT(why, "%s:%zu", sheet->name, line_of(sheet, input->first_row, 0));
}

static bool take_count(job_reader *input, size_t row, int64_t value, failure *why) {
    if (input->builder.n == 0 && input->job_count.line && !input->instance_count.line &&
        input->builder.found->total == input->instances_before)
        input->instance_count = input->job_count;
    else if (input->job_count.line && !end_instance(input, why))
        return false;
    input->job_count = (announcement){value, line_of(input->jobs.sheet, row, 0)};
    return (value >= 1 && value <= CDD_MAX_JOBS) ||
           FAIL_ROW(input->jobs.sheet, row, why,
                    "the count is %" PRId64 ", but must be from 1 to %d", value, CDD_MAX_JOBS);
}

static bool check_row_number(job_reader *input, size_t row, failure *why) {
    const input_table *jobs = &input->jobs;
    int64_t number;
    const bool counts_up =
        read_whole(cell_at(jobs->sheet, row, first_filled(jobs->sheet, row)), &number) &&
        (input->builder.n == 0 ? number == 0 || number == 1 : number == input->row_number + 1);
    input->row_number = counts_up ? number : 0;
    return counts_up ||
           FAIL_ROW(jobs->sheet, row, why,
                    "the row has %zu cells, one too many, and the first is no row number; give "
                    "every column a heading or name them, as in --column p=2 --column a=3 --column "
                    "b=4, and quote any cell that holds the separator",
                    jobs->width);
}

static bool check_width(const job_reader *input, size_t row, failure *why) {
    const input_table *jobs = &input->jobs;
    const input_sheet *sheet = jobs->sheet;
    const size_t width = filled_width(sheet, row);
    /* A spreadsheet pads every row to the same width, and may have notes in unnamed columns. */
    const bool may_have_notes =
        jobs->heading_row != NO_ROW && !jobs->is_numbered &&
        (sheet->is_workbook || sheet->rows[row].count == jobs->padded_width);
    /* Between blanks, a missing cell would shift the later ones into its column. */
    if ((width > jobs->width && !may_have_notes) ||
        (sheet->rows[row].by_blanks && width < jobs->width))
        return FAIL_ROW(
            sheet, row, why, "the row has %zu cells, but should have %zu; %s", width, jobs->width,
            width < jobs->width ? "fill in the missing one"
                                : "remove the extra one, or quote any that holds the separator");
    for (size_t i = 0; input->builder.found->by_position && i < width; i++)
        if (!jobs->columns[i].named.role && cell_at(sheet, row, i)[0])
            return FAIL_ROW(sheet, row, why,
                            "\"%.40s\" stands outside the table's columns; remove it",
                            cell_at(sheet, row, i));
    return true;
}

/* Whether the last job's values are the sums, the least or the greatest of those before it. */
static bool sums_up(const instance_builder *builder) {
    cdd_job *last = &builder->jobs[builder->n - 1];
    bool is_sum = builder->n > 2, is_least = is_sum, is_greatest = is_sum;
    for (column_role role = ROLE_P; role <= ROLE_B; role++) {
        int64_t sum = 0, least = INT64_MAX, greatest = 0;
        for (cdd_job *job = builder->jobs; job < last; job++) {
            const int64_t value = *value_in(job, role);
            sum += value;
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
        }
        is_sum &= *value_in(last, role) == sum;
        is_least &= *value_in(last, role) == least;
        is_greatest &= *value_in(last, role) == greatest;
    }
    return is_sum || is_least || is_greatest;
}

/* A label such as "Max" or "Total Oil" may name a job, unless its values bear it out. */
static bool take_job(job_reader *input, size_t row, failure *why) {
    const input_table *jobs = &input->jobs;
    const char *first = cell_at(jobs->sheet, row, first_filled(jobs->sheet, row));
    const char *label =
        jobs->of[ROLE_NAME] && is_number(first) ? cell_in(jobs, row, jobs->of[ROLE_NAME]) : first;
    const match_strength summary = summary_strength(label);
    input->first_row = input->builder.n == 0 ? row : input->first_row;
    if (summary <= STRENGTH_WEAK &&
        !((!jobs->is_numbered || check_row_number(input, row, why)) &&
          check_width(input, row, why) && add_job(&input->builder, row, why)))
        return false;
    return !summary ||
           (summary == STRENGTH_WEAK &&
            (row + MOST_SUMMARIES < jobs->end_row || !sums_up(&input->builder))) ||
           FAIL_ROW(jobs->sheet, row, why,
                    "\"%.40s\" looks like a %s of totals, not a job; remove it, or rename the job",
                    label, jobs->sheet->column_lines ? "column" : "row");
}

/* Whether a comment is a job whose name starts like one. */
static bool is_marked_job(const job_reader *input, size_t row) {
    const input_table *jobs = &input->jobs;
    const char *first = cell_at(jobs->sheet, row, 0);
    bool is_job = row >= input->body_row && first[1] && first[1] != ' ' &&
                  jobs->heading_row != NO_ROW && check_width(input, row, &(failure){""});
    for (column_role role = ROLE_P; is_job && role <= ROLE_B; role++)
        is_job = jobs->of[role]->cell > 0 && is_number(cell_in(jobs, row, jobs->of[role]));
    return is_job;
}

/* Or counts: a list in JSON or in brackets holds nothing but jobs. */
static bool has_titles(const input_sheet *sheet) {
    return sheet->separator || sheet->is_workbook;
}

static bool take_row(job_reader *input, size_t row, failure *why) {
    const input_sheet *sheet = input->jobs.sheet;
    if (sheet->rows[row].kind == ROW_COMMENT) {
        if (!is_marked_job(input, row))
            return true;
        input->marked_row = input->marked_row ? input->marked_row : row;
        return take_job(input, row, why);
    }
    const bool is_title = row < input->body_row;
    if (sheet->rows[row].kind == ROW_BROKEN)
        return is_title || FAIL_ROW(sheet, row, why, "%s", cell_at(sheet, row, 0));
    /* In a plain table, a lone number is a job with empty cells. */
    const size_t first = first_filled(sheet, row);
    int64_t count;
    if ((input->job_count.line || is_title) && has_titles(sheet) &&
        first + 1 == filled_width(sheet, row) && read_whole(cell_at(sheet, row, first), &count))
        return take_count(input, row, count, why);
    input->any_unmarked |= !is_title;
    return is_title || take_job(input, row, why);
}

static bool check_totals(const job_reader *input, failure *why) {
    const input_sheet *sheet = input->jobs.sheet;
    const size_t total = input->builder.found->total - input->instances_before;
    if (input->marked_row && input->any_unmarked)
        return FAIL_ROW(sheet, input->marked_row, why,
                        "this may be a comment or a job; put a space after a comment's mark, or a "
                        "job's name in quotes");
    return !input->instance_count.line || input->instance_count.value == (int64_t)total ||
           FAIL(why, "%s:%zu: the count is %" PRId64 " instances, but %zu follow; correct it",
                sheet->name, input->instance_count.line, input->instance_count.value, total);
}

static void tell_what_was_ignored(const input_table *jobs) {
    const input_sheet *sheet = jobs->sheet;
    char *ignored = list_ignored(jobs);
    if (ignored[0])
        tell_user("%s: ignored: %s", sheet->name, ignored);
    free(ignored);
    const size_t above = jobs->first_row - 1;
    if (jobs->heading_row == NO_ROW && jobs->first_row > 0 &&
        sheet->rows[above].kind == ROW_ORDINARY && sheet->rows[above].count == jobs->width &&
        sheet->rows[above].by_blanks && !jobs->options_used)
        tell_user("%s:%zu: taken as a title; the columns are read as p, a, b", sheet->name,
                  line_of(sheet, above, 0));
}

/* Reads every instance in the sheet. `is_table` says, in any event, whether it looks like jobs. */
static bool read_jobs(input_sheet *sheet, instance_choice wanted, instance_file *found,
                      bool *is_table, failure *why) {
    const table_kind kind = kind_for(FOR_JOBS, wanted.options);
    turn_upright(sheet, &kind);
    job_reader input = {.jobs = find_table(sheet, &kind), .instances_before = found->total};
    input_table *jobs = &input.jobs;
    input.builder = (instance_builder){.jobs_table = jobs, .wanted = wanted, .found = found};
    bool ok = choose_roles(jobs, found, why);
    const bool is_headed =
        jobs->heading_row != NO_ROW && sheet->rows[jobs->heading_row].kind == ROW_ORDINARY;
    input.body_row = is_headed ? jobs->heading_row + 1 : has_titles(sheet) ? jobs->first_row : 0;
    for (size_t row = 0; ok && row < sheet->row_count; row++)
        ok = take_row(&input, row, why);
    ok = ok && end_instance(&input, why) && check_totals(&input, why);
    *is_table = ok || (is_headed && !missing_roles(jobs));
    if (ok && input.instances_before == 0 && !wanted.is_quiet)
        tell_what_was_ignored(jobs);
    free_builder(&input.builder);
    free_input_table(jobs);
    return ok;
}

/* Of a workbook, the only sheet with jobs; NULL if there are several. With none, the largest, whose
 * refusal will say what it lacks. */
static input_sheet *choose_sheet(const sheet_list *list, instance_choice wanted, failure *why) {
    input_sheet *chosen = NULL, *largest = list->sheets;
    wanted.is_quiet = true;
    for (input_sheet *sheet = list->sheets; sheet < list->sheets + list->count; sheet++) {
        instance_file trial = {0};
        bool is_table;
        (void)read_jobs(sheet, wanted, &trial, &is_table, why);
        free_instance_file(&trial);
        if (is_table && chosen) {
            char *one = shell_word(chosen->title), *two = shell_word(sheet->title);
            describe_failure(why,
                             "%s and %s both hold jobs; choose one, with --sheet %s or --sheet %s",
                             chosen->name, sheet->name, one, two);
            free(one);
            free(two);
            return NULL;
        }
        chosen = is_table ? sheet : chosen;
        largest = sheet->cell_count > largest->cell_count ? sheet : largest;
    }
    return chosen ? chosen : largest;
}

static bool read_sheets(const char *name, const sheet_list *list, instance_choice wanted,
                        instance_file *found, failure *why) {
    bool is_table, ok = true;
    if (list->count == 0)
        return FAIL(why, "%s:1: no jobs found; list them, such as [[7, 2, 5], [3, 4, 1]]", name);
    if (wanted.options->sheet && !list->sheets[0].is_workbook)
        return FAIL(why, "%s: this is no workbook, so it has no sheets; leave out --sheet", name);
    if (list->sheets[0].is_workbook && list->count > 1) {
        input_sheet *chosen = choose_sheet(list, wanted, why);
        return chosen && read_jobs(chosen, wanted, found, &is_table, why);
    }
    for (size_t i = 0; ok && i < list->count; i++)
        ok = read_jobs(&list->sheets[i], wanted, found, &is_table, why);
    return ok;
}

bool parse_instances(const char *name, blob raw, instance_choice wanted, instance_file *found,
                     failure *why) {
    const table_kind kind = kind_for(FOR_JOBS, wanted.options);
    wanted.options = kind.options;
    sheet_list list = {0};
    bool ok =
        parse_sheets(name, raw, &kind, &list, why) && read_sheets(name, &list, wanted, found, why);
    if (ok && wanted.count > found->kept_count)
        ok = FAIL(why, "%s: there is no instance %" PRId64 "; the file holds %zu", name,
                  wanted.ks[found->kept_count], found->total);
    if (ok && list.guessed_encoding && found->kept[0].names)
        tell_user("%s: " GUESSED_ENCODING, name);
    free_sheets(&list);
    return ok;
}

bool read_instance_file(const char *path, instance_choice wanted, instance_file *found,
                        failure *why) {
    blob raw;
    return read_file(path, &raw, why) && parse_instances(shown_path(path), raw, wanted, found, why);
}
