/* The files in a folder and in the folders below it. */
#ifndef BASE_LISTING_H
#define BASE_LISTING_H

#include "base/failure.h"

#include <stddef.h>

typedef struct {
    char *name;
    char *cause;
} omitted_entry;

/* Starts zeroed; free it in any event. */
typedef struct {
    char **names; /* paths from the folder, in the order of their bytes */
    size_t count;
    omitted_entry *omitted; /* by list_files_inside, in the same order */
    size_t omitted_count;
} file_listing;

/* Says whether to leave out a file or a folder, given its whole path. */
typedef bool (*path_filter)(const void *context, const char *path);

/* Lists the regular files, following links, but not into a folder that is being listed. Fails at
 * more than `most` files and folders. */
bool list_files(const char *folder, path_filter leave_out, const void *context, size_t most,
                file_listing *found, failure *why);
/* The same for someone else's folder: a link that leads out of it or nowhere, a pipe or a device,
 * and a folder below it that cannot be listed are each omitted, with the cause. */
bool list_files_inside(const char *folder, path_filter leave_out, const void *context, size_t most,
                       file_listing *found, failure *why);
bool is_listed(const file_listing *found, const char *name);
void free_listing(file_listing *found);

#endif
