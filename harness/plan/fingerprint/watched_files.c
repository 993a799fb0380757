#include "plan/fingerprint/watched_files.h"

#include "base/files.h"
#include "base/listing.h"
#include "base/text.h"
#include "model/folder_names.h"
#include "plan/fingerprint/left_out.h"
#include "plan/fingerprint/mentioned_files.h"
#include "plan/placeholders.h"

#include <string.h>
#include <sys/stat.h>

/* Of one folder. */
enum {
    MOST_FILES = 10000,
    MOST_MB = 1024
};

static const char shell_separators[] = " ;&|<>()'\"";

typedef struct {
    const sweep_experiment *experiment;
    const sweep_entrant *entrant;
    watched_hash *watched;
    failure *why;
    /* Of the folder at hand. */
    watch_rules rules;
    bool takes_hidden;
    json_t *subfolders; /* gets their paths; or NULL */
} watch;

typedef bool (*word_visitor)(const watch *work, const char *word);

static char *fill_word(const watch *work, const json_t *words, size_t index) {
    return fill_without_run(json_string_value(json_array_get(words, index)), work->experiment,
                            work->entrant);
}

static bool visit_words(const watch *work, const json_t *words, size_t first, word_visitor visit) {
    bool ok = true;
    for (size_t i = first; ok && i < json_array_size(words); i++) {
        char *word = fill_word(work, words, i);
        ok = visit(work, word);
        free(word);
    }
    return ok;
}

static bool is_ignored(const watch *work, const char *path) {
    return is_unwatched(work->experiment, work->entrant, path);
}

/* A name need not be UTF-8, so one that is not printable gets its hash added. */
static void note_name(const watch *work, json_t *names, const char *path, const char *value) {
    char *name = watched_name(work->experiment, path), *key = printable_copy(name);
    if (strcmp(key, name) != 0) {
        char hash[HASH_TEXT_SIZE];
        format_hash(hash_text(HASH_START, name), hash);
        char *longer = format_text("%s %s", key, hash);
        free(key);
        key = longer;
    }
    json_object_set_new(names, key, json_string(value));
    free(key);
    free(name);
}

static bool watch_file_as(const watch *work, const char *path, const char *known_as) {
    uint64_t own = HASH_START;
    if (!hash_file(&work->watched->hash, path, work->why) || !hash_file(&own, path, work->why))
        return false;
    char text[HASH_TEXT_SIZE];
    format_hash(own, text);
    note_name(work, work->watched->files, known_as, text);
    return true;
}

static bool watch_file(const watch *work, const char *path) {
    return watch_file_as(work, path, path);
}

/* Only to find the fingerprint that stored runs have. */
static bool was_left_out(const watch *work, const char *path) {
    const char *name = base_name(path), *results = work->experiment->results_folder;
    char *parent = folder_of(path);
    const bool is_result = folder_has(parent, RECORD_NAME) && has_written_name(path);
    free(parent);
    return is_result || name[0] == '.' || strcmp(name, "__pycache__") == 0 ||
           (is_folder(path) &&
            (is_ignored(work, path) || folder_has(path, RECORD_NAME) ||
             folder_has(path, "shards") || (results && is_same_file(path, results))));
}

/* What changes as a sweep runs or grows, without changing the solver. */
static bool is_left_out(const void *context, const char *path) {
    const watch *work = context;
    if (is_same_file(path, work->experiment->config_path))
        return true;
    if (work->rules != WATCH_ALL)
        return was_left_out(work, path);
    if ((base_name(path)[0] == '.' && !work->takes_hidden) || is_tool_data(path) ||
        is_stored_result(work->experiment, path) || is_ignored(work, path))
        return true;
    if (work->subfolders && is_folder(path))
        json_array_append_new(work->subfolders, json_string_nocheck(path));
    return false;
}

