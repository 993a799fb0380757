#include "base/letter_case.h"

#include "base/files.h"

#include <ctype.h>
#include <dirent.h>
#include <string.h>
#include <strings.h>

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

char *other_spelling(const char *path) {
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

bool check_spelling(const char *path, failure *why) {
    char *listed = other_spelling(path);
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
    char *start = format_text("%.*s", (int)length, path), *listed = other_spelling(start);
    const bool found = listed != NULL;
    free(start);
    free(listed);
    return found;
}

bool are_spellings_of_one_path(const char *path, const char *other) {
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
