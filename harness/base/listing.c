#include "base/listing.h"

#include "base/paths.h"

#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

typedef struct {
    const char *top;
    path_filter leave_out;
    const void *context;
    size_t most;
    size_t seen;
    file_listing *found;
    const char *boundary; /* the real path of the top, if links must stay inside it; or NULL */
} listing_work;

typedef struct open_folder {
    const struct open_folder *parent;
    const char *name; /* from the top */
    struct stat status;
} open_folder;

static bool is_being_listed(const open_folder *folder, const struct stat *status) {
    for (; folder; folder = folder->parent)
        if (folder->status.st_dev == status->st_dev && folder->status.st_ino == status->st_ino)
            return true;
    return false;
}

/* Takes the cause. */
static void omit(const listing_work *work, const char *name, char *cause) {
    file_listing *found = work->found;
    found->omitted = grow(found->omitted, found->omitted_count, sizeof *found->omitted);
    found->omitted[found->omitted_count].name = copy_text(name);
    found->omitted[found->omitted_count++].cause = cause;
}

/* NULL for a file or a folder inside the boundary, whose status it then gives. */
static char *cause_to_omit(const char *boundary, const char *path, struct stat *status) {
    if (lstat(path, status) != 0)
        return format_text("cannot open: %s", strerror(errno));
    if (S_ISLNK(status->st_mode)) {
        char *target = stat(path, status) == 0 ? realpath(path, NULL) : NULL;
        if (!target)
            return format_text("cannot follow the link: %s", strerror(errno));
        const bool is_inside = path_below(boundary, target) != NULL;
        free(target);
        if (!is_inside)
            return copy_text("the link leads out of the folder");
    }
    return S_ISDIR(status->st_mode) || S_ISREG(status->st_mode)
               ? NULL
               : copy_text("it is a pipe, a socket or a device");
}

static bool is_wanted(const listing_work *work, const char *name, const char *path,
                      struct stat *status) {
    if (!work->boundary)
        return stat(path, status) == 0 && !work->leave_out(work->context, path);
    if (work->leave_out(work->context, path))
        return false;
    char *cause = cause_to_omit(work->boundary, path, status);
    if (cause)
        omit(work, name, cause);
    return !cause;
}

static bool list_folder(listing_work *work, const open_folder *folder, failure *why);

static bool list_entry(listing_work *work, const open_folder *folder, const char *entry,
                       failure *why) {
    if (++work->seen > work->most)
        return FAIL(why, "%s: holds over %zu files and folders, which is the limit", work->top,
                    work->most);
    char *name = join_path(folder->name, entry);
    char *path = join_path(work->top, name);
    open_folder inner = {.parent = folder, .name = name};
    const bool wanted = is_wanted(work, name, path, &inner.status);
    bool ok = true;
    if (wanted && S_ISDIR(inner.status.st_mode) && !is_being_listed(folder, &inner.status)) {
        ok = list_folder(work, &inner, why);
    } else if (wanted && S_ISREG(inner.status.st_mode)) {
        file_listing *found = work->found;
        found->names = grow(found->names, found->count, sizeof *found->names);
        found->names[found->count++] = copy_text(name);
    }
    free(name);
    free(path);
    return ok;
}

static bool list_folder(listing_work *work, const open_folder *folder, failure *why) {
    char *path = folder->parent ? join_path(work->top, folder->name) : copy_text(work->top);
    struct dirent **entries = NULL;
    const int count = scandir(path, &entries, NULL, NULL);
    bool ok = true;
    if (count < 0 && work->boundary && folder->parent)
        omit(work, folder->name, format_text("cannot list the folder: %s", strerror(errno)));
    else if (count < 0)
        ok = FAIL(why, "%s: cannot list the folder: %s", path, strerror(errno));
    for (int i = 0; i < count; i++) {
        const char *entry = entries[i]->d_name;
        if (ok && strcmp(entry, ".") != 0 && strcmp(entry, "..") != 0)
            ok = list_entry(work, folder, entry, why);
        free(entries[i]);
    }
    free(entries);
    free(path);
    return ok;
}

static int compare_names(const void *left, const void *right) {
    return strcmp(*(char *const *)left, *(char *const *)right);
}

static int compare_omitted(const void *left, const void *right) {
    return strcmp(((const omitted_entry *)left)->name, ((const omitted_entry *)right)->name);
}

static bool list_top(listing_work *work, failure *why) {
    file_listing *found = work->found;
    open_folder top = {.name = "."};
    if (stat(work->top, &top.status) != 0)
        return FAIL(why, "%s: cannot open: %s", work->top, strerror(errno));
    const bool ok = list_folder(work, &top, why);
    if (found->count > 1)
        qsort(found->names, found->count, sizeof *found->names, compare_names);
    if (found->omitted_count > 1)
        qsort(found->omitted, found->omitted_count, sizeof *found->omitted, compare_omitted);
    return ok;
}

bool list_files(const char *folder, path_filter leave_out, const void *context, size_t most,
                file_listing *found, failure *why) {
    return list_top(&(listing_work){folder, leave_out, context, most, .found = found}, why);
}

bool list_files_inside(const char *folder, path_filter leave_out, const void *context, size_t most,
                       file_listing *found, failure *why) {
    char *boundary = realpath(folder, NULL);
    if (!boundary)
        return FAIL(why, "%s: cannot open: %s", folder, strerror(errno));
    listing_work work = {folder, leave_out, context, most, .found = found, .boundary = boundary};
    const bool ok = list_top(&work, why);
    free(boundary);
    return ok;
}

bool is_listed(const file_listing *found, const char *name) {
    return found->count > 0 &&
           bsearch(&name, found->names, found->count, sizeof *found->names, compare_names);
}

void free_listing(file_listing *found) {
    while (found->count > 0)
        free(found->names[--found->count]);
    for (size_t i = 0; i < found->omitted_count; i++) {
        free(found->omitted[i].name);
        free(found->omitted[i].cause);
    }
    free(found->names);
    free(found->omitted);
    *found = (file_listing){0};
}
