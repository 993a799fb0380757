#include "plan/config/config.h"

#include "base/assets.h"
#include "base/sorting.h"
#include "model/benchmark.h"
#include "plan/submissions/entrants.h"

#include <string.h>
#include <sys/stat.h>

enum {
    MAX_H = 1000
};

static int compare_decimals(const void *left, const void *right) {
    const double x = strtod(*(char *const *)left, NULL);
    const double y = strtod(*(char *const *)right, NULL);
    return COMPARE(x, y);
}

static bool read_hs(const field *list, sweep_experiment *experiment, failure *why) {
    if (!expect_list(list, why))
        return false;
    experiment->hs = allocate(json_array_size(list->value), sizeof *experiment->hs);
    for (size_t i = 0; i < json_array_size(list->value); i++) {
        const field entry = element(list, i);
        double h;
        if (!expect_number(&entry, 0, MAX_H, &h, why))
            return false;
        experiment->hs[experiment->h_count++] = shortest_decimal(h);
    }
    qsort(experiment->hs, experiment->h_count, sizeof *experiment->hs, compare_decimals);
    for (size_t i = 1; i < experiment->h_count; i++)
        if (strcmp(experiment->hs[i], experiment->hs[i - 1]) == 0)
            return FAIL_FIELD(list, why, "%s is listed twice; remove one", experiment->hs[i]);
    return true;
}

static json_t *usual_hs(void) {
    json_t *hs = json_array();
    for (size_t h = 0; h < BENCHMARK_H_COUNT; h++)
        json_array_append_new(hs, json_real(benchmark_hs[h]));
    return hs;
}

json_t *pack_hs(const sweep_experiment *experiment, const bool *chosen) {
    json_t *hs = json_array();
    for (size_t h = 0; h < experiment->h_count; h++)
        if (!chosen || chosen[h])
            json_array_append_new(hs, json_real(strtod(experiment->hs[h], NULL)));
    return hs;
}

json_t *pack_config(const sweep_experiment *experiment) {
    json_t *config = json_copy(experiment->settings), *methods = json_array();
    for (size_t e = 0; e < experiment->entrant_count; e++) {
        json_t *entry = json_copy(experiment->entrants[e].entry);
        json_object_set_new(entry, "label", json_string(experiment->entrants[e].label));
        json_array_append_new(methods, entry);
    }
    json_object_set_new(config, "methods", methods);
    return config;
}

/* The member, or else its default, which it takes. Either is copied to the resolved config. */
static field member_or(const field *config, const char *key, json_t *fallback,
                       sweep_experiment *experiment) {
    field found = member(config, key);
    if (!found.value)
        found.value = fallback;
    json_object_set(experiment->settings, key, found.value);
    json_decref(fallback);
    return found;
}

bool read_settings(const field *config, sweep_experiment *experiment, failure *why) {
    static const char *const keys[] = {"name",    "instances", "h", "seeds",
                                       "no_idle", "methods",   NULL};
    if (!expect_object(config, keys, why))
        return false;
    experiment->settings = json_object();
    const field name = member_or(config, "name", json_string("sweep"), experiment);
    json_object_set(experiment->settings, "instances", json_object_get(config->value, "instances"));
    const field hs = member_or(config, "h", usual_hs(), experiment);
    const field seeds = member_or(config, "seeds", json_pack("[i]", 1), experiment);
    const field methods = member(config, "methods");
    const field no_idle = member_or(config, "no_idle", json_false(), experiment);
    const char *text;
    return expect_boolean(&no_idle, &experiment->terms.no_idle, why) &&
           expect_name(&name, &text, why) && read_hs(&hs, experiment, why) &&
           expect_integer_set(&seeds, 0, INT64_MAX, &experiment->seeds, &experiment->seed_count,
                              why) &&
           read_entrants(&methods, experiment, why);
}

/* The settings, the instances and the cases; the entrants' files are not looked at. */
static bool read_cases(const field *config, sweep_experiment *experiment, failure *why) {
    const field instances = member(config, "instances");
    return read_settings(config, experiment, why) && read_instances(&instances, experiment, why) &&
           (number_cases(experiment, why) || FAIL_AT(why, "%s", config->file->name));
}

/* A file of that name wins over a bundled config. */
static bool read_config_source(const char *path, source *file, failure *why) {
    char *asset_path = format_text("configs/%s.json", path);
    const char *bundled = find_asset(asset_path);
    free(asset_path);
    struct stat status;
    if (bundled && (stat(path, &status) != 0 || S_ISDIR(status.st_mode)))
        return decode_source(path, (blob){copy_text(bundled), strlen(bundled)}, file, why);
    return read_source(path, file, why);
}

bool load_config(const char *path, const char *results_folder, sweep_experiment *experiment,
                 failure *why) {
    *experiment =
        (sweep_experiment){.folder = folder_of(path),
                           .config_path = copy_text(path),
                           .results_folder = results_folder ? copy_text(results_folder) : NULL};
    source file;
    if (!read_config_source(path, &file, why))
        return false;
    field root;
    bool ok = parse_json(&file, &root, why) && read_cases(&root, experiment, why);
    if (ok) {
        const field methods = member(&root, "methods");
        ok = import_from_config(experiment, why) &&
             (check_run_count(experiment, experiment->case_count, why) ||
              FAIL_AT(why, "%s", file.name)) &&
             fingerprint_entrants(&methods, experiment, why) &&
             (number_runs(experiment, why) || FAIL_AT(why, "%s", file.name));
    }
    json_decref(root.value);
    free(file.text);
    return ok;
}