/* Hashes the file that a word names, if there is one with any of these permissions. */
static bool hash_if_file(const watch *work, const char *word, mode_t permissions) {
    char *path = join_path(work->experiment->folder, word);
    struct stat status;
    const bool is_file =
        stat(path, &status) == 0 && S_ISREG(status.st_mode) && status.st_mode & permissions;
    const bool ok =
        !is_file || is_ignored(work, path) || is_own_stream(path) || watch_file(work, path);
    free(path);
    return ok;
}

static const char *value_of_argument(const char *argument) {
    const char *equals = argument[0] == '-' ? strchr(argument, '=') : NULL;
    return equals ? equals + 1 : argument;
}

/* An argument may be a script or a settings file, or a shell line that names a program. */
static bool hash_argument(const watch *work, const char *argument) {
    bool ok = hash_if_file(work, value_of_argument(argument), S_IRWXU | S_IRWXG | S_IRWXO);
    char *words = copy_text(argument);
    for (char *rest = strchr(words, ' ') ? words : NULL; ok && rest;)
        ok = hash_if_file(work, cut_field(&rest, shell_separators), S_IXUSR);
    free(words);
    return ok;
}

static bool hash_needed_file(const watch *work, const char *name) {
    char *path = join_path(work->experiment->folder, name);
    const bool ok = is_folder(path) || (work->rules == WATCH_ALL && is_ignored(work, path)) ||
                    watch_file(work, path);
    free(path);
    return ok;
}

static bool check_size(const watch *work, const char *folder, const file_listing *files) {
    int64_t bytes = 0;
    for (size_t i = 0; i < files->count; i++) {
        char *path = join_path(folder, files->names[i]);
        bytes += regular_file_size(path);
        free(path);
    }
    return bytes <= (int64_t)MOST_MB << 20 ||
           FAIL(work->why, "%s: holds over %d MB, which is the limit", folder, MOST_MB);
}

static bool hash_member(const watch *work, const char *path, const char *name) {
    watched_hash *watched = work->watched;
    if (watched->streams && is_own_stream(path))
        note_name(work, watched->streams, path, "");
    if (!is_ignored(work, path) && (watched->counts_own_output || !is_own_output(path))) {
        watched->hash = hash_text(watched->hash, name);
        return watch_file(work, path);
    }
    if (watched->log_count < 32 && watched->empty_logs >> watched->log_count & 1)
        watched->hash = hash_text(watched->hash, name);
    watched->log_count++;
    return true;
}

static bool hash_members(const watch *work, const char *folder) {
    file_listing files = {0};
    watched_hash *watched = work->watched;
    const watched_hash before = *watched;
    watched->files = allocated(json_object());
    bool ok = list_files(folder, is_left_out, work, MOST_FILES, &files, work->why) &&
              check_size(work, folder, &files);
    for (size_t i = 0; ok && i < files.count; i++) {
        char *path = join_path(folder, files.names[i]);
        ok = hash_member(work, path, files.names[i]);
        free(path);
    }
    free_listing(&files);
    if (ok)
        json_object_update(before.files, watched->files);
    else
        watched->hash = before.hash;
    json_decref(watched->files);
    watched->files = before.files;
    return ok;
}

/* A folder that is too large only by the present rules is watched by the earlier ones. */
static bool hash_folder(const watch *work, const char *folder) {
    if (hash_members(work, folder))
        return true;
    const failure cause = *work->why;
    watch narrower = *work;
    narrower.rules = WATCH_UNLISTED;
    if (work->rules != WATCH_ALL || !hash_members(&narrower, folder))
        return false;
    if (!work->watched->quiet)
        tell_user("%s: a change in hidden files or beside results will not be noticed (%s); list "
                  "what does not matter under \"unwatched\"",
                  work->entrant->label, cause.text);
    return true;
}

static bool hash_needed_folder(const watch *work, const char *name) {
    char *path = join_path(work->experiment->folder, name);
    watch whole = *work;
    whole.takes_hidden = true;
    const bool ok = !is_folder(path) || hash_folder(&whole, path) ||
                    FAIL_AT(work->why, "name a smaller folder, or the files that matter");
    free(path);
    return ok;
}

