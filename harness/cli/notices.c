#include "cli/notices.h"

#include "base/files.h"
#include "store/imports.h"

enum {
    MOST_NOTICES_IN_FULL = 16,
    FIRST_FEW = 3
};

static void note_file_names(const sweep_experiment *experiment, const sweep_entrant *entrant,
                            json_t *notices) {
    const imported_run *example = NULL;
    size_t count = 0;
    for (size_t i = entrant->run_count; i-- > 0;) {
        if (entrant->imported.entered.results[entrant->imported.runs[i].result].is_file) {
            /* One whose k is not 1 shows more. */
            example =
                !example || experiment->cases[entrant->imported.runs[i].case_index].instance->k != 1
                    ? &entrant->imported.runs[i]
                    : example;
            count++;
        }
    }
    if (!example)
        return;
    char *name = describe_case(&experiment->cases[example->case_index]);
    const submitted_result *file = &entrant->imported.entered.results[example->result];
    char *text = format_text("%s: %zu solution file%s, with names read %s%s: %s is %s",
                             entrant->imported.shown, count, plural(count),
                             entrant->imported.pattern ? "as "
                             : file->the_case.instance ? "by their instance"
                                                       : "as n, k, h",
                             entrant->imported.pattern ? entrant->imported.pattern : "",
                             base_name(file->place), name);
    json_array_append_new(notices, pack_message(text));
    free(text);
    free(name);
}

static json_t *pack_notices(const sweep_experiment *experiment) {
    json_t *notices = json_array();
    for (const sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++) {
        if (!is_from_files(entrant))
            continue;
        note_file_names(experiment, entrant, notices);
        for (size_t i = 0; i < entrant->imported.entered.notice_count; i++)
            json_array_append_new(notices, pack_message(entrant->imported.entered.notices[i]));
    }
    return notices;
}

static void tell_totals(const sweep_experiment *experiment, size_t untold) {
    size_t entrants = 0, files = 0, rows = 0;
    for (const sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++) {
        if (!is_from_files(entrant))
            continue;
        entrants++;
        rows += entrant->imported.entered.mean_count;
        for (size_t i = 0; i < entrant->run_count; i++)
            ++*(entrant->imported.entered.results[entrant->imported.runs[i].result].is_file
                    ? &files
                    : &rows);
    }
    tell_user("in all, read %zu solution file%s and %zu result%s in tables, for %zu entrant%s; the "
              "page has %zu more notes on how",
              files, plural(files), rows, plural(rows), entrants, plural(entrants), untold);
}

static void tell_notices(const sweep_experiment *experiment, size_t most_in_full) {
    char *scaling = describe_scaling(experiment->instances, experiment->instance_count);
    if (scaling)
        tell_user("%s", scaling);
    free(scaling);
    json_t *notices = pack_notices(experiment);
    const size_t count = json_array_size(notices), told = count > most_in_full ? FIRST_FEW : count;
    for (size_t i = 0; i < told; i++)
        tell_user("%s", json_string_value(json_array_get(notices, i)));
    if (told < count)
        tell_totals(experiment, count - told);
    json_decref(notices);
}

void tell_how_read(const sweep_experiment *experiment) {
    tell_notices(experiment, SIZE_MAX);
}

void tell_briefly_how_read(const sweep_experiment *experiment) {
    tell_notices(experiment, MOST_NOTICES_IN_FULL);
}

void list_faults(const submission *entered) {
    for (size_t i = 0; i < entered->fault_count; i++)
        tell_user("%s", entered->faults[i]);
}

void list_unread(const sweep_experiment *experiment) {
    for (size_t e = 0; e < experiment->entrant_count; e++)
        list_faults(submission_of(&experiment->entrants[e]));
}

void store_how_read(sweep_results *results) {
    for (size_t e = 0; e < results->experiment.entrant_count; e++)
        store_faults(results->manifest, submission_of(&results->experiment.entrants[e]));
    json_t *notices = pack_notices(&results->experiment);
    if (json_array_size(notices) > 0)
        json_object_set(results->manifest, "notices", notices);
    json_decref(notices);
}
