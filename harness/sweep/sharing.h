/* What solvers write in the config's folder, which all their runs share. */
#ifndef SWEEP_SHARING_H
#define SWEEP_SHARING_H

#include "base/listing.h"
#include "sweep/perform.h"

typedef struct {
    const char *folder;
    file_listing files; /* none, if there are too many to look at */
    int64_t *changed_at_ns;
} folder_state;

typedef struct {
    size_t count;    /* of the files that are new or changed */
    char *rewritten; /* one that was there before, or NULL; the caller frees it */
} folder_changes;

folder_state note_folder(const char *folder);
/* Frees the state. */
folder_changes changes_since(folder_state *before);

/* Repeats a run that failed beside others, and stores nothing. If it works now, tells the user that
 * the runs seem to spoil each other's files. Nothing else may be running. */
void check_alone(const run_context *context, size_t number);

#endif
