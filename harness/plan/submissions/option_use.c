#include "plan/submissions/option_use.h"

#include "input/solutions/solution_file.h"
#include "plan/option_keys.h"

static bool share_key(const sweep_entrant *x, const sweep_entrant *y, const char *key) {
    return is_from_files(y) &&
           json_equal(json_object_get(x->entry, key), json_object_get(y->entry, key));
}

bool check_sheets_found(const sweep_experiment *experiment, bool is_all_read, failure *why) {
    const sweep_entrant *const end = experiment->entrants + experiment->entrant_count;
    for (const sweep_entrant *entrant = experiment->entrants; entrant < end; entrant++) {
        const char *sheet = json_string_value(json_object_get(entrant->entry, "sheet"));
        const char *refusal = NULL;
        bool is_found = !sheet;
        for (const sweep_entrant *other = experiment->entrants; !is_found && other < end; other++) {
            if (!share_key(entrant, other, "sheet"))
                continue;
            is_found = submission_of(other)->has_sheet;
            refusal = refusal ? refusal : submission_of(other)->sheet_lacked;
        }
        if (!is_found && refusal)
            return FAIL(why, "%s", refusal);
        if (!is_found && is_all_read)
            return FAIL(why, "%s: no workbook of results has a sheet \"%s\"; leave out --sheet",
                        entrant->imported.source, sheet);
    }
    return true;
}

/* Reads solution files only until each option that could be theirs has been used. */
static option_set use_in_files(const sweep_experiment *experiment, const sweep_entrant *entrant,
                               const reading_options *options, option_set used) {
    for (size_t i = 0; i < entrant->run_count; i++) {
        if (check_options_used(options, SCHEDULE_ROLES, used, &(failure){""}))
            break;
        const imported_run *run = &entrant->imported.runs[i];
        const submitted_result *result = &entrant->imported.entered.results[run->result];
        if (!result->is_file)
            continue;
        const sweep_instance *instance = experiment->cases[run->case_index].instance;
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
static bool share_columns(const sweep_entrant *x, const sweep_entrant *y) {
    if (!share_key(x, y, "columns"))
        return false;
    char *of_x = allocated(json_dumps(json_object_get(x->entry, "columns"), 0));
    char *of_y = allocated(json_dumps(json_object_get(y->entry, "columns"), 0));
    const bool same = is_same_text(of_x, of_y);
    free(of_x);
    free(of_y);
    return same;
}

bool check_columns_found(const sweep_experiment *experiment, failure *why) {
    const sweep_entrant *const end = experiment->entrants + experiment->entrant_count;
    bool ok = true, is_checked[MAX_ENTRANTS] = {0};
    for (const sweep_entrant *entrant = experiment->entrants; ok && entrant < end; entrant++) {
        if (is_checked[entrant - experiment->entrants] ||
            !json_object_get(entrant->entry, "columns"))
            continue;
        reading_options options = options_of(entrant);
        option_set used = 0;
        for (const sweep_entrant *other = entrant; other < end; other++) {
            if (!share_columns(entrant, other))
                continue;
            is_checked[other - experiment->entrants] = true;
            used = use_in_files(experiment, other, &options,
                                used | submission_of(other)->options_used);
        }
        ok = check_options_used(&options, ~(role_set)0, used, why) ||
             FAIL_AT(why, "%s", entrant->imported.source);
        free_options(&options);
    }
    return ok;
}
