#include "store/manifest.h"

#include "base/assets.h"
#include "base/text.h"
#include "model/folder_names.h"
#include "plan/config/config.h"
#include "platform/platform.h"
#include "store/imports.h"
#include "store/instances.h"
#include "store/journal.h"
#include "store/migration.h"

#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static json_t *pack_cpu(void) {
    char name[256] = "unknown";
    read_cpu_name(name, sizeof name);
    return pack_text(name);
}

static json_t *pack_places(int32_t places) {
    return places > 0 ? json_integer(places) : NULL;
}

static json_t *pack_instance(const sweep_experiment *experiment, const sweep_instance *instance) {
    char hash[HASH_TEXT_SIZE];
    format_hash(instance->hash, hash);
    return json_pack("{ss si si so* so* sb ss* so* so* so* ss}", "name", instance->name, "n",
                     instance->n, "k", instance->k, "due_date",
                     instance->due_date == NO_DUE_DATE ? NULL : json_integer(instance->due_date),
                     "h", instance->takes_h ? pack_hs(experiment, instance->takes_h) : NULL,
                     "generated", has_generator(instance), "family",
                     instance->family ? instance->family->name : NULL, "max_p",
                     instance->family ? json_integer(instance->max_p) : NULL, "time_places",
                     pack_places(instance->scale.time_places), "weight_places",
                     pack_places(instance->scale.weight_places), "hash", hash);
}

json_t *create_manifest(const sweep_experiment *experiment, const char *config_path) {
    json_t *instances = json_array();
    for (size_t i = 0; i < experiment->instance_count; i++)
        json_array_append_new(instances, pack_instance(experiment, &experiment->instances[i]));
    json_t *fingerprints = json_object(), *seeded = json_object();
    for (size_t e = 0; e < experiment->entrant_count; e++) {
        json_object_set_new(seeded, experiment->entrants[e].label,
                            json_boolean(experiment->entrants[e].seeded));
        json_object_set_new(fingerprints, experiment->entrants[e].label,
                            json_string(experiment->entrants[e].fingerprint));
    }
    /* clang-format off */
    return allocated(json_pack("{si ss so ss si so so so so so so so so so*}",
        "format_version", FORMAT_VERSION,
        "version", CDD_VERSION,
        "commit", pack_text(build_commit),
        "build", build_id,
        "proof_revision", PROOF_REVISION,
        "compiler", pack_text(build_compiler),
        "flags", pack_text(build_flags),
        "cpu", pack_cpu(),
        "config_path", pack_text(config_path),
        "config", pack_config(experiment),
        "fingerprints", fingerprints,
        "seeded", seeded,
        "instances", instances,
        "imported", pack_imports(experiment)));
    /* clang-format on */
}

/* Fifteen digits show 0.2 as 0.2; more are used only where a number needs them. */
char *dump_json(const json_t *value) {
    char *brief = allocated(json_dumps(value, JSON_INDENT(2) | JSON_REAL_PRECISION(15)));
    json_t *read_back = json_loads(brief, 0, NULL);
    const bool same = json_equal(read_back, value);
    json_decref(read_back);
    if (same)
        return brief;
    free(brief);
    return allocated(json_dumps(value, JSON_INDENT(2)));
}

bool write_manifest(const char *folder, const json_t *manifest, failure *why) {
    draft file;
    if (!open_draft(&file, folder, MANIFEST_NAME, why))
        return false;
    char *text = dump_json(manifest);
    fprintf(file.stream, "%s\n", text);
    free(text);
    /* Unlike the derived files, it cannot be rebuilt after a power cut. */
    if (fflush(file.stream) == 0)
        sync_content(fileno(file.stream));
    return publish_draft(&file, why);
}

bool has_manifest(const char *folder) {
    char *path = join_path(folder, MANIFEST_NAME);
    const bool found = path_exists(path);
    free(path);
    return found;
}

