/* The files and folders that decide an external solver's results. */
#ifndef PLAN_WATCHED_FILES_H
#define PLAN_WATCHED_FILES_H

#include "model/experiment.h"

typedef struct {
    uint64_t hash;
    int64_t last_change_ns; /* of the further files */
    bool quiet;
} watched_hash;

/* The program, and the files that its arguments and "depends" name: all that format 1 watched. */
bool hash_named_files(const experiment *plan, const entrant *method, watched_hash *watched,
                      failure *why);
/* Folders, class paths, and what "files" and "stdin" read. */
bool hash_further_files(const experiment *plan, const entrant *method, watched_hash *watched,
                        failure *why);

#endif
