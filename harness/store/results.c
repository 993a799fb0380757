#include "store/results.h"

#include "base/memory.h"
#include "model/folder_names.h"
#include "store/folder.h"
#include "store/instances.h"
#include "store/manifest.h"
#include "store/proofs.h"
#include "store/solver_versions.h"

static bool load_line(void *context, const journal_line *line, failure *why) {
    results *all = context;
    size_t number;
    run_summary summary;
    const line_kind kind =
        decode_record(&all->experiment, line->text, line->size, &number, &summary, why);
    if (kind == LINE_DAMAGED)
        warn_of_damage(line, why);
    all->outdated_count += kind == LINE_OUTDATED;
    /* A run that failed may have been done again. */
    if (kind == LINE_CURRENT && !has_cost(all->runs[number].status)) {
        free_summary(&all->runs[number]);
        all->runs[number] = summary;
    } else {
        free_summary(&summary);
    }
    return true;
}

static bool load_runs(results *all, failure *why) {
    all->runs = allocate(all->experiment.run_count, sizeof *all->runs);
    return all->log.path ? reread_journal(&all->log, load_line, all, why)
                         : read_journal(all->folder, load_line, all, why);
}

bool begin_results(results *all, const char *folder, bool fresh, failure *why) {
    all->folder = folder;
    /* A path such as new/../mine leads to its folder only once the rest is there. */
    if (!make_folder(folder, why) || !check_destination(folder, why))
        return false;
    const bool damaged = has_damaged_manifest(folder);
    if (!open_journal(&all->log, folder, why))
        return false;
    if (damaged)
        tell_user("%s/" MANIFEST_NAME " was damaged, and is written again; the runs are kept",
                  folder);
    /* A new folder gets its manifest first, which marks all that follows as cdd's. An older one
     * gets it last, so that it never names an instance that is not there yet. */
    const bool is_new = damaged || !has_manifest(folder);
    recall_solver_versions(all, !is_new && !fresh);
    return (!is_new || write_manifest(folder, all->manifest, why)) &&
           trim_journal(&all->log, fresh, why) && store_instances(folder, &all->experiment, why) &&
           (is_new || write_manifest(folder, all->manifest, why)) && load_runs(all, why);
}

bool load_results(results *all, const char *folder, bool lock, failure *why) {
    all->folder = folder;
    const bool ok =
        read_manifest(folder, &all->manifest, &all->experiment, why) &&
        (!lock || (check_destination(folder, why) && open_journal(&all->log, folder, why))) &&
        load_runs(all, why);
    if (ok)
        review_proofs(all);
    return ok;
}

void release_submitted_results(results *all) {
    for (size_t m = 0; m < all->experiment.entrant_count; m++) {
        if (!is_from_files(&all->experiment.entrants[m]))
            continue;
        submission *entered = &all->experiment.entrants[m].imported.entered;
        while (entered->result_count > 0)
            free_result(&entered->results[--entered->result_count]);
        free(entered->results);
        entered->results = NULL;
    }
}

void close_results(results *all) {
    for (size_t i = 0; all->runs && i < all->experiment.run_count; i++)
        free_summary(&all->runs[i]);
    free(all->runs);
    json_decref(all->manifest);
    json_decref(all->contradictions);
    free_experiment(&all->experiment);
    close_journal(&all->log);
    *all = (results){0};
}

size_t count_status(const results *all, run_status status) {
    size_t count = 0;
    for (size_t i = 0; i < all->experiment.run_count; i++)
        count += all->runs[i].status == status;
    return count;
}