static bool unpack_generator(const field *entry, sweep_instance *instance, failure *why) {
    const field generated = member(entry, "generated");
    const field family = member(entry, "family");
    const field max_p = member(entry, "max_p");
    if (!family.value)
        return expect_boolean(&generated, &instance->generated, why);
    return read_family(&family, &instance->family, why) &&
           expect_integer(&max_p, 1, CDD_MAX_VALUE, &instance->max_p, why);
}

static bool unpack_places(const field *entry, const char *key, int32_t *places, failure *why) {
    const field stored = member(entry, key);
    int64_t value = 0;
    const bool ok = !stored.value || expect_integer(&stored, 0, MOST_PLACES_SCALED, &value, why);
    *places = (int32_t)value;
    return ok;
}

static bool unpack_instance(const char *folder, const field *entry, sweep_experiment *experiment,
                            failure *why) {
    const field name = member(entry, "name");
    const field n = member(entry, "n");
    const field k = member(entry, "k");
    const field due_date = member(entry, "due_date");
    const field hash = member(entry, "hash");
    const field hs = member(entry, "h");
    const char *name_text, *hash_text;
    int64_t n_value, k_value;
    if (!expect_text(&name, &name_text, why) ||
        !expect_integer(&n, 1, CDD_MAX_JOBS, &n_value, why) ||
        !expect_integer(&k, 1, INT32_MAX, &k_value, why))
        return false;
    sweep_instance *instance =
        add_instance(experiment, name_text, (int32_t)n_value, (int32_t)k_value);
    return unpack_generator(entry, instance, why) &&
           unpack_places(entry, "time_places", &instance->scale.time_places, why) &&
           unpack_places(entry, "weight_places", &instance->scale.weight_places, why) &&
           (!hs.value || read_chosen_hs(&hs, experiment, instance, why)) &&
           (!due_date.value ||
            expect_integer(&due_date, 0, CDD_MAX_TIME, &instance->due_date, why)) &&
           (has_generator(instance) || (expect_text(&hash, &hash_text, why) &&
                                        fetch_instance(folder, hash_text, instance, why)));
}

static bool unpack_experiment(const char *folder, const field *root, sweep_experiment *experiment,
                              failure *why) {
    const field config = member(root, "config");
    const field instances = member(root, "instances");
    const field fingerprints = member(root, "fingerprints");
    const field formers = member(root, "former_fingerprints");
    experiment->is_stored = true;
    if (!read_settings(&config, experiment, why) || !expect_list(&instances, why))
        return false;
    for (size_t e = 0; e < experiment->entrant_count; e++) {
        const field fingerprint = member(&fingerprints, experiment->entrants[e].label);
        const char *text;
        if (!expect_text(&fingerprint, &text, why))
            return false;
        snprintf(experiment->entrants[e].fingerprint, HASH_TEXT_SIZE, "%s", text);
        const json_t *seeded =
            json_object_get(json_object_get(root->value, "seeded"), experiment->entrants[e].label);
        if (seeded)
            experiment->entrants[e].seeded = json_is_true(seeded);
        else if (builtin_of(&experiment->entrants[e]) && !experiment->entrants[e].builtin.method)
            experiment->entrants[e].seeded = has_seeded_lines(folder, &experiment->entrants[e]);
        const char *former =
            json_string_value(member(&formers, experiment->entrants[e].label).value);
        experiment->entrants[e].former_fingerprints = former ? copy_text(former) : NULL;
    }
    for (size_t i = 0; i < json_array_size(instances.value); i++) {
        const field entry = element(&instances, i);
        if (!unpack_instance(folder, &entry, experiment, why))
            return false;
    }
    const field imports = member(root, "imported");
    return (number_cases(experiment, why) || FAIL_AT(why, "%s", root->file->name)) &&
           check_generated(&instances, experiment, why) &&
           unpack_imports(&imports, experiment, why) &&
           (number_runs(experiment, why) || FAIL_AT(why, "%s", root->file->name));
}

