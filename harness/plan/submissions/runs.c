#include "plan/submissions/runs.h"

#include "base/files.h"
#include "model/benchmark.h"
#include "plan/submissions/duplicates.h"
#include "plan/submissions/fault_series.h"
#include "plan/submissions/matching.h"

#include <inttypes.h>
#include <string.h>

static void remove_counted(submission *entered) {
    bool *is_counted = allocate(total_entries(entered), sizeof *is_counted);
    for (size_t i = 0; i < entered->result_count; i++)
        is_counted[i] = entered->results[i].the_case.k.given && !entered->results[i].k_from_one;
    remove_entries(entered, is_counted);
    free(is_counted);
}

/* Counts k from 1 throughout. */
static void settle_counting(sweep_entrant *entrant) {
    submission *entered = &entrant->imported.entered;
    const submitted_result *zero = NULL, *ten = NULL;
    for (const submitted_result *result = entered->results;
         result < entered->results + entered->result_count; result++) {
        const claim k = result->the_case.k;
        if (k.given && !result->k_from_one && k.value == 0 && !zero)
            zero = result;
        if (k.given && !result->k_from_one && k.value == BENCHMARK_MAX_K &&
            !result->the_case.instance)
            ten = result;
    }
    if (zero && ten) {
        add_unplaced_fault(
            entered,
            format_text("k can be read two ways: %s counts it from 0, and %s from 1; correct "
                        "one%s; until then, results that state a k are not graded",
                        zero->place, ten->place,
                        in_one_file(zero, ten) ? "" : ", or choose the files with --pattern"));
        remove_counted(entered);
        return;
    }
    if (zero)
        add_notice(entered, format_text("%s: k counts from 0, since %s has a k of 0",
                                        entrant->imported.shown, zero->place));
    for (submitted_result *result = entered->results;
         result < entered->results + entered->result_count; result++) {
        result->the_case.k.value += zero && !result->k_from_one;
        result->k_from_one = true;
    }
}

static void describe_two_cases(const submitted_result *result, case_match match, failure *why) {
    char *first = describe_case(match.first), *second = describe_case(match.second);
    describe_failure(
        why, "%s can be read two ways: as %s or as %s; %s", result->place, first, second,
        result->is_file ? "say which part of the name tells them apart with --pattern, using "
                          "{instance}, {n}, {k}, {h} or {due_date}; or give what all files share, "
                          "as in --given h=0.4"
                        : "add a column that tells them apart: instance, n, k, h or due_date");
    free(first);
    free(second);
}

static void match_results(const sweep_experiment *experiment, sweep_entrant *entrant) {
    submission *entered = &entrant->imported.entered;
    const submitted_result *stray = NULL;
    fault_series unclear = {.entered = entered};
    entrant->imported.runs = allocate(entered->result_count, sizeof *entrant->imported.runs);
    for (size_t i = 0; i < entered->result_count; i++) {
        const submitted_result *result = &entered->results[i];
        const case_match match = match_case(experiment, &result->the_case);
        failure cause;
        if (match.count > 1) {
            describe_two_cases(result, match, &cause);
            add_to_series(&unclear, cause.text);
        } else if (result->seed.given && result->seed.value < 0) {
            describe_failure(&cause, "%s: the seed is negative; number the runs from 0 or 1",
                             result->place);
            add_to_series(&unclear, cause.text);
        } else if (match.count == 1) {
            entrant->imported.runs[entrant->run_count++] =
                (imported_run){(size_t)(match.first - experiment->cases),
                               result->seed.given ? result->seed.value : NO_SEED, i};
        } else if (!stray) {
            stray = result;
        }
    }
    end_series(&unclear, entrant->imported.shown, "not graded, as the case or the seed is unclear");
    const size_t strays = entered->result_count - entrant->run_count - unclear.count;
    if (stray)
        add_notice(entered,
                   format_text("%s: skipped %zu result%s for no case to grade, first at %s",
                               entrant->imported.shown, strays, plural(strays), stray->place));
}

