#include "plan/config.h"

#include "base/assets.h"
#include "model/benchmark.h"
#include "plan/config_results.h"

#include <string.h>
#include <sys/stat.h>

enum {
    MAX_H = 1000
};

static int compare_decimals(const void *left, const void *right) {
    const double x = strtod(*(char *const *)left, NULL);
    const double y = strtod(*(char *const *)right, NULL);
    return (x > y) - (x < y);
}

static bool read_hs(const field *list, experiment *plan, failure *why) {
    if (!expect_list(list, why))
        return false;
    plan->hs = allocate(json_array_size(list->value), sizeof *plan->hs);
    for (size_t i = 0; i < json_array_size(list->value); i++) {
        const field entry = element(list, i);
        double h;
        if (!expect_number(&entry, 0, MAX_H, &h, why))
            return false;
        plan->hs[plan->h_count++] = shortest_decimal(h);
    }
    qsort(plan->hs, plan->h_count, sizeof *plan->hs, compare_decimals);
    for (size_t i = 1; i < plan->h_count; i++)
        if (strcmp(plan->hs[i], plan->hs[i - 1]) == 0)
            return FAIL_FIELD(list, why, "%s is listed twice; remove one", plan->hs[i]);
    return true;
}

static json_t *usual_hs(void) {
    json_t *hs = json_array();
    for (size_t h = 0; h < BENCHMARK_H_COUNT; h++)
        json_array_append_new(hs, json_real(benchmark_hs[h]));
    return hs;
}

json_t *pack_hs(const experiment *plan, const bool *chosen) {
    json_t *hs = json_array();
    for (size_t h = 0; h < plan->h_count; h++)
        if (!chosen || chosen[h])
            json_array_append_new(hs, json_real(strtod(plan->hs[h], NULL)));
    return hs;
}

json_t *pack_config(const experiment *plan) {
    json_t *config = json_copy(plan->settings), *methods = json_array();
    for (size_t m = 0; m < plan->method_count; m++) {
        json_t *entry = json_copy(plan->methods[m].entry);
        json_object_set_new(entry, "label", json_string(plan->methods[m].label));
        json_array_append_new(methods, entry);
    }
    json_object_set_new(config, "methods", methods);
    return config;
}

/* The member, or else its default, which it takes. Either is copied to the resolved config. */
static field member_or(const field *config, const char *key, json_t *fallback, experiment *plan) {
    field found = member(config, key);
    if (!found.value)
        found.value = fallback;
    json_object_set(plan->settings, key, found.value);
    json_decref(fallback);
    return found;
}

bool read_settings(const field *config, experiment *plan, failure *why) {
    static const char *const keys[] = {"name",    "instances", "h", "seeds",
                                       "no_idle", "methods",   NULL};
    if (!expect_object(config, keys, why))
        return false;
    plan->settings = json_object();
    const field name = member_or(config, "name", json_string("sweep"), plan);
    json_object_set(plan->settings, "instances", json_object_get(config->value, "instances"));
    const field hs = member_or(config, "h", usual_hs(), plan);
    const field seeds = member_or(config, "seeds", json_pack("[i]", 1), plan);
    const field methods = member(config, "methods");
    const field no_idle = member_or(config, "no_idle", json_false(), plan);
    const char *text;
    return expect_boolean(&no_idle, &plan->no_idle, why) && expect_name(&name, &text, why) &&
           read_hs(&hs, plan, why) &&
           expect_integer_set(&seeds, 0, INT64_MAX, &plan->seeds, &plan->seed_count, why) &&
           read_methods(&methods, plan, why);
}

/* The settings, the instances and the cases; the entrants' files are not looked at. */
static bool read_cases(const field *config, experiment *plan, failure *why) {
    const field instances = member(config, "instances");
    return read_settings(config, plan, why) && read_instances(&instances, plan, why) &&
           (plan_cases(plan, why) || FAIL_AT(why, "%s", config->file->name));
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

bool load_config(const char *path, const char *results_folder, experiment *plan, failure *why) {
    *plan = (experiment){.folder = folder_of(path),
                         .config_path = copy_text(path),
                         .results_folder = results_folder ? copy_text(results_folder) : NULL};
    source file;
    if (!read_config_source(path, &file, why))
        return false;
    field root;
    bool ok = parse_json(&file, &root, why) && read_cases(&root, plan, why);
    if (ok) {
        const field methods = member(&root, "methods");
        ok = enrol_from_config(plan, why) &&
             (check_run_count(plan, plan->case_count, why) || FAIL_AT(why, "%s", file.name)) &&
             fingerprint_methods(&methods, plan, why) &&
             (plan_runs(plan, why) || FAIL_AT(why, "%s", file.name));
    }
    json_decref(root.value);
    free(file.text);
    return ok;
}