/* A folder that an argument merely names must not stop a sweep, but it is not dropped in silence.
 */
static void hash_named_folder(const watch *work, const char *name) {
    char *path = join_path(work->experiment->folder, name);
    const char *results = work->experiment->results_folder;
    const bool was_skipped = work->rules != WATCH_ALL && results && is_same_file(path, results) &&
                             !is_same_file(path, work->experiment->folder);
    if (name[0] && is_folder(path) && !was_skipped && !is_ignored(work, path) &&
        !hash_folder(work, path) && !work->watched->quiet)
        tell_user("%s: a change in %s will not be noticed (%s); list the files that matter under "
                  "\"depends\"",
                  work->entrant->label, name, work->why->text);
    free(path);
}

/* Such as classes:lib/solver.jar. A star in place of a file stands for its folder. */
static bool hash_path_list(const watch *work, const char *list) {
    char *parts = copy_text(list);
    bool ok = true;
    for (char *rest = parts; ok && rest;) {
        char *part = cut_field(&rest, ":");
        if (ends_with(part, "/*"))
            part[strlen(part) - 1] = '\0';
        char *path = join_path(work->experiment->folder, part);
        if (ends_with(part, ".jar") && path_exists(path) && !is_folder(path) && strchr(list, ':'))
            ok = is_ignored(work, path) || watch_file(work, path);
        else if (strspn(part, "/") < strlen(part))
            hash_named_folder(work, part);
        free(path);
    }
    free(parts);
    return ok;
}

/* In a shell line most words only look like folders, so there it takes a class path alone. */
static bool hash_argument_folders(const watch *work, const char *argument) {
    bool ok = hash_path_list(work, value_of_argument(argument));
    char *words = copy_text(argument);
    bool is_class_path = false;
    for (char *rest = words; ok && rest;) {
        const char *word = cut_field(&rest, shell_separators);
        if (!word[0])
            continue;
        const char *variable = work->rules == WATCH_ALL ? strstr(word, "PATH=") : NULL;
        if (is_class_path || variable)
            ok = hash_path_list(work, variable ? strchr(variable, '=') + 1 : word);
        is_class_path = matches_any(word, TEXTS("-cp", "-classpath", "--class-path"));
    }
    free(words);
    return ok;
}

/* Apart from what is left out, so that a log in it changes nothing. */
static bool is_empty_folder(const watch *work, const char *folder) {
    watch inner = *work;
    inner.subfolders = allocated(json_array());
    inner.takes_hidden = true;
    file_listing files = {0};
    failure ignored;
    bool empty = list_files(folder, is_left_out, &inner, MOST_FILES, &files, &ignored) &&
                 json_array_size(inner.subfolders) == 0;
    for (size_t i = 0; empty && i < files.count; i++) {
        char *path = join_path(folder, files.names[i]);
        empty = is_own_output(path);
        free(path);
    }
    free_listing(&files);
    json_decref(inner.subfolders);
    return empty;
}

/* A copy has the empty folders too. The others show in the names of their files. A sum does not
 * depend on the order in which the system lists them. */
static void hash_empty_folders(const watch *work) {
    for (size_t i = 0; i < json_array_size(work->subfolders); i++) {
        const char *path = json_string_value(json_array_get(work->subfolders, i));
        if (!is_empty_folder(work, path) || is_made_for_results(work->experiment, path))
            continue;
        char *name = watched_name(work->experiment, path);
        work->watched->hash += hash_text(HASH_START, name);
        note_name(work, work->watched->files, path, "folder");
        free(name);
    }
}

