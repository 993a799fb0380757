#include "store/migration.h"

#include "base/files.h"
#include "model/folder_names.h"
#include "plan/fingerprint.h"
#include "store/manifest.h"

#include <string.h>

static bool is_format_1(const json_t *manifest) {
    return json_integer_value(json_object_get(manifest, "format_version")) == 1;
}

/* Format 2 only adds to format 1, in which the machine could always wait. */
void migrate_manifest(json_t *manifest) {
    if (is_format_1(manifest))
        json_object_set_new(json_object_get(manifest, "config"), "no_idle", json_false());
    json_object_set_new(manifest, "format_version", json_integer(FORMAT_VERSION));
}

typedef struct {
    const entrant *method;
    bool seeded;
} seed_search;

/* Stops at the method's first line. */
static bool look_for_seed(void *context, const journal_line *line, failure *why) {
    (void)why;
    seed_search *search = context;
    json_t *run = json_loadb(line->text, line->size, 0, NULL);
    const char *fingerprint = json_string_value(json_object_get(run, "fingerprint"));
    const bool found = fingerprint && strcmp(fingerprint, search->method->fingerprint) == 0;
    search->seeded = found && json_is_integer(json_object_get(run, "seed"));
    json_decref(run);
    return !found;
}

bool has_seeded_lines(const char *folder, const entrant *method) {
    seed_search search = {method, false};
    failure ignored;
    (void)read_journal(folder, look_for_seed, &search, &ignored);
    return search.seeded;
}

static const char *stored_under(const json_t *manifest, const char *key, const entrant *method) {
    const char *text =
        json_string_value(json_object_get(json_object_get(manifest, key), method->label));
    return text ? text : "";
}

/* Format 1 says nothing of the files that it did not watch, so their times must decide. */
static const char *former_fingerprint(const results *all, const json_t *stored,
                                      const entrant *method) {
    const char *last = stored_under(stored, "fingerprints", method);
    if (strcmp(last, method->fingerprint) == 0)
        return stored_under(stored, "former_fingerprints", method);
    char *path = join_path(all->folder, MANIFEST_NAME);
    const bool same =
        is_format_1(stored) && had_fingerprint(&all->plan, method, last, change_time_ns(path));
    free(path);
    return same ? last : "";
}

void keep_former_fingerprints(results *all) {
    json_t *stored, *formers = json_object();
    failure ignored;
    const bool readable = read_manifest(all->folder, &stored, NULL, &ignored);
    for (size_t m = 0; readable && m < all->plan.method_count; m++) {
        entrant *method = &all->plan.methods[m];
        if (external_of(method) && !method->former_fingerprint[0])
            snprintf(method->former_fingerprint, HASH_TEXT_SIZE, "%s",
                     former_fingerprint(all, stored, method));
        if (method->former_fingerprint[0])
            json_object_set_new(formers, method->label, json_string(method->former_fingerprint));
    }
    if (json_object_size(formers) > 0)
        json_object_set(all->manifest, "former_fingerprints", formers);
    json_decref(formers);
    json_decref(stored);
}
