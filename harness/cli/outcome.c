#include "cli/outcome.h"

#include "base/processes/interrupt.h"
#include "base/processes/parallel.h"
#include "base/processes/shortage.h"
#include "base/text.h"
#include "cli/notices.h"
#include "model/folder_names.h"
#include "platform/platform.h"
#include "store/folder.h"
#include "store/proofs.h"

#include <string.h>

enum {
    MAX_THREADS = 4096,
    RUNS_NAMED = 10,
    CAUSES_NAMED = 50
};

bool read_report_options(const arguments *given, report_options *options, failure *why) {
    int64_t jobs = (int64_t)available_cores();
    const bool ok = option_integer(given, "jobs", 1, MAX_THREADS, &jobs, why);
    *options = (report_options){.threads = affordable_threads((size_t)jobs),
                                .charts = !option_text(given, "no-charts"),
                                .pairs = !option_text(given, "no-pairs")};
    if (ok && options->threads < (size_t)jobs)
        tell_user("using %zu thread%s, as the limit on open files (ulimit -n) allows no more",
                  options->threads, plural(options->threads));
    return ok;
}

static void name_failure(const sweep_results *results, size_t number) {
    const run_summary *result = &results->runs[number];
    char *name = describe_run(run_at(&results->experiment, number));
    tell_user("%s: %s%s%s", status_name(result->status), name, result->error ? ": " : "",
              result->error ? result->error : "");
    free(name);
}

/* A run's own folder is no part of the cause, though it is in the path of every file. */
static char *crash_key(const char *label, const run_summary *result) {
    const char *line = result->last_error_line;
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    fprintf(out, "%s\n%s\n", label, result->error ? result->error : "");
    for (const char *folder; (folder = strstr(line, SCRATCH_NAME "/"));) {
        fprintf(out, "%.*s", (int)(folder - line), line);
        line = folder + strlen(SCRATCH_NAME "/");
        line += strspn(line, "0123456789");
    }
    fputs(line, out);
    return close_buffer(&buffer);
}

static void list_crash_causes(const sweep_results *results, shard part) {
    json_t *seen = json_object();
    for (size_t number = 0;
         number < results->experiment.run_count && json_object_size(seen) < CAUSES_NAMED;
         number++) {
        const run_summary *result = &results->runs[number];
        if (!result->last_error_line || !in_shard(part, run_at(&results->experiment, number)))
            continue;
        const char *label = run_at(&results->experiment, number).entrant->label;
        char *key = crash_key(label, result);
        if (!json_object_get(seen, key))
            tell_user("%s last said: %s", label, result->last_error_line);
        json_object_set_new(seen, key, json_true());
        free(key);
    }
    if (json_object_size(seen) > 0)
        tell_user("`cdd try CONFIG` shows one run of each solver in full; once the cause is put "
                  "right, `cdd run --retry-failed` does the failed runs again");
    json_decref(seen);
}

/* Names one run of each solver. */
static void list_false_claims(const sweep_results *results, shard part) {
    const sweep_experiment *experiment = &results->experiment;
    for (const sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++) {
        size_t count = 0, first = 0;
        for (size_t number = entrant->first_run; number < entrant->first_run + entrant->run_count;
             number++)
            if (results->runs[number].false_claim && in_shard(part, run_at(experiment, number)) &&
                count++ == 0)
                first = number;
        if (count == 0)
            continue;
        char *name = describe_run(run_at(experiment, first));
        tell_user(
            "%s made false claims in %zu run%s, where only its valid answers count; first %s: %s",
            entrant->label, count, plural(count), name, results->runs[first].false_claim);
        free(name);
    }
}

static size_t list_stored_faults(const json_t *manifest) {
    const json_t *faults = json_object_get(manifest, "faults");
    for (size_t i = 0; i < json_array_size(faults); i++)
        if (json_is_string(json_array_get(faults, i)))
            tell_user("%s", json_string_value(json_array_get(faults, i)));
    return json_array_size(faults);
}

exit_status list_failures(const sweep_results *results, shard part) {
    size_t failed = 0, missing = 0, named_failures = 0;
    fflush(stdout);
    const size_t unread = list_stored_faults(results->manifest);
    for (size_t number = 0; number < results->experiment.run_count; number++) {
        const run_summary *result = &results->runs[number];
        if (!in_shard(part, run_at(&results->experiment, number)) || has_cost(result->status))
            continue;
        const bool is_missing = result->status == RUN_MISSING;
        ++*(is_missing ? &missing : &failed);
        /* Every wrong file or row is named, since each is for someone to put right. */
        if (result->source || (is_missing ? missing : ++named_failures) <= RUNS_NAMED)
            name_failure(results, number);
    }
    list_crash_causes(results, part);
    list_false_claims(results, part);
    if (unread > 0)
        tell_user("%zu problem%s with the entrants' files; all else was graded", unread,
                  plural(unread));
    if (failed > 0)
        tell_user("%zu run%s failed; %s/runs.jsonl has the cause of each", failed, plural(failed),
                  results->folder);
    if (missing > 0)
        tell_user("%zu run%s missing; `cdd run CONFIG --out %s` completes the sweep", missing,
                  plural(missing), results->folder);
    const size_t contradictions = list_contradictions(results);
    return failed + missing + unread + contradictions > 0 ? EXIT_CHECK_FAILED : EXIT_DONE;
}

exit_status report_and_judge(const sweep_results *results, report_options options, failure *why) {
    release_interrupts(); /* each file appears whole or not at all */
    return write_report(results, options, why) ? list_failures(results, WHOLE_SWEEP)
                                               : EXIT_BAD_INPUT;
}

bool fill_folder(sweep_results *results, const char *folder, bool fresh, sweep_options options,
                 failure *why) {
    store_how_read(results);
    if (!begin_results(results, folder, fresh, why))
        return false;
    tell_briefly_how_read(&results->experiment);
    catch_interrupts();
    if (!run_sweep(results, options, why))
        return false;
    release_submitted_results(results);
    if (!interrupt_signal())
        return true;
    const size_t stored = results->experiment.run_count - count_status(results, RUN_MISSING);
    tell_user("interrupted with %zu run%s stored; repeat the command%s to resume", stored,
              plural(stored), fresh ? " without --fresh" : "");
    return false;
}
