#include "store/folder.h"

#include "base/files.h"
#include "base/paths.h"
#include "model/folder_names.h"
#include "store/instances.h"
#include "store/manifest.h"
#include "store/proofs.h"
#include "store/solver_versions.h"

#include <string.h>

typedef bool (*name_check)(const char *folder, const char *path, failure *why);

static bool check_written_names(const char *folder, name_check check, failure *why) {
    bool ok = true;
    char *name;
    for (size_t i = 0; ok && (name = written_name(i)); i++) {
        char *path = join_path(folder, name);
        ok = check(folder, path, why);
        free(path);
        free(name);
    }
    return ok;
}

/* A sweep that was killed as it began leaves an empty record, and perhaps half a manifest. */
static bool is_left_by_a_start(const char *folder, const char *name) {
    return has_empty_record(folder) &&
           (strcmp(name, RECORD_NAME) == 0 || strcmp(name, MANIFEST_NAME DRAFT_SUFFIX) == 0);
}

/* Only the file system knows which names it takes for one. */
static bool check_free(const char *folder, const char *path, failure *why) {
    if (!is_taken(path))
        return true;
    char *listed = name_in_other_case(path);
    const char *name = listed ? listed : base_name(path);
    const bool ok =
        is_left_by_a_start(folder, name) ||
        FAIL(why,
             "%s: not a results folder, as it has no manifest.json, yet it holds %s, which cdd "
             "would replace; nothing was changed. Give --out a new folder, or move %s away",
             folder, name, name);
    free(listed);
    return ok;
}

static bool check_own(const char *folder, const char *path, failure *why) {
    (void)folder;
    return check_letter_case(path, why);
}

bool check_destination(const char *folder, failure *why) {
    if (has_manifest(folder))
        return (has_damaged_manifest(folder) || check_format(folder, why)) &&
               check_written_names(folder, check_own, why);
    if (holds_runs(folder))
        return FAIL(
            why,
            "%s: holds " RECORD_NAME " but no " MANIFEST_NAME
            "; nothing was changed. If it is a results folder that has lost it, "
            "create an empty one with `touch` and repeat the command, which then reuses the runs",
            folder);
    return check_written_names(folder, check_free, why);
}

static bool load_line(void *context, const journal_line *line, failure *why) {
    sweep_results *results = context;
    size_t number;
    run_summary summary;
    const line_kind kind =
        decode_record(&results->experiment, line->text, line->size, &number, &summary, why);
    if (kind == LINE_DAMAGED)
        warn_of_damage(line, why);
    results->outdated_count += kind == LINE_OUTDATED;
    /* A run that failed may have been done again. */
    if (kind == LINE_CURRENT && !has_cost(results->runs[number].status)) {
        free_summary(&results->runs[number]);
        results->runs[number] = summary;
    } else {
        free_summary(&summary);
    }
    return true;
}

static bool load_runs(sweep_results *results, failure *why) {
    results->runs = allocate(results->experiment.run_count, sizeof *results->runs);
    return results->log.path ? reread_journal(&results->log, load_line, results, why)
                             : read_journal(results->folder, load_line, results, why);
}

bool begin_results(sweep_results *results, const char *folder, bool fresh, failure *why) {
    results->folder = folder;
    /* A path such as new/../mine leads to its folder only once the rest is there. */
    if (!make_folder(folder, why) || !check_destination(folder, why))
        return false;
    const bool damaged = has_damaged_manifest(folder);
    if (!open_journal(&results->log, folder, why))
        return false;
    if (damaged)
        tell_user("%s/" MANIFEST_NAME " was damaged, and is written again; the runs are kept",
                  folder);
    /* A new folder gets its manifest first, which marks all that follows as cdd's. An older one
     * gets it last, so that it never names an instance that is not there yet. */
    const bool is_new = damaged || !has_manifest(folder);
    recall_solver_versions(results, !is_new && !fresh);
    return (!is_new || write_manifest(folder, results->manifest, why)) &&
           trim_journal(&results->log, fresh, why) &&
           store_instances(folder, &results->experiment, why) &&
           (is_new || write_manifest(folder, results->manifest, why)) && load_runs(results, why);
}

bool load_results(sweep_results *results, const char *folder, bool lock, failure *why) {
    results->folder = folder;
    const bool ok =
        read_manifest(folder, &results->manifest, &results->experiment, why) &&
        (!lock || (check_destination(folder, why) && open_journal(&results->log, folder, why))) &&
        load_runs(results, why);
    if (ok)
        review_proofs(results);
    return ok;
}
