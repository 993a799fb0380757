/* Bringing results of an earlier format up to date. Lines of runs.jsonl are never rewritten. */
#ifndef STORE_MIGRATION_H
#define STORE_MIGRATION_H

#include "model/experiment.h"

/* Raise it only together with a migration here and a fixture in tests/fixtures/. */
enum {
    FORMAT_VERSION = 2
};

void migrate_manifest(json_t *manifest);
/* Format 1 left it to a method's code to say whether it takes seeds. Its runs show that too. */
bool has_seeded_lines(const char *folder, const sweep_entrant *entrant);

/* The solvers of a stored manifest that lists no watched files, for its "unlisted". */
json_t *list_unlisted_solvers(const char *folder, const json_t *manifest);
/* Whether such an entry is of this solver as it is now. If only the times of files speak against
 * that, `newer` gets their names as keys. */
bool is_unlisted_solver(const sweep_experiment *experiment, const sweep_entrant *entrant,
                        const json_t *entry, json_t *newer);

#endif
