/* The names that cdd writes at the top of a results folder. */
#ifndef MODEL_FOLDER_NAMES_H
#define MODEL_FOLDER_NAMES_H

#include <stdbool.h>
#include <stddef.h>

#define MANIFEST_NAME "manifest.json"
#define RECORD_NAME "runs.jsonl"
#define SCRATCH_NAME ".cdd-scratch"

/* Each name in turn, and that of its draft; NULL after the last. The caller frees it. */
char *written_name(size_t index);
/* Whether one of those names leads to this file in its folder. */
bool has_written_name(const char *path);

#endif
