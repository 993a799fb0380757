#include "plan/submissions/entrants.h"

#include "base/files.h"
#include "plan/config/config.h"
#include "plan/option_keys.h"
#include "plan/submissions/files.h"
#include "plan/submissions/links.h"
#include "plan/submissions/option_use.h"
#include "plan/submissions/parts.h"
#include "plan/submissions/runs.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

enum {
    LONGEST_PART_LABEL = 120 /* in bytes; it leaves room for the path's label */
};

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

/* Nothing of it is graded. */
static void refuse_path(sweep_entrant *entrant, const failure *cause) {
    submission *entered = &entrant->imported.entered;
    bool *is_removed = allocate(total_entries(entered), sizeof *is_removed);
    for (size_t i = 0; i < total_entries(entered); i++)
        is_removed[i] = true;
    remove_entries(entered, is_removed);
    free(is_removed);
    add_unplaced_fault(entered, copy_text(cause->text));
}

/* Among several paths, a pipe may be a stray that nobody will ever write to. Those under /dev and
 * /proc are the shell's own, as for <(COMMAND). */
static bool check_no_stray_pipe(const char *path, size_t path_count, failure *why) {
    struct stat status;
    return path_count == 1 || strncmp(path, "/dev/", strlen("/dev/")) == 0 ||
           strncmp(path, "/proc/", strlen("/proc/")) == 0 || stat(path, &status) != 0 ||
           S_ISREG(status.st_mode) || S_ISDIR(status.st_mode) ||
           FAIL(why, "%s: skipped: it is a pipe, a socket or a device", path);
}

bool read_paths(sweep_experiment *experiment, bool is_refused[MAX_ENTRANTS], failure *why) {
    published_costs known = {0};
    resolved_path *paths = resolve_paths(experiment);
    size_t path_count = 0;
    for (size_t m = 0; m < experiment->entrant_count; m++)
        path_count += is_from_files(&experiment->entrants[m]);
    bool ok = true, is_all_read = true;
    for (size_t m = 0; ok && m < experiment->entrant_count; m++) {
        sweep_entrant *entrant = &experiment->entrants[m];
        if (!is_from_files(entrant))
            continue;
        reading_options options = {0};
        failure cause;
        ok = read_entrant_options(entrant, &options, why);
        is_refused[m] =
            ok && !(check_no_stray_pipe(entrant->imported.source, path_count, &cause) &&
                    check_path_is_own(experiment, paths, m, &cause) &&
                    read_entrant_files(experiment, &entrant->imported, &options, &known, &cause));
        if (is_refused[m])
            refuse_path(entrant, &cause);
        is_all_read &= !is_refused[m];
        free_options(&options);
    }
    free_paths(paths, experiment->entrant_count);
    free_published_costs(&known);
    return ok && check_sheets_found(experiment, is_all_read, why);
}

static void take_part(sweep_entrant *entrant, entrant_part *part) {
    imported_results *imported = &entrant->imported;
    move_submission(&part->entered, &imported->entered);
    imported->shown = part->name[0] ? format_text("%s (%s)", imported->source, part->name)
                                    : copy_text(imported->source);
}

/* The entry's key "entrant" names the one to keep. */
static bool choose_part(sweep_entrant *entrant, entrant_parts *found, const char *name,
                        failure *why) {
    for (size_t i = 0; i < found->count; i++) {
        if (strcmp(found->parts[i].name, name) == 0) {
            take_part(entrant, &found->parts[i]);
            return true;
        }
    }
    if (found->count == 1 && !found->parts[0].name[0])
        return FAIL(why, "it holds only one entrant; remove the key \"entrant\"");
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    for (size_t i = 0; i < found->count; i++)
        fprintf(out, "%s\"%s\"", i ? ", " : "", found->parts[i].name);
    char *names = close_buffer(&buffer);
    describe_failure(why, "there is no entrant \"%s\"; choose one of %s", name, names);
    free(names);
    return false;
}

static char *shorten(const char *name) {
    size_t length = strlen(name);
    if (length > LONGEST_PART_LABEL)
        for (length = LONGEST_PART_LABEL; (name[length] & 0xc0) == 0x80;)
            length--;
    return allocated(strndup(name, length));
}

static char *label_part(const char *name) {
    return is_label(name) ? copy_text(name) : shorten(name);
}

void replace_label(const sweep_experiment *experiment, sweep_entrant *entrant) {
    char *stem = shorten(entrant->label + strspn(entrant->label, " ")), *label = NULL;
    for (size_t number = 1; !label || find_label(experiment, label); number++) {
        free(label);
        label = format_text("%s%s(%zu)", stem, stem[0] ? " " : "", number);
    }
    add_unplaced_fault(&entrant->imported.entered,
                       format_text("%s: its label is taken, too long or too blank, so it goes by "
                                   "\"%s\"; rename it",
                                   entrant->imported.source, label));
    free(stem);
    free(entrant->label);
    entrant->label = label;
}

