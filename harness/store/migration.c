#include "store/migration.h"

#include "base/files.h"
#include "model/folder_names.h"
#include "plan/fingerprint/fingerprint.h"
#include "store/journal.h"

#include <string.h>

static bool is_format_1(const json_t *manifest) {
    return json_integer_value(json_object_get(manifest, "format_version")) == 1;
}

/* Format 2 only adds to format 1, in which the terms were always the benchmark's. */
void migrate_manifest(json_t *manifest) {
    if (is_format_1(manifest))
        store_terms(json_object_get(manifest, "config"), BENCHMARK_TERMS, ALL_TERMS);
    json_object_set_new(manifest, "format_version", json_integer(FORMAT_VERSION));
}

typedef struct {
    const sweep_entrant *entrant;
    bool seeded;
} seed_search;

/* Stops at the entrant's first line. */
static bool look_for_seed(void *context, const journal_line *line, failure *why) {
    (void)why;
    seed_search *search = context;
    json_t *run = json_loadb(line->text, line->size, 0, NULL);
    const char *fingerprint = json_string_value(json_object_get(run, "fingerprint"));
    const bool found = fingerprint && strcmp(fingerprint, search->entrant->fingerprint) == 0;
    search->seeded = found && json_is_integer(json_object_get(run, "seed"));
    json_decref(run);
    return !found;
}

bool has_seeded_lines(const char *folder, const sweep_entrant *entrant) {
    seed_search search = {entrant, false};
    failure ignored;
    (void)read_journal(folder, look_for_seed, &search, &ignored);
    return search.seeded;
}

static int64_t time_of(const char *folder, const char *name) {
    char *path = join_path(folder, name);
    const int64_t time_ns = change_time_ns(path);
    free(path);
    return time_ns;
}

json_t *list_unlisted_solvers(const char *folder, const json_t *manifest) {
    const int64_t begun_ns = time_of(folder, MANIFEST_NAME),
                  stored_ns = time_of(folder, RECORD_NAME);
    const json_t *formers = json_object_get(manifest, "former_fingerprints");
    const json_t *methods = json_object_get(json_object_get(manifest, "config"), "methods");
    json_t *entries = allocated(json_array());
    for (size_t e = 0; e < json_array_size(methods); e++) {
        const json_t *entry = json_array_get(methods, e);
        const char *label = json_string_value(json_object_get(entry, "label"));
        if (label && json_object_get(entry, "command"))
            json_array_append_new(
                entries,
                json_pack("{ss sO sO* si sI}", "label", label, "fingerprint",
                          json_object_get(json_object_get(manifest, "fingerprints"), label),
                          "former", json_object_get(formers, label), "format_version",
                          is_format_1(manifest) ? 1 : 2, "time_ns",
                          (json_int_t)(begun_ns < stored_ns ? begun_ns : stored_ns)));
    }
    return entries;
}

/* Such a fingerprint says nothing of the files that were not watched, so their times must decide.
 */
bool is_unlisted_solver(const sweep_experiment *experiment, const sweep_entrant *entrant,
                        const json_t *entry, json_t *newer) {
    const char *label = json_string_value(json_object_get(entry, "label"));
    const char *former = json_string_value(json_object_get(entry, "fingerprint"));
    if (!label || !former || strcmp(label, entrant->label) != 0)
        return false;
    if (strcmp(former, entrant->fingerprint) == 0)
        return true;
    json_t *covered = match_former_fingerprint(
        experiment, entrant, is_format_1(entry) ? WATCH_FORMAT_1 : WATCH_UNLISTED, former);
    bool same = covered;
    const char *name;
    json_t *unused;
    json_object_foreach(json_object_get(entrant->external.watched, "files"), name, unused) {
        if (covered && !json_object_get(covered, name) &&
            time_of(experiment->folder, name) >
                json_integer_value(json_object_get(entry, "time_ns"))) {
            json_object_set_new(newer, name, json_true());
            same = false;
        }
    }
    json_decref(covered);
    return same;
}
