/* The files and folders that decide an external solver's results. */
#ifndef PLAN_FINGERPRINT_WATCHED_FILES_H
#define PLAN_FINGERPRINT_WATCHED_FILES_H

#include "model/experiment.h"

/* Each watches more than the one before, and gives the same hash where it finds no more. */
typedef enum {
    WATCH_FORMAT_1, /* the program, and the files that its arguments and "depends" name */
    WATCH_UNLISTED, /* folders too: format 2, before its manifest listed the files */
    WATCH_ALL
} watch_rules;

typedef struct {
    watch_rules rules;
    bool quiet;
    /* WATCH_UNLISTED counted a redirected log, which was empty as the sweep began. Of the files
     * that are now left out as logs may be, bit i takes the i-th to be there and empty. */
    uint32_t empty_logs;
    bool counts_own_output; /* as it is now */
    uint32_t log_count;
    uint64_t hash;
    json_t *files;   /* gets each watched_name with the hash of its contents */
    json_t *streams; /* gets the names of cdd's own streams as keys; or NULL */
} watched_hash;

bool hash_watched_files(const sweep_experiment *experiment, const sweep_entrant *entrant,
                        watched_hash *watched, failure *why);

#endif
