#include "model/folder_names.h"

#include "base/files.h"

#include <strings.h>

/* A test holds this list against a real folder. */
static const char *const names[] = {MANIFEST_NAME, RECORD_NAME, SCRATCH_NAME, "runs.csv",
                                    "report.html", "plots",     "instances"};

static const struct {
    const char *name;
    uint32_t traits;
} tables[TABLE_COUNT] = {
#define TABLE(tag, name, build, traits) [tag] = {(name), (traits)},
#include "model/tables.def"
#undef TABLE
};

const char *table_name(table_id id) {
    return tables[id].name;
}

bool has_trait(table_id id, table_trait trait) {
    return (tables[id].traits & trait) != 0;
}

char *table_file_name(table_id id, table_format format) {
    static const char *const extensions[FORMAT_COUNT] = {"csv", "json", "md", "tex"};
    return format_text("%s.%s", table_name(id), extensions[format]);
}

static char *finished_name(size_t index) {
    if (index < COUNT_OF(names))
        return copy_text(names[index]);
    index -= COUNT_OF(names);
    size_t earlier = index / FORMAT_COUNT;
    for (table_id id = 0; id < TABLE_COUNT; id++)
        if (has_trait(id, HAS_FILES) && earlier-- == 0)
            return table_file_name(id, (table_format)(index % FORMAT_COUNT));
    return NULL;
}

char *written_name(size_t index) {
    char *finished = finished_name(index / 2);
    char *name = finished ? format_text("%s%s", finished, index % 2 ? DRAFT_SUFFIX : "") : NULL;
    free(finished);
    return name;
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
