#include "plan/submissions/entrants.h"

#include "base/paths.h"
#include "input/solutions/solution_file.h"
#include "plan/option_keys.h"
#include "plan/submissions/files.h"
#include "plan/submissions/parts.h"
#include "plan/submissions/runs.h"

#include <errno.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

char *label_from_path(const char *path) {
    char *whole = copy_text(path);
    for (size_t end = strlen(whole); end > 1 && whole[end - 1] == '/';)
        whole[--end] = '\0';
    /* "." and ".." have their names only in the folder above. */
    char *resolved = base_name(whole)[strspn(base_name(whole), ".")] ? NULL : realpath(path, NULL);
    char *label = printable_copy(base_name(resolved ? resolved : whole));
    if (!is_folder(path))
        label[stem_length(label)] = '\0';
    free(resolved);
    free(whole);
    if (label[strspn(label, " ")])
        return label;
    free(label);
    return copy_text("results");
}

/* Where an entrant's path leads. */
typedef struct {
    char *real; /* NULL if it leads nowhere, or the entrant has no path */
    size_t link_count;
} resolved_path;

/* Those that it takes to reach the path. */
static size_t count_links(const char *path) {
    enum {
        MOST_LINKS = 64
    };
    size_t count = 0;
    char *rest = copy_text(path);
    while (count < MOST_LINKS && strcmp(rest, ".") != 0 && rest[strspn(rest, "/")]) {
        for (size_t end = strlen(rest); rest[end - 1] == '/';)
            rest[--end] = '\0';
        char target[PATH_MAX] = "";
        const bool is_link = readlink(rest, target, sizeof target - 1) > 0;
        char *folder = folder_of(rest);
        free(rest);
        rest = is_link ? join_path(folder, target) : copy_text(folder);
        free(folder);
        count += is_link;
    }
    free(rest);
    return count;
}

/* One for each entrant. */
static resolved_path *resolve_paths(const sweep_experiment *experiment) {
    resolved_path *paths = allocate(experiment->entrant_count, sizeof *paths);
    for (size_t e = 0; e < experiment->entrant_count; e++) {
        const sweep_entrant *entrant = &experiment->entrants[e];
        paths[e].real = is_from_files(entrant) ? realpath(entrant->imported.source, NULL) : NULL;
        paths[e].link_count = paths[e].real ? count_links(entrant->imported.source) : 0;
    }
    return paths;
}

/* A config may take different results from one file. */
static bool are_read_alike(const sweep_entrant *x, const sweep_entrant *y) {
    json_t *of_x = pack_options(x), *of_y = pack_options(y);
    const bool alike = json_equal(of_x, of_y) &&
                       is_same_text(x->imported.pattern, y->imported.pattern) &&
                       is_same_text(json_string_value(json_object_get(x->entry, "entrant")),
                                    json_string_value(json_object_get(y->entry, "entrant")));
    json_decref(of_x);
    json_decref(of_y);
    return alike;
}

/* Fails if the entrant's path leads to, into or above another's, and by more links. Where neither
 * has the better claim, it only adds a fault. */
static bool check_path_is_own(sweep_experiment *experiment, const resolved_path *paths,
                              size_t index, failure *why) {
    const resolved_path *own = &paths[index];
    imported_results *imported = &experiment->entrants[index].imported;
    const char *same_files = NULL;
    for (size_t e = 0; own->link_count > 0 && e < experiment->entrant_count; e++) {
        const resolved_path *other = &paths[e];
        if (!other->real || other->link_count > own->link_count ||
            (!path_below(other->real, own->real) && !path_below(own->real, other->real)) ||
            !are_read_alike(&experiment->entrants[index], &experiment->entrants[e]))
            continue;
        const char *path = experiment->entrants[e].imported.source;
        if (other->link_count < own->link_count)
            return FAIL(why,
                        "%s: not graded, as a link gives it the files of %s; put the entrant's own "
                        "in its place",
                        imported->source, path);
        if (e < index && strcmp(own->real, other->real) == 0 && strcmp(path, imported->source) != 0)
            same_files = path;
    }
    if (same_files)
        add_unplaced_fault(&imported->entered,
                           format_text("%s and %s lead to the same files, and both are graded on "
                                       "them; remove the one that does not own them",
                                       same_files, imported->source));
    return true;
}

/* Among several paths, a pipe may be a stray that nobody will ever write to. Those under /dev and
 * /proc are the shell's own, as for <(COMMAND). */
