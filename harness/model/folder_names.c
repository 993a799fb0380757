#include "model/folder_names.h"

#include "base/files.h"

#include <strings.h>

/* A test holds these lists against a real folder. */
static const char *const names[] = {MANIFEST_NAME, RECORD_NAME, SCRATCH_NAME, "runs.csv",
                                    "report.html", "plots",     "instances"};
static const char *const table_names[] = {"table1",   "table2",    "table3",  "ranking",
                                          "pairwise", "by-family", "fidelity"};
static const char *const table_extensions[] = {".csv", ".json", ".md", ".tex"};

char *written_name(size_t index) {
    const char *suffix = index % 2 ? DRAFT_SUFFIX : "";
    index /= 2;
    if (index < COUNT_OF(names))
        return format_text("%s%s", names[index], suffix);
    index -= COUNT_OF(names);
    const size_t table = index / COUNT_OF(table_extensions);
    if (table >= COUNT_OF(table_names))
        return NULL;
    return format_text("%s%s%s", table_names[table],
                       table_extensions[index % COUNT_OF(table_extensions)], suffix);
}

bool has_written_name(const char *path) {
    char *folder = folder_of(path), *name;
    bool found = false;
    for (size_t i = 0; !found && (name = written_name(i)); i++) {
        char *written = join_path(folder, name);
        found = strcasecmp(name, base_name(path)) == 0 && is_same_file(path, written);
        free(written);
        free(name);
    }
    free(folder);
    return found;
}
