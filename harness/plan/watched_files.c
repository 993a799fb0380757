#include "plan/watched_files.h"

#include "base/files.h"
#include "base/listing.h"
#include "base/scan.h"
#include "model/folder_names.h"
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
    const experiment *plan;
    const entrant *method;
    watched_hash *watched;
    failure *why;
} watch;

typedef bool (*word_visitor)(const watch *work, const char *word);

static char *fill_word(const watch *work, const char *word) {
    return fill_placeholders(word, &(placeholder_values){.config_folder = work->plan->folder,
                                                         .params = work->method->params});
}

static bool visit_words(const watch *work, const json_t *words, size_t first, word_visitor visit) {
    bool ok = true;
    for (size_t i = first; ok && i < json_array_size(words); i++) {
        char *word = fill_word(work, json_string_value(json_array_get(words, i)));
        ok = visit(work, word);
        free(word);
    }
    return ok;
}

static bool is_unwatched(const watch *work, const char *path) {
    const json_t *names = work->method->external.unwatched;
    bool found = false;
    for (size_t i = 0; !found && i < json_array_size(names); i++) {
        char *name = fill_word(work, json_string_value(json_array_get(names, i)));
        char *other = join_path(work->plan->folder, name);
        found = is_same_file(path, other);
        free(name);
        free(other);
    }
    return found;
}

static bool has_entry(const char *folder, const char *name) {
    char *path = join_path(folder, name);
    const bool found = path_exists(path);
    free(path);
    return found;
}

/* What changes as a sweep runs or grows, without changing the solver. */
static bool is_left_out(const void *context, const char *path) {
    const watch *work = context;
    const char *name = base_name(path), *results = work->plan->results_folder;
    char *parent = folder_of(path);
    const bool is_result = has_entry(parent, RECORD_NAME) && has_written_name(path);
    free(parent);
    if (is_result || name[0] == '.' || strcmp(name, "__pycache__") == 0 || is_unwatched(work, path))
        return true;
    if (!is_folder(path))
        return is_same_file(path, work->plan->config_path);
    return has_entry(path, RECORD_NAME) || has_entry(path, "shards") ||
           (results && is_same_file(path, results));
}

/* Hashes the file that a word names, if there is one with any of these permissions. */
static bool hash_if_file(const watch *work, const char *word, mode_t permissions) {
    char *path = join_path(work->plan->folder, word);
    struct stat status;
    const bool is_file =
        stat(path, &status) == 0 && S_ISREG(status.st_mode) && status.st_mode & permissions;
    const bool ok =
        !is_file || is_unwatched(work, path) || hash_file(&work->watched->hash, path, work->why);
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
    char *path = join_path(work->plan->folder, name);
    const bool ok = is_folder(path) || hash_file(&work->watched->hash, path, work->why);
    free(path);
    return ok;
}

bool hash_named_files(const experiment *plan, const entrant *method, watched_hash *watched,
                      failure *why) {
    const watch work = {plan, method, watched, why};
    return hash_file(&watched->hash, method->external.program, why) &&
           visit_words(&work, method->external.command, 1, hash_argument) &&
           visit_words(&work, method->external.depends, 0, hash_needed_file);
}

static bool hash_further_file(const watch *work, const char *path) {
    const int64_t changed_ns = change_time_ns(path);
    if (changed_ns > work->watched->last_change_ns)
        work->watched->last_change_ns = changed_ns;
    return hash_file(&work->watched->hash, path, work->why);
}

static bool check_size(const watch *work, const char *folder, const file_listing *files) {
    int64_t bytes = 0;
    for (size_t i = 0; i < files->count; i++) {
        char *path = join_path(folder, files->names[i]);
        struct stat status;
        bytes += stat(path, &status) == 0 ? status.st_size : 0;
        free(path);
    }
    return bytes <= (int64_t)MOST_MB << 20 ||
           FAIL(work->why, "%s: holds over %d MB, which is the limit", folder, MOST_MB);
}

static bool hash_folder(const watch *work, const char *folder) {
    file_listing files = {0};
    const uint64_t before = work->watched->hash;
    bool ok = list_files(folder, is_left_out, work, MOST_FILES, &files, work->why) &&
              check_size(work, folder, &files);
    for (size_t i = 0; ok && i < files.count; i++) {
        char *path = join_path(folder, files.names[i]);
        work->watched->hash = hash_text(work->watched->hash, files.names[i]);
        ok = hash_further_file(work, path);
        free(path);
    }
    free_listing(&files);
    if (!ok)
        work->watched->hash = before;
    return ok;
}

static bool hash_needed_folder(const watch *work, const char *name) {
    char *path = join_path(work->plan->folder, name);
    const bool ok = !is_folder(path) || hash_folder(work, path) ||
                    FAIL_AT(work->why, "name a smaller folder, or the files that matter");
    free(path);
    return ok;
}

/* A folder that an argument merely names must not stop a sweep, but it is not dropped in silence.
 */
static void hash_named_folder(const watch *work, const char *name) {
    char *path = join_path(work->plan->folder, name);
    const char *results = work->plan->results_folder;
    const bool is_results =
        results && is_same_file(path, results) && !is_same_file(path, work->plan->folder);
    if (name[0] && is_folder(path) && !is_results && !is_unwatched(work, path) &&
        !hash_folder(work, path) && !work->watched->quiet)
        tell_user("%s: a change in %s will not be noticed (%s); list the files that matter under "
                  "\"depends\"",
                  work->method->label, name, work->why->text);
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
        char *path = join_path(work->plan->folder, part);
        if (ends_with(part, ".jar") && path_exists(path) && !is_folder(path) && strchr(list, ':'))
            ok = is_unwatched(work, path) || hash_further_file(work, path);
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
        ok = !is_class_path || hash_path_list(work, word);
        is_class_path = strcmp(word, "-cp") == 0 || strcmp(word, "-classpath") == 0 ||
                        strcmp(word, "--class-path") == 0;
    }
    free(words);
    return ok;
}

/* One that depends on the case names no file until it is run. */
static bool hash_origin(const watch *work, const char *text) {
    char *name = fill_word(work, text);
    char *path = join_path(work->plan->folder, name);
    const bool ok =
        !name[0] || !path_exists(path) || is_unwatched(work, path) ||
        (is_folder(path) ? hash_needed_folder(work, name) : hash_further_file(work, path));
    free(name);
    free(path);
    return ok;
}

bool hash_further_files(const experiment *plan, const entrant *method, watched_hash *watched,
                        failure *why) {
    const watch work = {plan, method, watched, why};
    const external_solver *solver = &method->external;
    bool ok = visit_words(&work, solver->command, 1, hash_argument_folders) &&
              visit_words(&work, solver->depends, 0, hash_needed_folder) &&
              (!solver->input || hash_origin(&work, solver->input));
    const char *path;
    json_t *origin;
    json_object_foreach(solver->files, path, origin) {
        ok = ok && hash_origin(&work, json_string_value(origin));
    }
    return ok;
}