static bool check_no_stray_pipe(const char *path, size_t path_count, failure *why) {
    return path_count == 1 || matches_any(path, TEXTS("/dev/*", "/proc/*")) || !path_exists(path) ||
           regular_file_size(path) >= 0 || is_folder(path) ||
           FAIL(why, "%s: skipped: it is a pipe, a socket or a device", path);
}

static bool share_key(const sweep_entrant *x, const sweep_entrant *y, const char *key) {
    return is_from_files(y) &&
           json_equal(json_object_get(x->entry, key), json_object_get(y->entry, key));
}

/* Entrants with equal options answer for them together: each option must fit one of them. */
static bool check_sheets_found(const sweep_experiment *experiment, bool is_all_read, failure *why) {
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

static bool check_columns_found(const sweep_experiment *experiment, failure *why) {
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

bool read_paths(sweep_experiment *experiment, bool is_refused[MAX_ENTRANTS], failure *why) {
    published_costs known = {0};
    resolved_path *paths = resolve_paths(experiment);
    size_t path_count = 0;
    for (size_t e = 0; e < experiment->entrant_count; e++)
        path_count += is_from_files(&experiment->entrants[e]);
    bool ok = true, is_all_read = true;
    for (size_t e = 0; ok && e < experiment->entrant_count; e++) {
        sweep_entrant *entrant = &experiment->entrants[e];
        if (!is_from_files(entrant))
            continue;
        reading_options options = {0};
        failure cause;
        ok = read_entrant_options(entrant, &options, why);
        is_refused[e] =
            ok && !(check_no_stray_pipe(entrant->imported.source, path_count, &cause) &&
                    check_path_is_own(experiment, paths, e, &cause) &&
                    read_entrant_files(experiment, &entrant->imported, &options, &known, &cause));
        if (is_refused[e])
            refuse_path(entrant, &cause);
        is_all_read &= !is_refused[e];
        free_options(&options);
    }
    for (size_t e = 0; e < experiment->entrant_count; e++)
        free(paths[e].real);
    free(paths);
    free_published_costs(&known);
    return ok && check_sheets_found(experiment, is_all_read, why);
}

static void assign_all_runs(sweep_experiment *experiment) {
    for (sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++) {
        if (!is_from_files(entrant))
            continue;
        submission *entered = &entrant->imported.entered;
        assign_runs(experiment, entrant);
        if (entrant->run_count + entered->mean_count + entered->fault_count == 0)
            add_unplaced_fault(
                entered,
                format_text("%s: holds no result for any case to grade%s", entrant->imported.shown,
                            entered->result_count > 0
                                ? ""
                                : "; name solution files like n10k3h6.txt, or say how they are "
                                  "named with --pattern"));
    }
}

bool import_results(sweep_experiment *experiment, failure *why) {
    if (!split_entrants(experiment, why))
        return false;
    assign_all_runs(experiment);
    return check_columns_found(experiment, why);
}

static bool check_paths_exist(const sweep_experiment *experiment, failure *why) {
    for (const sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++)
        if (is_from_files(entrant) && strcmp(entrant->imported.source, "-") != 0 &&
            !is_taken(entrant->imported.source) && errno == ENOENT)
            return FAIL(why, "%s: cannot open: %s", entrant->imported.source, strerror(ENOENT));
    return true;
}

static void explain_faults(submission *entered) {
    for (size_t i = 0; i < entered->fault_count; i++) {
        failure fault;
        describe_failure(&fault, "%s", entered->faults[i]);
        explain_option_keys(&fault);
        free(entered->faults[i]);
        entered->faults[i] = copy_text(fault.text);
    }
}

bool import_from_config(sweep_experiment *experiment, failure *why) {
    bool is_refused[MAX_ENTRANTS] = {0}, has_work = false;
    if (!check_paths_exist(experiment, why) || !read_paths(experiment, is_refused, why) ||
        !import_results(experiment, why)) {
        explain_option_keys(why);
        return false;
    }
    for (sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++) {
        if (is_from_files(entrant))
            explain_faults(&entrant->imported.entered);
        has_work |=
            !is_from_files(entrant) || entrant->run_count + submission_of(entrant)->mean_count > 0;
    }
    /* Paths that are sound but hold nothing still give a report, with their faults. */
    has_work |= !memchr(is_refused, true, sizeof is_refused);
    for (size_t e = 0; !has_work && e < experiment->entrant_count; e++)
        for (size_t i = 0; i < submission_of(&experiment->entrants[e])->fault_count; i++)
            tell_user("%s", submission_of(&experiment->entrants[e])->faults[i]);
    return has_work || FAIL(why, "there is nothing to grade, so nothing was written");
}
