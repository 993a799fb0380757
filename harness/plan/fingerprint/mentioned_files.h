/* The files that a solver reads although no argument is their name: those in a shell line or a
 * shell script, and the modules that Python imports. */
#ifndef PLAN_FINGERPRINT_MENTIONED_FILES_H
#define PLAN_FINGERPRINT_MENTIONED_FILES_H

#include <jansson.h>

/* `words` is the filled command, whose names start from `folder`. The result has each file's path
 * as a key, and a package's folder too. */
json_t *find_mentioned_files(const char *folder, const json_t *words);

#endif
