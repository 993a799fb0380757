#include "plan/config_results.h"

#include "base/files.h"
#include "plan/enrolment.h"
#include "plan/entrant_files.h"

#include <string.h>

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

typedef bool (*entrant_step)(const experiment *plan, entrant *method, failure *why);

/* Every failure but the last is told at once. */
static bool take_step(experiment *plan, entrant_step step, failure *why) {
    bool ok = true;
    for (entrant *method = plan->methods; method < plan->methods + plan->method_count; method++) {
        failure cause;
        if (!is_from_files(method) || step(plan, method, &cause))
            continue;
        if (!ok)
            tell_user("%s", why->text);
        *why = cause;
        ok = false;
    }
    return ok;
}

static bool read_one(const experiment *plan, entrant *method, failure *why) {
    return read_entrant_files(plan, method->imported.source, method->imported.pattern,
                              &method->imported.entered, why) &&
           settle_counting(method, why);
}

static bool enrol_one(const experiment *plan, entrant *method, failure *why) {
    if (!enrol(plan, method, why))
        return false;
    if (method->run_count + method->imported.entered.mean_count == 0)
        add_unplaced_fault(
            &method->imported.entered,
            format_text("%s: holds no result for any case to grade; name solution files like "
                        "n10k3h6.txt, or say how they are named with --pattern",
                        method->imported.source));
    return true;
}

bool read_submissions(experiment *plan, failure *why) {
    return take_step(plan, read_one, why);
}

bool enrol_submissions(experiment *plan, failure *why) {
    return take_step(plan, enrol_one, why);
}