/* Right after the entrant at `place`, with the same entry. */
static void insert_sibling(sweep_experiment *experiment, size_t place) {
    add_entrant(experiment, ENTRANT_IMPORTED);
    sweep_entrant *entrant = &experiment->entrants[place];
    memmove(entrant + 1, entrant, (experiment->entrant_count - place - 1) * sizeof *entrant);
    entrant[1].label = copy_text(entrant->label);
    entrant[1].entry = json_copy(entrant->entry);
    json_incref(entrant->params);
    entrant[1].imported = (imported_results){
        .source = copy_text(entrant->imported.source),
        .pattern = entrant->imported.pattern ? copy_text(entrant->imported.pattern) : NULL};
}

/* Each part becomes an entrant whose entry names it, so that the manifest's config repeats the
 * experiment. The first keeps the path's notices and faults. */
static bool split_entrant(sweep_experiment *experiment, size_t *place, bool *is_named_part,
                          failure *why) {
    const char *chosen =
        json_string_value(json_object_get(experiment->entrants[*place].entry, "entrant"));
    entrant_parts found;
    failure cause;
    if (!split_submission(&experiment->entrants[*place].imported.entered, &found, &cause) ||
        !(chosen || experiment->entrant_count + found.count - 1 <= MAX_ENTRANTS ||
          FAIL(&cause, "more than %d entrants in all; grade them in groups", MAX_ENTRANTS))) {
        sweep_entrant *entrant = &experiment->entrants[*place];
        locate_failure(&cause, "%s", entrant->imported.source);
        refuse_path(entrant, &cause);
        entrant->imported.shown = copy_text(entrant->imported.source);
        free_parts(&found);
        return true;
    }
    /* Where nothing could be read, the fault says more than that the name is not there. */
    const submission *entered = &experiment->entrants[*place].imported.entered;
    if (chosen && entered->fault_count > 0 && total_entries(&found.parts[0].entered) == 0)
        chosen = NULL;
    const bool ok = !chosen || choose_part(&experiment->entrants[*place], &found, chosen, why);
    for (size_t i = 0; ok && !chosen && i < found.count; i++) {
        if (i > 0)
            insert_sibling(experiment, (*place)++);
        sweep_entrant *entrant = &experiment->entrants[*place];
        take_part(entrant, &found.parts[i]);
        is_named_part[*place] = found.parts[i].name[0];
        if (found.count > 1 || is_named_part[*place])
            json_object_set_new(entrant->entry, "entrant", json_string(found.parts[i].name));
    }
    free_parts(&found);
    return ok || FAIL_AT(why, "%s", experiment->entrants[*place].imported.source);
}

/* A part goes by its name, after its path's label if another entrant has that name too. */
static void label_parts(sweep_experiment *experiment, const bool *is_named_part) {
    char **plain = allocate(experiment->entrant_count, sizeof *plain);
    for (size_t m = 0; m < experiment->entrant_count; m++)
        plain[m] = is_named_part[m] ? label_part(json_string_value(json_object_get(
                                          experiment->entrants[m].entry, "entrant")))
                                    : copy_text(experiment->entrants[m].label);
    for (size_t m = 0; m < experiment->entrant_count; m++) {
        bool collides = false;
        for (size_t other = 0; is_named_part[m] && other < experiment->entrant_count; other++)
            collides |= other != m && strcmp(plain[m], plain[other]) == 0;
        char *of_path = experiment->entrants[m].label;
        experiment->entrants[m].label =
            collides ? format_text("%s: %s", of_path, plain[m]) : copy_text(plain[m]);
        free(of_path);
    }
    for (size_t m = 0; m < experiment->entrant_count; m++) {
        sweep_entrant *entrant = &experiment->entrants[m];
        size_t namesakes = 0;
        for (size_t other = 0; is_named_part[m] && other < experiment->entrant_count; other++)
            namesakes += strcmp(entrant->label, experiment->entrants[other].label) == 0;
        if (is_named_part[m] && (namesakes > 1 || !is_label(entrant->label)))
            replace_label(experiment, entrant);
        free(plain[m]);
    }
    free(plain);
}

static bool split_entrants(sweep_experiment *experiment, failure *why) {
    bool is_named_part[MAX_ENTRANTS] = {0};
    for (size_t m = 0; m < experiment->entrant_count; m++)
        if (is_from_files(&experiment->entrants[m]) &&
            !split_entrant(experiment, &m, is_named_part, why))
            return false;
    label_parts(experiment, is_named_part);
    return true;
}

static void enrol_each(sweep_experiment *experiment) {
    for (sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++) {
        if (!is_from_files(entrant))
            continue;
        submission *entered = &entrant->imported.entered;
        enrol(experiment, entrant);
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

bool enrol_entrants(sweep_experiment *experiment, failure *why) {
    if (!split_entrants(experiment, why))
        return false;
    enrol_each(experiment);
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

bool enrol_from_config(sweep_experiment *experiment, failure *why) {
    bool is_refused[MAX_ENTRANTS] = {0}, has_work = false;
    if (!check_paths_exist(experiment, why) || !read_paths(experiment, is_refused, why) ||
        !enrol_entrants(experiment, why)) {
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
    for (size_t m = 0; !has_work && m < experiment->entrant_count; m++)
        for (size_t i = 0; i < submission_of(&experiment->entrants[m])->fault_count; i++)
            tell_user("%s", submission_of(&experiment->entrants[m])->faults[i]);
    return has_work || FAIL(why, "there is nothing to grade, so nothing was written");
}
