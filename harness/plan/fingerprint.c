#include "plan/fingerprint.h"

#include "base/assets.h"
#include "base/files.h"
#include "base/text.h"
#include "plan/option_use.h"
#include "plan/watched_files.h"

#include <inttypes.h>
#include <string.h>

static uint64_t hash_json(uint64_t hash, const json_t *value) {
    char *text = allocated(json_dumps(value, JSON_SORT_KEYS));
    hash = hash_text(hash, text);
    free(text);
    return hash;
}

/* Of all that the files state. Judging them again is quick, so another build does that too. */
static uint64_t hash_submission(uint64_t hash, const entrant *method) {
    hash = hash_text(hash_text(hash, reader_id),
                     method->imported.pattern ? method->imported.pattern : "");
    json_t *options = pack_options(method);
    hash = hash_json(hash, options);
    json_decref(options);
    for (size_t i = 0; i < method->imported.entered.result_count; i++) {
        const submitted_result *result = &method->imported.entered.results[i];
        const stated_case *problem = &result->problem;
        const char *const texts[] = {base_name(result->place), problem->instance, problem->h,
                                     result->sequence, result->fault};
        const claim numbers[] = {problem->n,   problem->k,    problem->due_date, result->seed,
                                 result->cost, result->start, result->time_us};
        for (size_t t = 0; t < COUNT_OF(texts); t++)
            hash = hash_text(hash, texts[t] ? texts[t] : "");
        for (size_t c = 0; c < COUNT_OF(numbers); c++)
            hash = hash_claim(hash, numbers[c]);
        const int32_t places[] = {result->cost_places, result->start_places,
                                  problem->due_date_places};
        hash = hash_bytes(hash, places, sizeof places);
        failure ignored; /* a file that is unreadable or too large fails its own run */
        if (result->is_file && check_file_size(result->place, &ignored))
            (void)hash_file(&hash, result->place, &ignored);
    }
    return hash;
}

/* Settings that came with format 2 count only where they are used, so that older runs stay current.
 */
static uint64_t hash_limits(const entrant *method) {
    char *limits =
        format_text(method->time_limit_per_job_s > 0 ? "%.6f %" PRId64 " %.12f" : "%.6f %" PRId64,
                    method->time_limit_s, method->memory_limit_mb, method->time_limit_per_job_s);
    const uint64_t hash = hash_text(HASH_START, limits);
    free(limits);
    return hash;
}

/* An external solver's results do not depend on cdd's build, and can take days to repeat. */
static uint64_t hash_external(const entrant *method) {
    const external_solver *solver = &method->external;
    json_t *settings =
        json_pack("{ss* ss* ss* sO* sO* so*}", "stdin", solver->input, "stdin_text",
                  solver->input_text, "answer", solver->answer, "files", solver->files, "params",
                  json_object_size(method->params) ? method->params : NULL, "grace_s",
                  solver->grace_s != DEFAULT_GRACE_S ? json_real(solver->grace_s) : NULL);
    uint64_t hash = hash_json(hash_limits(method), solver->command);
    if (json_object_size(settings) > 0)
        hash = hash_json(hash, settings);
    json_decref(settings);
    return hash;
}

static bool fingerprint_builtin(const experiment *plan, const entrant *method, uint64_t *hash,
                                failure *why) {
    (void)plan;
    (void)why;
    *hash = hash_json(hash_text(hash_text(hash_limits(method), build_id), method->builtin.name),
                      method->params);
    return true;
}

static bool fingerprint_external(const experiment *plan, const entrant *method, uint64_t *hash,
                                 failure *why) {
    /* Only the first look tells the user what cannot be watched. */
    watched_hash watched = {.hash = hash_external(method), .quiet = method->fingerprint[0]};
    const bool ok = hash_named_files(plan, method, &watched, why) &&
                    hash_further_files(plan, method, &watched, why);
    *hash = watched.hash;
    return ok;
}

static bool fingerprint_imported(const experiment *plan, const entrant *method, uint64_t *hash,
                                 failure *why) {
    (void)why;
    *hash = hash_submission(hash_limits(method), method);
    /* Two files may scale to the same jobs, and a result is in the units of one. */
    for (size_t i = 0; i < plan->instance_count; i++)
        if (cost_places(plan->instances[i].scale) > 0)
            *hash = hash_bytes(hash_text(*hash, plan->instances[i].name), &plan->instances[i].scale,
                               sizeof(units));
    return true;
}

bool take_fingerprint(const experiment *plan, const entrant *method, char text[HASH_TEXT_SIZE],
                      failure *why) {
    static bool (*const hashers[])(const experiment *, const entrant *, uint64_t *, failure *) = {
#define KIND(tag, traits, config, fingerprint, perform) [tag] = (fingerprint),
#include "model/entrant_kinds.def"
#undef KIND
    };
    uint64_t hash;
    if (!hashers[method->kind](plan, method, &hash, why))
        return false;
    format_hash(hash, text);
    return true;
}

bool had_fingerprint(const experiment *plan, const entrant *method, const char *former,
                     int64_t since_ns) {
    watched_hash watched = {.hash = hash_external(method), .quiet = true};
    failure ignored;
    if (!hash_named_files(plan, method, &watched, &ignored))
        return false;
    char text[HASH_TEXT_SIZE];
    format_hash(watched.hash, text);
    return strcmp(text, former) == 0 && hash_further_files(plan, method, &watched, &ignored) &&
           watched.last_change_ns <= since_ns;
}
