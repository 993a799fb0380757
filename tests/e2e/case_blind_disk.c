/* Preloaded, this makes a program see a disk that keeps letter case but ignores it. As with exFAT
 * under FUSE, each spelling of a file has an inode number of its own. */
#include <dirent.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name) */
#define REAL(function) ((__typeof__(&(function)))dlsym(RTLD_NEXT, #function))
#define LISTED(path) as_listed(path, (char[PATH_MAX]){0})

/* Respells the name at the end of the path as its folder lists it. */
static void respell(char *path, char *name) {
    struct stat status;
    if (REAL(lstat)(path, &status) == 0)
        return;
    char folder[PATH_MAX];
    snprintf(folder, sizeof folder, "%.*s.", (int)(name - path), path);
    DIR *listing = REAL(opendir)(folder);
    if (!listing)
        return;
    for (const struct dirent *entry; (entry = readdir(listing));)
        if (strcasecmp(entry->d_name, name) == 0)
            memcpy(name, entry->d_name, strlen(name) + 1);
    closedir(listing);
}

static const char *as_listed(const char *path, char listed[PATH_MAX]) {
    for (size_t start = 0, end; path[start] && strlen(path) < PATH_MAX; start = end) {
        const size_t name = start + strspn(path + start, "/");
        end = name + strcspn(path + name, "/");
        memcpy(listed + start, path + start, end - start);
        respell(listed, listed + name);
    }
    return listed;
}

int stat(const char *path, struct stat *status) {
    const char *listed = LISTED(path);
    const int result = REAL(stat)(listed, status);
    if (result == 0 && strcmp(listed, path) != 0)
        status->st_ino = ~status->st_ino;
    return result;
}

/* The spelling stays as it was given. */
char *realpath(const char *path, char *resolved) {
    char *whole = REAL(realpath)(LISTED(path), resolved);
    char *end =
        whole && strlen(whole) >= strlen(path) ? whole + strlen(whole) - strlen(path) : NULL;
    if (end && strcasecmp(end, path) == 0)
        memcpy(end, path, strlen(path) + 1);
    return whole;
}

int open(const char *path, int flags, ...) {
    va_list arguments;
    va_start(arguments, flags);
    const int mode = flags & O_CREAT ? va_arg(arguments, int) : 0;
    va_end(arguments);
    return REAL(open)(LISTED(path), flags, mode);
}

int lstat(const char *path, struct stat *status) {
    return REAL(lstat)(LISTED(path), status);
}

int access(const char *path, int mode) {
    return REAL(access)(LISTED(path), mode);
}

FILE *fopen(const char *path, const char *mode) {
    return REAL(fopen)(LISTED(path), mode);
}

DIR *opendir(const char *path) {
    return REAL(opendir)(LISTED(path));
}

static bool has_started;

__attribute__((constructor)) static void note_start(void) {
    has_started = true;
}

/* ASan makes the folder for its reports before even strlen works. */
int mkdir(const char *path, mode_t mode) {
    return mkdirat(AT_FDCWD, has_started ? LISTED(path) : path, mode);
}

int rename(const char *from, const char *to) {
    return REAL(rename)(LISTED(from), LISTED(to));
}

int unlink(const char *path) {
    return REAL(unlink)(LISTED(path));
}
/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
