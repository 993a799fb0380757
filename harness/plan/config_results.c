#include "plan/config_results.h"

#include "base/files.h"
#include "plan/config.h"
#include "plan/enrolment.h"
#include "plan/entrant_files.h"
#include "plan/entrant_parts.h"
#include "plan/option_use.h"

#include <string.h>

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

/* Every failure but the last is told at once. */
static void add_failure(const failure *cause, bool *ok, failure *why) {
    if (!*ok)
        tell_user("%s", why->text);
    *why = *cause;
    *ok = false;
}

static bool read_paths(experiment *plan, failure *why) {
    published_costs known = {0};
    bool ok = true;
    for (entrant *method = plan->methods; method < plan->methods + plan->method_count; method++) {
        if (!is_from_files(method))
            continue;
        reading_options options = {0};
        failure cause;
        if (!read_entrant_options(method, &options, &cause) ||
            !read_entrant_files(plan, &method->imported, &options, &known, &cause))
            add_failure(&cause, &ok, why);
        free_options(&options);
    }
    free_published_costs(&known);
    return check_sheets_found(plan, ok, why) && ok;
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

static char *label_part(const char *name) {
    size_t length = strlen(name);
    if (!is_label(name) && length > LONGEST_PART_LABEL)
        for (length = LONGEST_PART_LABEL; (name[length] & 0xc0) == 0x80;)
            length--;
    return allocated(strndup(name, length));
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
    bool ok =
        split_submission(&plan->methods[*place].imported.entered, &found, why) &&
        (chosen ? choose_part(&plan->methods[*place], &found, chosen, why)
                : plan->method_count + found.count - 1 <= MAX_METHODS ||
                      FAIL(why, "more than %d entrants in all; grade them in groups", MAX_METHODS));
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
static bool label_parts(experiment *plan, const bool *is_named_part, failure *why) {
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
    bool ok = true;
    for (size_t m = 0; m < plan->method_count; m++) {
        const entrant *method = &plan->methods[m];
        size_t namesakes = 0;
        for (size_t other = 0; is_named_part[m] && other < plan->method_count; other++)
            namesakes += strcmp(method->label, plan->methods[other].label) == 0;
        if (ok && is_named_part[m] && (namesakes > 1 || !is_label(method->label)))
            ok = FAIL(why,
                      "%s: \"%s\" is taken, too long or too blank to label an entrant; rename it",
                      method->imported.source, method->label);
        free(plain[m]);
    }
    free(plain);
    return ok;
}

static bool split_entrants(experiment *plan, failure *why) {
    bool is_named_part[MAX_METHODS] = {0};
    for (size_t m = 0; m < plan->method_count; m++)
        if (is_from_files(&plan->methods[m]) && !split_entrant(plan, &m, is_named_part, why))
            return false;
    return label_parts(plan, is_named_part, why);
}

static bool enrol_each(experiment *plan, failure *why) {
    bool ok = true;
    for (entrant *method = plan->methods; method < plan->methods + plan->method_count; method++) {
        if (!is_from_files(method))
            continue;
        submission *entered = &method->imported.entered;
        failure cause;
        if (!enrol(plan, method, &cause))
            add_failure(&cause, &ok, why);
        else if (method->run_count + entered->mean_count == 0)
            add_unplaced_fault(
                entered,
                format_text("%s: holds no result for any case to grade%s", method->imported.shown,
                            entered->result_count + entered->fault_count > 0
                                ? ""
                                : "; name solution files like n10k3h6.txt, or say how they are "
                                  "named with --pattern"));
    }
    return ok;
}

bool enrol_entrants(experiment *plan, failure *why) {
    return read_paths(plan, why) && split_entrants(plan, why) && enrol_each(plan, why) &&
           check_columns_found(plan, why);
}