static int compare_runs(const void *left, const void *right) {
    const imported_run *x = left, *y = right;
    if (x->case_index != y->case_index)
        return x->case_index < y->case_index ? -1 : 1;
    if (x->seed != y->seed)
        return x->seed < y->seed ? -1 : 1;
    return (x->result > y->result) - (x->result < y->result);
}

/* A folder often holds a table that sums up its solution files. The schedules say more. */
static void prefer_solution_files(const sweep_experiment *experiment, sweep_entrant *entrant) {
    const submitted_result *results = entrant->imported.entered.results;
    bool *has_file = allocate(experiment->case_count, sizeof *has_file);
    for (size_t i = 0; i < entrant->run_count; i++)
        has_file[entrant->imported.runs[i].case_index] |=
            results[entrant->imported.runs[i].result].is_file;
    size_t kept = 0;
    for (size_t i = 0; i < entrant->run_count; i++)
        if (results[entrant->imported.runs[i].result].is_file ||
            !has_file[entrant->imported.runs[i].case_index])
            entrant->imported.runs[kept++] = entrant->imported.runs[i];
    const size_t dropped = entrant->run_count - kept;
    if (dropped > 0)
        add_notice(
            &entrant->imported.entered,
            format_text("%s: skipped %zu cost%s in tables, for cases that have a solution file",
                        entrant->imported.shown, dropped, plural(dropped)));
    entrant->run_count = kept;
    free(has_file);
}

/* Neighbours among the runs of a case, which nothing tells apart. */
static bool are_twins(const submitted_result *x, const submitted_result *y) {
    if (x->seed.given && x->seed.value != y->seed.value)
        return false;
    return !in_one_file(x, y) || (y->seed.given && !(x->seed_is_shared && y->seed_is_shared));
}

static bool is_copy(const submitted_result *x, const submitted_result *y) {
    blob of_x = {0}, of_y = {0};
    const bool same = x->is_file && y->is_file && read_file(x->place, &of_x, &(failure){""}) &&
                      read_file(y->place, &of_y, &(failure){""}) && of_x.size == of_y.size &&
                      memcmp(of_x.bytes, of_y.bytes, of_x.size) == 0;
    free(of_x.bytes);
    free(of_y.bytes);
    return same;
}

static void name_twins(const sweep_entrant *entrant, const sweep_case *the_case,
                       const submitted_result *x, const submitted_result *y, bool is_copied,
                       fault_series *twins) {
    char *name = describe_case(the_case), *remedy = remedy_for_twins(&entrant->imported, x, y);
    char *text = format_text(
        "%s and %s are both for %s, %s; %s", x->place, y->place, name,
        is_copied ? "and count once as they are the same" : "so neither is graded", remedy);
    add_to_series(twins, text);
    free(text);
    free(name);
    free(remedy);
}

/* The end of the runs that share the first one's case, and its seed if it has one. */
static size_t end_of_rivals(const sweep_entrant *entrant, size_t first) {
    const imported_run *runs = entrant->imported.runs;
    size_t end = first + 1;
    while (end < entrant->run_count && runs[end].case_index == runs[first].case_index &&
           (runs[first].seed == NO_SEED || runs[end].seed == runs[first].seed))
        end++;
    return end;
}

/* Of copies the last stays, as "x - Copy.txt" sorts before "x.txt". Twins that differ all go. */
static void remove_twins(const sweep_experiment *experiment, sweep_entrant *entrant) {
    const submitted_result *results = entrant->imported.entered.results;
    imported_run *runs = entrant->imported.runs;
    fault_series twins = {.entered = &entrant->imported.entered};
    size_t kept = 0;
    for (size_t first = 0, end; first < entrant->run_count; first = end) {
        end = end_of_rivals(entrant, first);
        size_t twin = 0;
        bool is_copied = true;
        for (size_t i = first + 1; is_copied && i < end; i++) {
            const submitted_result *x = &results[runs[i - 1].result], *y = &results[runs[i].result];
            if (are_twins(x, y))
                twin = i;
            if (twin > 0)
                is_copied = is_copy(x, y);
        }
        if (twin > 0)
            name_twins(entrant, &experiment->cases[runs[twin].case_index],
                       &results[runs[twin - 1].result], &results[runs[twin].result], is_copied,
                       &twins);
        for (size_t i = twin > 0 ? end - is_copied : first; i < end; i++)
            runs[kept++] = runs[i];
    }
    entrant->run_count = kept;
    end_series(&twins, entrant->imported.shown, "with several results for one case");
}

