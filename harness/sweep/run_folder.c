#include "sweep/run_folder.h"

#include "base/files.h"
#include "model/benchmark.h"
#include "plan/fingerprint/left_out.h"
#include "store/instances.h"

#include <fnmatch.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

enum {
    MOST_FILES = 100000
};

/* A generated instance comes with the others of its size, as in OR-Library. A user's own is
 * repeated until it is the k-th, and so is one whose sibling would pass the library's limits. */
static bool save_orlib(const char *path, const sweep_instance *instance, failure *why) {
    draft file;
    if (!open_draft(&file, ".", path, why))
        return false;
    const int32_t count = has_generator(instance) ? BENCHMARK_MAX_K : instance->k;
    fprintf(file.stream, "%4" PRId32 "\n", count);
    for (int32_t k = 1; k <= count; k++) {
        sweep_instance sibling = *instance;
        sibling.k = k;
        cdd_instance *generated;
        failure ignored;
        const cdd_instance *jobs =
            has_generator(instance) && generate_jobs(&sibling, &generated, &ignored)
                ? generated
                : borrow_jobs(instance);
        write_orlib_instance(file.stream, jobs);
        return_jobs(instance, jobs);
    }
    return publish_draft(&file, why);
}

static bool save_copy(const char *path, const sweep_instance *instance, failure *why) {
    const cdd_instance *jobs = borrow_jobs(instance);
    const bool ok = save_instance(".", path, jobs, why);
    return_jobs(instance, jobs);
    return ok;
}

static bool make_parent(const char *path, failure *why) {
    char *parent = folder_of(path);
    const bool ok = make_folder(parent, why);
    free(parent);
    return ok;
}

/* A listing has files alone, so this notes the folders on its way. */
static bool is_not_copied(const void *context, const char *path) {
    json_t *const *folders = context;
    if (is_never_copied(path))
        return true;
    if (is_folder(path))
        json_array_append_new(*folders, json_string_nocheck(path));
    return false;
}

static bool copy_folder(const char *from, const char *to, failure *why) {
    file_listing files = {0};
    json_t *folders = allocated(json_array());
    bool ok =
        make_folder(to, why) && list_files(from, is_not_copied, &folders, MOST_FILES, &files, why);
    for (size_t i = 0; ok && i < json_array_size(folders); i++) {
        char *copy =
            format_text("%s/%s", to, json_string_value(json_array_get(folders, i)) + strlen(from));
        ok = make_folder(copy, why);
        free(copy);
    }
    json_decref(folders);
    for (size_t i = 0; ok && i < files.count; i++) {
        char *origin = join_path(from, files.names[i]), *copy = join_path(to, files.names[i]);
        ok = copy_file(origin, copy, why);
        free(origin);
        free(copy);
    }
    free_listing(&files);
    return ok;
}

/* A filled path as seen from a folder. */
static char *locate(const run_folder *folder, const char *from, const char *text) {
    char *name = fill_placeholders(text, &folder->values), *path = join_path(from, name);
    char *absolute = absolute_path(path);
    free(name);
    free(path);
    return absolute;
}

static bool supply(const run_folder *folder, const char *name, const char *origin_name,
                   failure *why) {
    char *path = locate(folder, folder->private_folder, name);
    char *origin = locate(folder, folder->values.config_folder, origin_name);
    const bool ok = !origin_name[0]     ? make_folder(path, why)
                    : is_folder(origin) ? copy_folder(origin, path, why)
                                        : make_parent(path, why) && copy_file(origin, path, why);
    free(path);
    free(origin);
    return ok;
}

/* The folders that the answer's pattern names before its first wildcard. */
static bool make_answer_folder(const run_folder *folder, const char *answer, failure *why) {
    char *pattern = fill_placeholders(answer, &folder->values);
    pattern[strcspn(pattern, "*?[")] = '\0';
    char *path = format_text("%s/%s_", folder->private_folder, pattern);
    const bool ok = make_parent(path, why);
    free(pattern);
    free(path);
    return ok;
}

static bool is_link(const void *context, const char *path) {
    (void)context;
    struct stat status;
    return lstat(path, &status) != 0 || S_ISLNK(status.st_mode);
}

static bool prepare_private_folder(run_folder *folder, failure *why) {
    const external_solver *solver = &folder->run.entrant->external;
    folder->private_folder = join_path(folder->path, "work");
    bool ok = make_folder(folder->private_folder, why) &&
              (!solver->answer || make_answer_folder(folder, solver->answer, why));
    const char *name;
    json_t *origin;
    json_object_foreach(solver->files, name, origin) {
        ok = ok && supply(folder, name, json_string_value(origin), why);
    }
    return ok &&
           list_files(folder->private_folder, is_link, NULL, MOST_FILES, &folder->supplied, why);
}