static bool not_ours(const field *root, failure *why) {
    return FAIL(why, "%s: not written by cdd; use another folder", root->file->name);
}

static bool check_version(const field *root, failure *why) {
    const field version = member(root, "format_version");
    int64_t number;
    if (!version.value)
        return not_ours(root, why);
    if (!expect_integer(&version, 1, INT64_MAX, &number, why))
        return false;
    if (number > FORMAT_VERSION)
        return FAIL_FIELD(&version, why,
                          "%" PRId64 " is newer than this cdd can read (%d); upgrade cdd, or use "
                          "another folder",
                          number, FORMAT_VERSION);
    /* Other programs' manifests have a format_version too. */
    return json_object_get(root->value, "fingerprints") || not_ours(root, why);
}

/* Stops at the first line that is one of our runs. */
static bool look_for_run(void *found, const journal_line *line, failure *why) {
    (void)why;
    json_t *run = json_loadb(line->text, line->size, 0, NULL);
    *(bool *)found = json_object_get(run, "instance_hash") && json_object_get(run, "fingerprint");
    json_decref(run);
    return !*(bool *)found;
}

bool holds_runs(const char *folder) {
    bool found = false;
    failure ignored;
    (void)read_journal(folder, look_for_run, &found, &ignored);
    return found;
}

bool has_empty_record(const char *folder) {
    char *path = join_path(folder, RECORD_NAME);
    struct stat status;
    const bool empty = lstat(path, &status) == 0 && S_ISREG(status.st_mode) && status.st_size == 0;
    free(path);
    return empty;
}

bool has_damaged_manifest(const char *folder) {
    static const char opening[] = "{\n  \"format_version\": ";
    char *path = join_path(folder, MANIFEST_NAME);
    blob raw;
    failure ignored;
    const bool readable = read_file(path, &raw, &ignored);
    free(path);
    if (!readable)
        return false;
    const bool opens_as_ours = strncmp(raw.bytes, opening, strlen(opening)) == 0;
    const bool is_newer =
        opens_as_ours && strtoll(raw.bytes + strlen(opening), NULL, 10) > FORMAT_VERSION;
    source file;
    field root = {0};
    const bool whole =
        decode_source(MANIFEST_NAME, raw, &file, &ignored) && parse_json(&file, &root, &ignored);
    json_decref(root.value);
    free(file.text);
    return !whole && !is_newer &&
           (holds_runs(folder) || (opens_as_ours && has_empty_record(folder)));
}

static bool explain_damage(const char *folder, failure *why) {
    if (has_damaged_manifest(folder))
        describe_failure(why,
                         "%s/" MANIFEST_NAME
                         " is damaged, but the runs are still there; repeat the `cdd run` or `cdd "
                         "grade` that made the folder, which writes it again and reuses them",
                         folder);
    return false;
}

bool read_manifest(const char *folder, json_t **manifest, sweep_experiment *experiment,
                   failure *why) {
    *manifest = NULL;
    if (!has_manifest(folder))
        return FAIL(why, "%s: not a results folder, as it has no %s; `cdd run` writes one", folder,
                    MANIFEST_NAME);
    char *path = join_path(folder, MANIFEST_NAME);
    source file = {0};
    field root = {0};
    const bool ok = ((read_source(path, &file, why) && parse_json(&file, &root, why)) ||
                     explain_damage(folder, why)) &&
                    check_version(&root, why) &&
                    (!experiment || unpack_experiment(folder, &root, experiment, why));
    if (ok && experiment)
        migrate_manifest(root.value);
    *manifest = root.value;
    free(file.text);
    free(path);
    return ok;
}

bool check_format(const char *folder, failure *why) {
    json_t *manifest = NULL;
    const bool ok = !has_manifest(folder) || read_manifest(folder, &manifest, NULL, why);
    json_decref(manifest);
    return ok;
}
