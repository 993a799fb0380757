/* The names that cdd writes at the top of a results folder. */
#ifndef MODEL_FOLDER_NAMES_H
#define MODEL_FOLDER_NAMES_H

#include <stdbool.h>
#include <stddef.h>

#define MANIFEST_NAME "manifest.json"
#define RECORD_NAME "runs.jsonl"
#define SCRATCH_NAME ".cdd-scratch"

typedef enum {
#define TABLE(tag, name, build, traits) tag,
#include "model/tables.def"
#undef TABLE
    TABLE_COUNT
} table_id;

typedef enum {
    HAS_FILES = 1,         /* else it has panels only */
    IS_OCCASIONAL = 2,     /* only some sweeps have it */
    PRINTED_FOR_PAPER = 4, /* on the terminal, after a sweep that is the paper's experiment */
    PRINTED_FOR_OTHERS = 8,
} table_trait;

typedef enum {
    FORMAT_CSV,
    FORMAT_JSON,
    FORMAT_MARKDOWN,
    FORMAT_LATEX,
    FORMAT_COUNT
} table_format;

const char *table_name(table_id id);
bool has_trait(table_id id, table_trait trait);
/* The caller frees it. */
char *table_file_name(table_id id, table_format format);

/* Each name in turn, and that of its draft; NULL after the last. The caller frees it. */
char *written_name(size_t index);
/* Whether one of those names leads to this file in its folder. */
bool has_written_name(const char *path);

#endif
