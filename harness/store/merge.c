#include "store/merge.h"

#include "base/files.h"
#include "base/memory.h"
#include "plan/placeholders.h"
#include "store/folder.h"
#include "store/manifest.h"
#include "store/proofs.h"
#include "store/solver_versions.h"

#include <inttypes.h>

enum {
    CONFLICTS_NAMED = 10
};

typedef struct {
    const char *folder; /* NULL until the run is seen with a cost */
    int64_t cost;
    bool cut_short;
} first_result;

typedef struct {
    sweep_results *merged;
    const char *first_folder;
    const char *folder;          /* being read */
    const sweep_experiment *own; /* its experiment; NULL if runs of another do not matter */
    first_result *firsts;        /* by run number */
    size_t conflicts;
} merger;

/* Takes the cause. */
static void name_conflict(merger *work, sweep_run run, char *cause) {
    if (++work->conflicts <= CONFLICTS_NAMED) {
        char *name = describe_run(run);
        tell_user("conflict: %s: %s", name, cause);
        free(name);
    }
    free(cause);
}

/* Not if the clock has a say in it, or the solver seeds itself. The default limit is only there to
 * end a hang. */
static bool promises_to_repeat(const sweep_entrant *entrant) {
    const external_solver *solver = external_of(entrant);
    if (!solver)
        return time_limit_of(entrant, 1) == 0;
    return entrant->time_limit_s == EXTERNAL_TIME_LIMIT_S && entrant->time_limit_per_job_s == 0 &&
           !uses_placeholder(solver, placeholder_name(PLACEHOLDER_TIME_LIMIT)) &&
           entrant->seeded == uses_placeholder(solver, placeholder_name(PLACEHOLDER_SEED));
}

static void compare_costs(merger *work, size_t number, const run_summary *other) {
    const sweep_run run = run_at(&work->merged->experiment, number);
    first_result *first = &work->firsts[number];
    const bool cut_short = other->stopped_by == STOP_TIME;
    if (!first->folder)
        *first = (first_result){work->folder, other->cost, cut_short};
    else if (first->cost != other->cost && promises_to_repeat(run.entrant) && !cut_short &&
             !first->cut_short)
        name_conflict(work, run,
                      format_text("cost %" PRId64 " in %s, but %" PRId64 " in %s", first->cost,
                                  first->folder, other->cost, work->folder));
}

static bool check_line(void *context, const journal_line *line, failure *why) {
    merger *work = context;
    size_t number;
    run_summary summary;
    const line_kind kind =
        decode_record(&work->merged->experiment, line->text, line->size, &number, &summary, why);
    if (kind == LINE_DAMAGED) {
        warn_of_damage(line, why);
    } else if (kind != LINE_CURRENT) {
        if (work->own && decode_record(work->own, line->text, line->size, &number, &summary, why) ==
                             LINE_CURRENT)
            name_conflict(
                work, run_at(work->own, number),
                format_text(
                    kind == LINE_OUTDATED
                        ? "%s has it from another build, setting, solver or instance than %s"
                        : "%s has it, but it is no part of the sweep in %s",
                    work->folder, work->first_folder));
    } else if (has_cost(summary.status)) {
        compare_costs(work, number, &summary);
    }
    free_summary(&summary);
    return true;
}

static bool check_folder(merger *work, const char *folder, failure *why) {
    json_t *manifest;
    sweep_experiment own = {0};
    work->folder = folder;
    work->own = &own;
    const bool ok =
        read_manifest(folder, &manifest, &own, why) && read_journal(folder, check_line, work, why);
    work->own = NULL;
    json_decref(manifest);
    free_experiment(&own);
    return ok;
}

/* Of several results for one run the first stays, whatever it costs. Only a failure gives way. */
static bool copy_line(void *context, const journal_line *line, failure *why) {
    sweep_results *merged = context;
    size_t number;
    run_summary summary;
    if (decode_record(&merged->experiment, line->text, line->size, &number, &summary, why) ==
            LINE_CURRENT &&
        (merged->runs[number].status == RUN_MISSING ||
         (!has_cost(merged->runs[number].status) && has_schedule(summary.status)))) {
        free_summary(&merged->runs[number]);
        merged->runs[number] = summary;
        return append_line(&merged->log, line->text, line->size, why);
    }
    free_summary(&summary);
    return true;
}

bool merge_results(const char *const *folders, size_t count, const char *out, sweep_results *merged,
                   size_t *conflicts, failure *why) {
    *conflicts = 0;
    if (!check_destination(out, why) ||
        !read_manifest(folders[0], &merged->manifest, &merged->experiment, why))
        return false;
    join_solver_versions(merged, folders, count);
    merger work = {.merged = merged, .first_folder = folders[0]};
    work.firsts = allocate(merged->experiment.run_count, sizeof *work.firsts);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++)
        ok = check_folder(&work, folders[i], why);
    /* What an earlier merge left is kept, so it must agree as well. */
    work.folder = out;
    ok = ok && (!has_manifest(out) || read_journal(out, check_line, &work, why));
    free(work.firsts);
    *conflicts = work.conflicts;
    if (!ok || work.conflicts > 0)
        return ok;

    ok = begin_results(merged, out, false, why);
    for (size_t i = 0; ok && i < count; i++)
        ok = is_same_file(folders[i], out) || read_journal(folders[i], copy_line, merged, why);
    if (ok)
        review_proofs(merged);
    return ok && sync_journal(&merged->log, why);
}
