/* The "methods" of a config. */
#include "plan/config/config.h"

#include "plan/config/external.h"
#include "plan/fingerprint/fingerprint.h"
#include "plan/method_choice.h"
#include "plan/option_keys.h"
#include "plan/placeholders.h"
#include "plan/submissions/entrants.h"
#include "plan/submissions/name_pattern.h"

#include <math.h>
#include <string.h>

/* Whether the entrant takes a parameter of this name and value. */
typedef bool (*parameter_check)(const field *value, const char *name, const sweep_entrant *entrant,
                                failure *why);

/* The "params" that are lists span a grid, with an entrant at each point. */
static bool count_grid_points(const field *entry, size_t *count, failure *why) {
    const field params = member(entry, "params");
    *count = 1;
    const char *name;
    json_t *values;
    json_object_foreach(params.value, name, values) {
        const field list = member(&params, name);
        if (json_is_array(values) && !expect_list(&list, why))
            return false;
        *count *= json_is_array(values) ? json_array_size(values) : 1;
        if (*count > MAX_ENTRANTS)
            return FAIL_FIELD(
                &params, why,
                "the lists make more than %d combinations; split the sweep, or tune with irace",
                MAX_ENTRANTS);
    }
    return true;
}

/* Gives the entrant the values of one point. The last list varies fastest. `check` may be NULL. */
static bool read_params(const field *entry, size_t point, parameter_check check,
                        sweep_entrant *entrant, failure *why) {
    const field params = member(entry, "params");
    size_t stride;
    entrant->params = json_object();
    if (params.value && !expect_object(&params, NULL, why))
        return false;
    if (!count_grid_points(entry, &stride, why))
        return false;
    const char *name;
    json_t *values;
    json_object_foreach(params.value, name, values) {
        const field given = member(&params, name);
        const size_t count = json_array_size(values);
        stride /= count ? count : 1;
        const field value = count ? element(&given, point / stride % count) : given;
        if (check && !check(&value, name, entrant, why))
            return false;
        json_object_set(entrant->params, name, value.value);
    }
    return true;
}

/* The label with each listed value in the place of its {NAME}, or else added as " NAME=VALUE". */
static char *label_grid_point(const field *entry, const char *label, const sweep_entrant *entrant) {
    char *whole = copy_text(label);
    const char *name;
    json_t *values;
    json_object_foreach(member(entry, "params").value, name, values) {
        if (!json_is_array(values))
            continue;
        char *braced = format_text("{%s}", name),
             *value = parameter_text(json_object_get(entrant->params, name));
        const char *slot = strstr(whole, braced);
        char *longer =
            slot ? format_text("%.*s%s%s", (int)(slot - whole), whole, value, slot + strlen(braced))
                 : format_text("%s %s=%s", whole, name, value);
        free(braced);
        free(value);
        free(whole);
        whole = longer;
    }
    return whole;
}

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

static bool check_for_builtin(const field *value, const char *name, const sweep_entrant *entrant,
                              failure *why) {
    const cdd_method *method = entrant->builtin.method;
    double number;
    if (!expect_number(value, -INFINITY, INFINITY, &number, why))
        return false;
    cdd_solver *solver = create_solver(method);
    const bool ok = choose_parameter(solver, method, name, number, why) || FAIL_IN(value, why);
    cdd_solver_free(solver);
    return ok;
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
    entrant->imported.pattern = copy_or_null(pattern_text);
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

static bool read_entrant(const field *entry, size_t point, sweep_experiment *experiment,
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

bool read_entrants(const field *list, sweep_experiment *experiment, failure *why) {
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
            if (!read_entrant(&entry, point, experiment, why))
                return false;
    }
    return true;
}

bool fingerprint_entrants(const field *list, sweep_experiment *experiment, failure *why) {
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
