/* The "methods" of a config. */
#include "plan/config/config.h"

#include "plan/config/external.h"
#include "plan/config/params.h"
#include "plan/fingerprint/fingerprint.h"
#include "plan/method_choice.h"
#include "plan/option_keys.h"
#include "plan/submissions/entrants.h"
#include "plan/submissions/name_pattern.h"

static bool read_builtin(const field *entry, const sweep_experiment *experiment,
                         sweep_entrant *entrant, failure *why) {
    const field choice = member(entry, "method");
    builtin_method *builtin = &entrant->builtin;
    if (!expect_text(&choice, &builtin->name, why))
        return false;
    builtin->method = choose_method(builtin->name, why);
    entrant->seeded = builtin->method && cdd_method_is_seeded(builtin->method);
    return builtin->method || experiment->is_stored || FAIL_IN(&choice, why);
}

static char *label_builtin(const sweep_entrant *entrant) {
    return copy_text(entrant->builtin.name);
}

static bool read_imported(const field *entry, const sweep_experiment *experiment,
                          sweep_entrant *entrant, failure *why) {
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
    entrant->imported.source = join_path(experiment->folder ? experiment->folder : ".", path);
    entrant->imported.pattern = pattern_text ? copy_text(pattern_text) : NULL;
    return !pattern_text || check_pattern(pattern_text, why) || FAIL_IN(&pattern, why);
}

static char *label_imported(const sweep_entrant *entrant) {
    const char *part = json_string_value(json_object_get(entrant->entry, "entrant"));
    return part && part[0] ? copy_text(part) : label_from_path(entrant->imported.source);
}

typedef struct {
    const char *const *keys; /* the first tells the kind */
    bool (*read)(const field *entry, const sweep_experiment *experiment, sweep_entrant *entrant,
                 failure *why);
    char *(*default_label)(const sweep_entrant *entrant); /* NULL if the entry must give one */
    parameter_check check_parameter;                      /* NULL if it takes none */
    double time_limit_s;                                  /* unless the entry sets one */
    /* Once the cases are known, and never for a stored sweep; or NULL. */
    bool (*prepare)(const field *entry, const sweep_experiment *experiment, sweep_entrant *entrant,
                    failure *why);
} kind_config;

#define KEYS(...) ((const char *const[]){__VA_ARGS__, NULL})
#define RUN_KEYS                                                                                   \
    "params", "label", "time_limit_s", "time_limit_per_job_s", "memory_limit_mb", "gap_only"

static const kind_config kinds[] = {
#define KIND(tag, traits, config, fingerprint, perform) [tag] = {MEMBERS config},
#include "model/entrant_kinds.def"
#undef KIND
};

static bool read_limits(const field *entry, sweep_entrant *entrant, failure *why) {
    const field seconds = member(entry, "time_limit_s");
    const field per_job = member(entry, "time_limit_per_job_s");
    const field megabytes = member(entry, "memory_limit_mb");
    if (!per_job.value)
        entrant->time_limit_s = kinds[entrant->kind].time_limit_s;
    return (!seconds.value ||
            expect_number(&seconds, 0.001, MAX_TIME_LIMIT_S, &entrant->time_limit_s, why)) &&
           (!per_job.value || expect_number(&per_job, 1e-9, (double)MAX_TIME_LIMIT_S / CDD_MAX_JOBS,
                                            &entrant->time_limit_per_job_s, why)) &&
           (!megabytes.value ||
            expect_integer(&megabytes, 1, MAX_MEMORY_LIMIT_MB, &entrant->memory_limit_mb, why));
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

static bool read_label(const field *entry, const sweep_experiment *experiment,
                       sweep_entrant *entrant, failure *why) {
    const kind_config *kind = &kinds[entrant->kind];
    field given = member(entry, "label");
    char *usual = !given.value && kind->default_label ? kind->default_label(entrant) : NULL;
    const char *label = usual;
    if (!usual && !expect_name(&given, &label, why))
        return false;
    entrant->label = label_grid_point(entry, label, entrant);
    free(usual);
    /* A manifest holds the label as it is now, and must pass the same check. */
    given = *entry;
    given.value = json_string(entrant->label);
    const bool is_name = expect_name(&given, &label, why);
    json_decref(given.value);
    return is_name &&
           (find_label(experiment, entrant->label) == entrant ||
            FAIL_FIELD(entry, why, "two methods are labelled \"%s\"; give one its own \"label\"",
                       entrant->label));
}

/* The entrant's copy shares the entry's members, and so keeps alive the texts that it points to. */
static void resolve_entry(sweep_entrant *entrant) {
    json_object_set_new(entrant->entry, "label", json_string(entrant->label));
    if (json_object_size(entrant->params) > 0)
        json_object_set(entrant->entry, "params", entrant->params);
    if (entrant->time_limit_s > 0)
        json_object_set_new(entrant->entry, "time_limit_s", json_real(entrant->time_limit_s));
}

static bool read_method(const field *entry, size_t point, sweep_experiment *experiment,
                        failure *why) {
    const char *const *keys[COUNT_OF(kinds)];
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        keys[i] = kinds[i].keys;
    size_t kind;
    if (!expect_one_of(entry, keys, COUNT_OF(keys), &kind, why))
        return false;
    sweep_entrant *entrant = add_entrant(experiment, (entrant_kind)kind);
    entrant->config_index = entry->index;
    entrant->entry = json_copy(entry->value);
    const field gap_only = member(entry, "gap_only");
    if (!kinds[kind].read(entry, experiment, entrant, why) ||
        !read_params(entry, point, experiment->is_stored ? NULL : kinds[kind].check_parameter,
                     entrant, why) ||
        !read_limits(entry, entrant, why) || !read_label(entry, experiment, entrant, why))
        return false;
    resolve_entry(entrant);
    return !gap_only.value || expect_boolean(&gap_only, &entrant->gap_only, why);
}

bool read_methods(const field *list, sweep_experiment *experiment, failure *why) {
    if (!expect_list(list, why))
        return false;
    for (size_t i = 0; i < json_array_size(list->value); i++) {
        const field entry = element(list, i);
        size_t points;
        if (!count_grid_points(&entry, &points, why))
            return false;
        if (experiment->entrant_count + points > MAX_ENTRANTS)
            return FAIL_FIELD(list, why, "more than %d methods; split the sweep", MAX_ENTRANTS);
        for (size_t point = 0; point < points; point++)
            if (!read_method(&entry, point, experiment, why))
                return false;
    }
    return true;
}

bool fingerprint_methods(const field *list, sweep_experiment *experiment, failure *why) {
    for (sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++) {
        const field entry = element(list, entrant->config_index);
        const kind_config *kind = &kinds[entrant->kind];
        if (kind->prepare && !kind->prepare(&entry, experiment, entrant, why))
            return false;
        if (!take_fingerprint(experiment, entrant, entrant->fingerprint, why))
            return FAIL_IN(&entry, why);
    }
    return true;
}
