#include "model/entrant.h"

#include <stdlib.h>
#include <string.h>

static void release_external(entrant *method) {
    free(method->external.program);
    json_decref(method->external.watched);
}

static void release_imported(entrant *method) {
    free(method->imported.source);
    free(method->imported.shown);
    free(method->imported.pattern);
    free_submission(&method->imported.entered);
    free(method->imported.runs);
}

const kind_traits *traits_of(const entrant *method) {
    static const kind_traits kinds[] = {
#define KIND(tag, traits, config, fingerprint, perform) [tag] = {MEMBERS traits},
#include "model/entrant_kinds.def"
#undef KIND
    };
    return &kinds[method->kind];
}

bool is_from_files(const entrant *method) {
    return traits_of(method)->is_from_files;
}

const builtin_method *builtin_of(const entrant *method) {
    return method && method->kind == ENTRANT_BUILTIN ? &method->builtin : NULL;
}

const external_solver *external_of(const entrant *method) {
    return method && method->kind == ENTRANT_EXTERNAL ? &method->external : NULL;
}

const submission *submission_of(const entrant *method) {
    static const submission none;
    return is_from_files(method) ? &method->imported.entered : &none;
}

double time_limit_of(const entrant *method, int32_t n) {
    return method->time_limit_s + method->time_limit_per_job_s * n;
}

bool has_fingerprint(const entrant *method, const char *fingerprint) {
    return strcmp(fingerprint, method->fingerprint) == 0 ||
           (method->former_fingerprints && strlen(fingerprint) == HASH_TEXT_SIZE - 1 &&
            strstr(method->former_fingerprints, fingerprint));
}

bool has_private_folder(const external_solver *solver) {
    return solver->files || solver->answer;
}

void free_entrant(entrant *method) {
    if (traits_of(method)->release)
        traits_of(method)->release(method);
    free(method->label);
    free(method->former_fingerprints);
    json_decref(method->params);
    json_decref(method->entry);
}