/* Rows of one file that repeat a case without a seed of their own are runs of a random method. The
 * case's runs are then numbered from 1. */
static void number_repeated_runs(sweep_entrant *entrant) {
    imported_run *const end = entrant->imported.runs + entrant->run_count;
    size_t repeated = 0;
    for (imported_run *first = entrant->imported.runs, *run; first < end; first = run) {
        bool repeats = false;
        for (run = first + 1; run < end && run->case_index == first->case_index; run++)
            repeats |= run[-1].seed == run->seed;
        repeated += repeats;
        for (imported_run *numbered = first; repeats && numbered < run; numbered++)
            numbered->seed = numbered - first + 1;
    }
    if (repeated > 0)
        add_notice(&entrant->imported.entered,
                   format_text("%s: several rows for one case count as repeated runs, numbered "
                               "from 1, in %zu case%s",
                               entrant->imported.shown, repeated, plural(repeated)));
    for (size_t i = 0; i < entrant->run_count; i++)
        entrant->seeded |= entrant->imported.runs[i].seed != NO_SEED;
}

static bool has_whole_cell(const sweep_experiment *experiment, const cell_mean *mean) {
    for (int64_t k = 1; k <= BENCHMARK_MAX_K; k++) {
        const stated_case member = {
            .n = {true, mean->n}, .k = {true, k}, .h = mean->h, .names_benchmark = true};
        if (match_case(experiment, &member).count != 1)
            return false;
    }
    return true;
}

static void keep_whole_means(const sweep_experiment *experiment, sweep_entrant *entrant) {
    submission *entered = &entrant->imported.entered;
    size_t kept = 0;
    for (size_t i = 0; i < entered->mean_count; i++) {
        cell_mean *mean = &entered->means[i];
        if (entrant->run_count == 0 && has_whole_cell(experiment, mean)) {
            entered->means[kept++] = *mean;
            continue;
        }
        add_notice(entered, format_text("%s: skipped the mean for n=%" PRId64 " h=%s, since %s",
                                        mean->place, mean->n, mean->h,
                                        entrant->run_count > 0
                                            ? "the entrant has runs"
                                            : "its ten cases are not all among those to grade"));
        free_mean(mean);
    }
    entered->mean_count = kept;
}

static void remove_twin_means(sweep_entrant *entrant) {
    submission *entered = &entrant->imported.entered;
    fault_series twins = {.entered = entered};
    bool *is_twin = allocate(total_entries(entered), sizeof *is_twin);
    for (size_t i = 0; i < entered->mean_count; i++) {
        const cell_mean *mean = &entered->means[i];
        size_t first = 0;
        while (entered->means[first].n != mean->n || strcmp(entered->means[first].h, mean->h) != 0)
            first++;
        if (first == i)
            continue;
        failure cause;
        describe_failure(
            &cause,
            "%s and %s are both the mean for n=%" PRId64
            " h=%s, so neither is shown; remove one, or put each method's name above its table",
            entered->means[first].place, mean->place, mean->n, mean->h);
        add_to_series(&twins, cause.text);
        is_twin[entered->result_count + first] = is_twin[entered->result_count + i] = true;
    }
    remove_entries(entered, is_twin);
    free(is_twin);
    end_series(&twins, entrant->imported.shown, "with several means for one cell");
}

void enrol(const sweep_experiment *experiment, sweep_entrant *entrant) {
    settle_counting(entrant);
    match_results(experiment, entrant);
    prefer_solution_files(experiment, entrant);
    qsort(entrant->imported.runs, entrant->run_count, sizeof *entrant->imported.runs, compare_runs);
    remove_twins(experiment, entrant);
    number_repeated_runs(entrant);
    keep_whole_means(experiment, entrant);
    remove_twin_means(entrant);
}
