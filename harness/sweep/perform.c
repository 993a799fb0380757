#include "sweep/perform.h"

#include "sweep/builtin.h"
#include "sweep/external.h"
#include "sweep/imported.h"

static bool perform_builtin(const run_context *context, size_t number, run_record *record,
                            failure *why) {
    (void)why;
    run_builtin(run_at(context->experiment, number), record);
    return true;
}

static bool perform_external(const run_context *context, size_t number, run_record *record,
                             failure *why) {
    char *path = format_text("%s/%zu", context->scratch, number);
    external_run attempt;
    const bool ok = run_external(&attempt, context->experiment, run_at(context->experiment, number),
                                 path, record, why);
    close_external(&attempt);
    free(path);
    return ok;
}

static bool perform_imported(const run_context *context, size_t number, run_record *record,
                             failure *why) {
    (void)why;
    run_imported(context->experiment, number, context->known, record);
    return true;
}

bool perform_run(const run_context *context, size_t number, run_record *record, failure *why) {
    static bool (*const performers[])(const run_context *, size_t, run_record *, failure *) = {
#define KIND(tag, traits, config, fingerprint, perform) [tag] = (perform),
#include "model/entrant_kinds.def"
#undef KIND
    };
    return performers[run_at(context->experiment, number).entrant->kind](context, number, record,
                                                                         why);
}
