#include "base/assets.h"

#include <string.h>

const char *find_asset(const char *path) {
    for (const asset *entry = assets; entry->path; entry++)
        if (strcmp(entry->path, path) == 0)
            return (const char *)entry->bytes;
    return NULL;
}
