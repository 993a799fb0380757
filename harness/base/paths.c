#include "base/paths.h"

#include "platform/platform.h"

#include <ctype.h>
#include <dirent.h>
#include <libgen.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

bool path_exists(const char *path) {
    return access(path, F_OK) == 0;
}

bool folder_has(const char *folder, const char *name) {
    char *path = join_path(folder, name);
    const bool found = path_exists(path);
    free(path);
    return found;
}

bool is_taken(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0;
}

bool is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

int64_t regular_file_size(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : -1;
}

int64_t change_time_ns(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0)
        return 0;
    const struct timespec changed = modification_time(&status);
    return (int64_t)changed.tv_sec * 1000000000 + changed.tv_nsec;
}

const char *base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

size_t stem_length(const char *name) {
    const char *dot = strrchr(name, '.');
    return dot && dot > name && (dot[1] < '0' || dot[1] > '9') ? (size_t)(dot - name)
                                                               : strlen(name);
}

const char *extension_of(const char *path) {
    return base_name(path) + stem_length(base_name(path));
}

char *join_path(const char *folder, const char *name) {
    if (name[0] == '/' || strcmp(folder, ".") == 0)
        return copy_text(name);
    const bool has_slash = folder[0] && folder[strlen(folder) - 1] == '/';
    return format_text("%s%s%s", folder, has_slash ? "" : "/", name);
}

char *absolute_path(const char *path) {
    char *here = getcwd(NULL, 0);
    char *absolute = join_path(here ? here : ".", path);
    free(here);
    return absolute;
}

char *folder_of(const char *path) {
    char *scratch = copy_text(path);
    char *folder = copy_text(dirname(scratch));
    free(scratch);
    return folder;
}

const char *path_below(const char *folder, const char *path) {
    const size_t length = strcmp(folder, "/") == 0 ? 0 : strlen(folder);
    if (strncmp(path, folder, length) != 0 || (path[length] && path[length] != '/'))
        return NULL;
    return path + length + (path[length] == '/');
}

/* Spares the listing of a folder on most disks. */
static bool exists_in_both_cases(const char *path) {
    char *swapped = copy_text(path);
    for (char *letter = swapped + (base_name(path) - path); *letter; letter++) {
        const int byte = (unsigned char)*letter;
        *letter = (char)(islower(byte) ? toupper(byte) : tolower(byte));
    }
    const bool found = is_taken(path) && is_taken(swapped);
    free(swapped);
    return found;
}

char *name_in_other_case(const char *path) {
    if (!exists_in_both_cases(path))
        return NULL;
    char *folder = folder_of(path), *found = NULL;
    DIR *listing = opendir(folder);
    free(folder);
    if (!listing)
        return NULL;
    const char *name = base_name(path);
    const struct dirent *entry;
    while ((entry = readdir(listing)) && strcmp(entry->d_name, name) != 0)
        if (!found && strcasecmp(entry->d_name, name) == 0)
            found = copy_text(entry->d_name);
    if (entry) {
        free(found);
        found = NULL;
    }
    closedir(listing);
    return found;
}

bool check_letter_case(const char *path, failure *why) {
    char *listed = name_in_other_case(path);
    if (!listed)
        return true;
    describe_failure(why,
                     "%s: would replace %s, as this disk ignores letter case; rename that, or "
                     "write to another place",
                     path, listed);
    free(listed);
    return false;
}

static bool is_listed_otherwise(const char *path, size_t length) {
    char *start = copy_start(path, length), *listed = name_in_other_case(start);
    const bool found = listed != NULL;
    free(start);
    free(listed);
    return found;
}

static bool differ_only_in_case(const char *path, const char *other) {
    char *x = realpath(path, NULL), *y = realpath(other, NULL);
    bool same = x && y && strcasecmp(x, y) == 0;
    /* Names that a folder lists side by side are two files. */
    for (size_t start = 0, end; same && x[start]; start = end) {
        end = start + 1 + strcspn(x + start + 1, "/");
        same = strncmp(x + start, y + start, end - start) == 0 || is_listed_otherwise(x, end) ||
               is_listed_otherwise(y, end);
    }
    free(x);
    free(y);
    return same;
}

/* Some disks, such as exFAT under FUSE, give each spelling an inode number of its own. */
bool is_same_file(const char *path, const char *other) {
    struct stat x, y;
    return stat(path, &x) == 0 && stat(other, &y) == 0 && x.st_dev == y.st_dev &&
           (x.st_ino == y.st_ino || differ_only_in_case(path, other));
}
