/* The "methods" of a config. */
#include "plan/config.h"

#include "plan/config_external.h"
#include "plan/config_options.h"
#include "plan/config_params.h"
#include "plan/config_results.h"
#include "plan/fingerprint.h"
#include "plan/method_choice.h"
#include "plan/name_pattern.h"

static bool read_builtin(const field *entry, const experiment *plan, entrant *method,
                         failure *why) {
    const field choice = member(entry, "method");
    builtin_method *builtin = &method->builtin;
    if (!expect_text(&choice, &builtin->name, why))
        return false;
    builtin->method = choose_method(builtin->name, why);
    method->seeded = builtin->method && cdd_method_is_seeded(builtin->method);
    return builtin->method || plan->is_stored || FAIL_IN(&choice, why);
}

static char *label_builtin(const entrant *method) {
    return copy_text(method->builtin.name);
}

static bool read_imported(const field *entry, const experiment *plan, entrant *method,
                          failure *why) {
    const field results = member(entry, "results");
    const field pattern = member(entry, "pattern");
    const field part = member(entry, "entrant");
    const char *path, *pattern_text = NULL, *name;
    reading_options options = {0};
    const bool ok = expect_text(&results, &path, why) &&
                    (!pattern.value || expect_text(&pattern, &pattern_text, why)) &&
                    (!part.value || expect_text(&part, &name, why)) &&
                    read_option_keys(entry, &options, why);
    free_options(&options);
    if (!ok)
        return false;
    method->imported.source = join_path(plan->folder ? plan->folder : ".", path);
    method->imported.pattern = pattern_text ? copy_text(pattern_text) : NULL;
    return !pattern_text || check_pattern(pattern_text, why) || FAIL_IN(&pattern, why);
}

static char *label_imported(const entrant *method) {
    const char *part = json_string_value(json_object_get(method->entry, "entrant"));
    return part && part[0] ? copy_text(part) : label_from_path(method->imported.source);
}

typedef struct {
    const char *const *keys; /* the first tells the kind */
    bool (*read)(const field *entry, const experiment *plan, entrant *method, failure *why);
    char *(*default_label)(const entrant *method); /* NULL if the entry must give one */
    parameter_check check_parameter;               /* NULL if it takes none */
    double time_limit_s;                           /* unless the entry sets one */
    /* Once the cases are known, and never for a stored sweep; or NULL. */
    bool (*prepare)(const field *entry, const experiment *plan, entrant *method, failure *why);
} kind_config;

#define KEYS(...) ((const char *const[]){__VA_ARGS__, NULL})
#define RUN_KEYS                                                                                   \
    "params", "label", "time_limit_s", "time_limit_per_job_s", "memory_limit_mb", "gap_only"

static const kind_config kinds[] = {
#define KIND(tag, traits, config, fingerprint, perform) [tag] = {MEMBERS config},
#include "model/entrant_kinds.def"
#undef KIND
};

static bool read_limits(const field *entry, entrant *method, failure *why) {
    const field seconds = member(entry, "time_limit_s");
    const field per_job = member(entry, "time_limit_per_job_s");
    const field megabytes = member(entry, "memory_limit_mb");
    if (!per_job.value)
        method->time_limit_s = kinds[method->kind].time_limit_s;
    return (!seconds.value ||
            expect_number(&seconds, 0.001, MAX_TIME_LIMIT_S, &method->time_limit_s, why)) &&
           (!per_job.value || expect_number(&per_job, 1e-9, (double)MAX_TIME_LIMIT_S / CDD_MAX_JOBS,
                                            &method->time_limit_per_job_s, why)) &&
           (!megabytes.value ||
            expect_integer(&megabytes, 1, MAX_MEMORY_LIMIT_MB, &method->memory_limit_mb, why));
}

bool is_label(const char *text) {
    char nothing[] = "";
    const source file = {.name = nothing, .text = nothing};
    const field label = {.value = json_string(text), .file = &file};
    failure ignored;
    const bool ok = expect_name(&label, &text, &ignored);
    json_decref(label.value);
    return ok;
}

static bool read_label(const field *entry, const experiment *plan, entrant *method, failure *why) {
    const kind_config *kind = &kinds[method->kind];
    field given = member(entry, "label");
    char *usual = !given.value && kind->default_label ? kind->default_label(method) : NULL;
    const char *label = usual;
    if (!usual && !expect_name(&given, &label, why))
        return false;
    method->label = label_grid_point(entry, label, method);
    free(usual);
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

/* The entrant's copy shares the entry's members, and so keeps alive the texts that it points to. */
static void resolve_entry(entrant *method) {
    json_object_set_new(method->entry, "label", json_string(method->label));
    if (json_object_size(method->params) > 0)
        json_object_set(method->entry, "params", method->params);
    if (method->time_limit_s > 0)
        json_object_set_new(method->entry, "time_limit_s", json_real(method->time_limit_s));
}

static bool read_method(const field *entry, size_t point, experiment *plan, failure *why) {
    const char *const *keys[COUNT_OF(kinds)];
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        keys[i] = kinds[i].keys;
    size_t kind;
    if (!expect_one_of(entry, keys, COUNT_OF(keys), &kind, why))
        return false;
    entrant *method = add_entrant(plan, (entrant_kind)kind);
    method->config_index = entry->index;
    method->entry = json_copy(entry->value);
    const field gap_only = member(entry, "gap_only");
    if (!kinds[kind].read(entry, plan, method, why) ||
        !read_params(entry, point, plan->is_stored ? NULL : kinds[kind].check_parameter, method,
                     why) ||
        !read_limits(entry, method, why) || !read_label(entry, plan, method, why))
        return false;
    resolve_entry(method);
    return !gap_only.value || expect_boolean(&gap_only, &method->gap_only, why);
}

bool read_methods(const field *list, experiment *plan, failure *why) {
    if (!expect_list(list, why))
        return false;
    for (size_t i = 0; i < json_array_size(list->value); i++) {
        const field entry = element(list, i);
        size_t points;
        if (!count_grid_points(&entry, &points, why))
            return false;
        if (plan->method_count + points > MAX_METHODS)
            return FAIL_FIELD(list, why, "more than %d methods; split the sweep", MAX_METHODS);
        for (size_t point = 0; point < points; point++)
            if (!read_method(&entry, point, plan, why))
                return false;
    }
    return true;
}

bool fingerprint_methods(const field *list, experiment *plan, failure *why) {
    for (entrant *method = plan->methods; method < plan->methods + plan->method_count; method++) {
        const field entry = element(list, method->config_index);
        const kind_config *kind = &kinds[method->kind];
        if (kind->prepare && !kind->prepare(&entry, plan, method, why))
            return false;
        if (!take_fingerprint(plan, method, method->fingerprint, why))
            return FAIL_IN(&entry, why);
    }
    return true;
}
