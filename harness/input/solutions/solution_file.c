/* Telling a solution's layout, and reading the one in JSON. */
#include "input/solutions/layouts.h"

#include "input/cells/cells.h"
#include "input/cells/workbook/workbook.h"
#include "input/text/field.h"

#include <string.h>

/* The key that the user names for the role, or else the first of the usual ones that is there. */
static field find_member(const field *root, const solution_context *about, column_role role,
                         solution *stated) {
    const reading_options *options = kind_for(FOR_SCHEDULES, about->options).options;
    for (size_t i = 0; i < options->column_count; i++) {
        if (options->columns[i].role == role &&
            json_object_get(root->value, options->columns[i].text)) {
            stated->options_used |= (option_set)1 << i;
            return member(root, options->columns[i].text);
        }
    }
    const char *key;
    json_t *value;
    json_object_foreach(json_object_get(root->value, role_name(role)) ? NULL : root->value, key,
                        value) {
        if (role == ROLE_SEQUENCE && json_is_array(value) &&
            look_up(key, ROLE_BIT(role)).strength == STRENGTH_EXACT)
            return member(root, key);
    }
    return member(root, role_name(role));
}

static bool read_amount(const field *place, column_role role, units scale, int64_t *value,
                        failure *why) {
    char *text = json_text(place->value);
    const bool ok =
        read_scaled(text, DECIMAL_POINT, role, scale, value, why) || FAIL_IN(place, why);
    free(text);
    return ok;
}

static bool read_claim(const field *root, const solution_context *about, column_role role,
                       solution *stated, claim *claimed, failure *why) {
    const field place = find_member(root, about, role, stated);
    claimed->given = place.value && !json_is_null(place.value);
    /* Where all its digits do not fit, the last are a double's error, which read_amount drops. */
    char *written = json_is_real(place.value) ? number_as_written(&place) : NULL;
    const bool is_exact =
        written && read_scaled(written, DECIMAL_POINT, role, about->scale, &claimed->value, why);
    free(written);
    return !claimed->given || is_exact ||
           read_amount(&place, role, about->scale, &claimed->value, why);
}

/* Job numbers, or a list [p, a, b] for each job. */
static bool read_sequence(const field *sequence, const solution_context *about, solution *stated,
                          failure *why) {
    const size_t count = json_array_size(sequence->value);
    const bool by_values = json_array_size(json_array_get(sequence->value, 0)) == 3;
    cdd_job *written = by_values ? allocate(count, sizeof *written) : NULL;
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        const field job = element(sequence, i), p = element(&job, 0), a = element(&job, 1),
                    b = element(&job, 2);
        list_job(stated, (listed_job){0});
        ok = by_values ? read_amount(&p, ROLE_P, about->scale, &written[i].p, why) &&
                             read_amount(&a, ROLE_A, about->scale, &written[i].a, why) &&
                             read_amount(&b, ROLE_B, about->scale, &written[i].b, why)
                       : expect_integer(&job, INT64_MIN, INT64_MAX, &stated->jobs[i].job, why);
    }
    if (ok && by_values)
        list_jobs_by_values(about->instance, written, count, stated);
    free(written);
    return ok;
}

static bool parse_table(const source *file, const solution_context *about, solution *stated,
                        bool *is_table, failure *why) {
    const table_kind kind = kind_for(FOR_SCHEDULES, about->options);
    sheet_list list = {0};
    const bool ok = !split_source(file, &kind, &list, why) ||
                    read_solution_table(&list, about, stated, is_table, why);
    free_sheets(&list);
    return ok;
}

static bool parse_solution_json(const source *file, const solution_context *about, solution *stated,
                                failure *why) {
    field root;
    if (!parse_json(file, &root, why))
        return false;
    const field sequence = find_member(&root, about, ROLE_SEQUENCE, stated);
    const bool has_records = json_is_object(json_array_get(sequence.value, 0));
    bool is_table = false;
    bool ok = expect_list(&sequence, why) &&
              (!has_records || parse_table(file, about, stated, &is_table, why)) &&
              (is_table || read_sequence(&sequence, about, stated, why));
    const char *status = json_string_value(json_object_get(root.value, "status"));
    stated->claims_optimal = status && strcmp(status, "optimal") == 0;
    stated->layout = "JSON";
    claim cost = {0}, start = {0};
    ok = ok && read_claim(&root, about, ROLE_COST, stated, &cost, why) &&
         read_claim(&root, about, ROLE_START, stated, &start, why) &&
         read_claim(&root, about, ROLE_DUE_DATE, stated, &stated->due_date, why);
    stated->cost = cost.given ? cost : stated->cost;
    stated->start = start.given ? start : stated->start;
    json_decref(root.value);
    return ok;
}

bool parse_solution(const source *file, const solution_context *about, solution *stated,
                    failure *why) {
    const char *first = file->text + strspn(file->text, " \t\n");
    if (first[0] == '{' && strchr(first, ':'))
        return parse_solution_json(file, about, stated, why);
    /* A heading has letters. */
    const bool has_letters = file->text[strspn(file->text, "0123456789 \t\n,;[]().")];
    bool is_table = false;
    return (!has_letters || parse_table(file, about, stated, &is_table, why)) &&
           (is_table || parse_solution_numbers(file, about, stated, why));
}

bool parse_solution_file(const char *name, blob raw, const solution_context *about,
                         solution *stated, failure *why) {
    if (!is_workbook(&raw)) {
        source file;
        const bool ok =
            decode_source(name, raw, &file, why) && parse_solution(&file, about, stated, why);
        free(file.text);
        return ok;
    }
    sheet_list list = {0};
    bool is_table = false;
    const bool ok = split_workbook(name, &raw, NULL, &list, why) &&
                    read_solution_table(&list, about, stated, &is_table, why) &&
                    (is_table || FAIL(why,
                                      "%s: no sheet has a column of jobs; head it \"job\", or name "
                                      "it with --column sequence=HEADING",
                                      name));
    free_sheets(&list);
    free(raw.bytes);
    return ok;
}

bool read_solution(const char *path, const solution_context *about, solution *stated,
                   failure *why) {
    blob raw;
    return read_file(path, &raw, why) &&
           parse_solution_file(shown_path(path), raw, about, stated, why);
}
