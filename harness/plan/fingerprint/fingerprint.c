#include "plan/fingerprint/fingerprint.h"

#include "base/assets.h"
#include "base/files.h"
#include "base/text.h"
#include "plan/option_keys.h"
#include "plan/placeholders.h"

#include <inttypes.h>
#include <string.h>

static uint64_t hash_json(uint64_t hash, const json_t *value) {
    char *text = allocated(json_dumps(value, JSON_SORT_KEYS));
    hash = hash_text(hash, text);
    free(text);
    return hash;
}

/* Of all that the files state. Judging them again is quick, so another build does that too. */
static uint64_t hash_submission(uint64_t hash, const sweep_entrant *entrant) {
    hash = hash_text(hash_text(hash, reader_id), or_empty(entrant->imported.pattern));
    json_t *options = pack_options(entrant);
    hash = hash_json(hash, options);
    json_decref(options);
    for (size_t i = 0; i < entrant->imported.entered.result_count; i++) {
        const submitted_result *result = &entrant->imported.entered.results[i];
        const stated_case *the_case = &result->the_case;
        const char *const texts[] = {base_name(result->place), the_case->instance, the_case->h,
                                     result->sequence, result->fault};
        const claim numbers[] = {the_case->n,  the_case->k,   the_case->due_date, result->seed,
                                 result->cost, result->start, result->time_us};
        for (size_t t = 0; t < COUNT_OF(texts); t++)
            hash = hash_text(hash, or_empty(texts[t]));
        for (size_t c = 0; c < COUNT_OF(numbers); c++)
            hash = hash_claim(hash, numbers[c]);
        const int32_t places[] = {result->cost_places, result->start_places,
                                  the_case->due_date_places};
        hash = hash_bytes(hash, places, sizeof places);
        failure ignored; /* a file that is unreadable or too large fails its own run */
        if (result->is_file && check_file_size(result->place, &ignored))
            (void)hash_file(&hash, result->place, &ignored);
    }
    return hash;
}

/* Settings that came with format 2 count only where they are used, so that older runs stay current.
 */
static uint64_t hash_limits(const sweep_entrant *entrant) {
    char *limits =
        format_text(entrant->time_limit_per_job_s > 0 ? "%.6f %" PRId64 " %.12f" : "%.6f %" PRId64,
                    entrant->time_limit_s, entrant->memory_limit_mb, entrant->time_limit_per_job_s);
    const uint64_t hash = hash_text(HASH_START, limits);
    free(limits);
    return hash;
}

/* An external solver's results do not depend on cdd's build, and can take days to repeat. */
static uint64_t hash_external(const sweep_entrant *entrant) {
    const external_solver *solver = &entrant->external;
    json_t *settings =
        json_pack("{ss* ss* ss* sO* sO* so*}", "stdin", solver->input, "stdin_text",
                  solver->input_text, "answer", solver->answer, "files", solver->files, "params",
                  json_object_size(entrant->params) ? entrant->params : NULL, "grace_s",
                  solver->grace_s != DEFAULT_GRACE_S ? json_real(solver->grace_s) : NULL);
    uint64_t hash = hash_json(hash_limits(entrant), solver->command);
    if (json_object_size(settings) > 0)
        hash = hash_json(hash, settings);
    json_decref(settings);
    return hash;
}

static bool has_own_braces(const external_solver *solver) {
    bool found = fills_own_braces(solver->input_text);
    for (size_t i = 0; i < json_array_size(solver->command); i++)
        found |= fills_own_braces(json_string_value(json_array_get(solver->command, i)));
    return found;
}

/* Under WATCH_UNLISTED such braces were filled, so those runs are of another program. */
static uint64_t hash_as_filled(const sweep_entrant *entrant) {
    const uint64_t hash = hash_external(entrant);
    return has_own_braces(&entrant->external) ? hash_text(hash, "own braces") : hash;
}

void hash_settings(const sweep_entrant *entrant, char text[HASH_TEXT_SIZE]) {
    format_hash(hash_as_filled(entrant), text);
}

static bool fingerprint_builtin(const sweep_experiment *experiment, const sweep_entrant *entrant,
                                uint64_t *hash, failure *why) {
    (void)experiment;
    (void)why;
    *hash = hash_json(hash_text(hash_text(hash_limits(entrant), build_id), entrant->builtin.name),
                      entrant->params);
    return true;
}

static bool fingerprint_external(const sweep_experiment *experiment, const sweep_entrant *entrant,
                                 uint64_t *hash, failure *why) {
    watched_hash watched = {.rules = WATCH_ALL,
                            .hash = hash_as_filled(entrant),
                            .files = json_object_get(entrant->external.watched, "files"),
                            .streams = json_object_get(entrant->external.watched, "streams")};
    const bool ok = hash_watched_files(experiment, entrant, &watched, why);
    *hash = watched.hash;
    return ok;
}

static bool fingerprint_imported(const sweep_experiment *experiment, const sweep_entrant *entrant,
                                 uint64_t *hash, failure *why) {
    (void)why;
    *hash = hash_submission(hash_limits(entrant), entrant);
    /* Two files may scale to the same jobs, and a result is in the units of one. */
    for (size_t i = 0; i < experiment->instance_count; i++)
        if (cost_places(experiment->instances[i].scale) > 0)
            *hash = hash_bytes(hash_text(*hash, experiment->instances[i].name),
                               &experiment->instances[i].scale, sizeof(units));
    return true;
}

bool take_fingerprint(const sweep_experiment *experiment, const sweep_entrant *entrant,
                      char text[HASH_TEXT_SIZE], failure *why) {
    static bool (*const hashers[])(const sweep_experiment *, const sweep_entrant *, uint64_t *,
                                   failure *) = {
#define KIND(tag, traits, config, fingerprint, perform) [tag] = (fingerprint),
#include "model/entrant_kinds.def"
#undef KIND
    };
    uint64_t hash;
    if (!hashers[entrant->kind](experiment, entrant, &hash, why))
        return false;
    format_hash(hash, text);
    return true;
}

json_t *list_watched_files(const sweep_experiment *experiment, const sweep_entrant *entrant,
                           failure *why) {
    watched_hash watched = {.rules = WATCH_ALL, .quiet = true, .files = allocated(json_object())};
    if (hash_watched_files(experiment, entrant, &watched, why))
        return watched.files;
    json_decref(watched.files);
    return NULL;
}

json_t *match_former_fingerprint(const sweep_experiment *experiment, const sweep_entrant *entrant,
                                 watch_rules rules, const char *former) {
    /* Tries each choice among the first logs, and then cdd's outputs as they are. */
    const uint32_t most_logs = 5;
    uint32_t choices = 1;
    for (uint32_t choice = 0; choice < choices + (choices > 1); choice++) {
        watched_hash watched = {.rules = rules,
                                .quiet = true,
                                .empty_logs = choice % choices,
                                .counts_own_output = choice == choices,
                                .hash = rules == WATCH_FORMAT_1 ? hash_external(entrant)
                                                                : hash_as_filled(entrant),
                                .files = allocated(json_object())};
        failure ignored;
        const bool ok = hash_watched_files(experiment, entrant, &watched, &ignored);
        char text[HASH_TEXT_SIZE];
        format_hash(watched.hash, text);
        if (ok && strcmp(text, former) == 0)
            return watched.files;
        json_decref(watched.files);
        if (choice == 0)
            choices <<= watched.log_count < most_logs ? watched.log_count : most_logs;
    }
    return NULL;
}
