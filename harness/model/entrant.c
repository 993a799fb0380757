#include "model/entrant.h"

#include <stdlib.h>
#include <string.h>

static void release_external(sweep_entrant *entrant) {
    free(entrant->external.program);
    json_decref(entrant->external.watched);
}

static void release_imported(sweep_entrant *entrant) {
    free(entrant->imported.source);
    free(entrant->imported.shown);
    free(entrant->imported.pattern);
    free_submission(&entrant->imported.entered);
    free(entrant->imported.runs);
}

const kind_traits *traits_of(const sweep_entrant *entrant) {
    static const kind_traits kinds[] = {
#define KIND(tag, traits, config, fingerprint, perform) [tag] = {MEMBERS traits},
#include "model/entrant_kinds.def"
#undef KIND
    };
    return &kinds[entrant->kind];
}

bool is_from_files(const sweep_entrant *entrant) {
    return traits_of(entrant)->is_from_files;
}

const builtin_method *builtin_of(const sweep_entrant *entrant) {
    return entrant && entrant->kind == ENTRANT_BUILTIN ? &entrant->builtin : NULL;
}

const external_solver *external_of(const sweep_entrant *entrant) {
    return entrant && entrant->kind == ENTRANT_EXTERNAL ? &entrant->external : NULL;
}

const submission *submission_of(const sweep_entrant *entrant) {
    static const submission none;
    return is_from_files(entrant) ? &entrant->imported.entered : &none;
}

double time_limit_of(const sweep_entrant *entrant, int32_t n) {
    return entrant->time_limit_s + entrant->time_limit_per_job_s * n;
}

bool has_fingerprint(const sweep_entrant *entrant, const char *fingerprint) {
    return strcmp(fingerprint, entrant->fingerprint) == 0 ||
           (entrant->former_fingerprints && strlen(fingerprint) == HASH_TEXT_SIZE - 1 &&
            strstr(entrant->former_fingerprints, fingerprint));
}

bool has_private_folder(const external_solver *solver) {
    return solver->files || solver->answer;
}

void free_entrant(sweep_entrant *entrant) {
    if (traits_of(entrant)->release)
        traits_of(entrant)->release(entrant);
    free(entrant->label);
    free(entrant->former_fingerprints);
    json_decref(entrant->params);
    json_decref(entrant->entry);
}
