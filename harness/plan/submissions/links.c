#include "plan/submissions/links.h"

#include "base/files.h"
#include "base/listing.h"
#include "plan/option_keys.h"
#include "plan/submissions/name_pattern.h"

#include <limits.h>
#include <string.h>
#include <unistd.h>

/* Those that it takes to reach the path. */
static size_t count_links(const char *path) {
    enum {
        MOST_LINKS = 64
    };
    size_t count = 0;
    char *rest = copy_text(path);
    while (count < MOST_LINKS && strcmp(rest, ".") != 0 && rest[strspn(rest, "/")]) {
        for (size_t end = strlen(rest); rest[end - 1] == '/';)
            rest[--end] = '\0';
        char target[PATH_MAX] = "";
        const bool is_link = readlink(rest, target, sizeof target - 1) > 0;
        char *folder = folder_of(rest);
        free(rest);
        rest = is_link ? join_path(folder, target) : copy_text(folder);
        free(folder);
        count += is_link;
    }
    free(rest);
    return count;
}

resolved_path *resolve_paths(const sweep_experiment *experiment) {
    resolved_path *paths = allocate(experiment->entrant_count, sizeof *paths);
    for (size_t m = 0; m < experiment->entrant_count; m++) {
        const sweep_entrant *entrant = &experiment->entrants[m];
        paths[m].real = is_from_files(entrant) ? realpath(entrant->imported.source, NULL) : NULL;
        paths[m].link_count = paths[m].real ? count_links(entrant->imported.source) : 0;
    }
    return paths;
}

void free_paths(resolved_path *paths, size_t count) {
    for (size_t m = 0; m < count; m++)
        free(paths[m].real);
    free(paths);
}

/* A config may take different results from one file. */
static bool are_read_alike(const sweep_entrant *x, const sweep_entrant *y) {
    json_t *of_x = pack_options(x), *of_y = pack_options(y);
    const bool alike = json_equal(of_x, of_y) &&
                       is_same_text(x->imported.pattern, y->imported.pattern) &&
                       is_same_text(json_string_value(json_object_get(x->entry, "entrant")),
                                    json_string_value(json_object_get(y->entry, "entrant")));
    json_decref(of_x);
    json_decref(of_y);
    return alike;
}

bool check_path_is_own(sweep_experiment *experiment, const resolved_path *paths, size_t method,
                       failure *why) {
    const resolved_path *own = &paths[method];
    imported_results *imported = &experiment->entrants[method].imported;
    const char *rival = NULL;
    for (size_t m = 0; own->link_count > 0 && m < experiment->entrant_count; m++) {
        const resolved_path *other = &paths[m];
        if (!other->real || other->link_count > own->link_count ||
            (!path_below(other->real, own->real) && !path_below(own->real, other->real)) ||
            !are_read_alike(&experiment->entrants[method], &experiment->entrants[m]))
            continue;
        const char *path = experiment->entrants[m].imported.source;
        if (other->link_count < own->link_count)
            return FAIL(why,
                        "%s: not graded, as a link gives it the files of %s; put the entrant's own "
                        "in its place",
                        imported->source, path);
        if (m < method && strcmp(own->real, other->real) == 0 &&
            strcmp(path, imported->source) != 0)
            rival = path;
    }
    if (rival)
        add_unplaced_fault(&imported->entered,
                           format_text("%s and %s lead to the same files, and both are graded on "
                                       "them; remove the one that does not own them",
                                       rival, imported->source));
    return true;
}

/* The length of the name up to the slash after {entrant}, or 0 if that is in the file's own. */
static size_t owners_folder_length(const char *pattern, const char *name) {
    const char *end = strchr(strstr(pattern, "{entrant}"), '/');
    size_t length = 0;
    for (const char *at = pattern; end && at <= end; at++)
        if (*at == '/' && strchr(name + length, '/'))
            length += strcspn(name + length, "/") + 1;
    return length;
}

bool is_own_file(const sweep_experiment *experiment, const char *folder, const char *pattern,
                 const char *name, const char *owner) {
    char *path = join_path(folder, name);
    char *top = realpath(folder, NULL), *real = realpath(path, NULL);
    const char *target = top && real ? path_below(top, real) : NULL;
    const size_t length = owners_folder_length(pattern, name);
    submitted_result named = {0};
    const bool is_own =
        target &&
        (strcmp(target, name) == 0 || (length > 0 && strncmp(target, name, length) == 0) ||
         (read_name_by_pattern(experiment, pattern, target, &named, &(failure){""}) == NAME_READ &&
          is_same_text(named.origin.entrant, owner)));
    free_result(&named);
    free(real);
    free(top);
    free(path);
    return is_own;
}
