/* The "methods" of a config. */
#include "plan/config.h"

#include "plan/config_external.h"
#include "plan/config_params.h"
#include "plan/config_results.h"
#include "plan/fingerprint.h"
#include "plan/method_choice.h"
#include "plan/name_pattern.h"

static bool read_builtin(const field *entry, const experiment *plan, entrant *method,
                         failure *why) {
    const field choice = member(entry, "method");
    if (!expect_text(&choice, &method->method_name, why))
        return false;
    method->kind = ENTRANT_BUILTIN;
    method->builtin = choose_method(method->method_name, why);
    method->seeded = method->builtin && cdd_method_is_seeded(method->builtin);
    return method->builtin || plan->is_stored || FAIL_IN(&choice, why);
}

static bool read_imported(const field *entry, const experiment *plan, entrant *method,
                          failure *why) {
    const field results = member(entry, "results");
    const field pattern = member(entry, "pattern");
    const char *path, *pattern_text = NULL;
    if (!expect_text(&results, &path, why) ||
        (pattern.value && !expect_text(&pattern, &pattern_text, why)))
        return false;
    method->kind = ENTRANT_IMPORTED;
    method->source = join_path(plan->folder ? plan->folder : ".", path);
    method->pattern = pattern_text ? copy_text(pattern_text) : NULL;
    return !pattern_text || check_pattern(pattern_text, why) || FAIL_IN(&pattern, why);
}

static bool read_limits(const field *entry, entrant *method, failure *why) {
    const field seconds = member(entry, "time_limit_s");
    const field per_job = member(entry, "time_limit_per_job_s");
    const field megabytes = member(entry, "memory_limit_mb");
    if (method->kind == ENTRANT_EXTERNAL && !per_job.value)
        method->time_limit_s = EXTERNAL_TIME_LIMIT_S;
    return (!seconds.value ||
            expect_number(&seconds, 0.001, MAX_TIME_LIMIT_S, &method->time_limit_s, why)) &&
           (!per_job.value || expect_number(&per_job, 1e-9, (double)MAX_TIME_LIMIT_S / CDD_MAX_JOBS,
                                            &method->time_limit_per_job_s, why)) &&
           (!megabytes.value ||
            expect_integer(&megabytes, 1, MAX_MEMORY_LIMIT_MB, &method->memory_limit_mb, why));
}

static bool read_label(const field *entry, const experiment *plan, entrant *method, failure *why) {
    field given = member(entry, "label");
    const char *label = method->method_name;
    if ((given.value || method->kind == ENTRANT_EXTERNAL) && !expect_name(&given, &label, why))
        return false;
    method->label =
        label ? label_grid_point(entry, label, method) : label_from_path(method->source);
    /* A manifest holds the label as it is now, and must pass the same check. */
    given = *entry;
    given.value = json_string(method->label);
    const bool is_name = expect_name(&given, &label, why);
    json_decref(given.value);
    return is_name &&
           (find_label(plan, method->label) == method ||
            FAIL_FIELD(entry, why, "two methods are labelled \"%s\"; give one its own \"label\"",
                       method->label));
}

#define RUN_KEYS                                                                                   \
    "params", "label", "time_limit_s", "time_limit_per_job_s", "memory_limit_mb", "gap_only"

static bool read_method(const field *entry, size_t point, const experiment *plan, entrant *method,
                        failure *why) {
    static const char *const builtin_keys[] = {"method", RUN_KEYS, NULL};
    static const char *const external_keys[] = {"command",   "stdin",  "stdin_text", "files",
                                                "answer",    "seeded", "grace_s",    "depends",
                                                "unwatched", RUN_KEYS, NULL};
    static const char *const imported_keys[] = {"results", "pattern", "label", "gap_only", NULL};
    static const char *const *const keys[] = {[ENTRANT_BUILTIN] = builtin_keys,
                                              [ENTRANT_EXTERNAL] = external_keys,
                                              [ENTRANT_IMPORTED] = imported_keys};
    size_t kind;
    const field gap_only = member(entry, "gap_only");
    return expect_one_of(entry, keys, COUNT_OF(keys), &kind, why) &&
           (kind == ENTRANT_BUILTIN    ? read_builtin(entry, plan, method, why)
            : kind == ENTRANT_EXTERNAL ? read_external(entry, plan, method, why)
                                       : read_imported(entry, plan, method, why)) &&
           read_params(entry, point, plan->is_stored, method, why) &&
           read_limits(entry, method, why) && read_label(entry, plan, method, why) &&
           (!gap_only.value || expect_boolean(&gap_only, &method->gap_only, why));
}

/* It shares the entry's members, and so keeps alive the texts that the entrant points to. */
static json_t *resolve_entry(const field *entry, const entrant *method) {
    json_t *resolved = json_copy(entry->value);
    json_object_set_new(resolved, "label", json_string(method->label));
    if (json_object_size(method->params) > 0)
        json_object_set(resolved, "params", method->params);
    if (method->time_limit_s > 0)
        json_object_set_new(resolved, "time_limit_s", json_real(method->time_limit_s));
    return resolved;
}

bool read_methods(const field *list, experiment *plan, failure *why) {
    if (!expect_list(list, why))
        return false;
    json_t *resolved = json_array();
    json_object_set_new(plan->config, "methods", resolved);
    for (size_t i = 0; i < json_array_size(list->value); i++) {
        const field entry = element(list, i);
        size_t points;
        if (!count_grid_points(&entry, &points, why))
            return false;
        if (plan->method_count + points > MAX_METHODS)
            return FAIL_FIELD(list, why, "more than %d methods; split the sweep", MAX_METHODS);
        for (size_t point = 0; point < points; point++) {
            plan->methods = grow(plan->methods, plan->method_count, sizeof *plan->methods);
            entrant *method = &plan->methods[plan->method_count++];
            method->config_index = i;
            if (!read_method(&entry, point, plan, method, why))
                return false;
            json_array_append_new(resolved, resolve_entry(&entry, method));
        }
    }
    return true;
}

bool fingerprint_methods(const field *list, experiment *plan, failure *why) {
    for (entrant *method = plan->methods; method < plan->methods + plan->method_count; method++) {
        const field entry = element(list, method->config_index);
        if (method->kind == ENTRANT_EXTERNAL && !prepare_external(&entry, plan, method, why))
            return false;
        if (!take_fingerprint(plan, method, method->fingerprint, why))
            return FAIL_IN(&entry, why);
    }
    return true;
}
