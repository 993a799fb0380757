#include "plan/config_results.h"

#include "base/files.h"
#include "plan/config.h"
#include "plan/config_options.h"
#include "plan/enrolment.h"
#include "plan/entrant_files.h"
#include "plan/entrant_links.h"
#include "plan/entrant_parts.h"
#include "plan/option_use.h"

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
static void refuse_path(entrant *method, const failure *cause) {
    submission *entered = &method->imported.entered;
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

bool read_paths(experiment *plan, bool is_refused[MAX_METHODS], failure *why) {
    published_costs known = {0};
    resolved_path *paths = resolve_paths(plan);
    size_t path_count = 0;
    for (size_t m = 0; m < plan->method_count; m++)
        path_count += is_from_files(&plan->methods[m]);
    bool ok = true, is_all_read = true;
    for (size_t m = 0; ok && m < plan->method_count; m++) {
        entrant *method = &plan->methods[m];
        if (!is_from_files(method))
            continue;
        reading_options options = {0};
        failure cause;
        ok = read_entrant_options(method, &options, why);
        is_refused[m] =
            ok && !(check_no_stray_pipe(method->imported.source, path_count, &cause) &&
                    check_path_is_own(plan, paths, m, &cause) &&
                    read_entrant_files(plan, &method->imported, &options, &known, &cause));
        if (is_refused[m])
            refuse_path(method, &cause);
        is_all_read &= !is_refused[m];
        free_options(&options);
    }
    free_paths(paths, plan->method_count);
    free_published_costs(&known);
    return ok && check_sheets_found(plan, is_all_read, why);
}

static void take_part(entrant *method, entrant_part *part) {
    imported_results *imported = &method->imported;
    move_submission(&part->entered, &imported->entered);
    imported->shown = part->name[0] ? format_text("%s (%s)", imported->source, part->name)
                                    : copy_text(imported->source);
}

/* The entry's key "entrant" names the one to keep. */
static bool choose_part(entrant *method, entrant_parts *found, const char *name, failure *why) {
    for (size_t i = 0; i < found->count; i++) {
        if (strcmp(found->parts[i].name, name) == 0) {
            take_part(method, &found->parts[i]);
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

void replace_label(const experiment *plan, entrant *method) {
    char *stem = shorten(method->label + strspn(method->label, " ")), *label = NULL;
    for (size_t number = 1; !label || find_label(plan, label); number++) {
        free(label);
        label = format_text("%s%s(%zu)", stem, stem[0] ? " " : "", number);
    }
    add_unplaced_fault(&method->imported.entered,
                       format_text("%s: its label is taken, too long or too blank, so it goes by "
                                   "\"%s\"; rename it",
                                   method->imported.source, label));
    free(stem);
    free(method->label);
    method->label = label;
}

/* Right after the entrant at `place`, with the same entry. */
static void insert_sibling(experiment *plan, size_t place) {
    add_entrant(plan, ENTRANT_IMPORTED);
    entrant *method = &plan->methods[place];
    memmove(method + 1, method, (plan->method_count - place - 1) * sizeof *method);
    method[1].label = copy_text(method->label);
    method[1].entry = json_copy(method->entry);
    json_incref(method->params);
    method[1].imported = (imported_results){
        .source = copy_text(method->imported.source),
        .pattern = method->imported.pattern ? copy_text(method->imported.pattern) : NULL};
}

/* Each part becomes an entrant whose entry names it, so that the manifest's config repeats the
 * experiment. The first keeps the path's notices and faults. */
static bool split_entrant(experiment *plan, size_t *place, bool *is_named_part, failure *why) {
    const char *chosen = json_string_value(json_object_get(plan->methods[*place].entry, "entrant"));
    entrant_parts found;
    failure cause;
    if (!split_submission(&plan->methods[*place].imported.entered, &found, &cause) ||
        !(chosen || plan->method_count + found.count - 1 <= MAX_METHODS ||
          FAIL(&cause, "more than %d entrants in all; grade them in groups", MAX_METHODS))) {
        entrant *method = &plan->methods[*place];
        locate_failure(&cause, "%s", method->imported.source);
        refuse_path(method, &cause);
        method->imported.shown = copy_text(method->imported.source);
        free_parts(&found);
        return true;
    }
    /* Where nothing could be read, the fault says more than that the name is not there. */
    const submission *entered = &plan->methods[*place].imported.entered;
    if (chosen && entered->fault_count > 0 && total_entries(&found.parts[0].entered) == 0)
        chosen = NULL;
    const bool ok = !chosen || choose_part(&plan->methods[*place], &found, chosen, why);
    for (size_t i = 0; ok && !chosen && i < found.count; i++) {
        if (i > 0)
            insert_sibling(plan, (*place)++);
        entrant *method = &plan->methods[*place];
        take_part(method, &found.parts[i]);
        is_named_part[*place] = found.parts[i].name[0];
        if (found.count > 1 || is_named_part[*place])
            json_object_set_new(method->entry, "entrant", json_string(found.parts[i].name));
    }
    free_parts(&found);
    return ok || FAIL_AT(why, "%s", plan->methods[*place].imported.source);
}

/* A part goes by its name, after its path's label if another entrant has that name too. */
static void label_parts(experiment *plan, const bool *is_named_part) {
    char **plain = allocate(plan->method_count, sizeof *plain);
    for (size_t m = 0; m < plan->method_count; m++)
        plain[m] =
            is_named_part[m]
                ? label_part(json_string_value(json_object_get(plan->methods[m].entry, "entrant")))
                : copy_text(plan->methods[m].label);
    for (size_t m = 0; m < plan->method_count; m++) {
        bool collides = false;
        for (size_t other = 0; is_named_part[m] && other < plan->method_count; other++)
            collides |= other != m && strcmp(plain[m], plain[other]) == 0;
        char *of_path = plan->methods[m].label;
        plan->methods[m].label =
            collides ? format_text("%s: %s", of_path, plain[m]) : copy_text(plain[m]);
        free(of_path);
    }
    for (size_t m = 0; m < plan->method_count; m++) {
        entrant *method = &plan->methods[m];
        size_t namesakes = 0;
        for (size_t other = 0; is_named_part[m] && other < plan->method_count; other++)
            namesakes += strcmp(method->label, plan->methods[other].label) == 0;
        if (is_named_part[m] && (namesakes > 1 || !is_label(method->label)))
            replace_label(plan, method);
        free(plain[m]);
    }
    free(plain);
}

static bool split_entrants(experiment *plan, failure *why) {
    bool is_named_part[MAX_METHODS] = {0};
    for (size_t m = 0; m < plan->method_count; m++)
        if (is_from_files(&plan->methods[m]) && !split_entrant(plan, &m, is_named_part, why))
            return false;
    label_parts(plan, is_named_part);
    return true;
}

static void enrol_each(experiment *plan) {
    for (entrant *method = plan->methods; method < plan->methods + plan->method_count; method++) {
        if (!is_from_files(method))
            continue;
        submission *entered = &method->imported.entered;
        enrol(plan, method);
        if (method->run_count + entered->mean_count + entered->fault_count == 0)
            add_unplaced_fault(
                entered,
                format_text("%s: holds no result for any case to grade%s", method->imported.shown,
                            entered->result_count > 0
                                ? ""
                                : "; name solution files like n10k3h6.txt, or say how they are "
                                  "named with --pattern"));
    }
}

bool enrol_entrants(experiment *plan, failure *why) {
    if (!split_entrants(plan, why))
        return false;
    enrol_each(plan);
    return check_columns_found(plan, why);
}

static bool check_paths_exist(const experiment *plan, failure *why) {
    for (const entrant *method = plan->methods; method < plan->methods + plan->method_count;
         method++)
        if (is_from_files(method) && strcmp(method->imported.source, "-") != 0 &&
            !is_taken(method->imported.source) && errno == ENOENT)
            return FAIL(why, "%s: cannot open: %s", method->imported.source, strerror(ENOENT));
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

bool enrol_from_config(experiment *plan, failure *why) {
    bool is_refused[MAX_METHODS] = {0}, has_work = false;
    if (!check_paths_exist(plan, why) || !read_paths(plan, is_refused, why) ||
        !enrol_entrants(plan, why)) {
        explain_option_keys(why);
        return false;
    }
    for (entrant *method = plan->methods; method < plan->methods + plan->method_count; method++) {
        if (is_from_files(method))
            explain_faults(&method->imported.entered);
        has_work |=
            !is_from_files(method) || method->run_count + submission_of(method)->mean_count > 0;
    }
    /* Paths that are sound but hold nothing still give a report, with their faults. */
    has_work |= !memchr(is_refused, true, sizeof is_refused);
    for (size_t m = 0; !has_work && m < plan->method_count; m++)
        for (size_t i = 0; i < submission_of(&plan->methods[m])->fault_count; i++)
            tell_user("%s", submission_of(&plan->methods[m])->faults[i]);
    return has_work || FAIL(why, "there is nothing to grade, so nothing was written");
}
