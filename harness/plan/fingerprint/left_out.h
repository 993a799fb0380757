/* What lies among a solver's files without being a part of it. */
#ifndef PLAN_FINGERPRINT_LEFT_OUT_H
#define PLAN_FINGERPRINT_LEFT_OUT_H

#include "model/experiment.h"

/* A path from the config's folder, in one spelling wherever cdd is started. The caller frees it. */
char *watched_name(const sweep_experiment *experiment, const char *path);

/* Whether "unwatched" covers the file or a folder above it. The file need not be there. */
bool is_unwatched(const sweep_experiment *experiment, const sweep_entrant *entrant,
                  const char *path);
/* Whether cdd's standard output or error goes there. */
bool is_own_stream(const char *path);
/* Such a stream, a log of cdd's, or a copy of runs.csv or runs.jsonl. */
bool is_own_output(const char *path);
/* One of the files or folders that cdd writes in a results folder. */
bool is_stored_result(const sweep_experiment *experiment, const char *path);
/* A results folder, or one that is made to hold such folders or their logs. */
bool is_made_for_results(const sweep_experiment *experiment, const char *folder);
/* What version control, an editor or an interpreter keeps for itself. */
bool is_tool_data(const char *path);
/* Whether "files" leaves it out of a folder that it copies. */
bool is_never_copied(const char *path);

#endif
