/* manifest.json: what a results folder is a sweep of, and what produced it. */
#ifndef STORE_MANIFEST_H
#define STORE_MANIFEST_H

#include "model/experiment.h"

/* Raise it when a fault that gave false proofs is mended, and let proofs.c doubt what it touched.
 */
enum {
    PROOF_REVISION = 1
};

/* For this build on this machine. `config_path` is as the user typed it. */
json_t *create_manifest(const sweep_experiment *experiment, const char *config_path);
bool write_manifest(const char *folder, const json_t *manifest, failure *why);

/* Indented, with numbers as short as they can be. The caller frees it. */
char *dump_json(const json_t *value);

bool has_manifest(const char *folder);
/* Whether runs.jsonl has a line that cdd wrote. */
bool holds_runs(const char *folder);
bool has_empty_record(const char *folder);
/* One that is no longer JSON, as after a power cut or a broken copy, beside runs that show whose it
 * was. */
bool has_damaged_manifest(const char *folder);
/* Fails if the folder holds a manifest that this release must not replace. */
bool check_format(const char *folder, failure *why);
/* Rebuilds the experiment from the folder alone; without one to fill, it gives the manifest as
 * it is stored. Free both results in any event. */
bool read_manifest(const char *folder, json_t **manifest, sweep_experiment *experiment,
                   failure *why);

#endif
