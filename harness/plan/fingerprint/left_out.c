#include "plan/fingerprint/left_out.h"

#include "base/files.h"
#include "base/text.h"
#include "model/folder_names.h"
#include "plan/placeholders.h"

#include <fnmatch.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *below(const char *folder, const char *path) {
    const size_t length = folder ? strlen(folder) : 0;
    const bool inside = length > 0 && strncmp(path, folder, length) == 0 &&
                        (path[length] == '/' || folder[length - 1] == '/');
    return inside ? path + length + strspn(path + length, "/") : NULL;
}

char *watched_name(const sweep_experiment *experiment, const char *path) {
    char *resolved = realpath(experiment->folder, NULL),
         *absolute = absolute_path(experiment->folder);
    const char *const spellings[] = {experiment->folder, absolute, resolved};
    const char *name = NULL;
    for (size_t i = 0; !name && i < COUNT_OF(spellings); i++)
        name = below(spellings[i], path);
    name = name ? name : path;
    while (below(".", name))
        name = below(".", name);
    char *copy = copy_text(name);
    free(resolved);
    free(absolute);
    return copy;
}

static bool covers(const sweep_experiment *experiment, const char *entry, const char *path) {
    char *pattern = watched_name(experiment, entry), *name = watched_name(experiment, path);
    if (ends_with(pattern, "/"))
        pattern[strlen(pattern) - 1] = '\0';
    bool found = is_same_file(entry, path);
    for (char *end = name + strlen(name); !found && end; end = strrchr(name, '/')) {
        *end = '\0';
        found = strcmp(pattern, name) == 0 || fnmatch(pattern, name, FNM_PATHNAME) == 0;
    }
    free(pattern);
    free(name);
    return found;
}

bool is_unwatched(const sweep_experiment *experiment, const sweep_entrant *entrant,
                  const char *path) {
    const json_t *names = entrant->external.unwatched;
    bool found = false;
    for (size_t i = 0; !found && i < json_array_size(names); i++) {
        char *name =
            fill_without_run(json_string_value(json_array_get(names, i)), experiment, entrant);
        char *entry = join_path(experiment->folder, name);
        found = covers(experiment, entry, path);
        free(name);
        free(entry);
    }
    return found;
}

bool is_own_stream(const char *path) {
    struct stat file, stream;
    if (stat(path, &file) != 0)
        return false;
    for (int descriptor = STDOUT_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        if (fstat(descriptor, &stream) == 0 && stream.st_dev == file.st_dev &&
            stream.st_ino == file.st_ino)
            return true;
    return false;
}

static bool opens_like(const char *path, const char *const *patterns) {
    char opening[512] = "";
    FILE *stream = regular_file_size(path) >= 0 ? fopen(path, "rbe") : NULL;
    if (!stream)
        return false;
    opening[fread(opening, 1, sizeof opening - 1, stream)] = '\0';
    fclose(stream);
    return matches_any(opening, patterns);
}

/* As tee or a scheduler leaves it before cdd has said anything. */
static bool is_empty_log(const char *path) {
    return matches_any(base_name(path), TEXTS("log", "log[-_.0-9]*", "*[-_.]log", "*[-_.]log.txt",
                                              "out*.txt", "*.out", "*.err")) &&
           regular_file_size(path) == 0;
}

bool is_own_output(const char *path) {
    static const char *const openings[] = {
        "instance,n,k,h,due_date,method,seed,cost,*",
        "{\"instance\":*\"due_date\":*\"method\":*\"seed\":*\"status\":*",
        "Table 1. Mean deviation *",
        "Shard *`cdd merge`*",
        "*\n  command  *\n  folder   *",
        "PASS: * runs missing or failed*",
        "cdd: *[0-9] stored, [0-9]* to do on *",
        "nohup: *[0-9] stored, [0-9]* to do on *",
        NULL};
    return is_own_stream(path) || is_empty_log(path) || opens_like(path, openings);
}

/* A sweep that is just starting has an empty record and no manifest yet. */
static bool holds_sweep(const char *folder) {
    char *record = join_path(folder, RECORD_NAME), *manifest = join_path(folder, MANIFEST_NAME);
    struct stat status;
    const bool found =
        stat(record, &status) == 0 &&
        (status.st_size == 0 || opens_like(manifest, TEXTS("{*\"format_version\"*")));
    free(record);
    free(manifest);
    return found;
}

/* slurm.sh keeps DIR/logs beside DIR/shards. */
static bool is_cluster_log(const char *folder, const char *name) {
    char *shards = join_path(folder, "../shards");
    const bool found = strcmp(base_name(folder), "logs") == 0 && is_folder(shards) &&
                       matches_any(name, TEXTS("shard-*", "merge*"));
    free(shards);
    return found;
}

bool is_stored_result(const sweep_experiment *experiment, const char *path) {
    char *parent = folder_of(path);
    const bool in_results =
        holds_sweep(parent) ||
        (experiment->results_folder && is_same_file(parent, experiment->results_folder));
    const bool found =
        (in_results && has_written_name(path)) || is_cluster_log(parent, base_name(path));
    free(parent);
    return found;
}

bool is_made_for_results(const sweep_experiment *experiment, const char *folder) {
    char *absolute = absolute_path(folder);
    char *shards = join_path(folder, "../shards");
    bool found = holds_sweep(folder) || fnmatch("*/shards/[0-9]*", absolute, 0) == 0 ||
                 is_same_file(folder, shards) ||
                 (ends_with(absolute, "/logs") && is_folder(shards));
    char *results = absolute_path(experiment->results_folder ? experiment->results_folder : "/");
    for (char *end = results + strlen(results); !found && end; end = strrchr(results, '/')) {
        *end = '\0';
        found = is_same_file(results, folder);
    }
    free(results);
    free(shards);
    free(absolute);
    return found;
}

bool is_never_copied(const char *path) {
    const char *name = base_name(path);
    return strcmp(name, SCRATCH_NAME) == 0 || strcmp(name, ".git") == 0;
}

bool is_tool_data(const char *path) {
    return matches_any(base_name(path),
                       TEXTS("__pycache__", ".hg", ".svn", ".DS_Store", ".*.sw?", ".nfs*",
                             ".vscode", ".idea", ".*_cache", ".ipynb_checkpoints")) ||
           is_never_copied(path);
}
