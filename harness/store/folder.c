#include "store/folder.h"

#include "base/files.h"
#include "base/paths.h"
#include "model/folder_names.h"
#include "store/manifest.h"

#include <string.h>

typedef bool (*name_check)(const char *folder, const char *path, failure *why);

static bool check_written_names(const char *folder, name_check check, failure *why) {
    bool ok = true;
    char *name;
    for (size_t i = 0; ok && (name = written_name(i)); i++) {
        char *path = join_path(folder, name);
        ok = check(folder, path, why);
        free(path);
        free(name);
    }
    return ok;
}

/* A sweep that was killed as it began leaves an empty record, and perhaps half a manifest. */
static bool is_left_by_a_start(const char *folder, const char *name) {
    return has_empty_record(folder) &&
           (strcmp(name, RECORD_NAME) == 0 || strcmp(name, MANIFEST_NAME DRAFT_SUFFIX) == 0);
}

/* Only the file system knows which names it takes for one. */
static bool check_free(const char *folder, const char *path, failure *why) {
    if (!is_taken(path))
        return true;
    char *listed = name_in_other_case(path);
    const char *name = listed ? listed : base_name(path);
    const bool ok =
        is_left_by_a_start(folder, name) ||
        FAIL(why,
             "%s: not a results folder, as it has no manifest.json, yet it holds %s, which cdd "
             "would replace; nothing was changed. Give --out a new folder, or move %s away",
             folder, name, name);
    free(listed);
    return ok;
}

static bool check_own(const char *folder, const char *path, failure *why) {
    (void)folder;
    return check_letter_case(path, why);
}

bool check_destination(const char *folder, failure *why) {
    if (has_manifest(folder))
        return (has_damaged_manifest(folder) || check_format(folder, why)) &&
               check_written_names(folder, check_own, why);
    if (holds_runs(folder))
        return FAIL(
            why,
            "%s: holds " RECORD_NAME " but no " MANIFEST_NAME
            "; nothing was changed. If it is a results folder that has lost it, "
            "create an empty one with `touch` and repeat the command, which then reuses the runs",
            folder);
    return check_written_names(folder, check_free, why);
}
