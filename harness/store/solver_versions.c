#include "store/solver_versions.h"

#include "base/files.h"
#include "plan/fingerprint/fingerprint.h"
#include "plan/fingerprint/left_out.h"
#include "store/manifest.h"
#include "store/migration.h"

#include <string.h>

enum {
    CHANGES_NAMED = 5,
    MOST_FILES_KEPT = 200000 /* over all earlier versions */
};

/* The manifest's "watched", as docs/stored-format.md describes it. */
typedef struct {
    json_t *versions, *streams, *unlisted;
} history;

static json_t *member_or(json_t *object, const char *key, json_t *empty) {
    const json_t *found = json_object_get(object, key);
    if (!found || json_typeof(found) != json_typeof(empty))
        json_object_set(object, key, empty);
    json_decref(empty);
    return json_object_get(object, key);
}

static history open_history(json_t *manifest) {
    json_t *watched = member_or(manifest, "watched", json_object());
    json_t *versions = member_or(watched, "versions", json_array());
    json_t *streams = member_or(watched, "streams", json_object());
    return (history){versions, streams, member_or(watched, "unlisted", json_array())};
}

/* Solvers with the same files share an entry, which holds the hash of each one's settings. */
static json_t *fingerprints_for(const history *past, json_t *files) {
    for (size_t i = 0; i < json_array_size(past->versions); i++) {
        json_t *version = json_array_get(past->versions, i);
        if (json_equal(json_object_get(version, "files"), files))
            return member_or(version, "fingerprints", json_object());
    }
    json_t *fingerprints = allocated(json_object());
    json_array_append_new(past->versions,
                          json_pack("{so sO}", "fingerprints", fingerprints, "files", files));
    return fingerprints;
}

static json_t *files_under(const history *past, const char *fingerprint, const char *settings) {
    for (size_t i = json_array_size(past->versions); fingerprint && i-- > 0;) {
        const json_t *version = json_array_get(past->versions, i);
        const char *stored = json_string_value(
            json_object_get(json_object_get(version, "fingerprints"), fingerprint));
        if (stored && strcmp(stored, settings) == 0)
            return json_object_get(version, "files");
    }
    return NULL;
}

static void take_history(const history *past, const char *folder, json_t *stored) {
    const bool is_listed = json_object_get(stored, "watched");
    const history other = open_history(stored);
    json_t *unlisted =
        is_listed ? json_incref(other.unlisted) : list_unlisted_solvers(folder, stored);
    if (json_array_size(past->unlisted) == 0) /* the shards of a sweep all have the same */
        json_array_extend(past->unlisted, unlisted);
    json_decref(unlisted);
    json_object_update(past->streams, other.streams);
    size_t first = json_array_size(other.versions);
    for (size_t kept = 0; first > 0 && kept < MOST_FILES_KEPT;)
        kept += json_object_size(json_object_get(json_array_get(other.versions, --first), "files"));
    for (size_t i = first; i < json_array_size(other.versions); i++) {
        const json_t *version = json_array_get(other.versions, i);
        json_t *files = json_object_get(version, "files");
        if (json_is_object(files))
            json_object_update(fingerprints_for(past, files),
                               json_object_get(version, "fingerprints"));
    }
}

static bool is_now_left_out(const sweep_experiment *experiment, const sweep_entrant *entrant,
                            const char *name) {
    if (experiment->is_stored)
        return false;
    char *path = join_path(experiment->folder, name);
    const bool found = is_unwatched(experiment, entrant, path) || is_own_output(path);
    free(path);
    return found;
}