static bool prepare_input(run_folder *folder, failure *why) {
    const external_solver *solver = &folder->run.entrant->external;
    if (solver->input)
        folder->input_path = locate(folder, folder->values.config_folder, solver->input);
    if (!solver->input_text)
        return true;
    char *text = fill_placeholders(solver->input_text, &folder->values);
    folder->input_path = join_path(folder->path, "input.txt");
    const bool ok = write_file(".", folder->input_path, text, strlen(text), why);
    free(text);
    return ok;
}

bool prepare_run_folder(run_folder *folder, const sweep_experiment *experiment, sweep_run run,
                        const char *path, failure *why) {
    const external_solver *solver = &run.entrant->external;
    const sweep_instance *instance = run.the_case->instance;
    *folder = (run_folder){.run = run,
                           .path = copy_text(path),
                           .instance_path = join_path(path, "instance.txt"),
                           .orlib_path = format_text("%s/sch%" PRId32 ".txt", path, instance->n),
                           .output_path = join_path(path, "answer.txt")};
    folder->values =
        (placeholder_values){experiment->folder,    run.entrant->params, &folder->run,
                             folder->instance_path, folder->orlib_path,  folder->output_path};
    return make_folder(path, why) &&
           (!uses_placeholder(solver, placeholder_name(PLACEHOLDER_INSTANCE)) ||
            save_copy(folder->instance_path, instance, why)) &&
           (!uses_placeholder(solver, placeholder_name(PLACEHOLDER_ORLIB)) ||
            save_orlib(folder->orlib_path, instance, why)) &&
           prepare_input(folder, why) &&
           (!has_private_folder(solver) || prepare_private_folder(folder, why));
}

void remove_run_folder(run_folder *folder) {
    remove_folder(folder->path);
    free(folder->path);
    free(folder->instance_path);
    free(folder->orlib_path);
    free(folder->output_path);
    free(folder->input_path);
    free(folder->private_folder);
    free_listing(&folder->supplied);
}

bool list_new_files(const run_folder *folder, file_listing *found, failure *why) {
    const bool ok = (!is_link(NULL, folder->private_folder) ||
                     FAIL(why, "it removed or replaced its folder")) &&
                    list_files(folder->private_folder, is_link, NULL, MOST_FILES, found, why);
    size_t kept = 0;
    for (size_t i = 0; i < found->count; i++) {
        if (is_listed(&folder->supplied, found->names[i]))
            free(found->names[i]);
        else
            found->names[kept++] = found->names[i];
    }
    found->count = kept;
    return ok;
}

bool has_answer_file(const external_solver *solver) {
    return solver->answer || uses_placeholder(solver, placeholder_name(PLACEHOLDER_OUTPUT));
}

static char *match_answer(const char *pattern, const file_listing *files, failure *why) {
    while (strncmp(pattern, "./", 2) == 0)
        pattern += 2;
    const char *match = NULL;
    for (size_t i = 0; i < files->count; i++) {
        if (fnmatch(pattern, files->names[i], FNM_PATHNAME | FNM_PERIOD) != 0)
            continue;
        if (match) {
            describe_failure(why, "both %s and %s match %s; make \"answer\" match one file", match,
                             files->names[i], pattern);
            return NULL;
        }
        match = files->names[i];
    }
    if (!match)
        describe_failure(why, "no new file matches %s; it wrote %s%s", pattern,
                         files->count ? files->names[0] : "none",
                         files->count > 1 ? " and others" : "");
    return match ? copy_text(match) : NULL;
}

char *find_answer_file(const run_folder *folder, char **name, failure *why) {
    const char *answer = folder->run.entrant->external.answer;
    if (!answer) {
        struct stat status;
        *name = copy_text("{output}");
        if (stat(folder->output_path, &status) == 0 && S_ISREG(status.st_mode))
            return copy_text(folder->output_path);
        describe_failure(why, "it wrote no file at {output}");
        return NULL;
    }
    file_listing files = {0};
    char *pattern = fill_placeholders(answer, &folder->values);
    *name = list_new_files(folder, &files, why) ? match_answer(pattern, &files, why) : NULL;
    free(pattern);
    free_listing(&files);
    return *name ? join_path(folder->private_folder, *name) : NULL;
}
