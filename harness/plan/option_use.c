#include "plan/option_use.h"

#include "input/solutions/solution_file.h"
#include "plan/config_options.h"

bool read_entrant_options(const entrant *method, reading_options *options, failure *why) {
    char name[] = "the options", nothing[] = "";
    const source file = {.name = name, .text = nothing};
    return read_option_keys(&(field){.value = method->entry, .file = &file}, options, why);
}

reading_options options_of(const entrant *method) {
    reading_options options = {0};
    (void)read_entrant_options(method, &options, &(failure){""});
    return options;
}

json_t *pack_options(const entrant *method) {
    reading_options options = options_of(method);
    json_t *keys = json_object();
    write_option_keys(&options, keys);
    free_options(&options);
    return keys;
}

static bool share_key(const entrant *x, const entrant *y, const char *key) {
    return is_from_files(y) &&
           json_equal(json_object_get(x->entry, key), json_object_get(y->entry, key));
}

bool check_sheets_found(const experiment *plan, bool is_all_read, failure *why) {
    const entrant *const end = plan->methods + plan->method_count;
    for (const entrant *method = plan->methods; method < end; method++) {
        const char *sheet = json_string_value(json_object_get(method->entry, "sheet"));
        const char *refusal = NULL;
        bool is_found = !sheet;
        for (const entrant *other = plan->methods; !is_found && other < end; other++) {
            if (!share_key(method, other, "sheet"))
                continue;
            is_found = submission_of(other)->has_sheet;
            refusal = refusal ? refusal : submission_of(other)->sheet_lacked;
        }
        if (!is_found && refusal)
            return FAIL(why, "%s", refusal);
        if (!is_found && is_all_read)
            return FAIL(why, "%s: no workbook of results has a sheet \"%s\"; leave out --sheet",
                        method->imported.source, sheet);
    }
    return true;
}

/* Reads solution files only until each option that could be theirs has been used. */
static option_set use_in_files(const experiment *plan, const entrant *method,
                               const reading_options *options, option_set used) {
    for (size_t i = 0; i < method->run_count; i++) {
        if (check_options_used(options, SCHEDULE_ROLES, used, &(failure){""}))
            break;
        const imported_run *run = &method->imported.runs[i];
        const submitted_result *result = &method->imported.entered.results[run->result];
        if (!result->is_file)
            continue;
        const sweep_instance *instance = plan->cases[run->problem].instance;
        const solution_context about = {
            .instance = borrow_jobs(instance), .scale = instance->scale, .options = options};
        solution stated = {0};
        (void)read_solution(result->place, &about, &stated, &(failure){""});
        used |= stated.options_used;
        free_solution(&stated);
        return_jobs(instance, about.instance);
    }
    return used;
}

/* The bits stand for the options in the order of the keys, which equal objects need not share. */
static bool share_columns(const entrant *x, const entrant *y) {
    if (!share_key(x, y, "columns"))
        return false;
    char *of_x = allocated(json_dumps(json_object_get(x->entry, "columns"), 0));
    char *of_y = allocated(json_dumps(json_object_get(y->entry, "columns"), 0));
    const bool same = is_same_text(of_x, of_y);
    free(of_x);
    free(of_y);
    return same;
}

bool check_columns_found(const experiment *plan, failure *why) {
    const entrant *const end = plan->methods + plan->method_count;
    bool ok = true, is_checked[MAX_METHODS] = {0};
    for (const entrant *method = plan->methods; ok && method < end; method++) {
        if (is_checked[method - plan->methods] || !json_object_get(method->entry, "columns"))
            continue;
        reading_options options = options_of(method);
        option_set used = 0;
        for (const entrant *other = method; other < end; other++) {
            if (!share_columns(method, other))
                continue;
            is_checked[other - plan->methods] = true;
            used = use_in_files(plan, other, &options, used | submission_of(other)->options_used);
        }
        ok = check_options_used(&options, ~(role_set)0, used, why) ||
             FAIL_AT(why, "%s", method->imported.source);
        free_options(&options);
    }
    return ok;
}