/* The names that differ, as keys. */
static json_t *find_changes(const sweep_experiment *experiment, const sweep_entrant *entrant,
                            const history *past, json_t *before, json_t *now) {
    json_t *changes = allocated(json_object()), *hash;
    const char *name;
    json_object_foreach(now, name, hash) {
        if (!json_equal(hash, json_object_get(before, name)) &&
            !json_object_get(past->streams, name))
            json_object_set_new(changes, name, json_true());
    }
    json_object_foreach(before, name, hash) {
        if (!json_object_get(now, name) && !json_object_get(past->streams, name) &&
            !is_now_left_out(experiment, entrant, name))
            json_object_set_new(changes, name, json_true());
    }
    return changes;
}

static void tell_changes(const sweep_entrant *entrant, json_t *changes, const char *consequence) {
    if (json_object_size(changes) == 0)
        return;
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    size_t count = 0;
    const char *name;
    json_t *unused;
    json_object_foreach(changes, name, unused) {
        if (count++ < CHANGES_NAMED)
            fprintf(out, "%s\"%s\"", count > 1 ? ", " : "", name);
    }
    if (count > CHANGES_NAMED)
        fprintf(out, " and %zu more", count - CHANGES_NAMED);
    char *names = close_buffer(&buffer);
    tell_user("%s: %s changed %s; if that is no part of the solver, list it under \"unwatched\", "
              "and the stored runs count again",
              entrant->label, names, consequence);
    free(names);
}

static void add_former(sweep_entrant *entrant, const char *fingerprints) {
    char *known = entrant->former_fingerprints;
    if (!fingerprints || has_fingerprint(entrant, fingerprints) ||
        (known && strstr(known, fingerprints)))
        return;
    entrant->former_fingerprints =
        known ? format_text("%s %s", known, fingerprints) : copy_text(fingerprints);
    free(known);
}

static void find_formers(const sweep_experiment *experiment, sweep_entrant *entrant,
                         const history *past, json_t *files) {
    char settings[HASH_TEXT_SIZE];
    hash_settings(entrant, settings);
    for (size_t i = 0; i < json_array_size(past->versions); i++) {
        const json_t *version = json_array_get(past->versions, i);
        const char *fingerprint;
        json_t *stored;
        json_object_foreach(json_object_get(version, "fingerprints"), fingerprint, stored) {
            if (!json_is_string(stored) || strcmp(json_string_value(stored), settings) != 0)
                continue;
            json_t *changes =
                find_changes(experiment, entrant, past, json_object_get(version, "files"), files);
            if (json_object_size(changes) == 0)
                add_former(entrant, fingerprint);
            json_decref(changes);
        }
    }
}

static const char *stored_under(const json_t *manifest, const char *key,
                                const sweep_entrant *entrant) {
    return json_string_value(json_object_get(json_object_get(manifest, key), entrant->label));
}

static void note_version(const history *past, json_t *files, const char *fingerprint,
                         const char *settings) {
    if (fingerprint)
        json_object_set_new(fingerprints_for(past, files), fingerprint, json_string(settings));
}

static void recall_solver(const sweep_experiment *experiment, sweep_entrant *entrant,
                          const history *past, const json_t *stored) {
    char settings[HASH_TEXT_SIZE];
    hash_settings(entrant, settings);
    json_t *files = json_object_get(entrant->external.watched, "files");
    json_t *newer = allocated(json_object());
    json_object_update(past->streams, json_object_get(entrant->external.watched, "streams"));
    for (size_t i = json_array_size(past->unlisted); i-- > 0;) {
        const json_t *entry = json_array_get(past->unlisted, i);
        if (!is_unlisted_solver(experiment, entrant, entry, newer))
            continue;
        note_version(past, files, json_string_value(json_object_get(entry, "former")), settings);
        note_version(past, files, json_string_value(json_object_get(entry, "fingerprint")),
                     settings);
        json_array_remove(past->unlisted, i);
    }
    find_formers(experiment, entrant, past, files);
    if (!entrant->former_fingerprints && !files_under(past, entrant->fingerprint, settings)) {
        json_t *before = files_under(past, stored_under(stored, "fingerprints", entrant), settings);
        json_t *changes =
            before ? find_changes(experiment, entrant, past, before, files) : json_incref(newer);
        tell_changes(entrant, changes, "since the last sweep, so its runs are done again");
        json_decref(changes);
    }
    note_version(past, files, entrant->fingerprint, settings);
    json_decref(newer);
}