static bool hash_copied(const watch *work, const char *name) {
    char *path = join_path(work->experiment->folder, name);
    watch copied = *work;
    copied.subfolders = allocated(json_array());
    const bool ok = !name[0] || !path_exists(path) || is_ignored(work, path) ||
                    (is_folder(path) ? hash_needed_folder(&copied, name) : watch_file(work, path));
    hash_empty_folders(&copied);
    json_decref(copied.subfolders);
    free(path);
    return ok;
}

/* A name such as data/sch{n}.txt stands for a file of each case or seed. */
static bool hash_origin(const watch *work, const char *text) {
    const sweep_experiment *experiment = work->experiment;
    char *plain = fill_without_run(text, experiment, work->entrant);
    json_t *names = allocated(json_object());
    json_object_set_new_nocheck(names, plain, json_true());
    const bool varies = work->rules == WATCH_ALL && strchr(plain, '{');
    const size_t seeds =
        holds_placeholder(text, placeholder_name(PLACEHOLDER_SEED)) ? experiment->seed_count : 1;
    for (size_t i = 0; varies && i < experiment->case_count * seeds; i++) {
        const sweep_run run = {work->entrant, &experiment->cases[i / seeds],
                               experiment->seeds[i % seeds]};
        char *name =
            fill_placeholders(text, &(placeholder_values){experiment->folder, work->entrant->params,
                                                          &run, "", "", ""});
        json_object_set_new_nocheck(names, name, json_true());
        free(name);
    }
    bool ok = true;
    const char *name;
    json_t *unused;
    json_object_foreach(names, name, unused) {
        ok = ok && hash_copied(work, name);
    }
    json_decref(names);
    free(plain);
    return ok;
}

static bool is_watched_already(const watch *work, const char *path) {
    char *name = watched_name(work->experiment, path);
    const bool found = json_object_get(work->watched->files, name) ||
                       is_same_file(path, work->entrant->external.program);
    free(name);
    return found;
}

static bool hash_mentioned_files(const watch *work) {
    json_t *words = allocated(json_array());
    for (size_t i = 0; i < json_array_size(work->entrant->external.command); i++) {
        char *word = fill_word(work, work->entrant->external.command, i);
        json_array_append_new(words, json_string_nocheck(word));
        free(word);
    }
    json_t *found = find_mentioned_files(work->experiment->folder, words), *unused;
    bool ok = true;
    const char *path;
    json_object_foreach(found, path, unused) {
        if (is_ignored(work, path) || is_watched_already(work, path) || is_own_output(path) ||
            is_stored_result(work->experiment, path) ||
            is_same_file(path, work->experiment->config_path))
            continue;
        char *name = watched_name(work->experiment, path);
        if (is_folder(path))
            hash_named_folder(work, name);
        else
            ok = ok && watch_file(work, path);
        free(name);
    }
    json_decref(found);
    json_decref(words);
    return ok;
}

static bool hash_further_files(const watch *work) {
    const external_solver *solver = &work->entrant->external;
    bool ok = visit_words(work, solver->command, 1, hash_argument_folders) &&
              visit_words(work, solver->depends, 0, hash_needed_folder) &&
              (!solver->input || hash_origin(work, solver->input));
    const char *path;
    json_t *origin;
    json_object_foreach(solver->files, path, origin) {
        ok = ok && hash_origin(work, json_string_value(origin));
    }
    return ok;
}

bool hash_watched_files(const sweep_experiment *experiment, const sweep_entrant *entrant,
                        watched_hash *watched, failure *why) {
    const watch work = {experiment, entrant, watched, why, .rules = watched->rules};
    const external_solver *solver = &entrant->external;
    char *program = fill_word(&work, solver->command, 0);
    const bool ok = watch_file_as(&work, solver->program, program) &&
                    visit_words(&work, solver->command, 1, hash_argument) &&
                    visit_words(&work, solver->depends, 0, hash_needed_file) &&
                    (work.rules < WATCH_UNLISTED || hash_further_files(&work)) &&
                    (work.rules < WATCH_ALL || hash_mentioned_files(&work));
    free(program);
    return ok;
}