static void write_formers(sweep_results *results) {
    for (size_t e = 0; e < results->experiment.entrant_count; e++) {
        const sweep_entrant *entrant = &results->experiment.entrants[e];
        if (entrant->former_fingerprints)
            json_object_set_new(member_or(results->manifest, "former_fingerprints", json_object()),
                                entrant->label, json_string(entrant->former_fingerprints));
    }
}

/* A manifest has the key only if there is something to recall. */
static void close_history(json_t *manifest, const history *past) {
    if (json_array_size(past->versions) + json_array_size(past->unlisted) == 0)
        json_object_del(manifest, "watched");
}

/* What another folder knows to be the same solver is so here too. */
static void adopt_formers(sweep_experiment *experiment, const json_t *stored) {
    for (sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++) {
        const char *fingerprint = stored_under(stored, "fingerprints", entrant);
        if (fingerprint && has_fingerprint(entrant, fingerprint))
            add_former(entrant, stored_under(stored, "former_fingerprints", entrant));
    }
}

void recall_solver_versions(sweep_results *results, bool keeps_runs) {
    json_t *stored = NULL;
    failure ignored;
    const history past = open_history(results->manifest);
    if (keeps_runs && read_manifest(results->folder, &stored, NULL, &ignored))
        take_history(&past, results->folder, stored);
    for (size_t e = 0; !results->experiment.is_stored && e < results->experiment.entrant_count; e++)
        if (external_of(&results->experiment.entrants[e]))
            recall_solver(&results->experiment, &results->experiment.entrants[e], &past, stored);
    if (results->experiment.is_stored)
        adopt_formers(&results->experiment, stored);
    write_formers(results);
    close_history(results->manifest, &past);
    json_decref(stored);
}

void join_solver_versions(sweep_results *merged, const char *const *folders, size_t count) {
    sweep_experiment *experiment = &merged->experiment;
    const history past = open_history(merged->manifest);
    json_t *others = allocated(json_array());
    for (size_t i = 0; i < count; i++) {
        json_t *stored;
        failure ignored; /* the merge reports it */
        if (read_manifest(folders[i], &stored, NULL, &ignored)) {
            take_history(&past, folders[i], stored);
            json_array_append_new(
                others,
                json_pack("{sO sO*}", "fingerprints", json_object_get(stored, "fingerprints"),
                          "former_fingerprints", json_object_get(stored, "former_fingerprints")));
        }
        json_decref(stored);
    }
    for (sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++) {
        if (!external_of(entrant))
            continue;
        char settings[HASH_TEXT_SIZE];
        hash_settings(entrant, settings);
        json_t *files = files_under(&past, entrant->fingerprint, settings);
        if (files)
            find_formers(experiment, entrant, &past, files);
    }
    for (size_t i = 0; i < json_array_size(others); i++)
        adopt_formers(experiment, json_array_get(others, i));
    json_decref(others);
}

void warn_of_changed_solvers(const sweep_results *results) {
    const sweep_experiment *experiment = &results->experiment;
    const history past = {
        .streams = json_object_get(json_object_get(results->manifest, "watched"), "streams")};
    for (const sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++) {
        if (!external_of(entrant))
            continue;
        failure why;
        json_t *now = list_watched_files(experiment, entrant, &why);
        if (!now) {
            tell_user("%s: its files changed during the sweep: %s", entrant->label, why.text);
            continue;
        }
        json_t *changes = find_changes(experiment, entrant, &past,
                                       json_object_get(entrant->external.watched, "files"), now);
        tell_changes(entrant, changes, "during the sweep, so the next sweep will run it afresh");
        json_decref(changes);
        json_decref(now);
    }
}
