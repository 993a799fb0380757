#include "plan/enrolment.h"

#include "base/files.h"
#include "model/benchmark.h"
#include "plan/fault_series.h"
#include "plan/matching.h"
#include "plan/twins.h"

#include <inttypes.h>
#include <string.h>

static void remove_counted(submission *entered) {
    bool *is_counted = allocate(total_entries(entered), sizeof *is_counted);
    for (size_t i = 0; i < entered->result_count; i++)
        is_counted[i] = entered->results[i].problem.k.given && !entered->results[i].k_from_one;
    remove_entries(entered, is_counted);
    free(is_counted);
}

/* Counts k from 1 throughout. */
static void settle_counting(entrant *method) {
    submission *entered = &method->imported.entered;
    const submitted_result *zero = NULL, *ten = NULL;
    for (const submitted_result *result = entered->results;
         result < entered->results + entered->result_count; result++) {
        const claim k = result->problem.k;
        if (k.given && !result->k_from_one && k.value == 0 && !zero)
            zero = result;
        if (k.given && !result->k_from_one && k.value == BENCHMARK_MAX_K &&
            !result->problem.instance)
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
                                        method->imported.shown, zero->place));
    for (submitted_result *result = entered->results;
         result < entered->results + entered->result_count; result++) {
        result->problem.k.value += zero && !result->k_from_one;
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

static void match_results(const experiment *plan, entrant *method) {
    submission *entered = &method->imported.entered;
    const submitted_result *stray = NULL;
    fault_series unclear = {.entered = entered};
    method->imported.runs = allocate(entered->result_count, sizeof *method->imported.runs);
    for (size_t i = 0; i < entered->result_count; i++) {
        const submitted_result *result = &entered->results[i];
        const case_match match = match_case(plan, &result->problem);
        failure cause;
        if (match.count > 1) {
            describe_two_cases(result, match, &cause);
            add_to_series(&unclear, cause.text);
        } else if (result->seed.given && result->seed.value < 0) {
            describe_failure(&cause, "%s: the seed is negative; number the runs from 0 or 1",
                             result->place);
            add_to_series(&unclear, cause.text);
        } else if (match.count == 1) {
            method->imported.runs[method->run_count++] =
                (imported_run){(size_t)(match.first - plan->cases),
                               result->seed.given ? result->seed.value : NO_SEED, i};
        } else if (!stray) {
            stray = result;
        }
    }
    end_series(&unclear, method->imported.shown, "not graded, as the case or the seed is unclear");
    const size_t strays = entered->result_count - method->run_count - unclear.count;
    if (stray)
        add_notice(entered,
                   format_text("%s: skipped %zu result%s for no case to grade, first at %s",
                               method->imported.shown, strays, plural(strays), stray->place));
}

static int compare_runs(const void *left, const void *right) {
    const imported_run *x = left, *y = right;
    if (x->problem != y->problem)
        return x->problem < y->problem ? -1 : 1;
    if (x->seed != y->seed)
        return x->seed < y->seed ? -1 : 1;
    return (x->result > y->result) - (x->result < y->result);
}

/* A folder often holds a table that sums up its solution files. The schedules say more. */
static void prefer_solution_files(const experiment *plan, entrant *method) {
    const submitted_result *results = method->imported.entered.results;
    bool *has_file = allocate(plan->case_count, sizeof *has_file);
    for (size_t i = 0; i < method->run_count; i++)
        has_file[method->imported.runs[i].problem] |=
            results[method->imported.runs[i].result].is_file;
    size_t kept = 0;
    for (size_t i = 0; i < method->run_count; i++)
        if (results[method->imported.runs[i].result].is_file ||
            !has_file[method->imported.runs[i].problem])
            method->imported.runs[kept++] = method->imported.runs[i];
    const size_t dropped = method->run_count - kept;
    if (dropped > 0)
        add_notice(
            &method->imported.entered,
            format_text("%s: skipped %zu cost%s in tables, for cases that have a solution file",
                        method->imported.shown, dropped, plural(dropped)));
    method->run_count = kept;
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

static void name_twins(const entrant *method, const sweep_case *problem, const submitted_result *x,
                       const submitted_result *y, bool is_copied, fault_series *twins) {
    char *name = describe_case(problem), *remedy = remedy_for_twins(&method->imported, x, y);
    char *text = format_text(
        "%s and %s are both for %s, %s; %s", x->place, y->place, name,
        is_copied ? "and count once as they are the same" : "so neither is graded", remedy);
    add_to_series(twins, text);
    free(text);
    free(name);
    free(remedy);
}

/* The end of the runs that share the first one's case, and its seed if it has one. */
static size_t end_of_rivals(const entrant *method, size_t first) {
    const imported_run *runs = method->imported.runs;
    size_t end = first + 1;
    while (end < method->run_count && runs[end].problem == runs[first].problem &&
           (runs[first].seed == NO_SEED || runs[end].seed == runs[first].seed))
        end++;
    return end;
}

/* Of copies the last stays, as "x - Copy.txt" sorts before "x.txt". Twins that differ all go. */
static void remove_twins(const experiment *plan, entrant *method) {
    const submitted_result *results = method->imported.entered.results;
    imported_run *runs = method->imported.runs;
    fault_series twins = {.entered = &method->imported.entered};
    size_t kept = 0;
    for (size_t first = 0, end; first < method->run_count; first = end) {
        end = end_of_rivals(method, first);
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
            name_twins(method, &plan->cases[runs[twin].problem], &results[runs[twin - 1].result],
                       &results[runs[twin].result], is_copied, &twins);
        for (size_t i = twin > 0 ? end - is_copied : first; i < end; i++)
            runs[kept++] = runs[i];
    }
    method->run_count = kept;
    end_series(&twins, method->imported.shown, "with several results for one case");
}

/* Rows of one file that repeat a case without a seed of their own are runs of a random method. The
 * case's runs are then numbered from 1. */
static void number_repeated_runs(entrant *method) {
    imported_run *const end = method->imported.runs + method->run_count;
    size_t repeated = 0;
    for (imported_run *first = method->imported.runs, *run; first < end; first = run) {
        bool repeats = false;
        for (run = first + 1; run < end && run->problem == first->problem; run++)
            repeats |= run[-1].seed == run->seed;
        repeated += repeats;
        for (imported_run *numbered = first; repeats && numbered < run; numbered++)
            numbered->seed = numbered - first + 1;
    }
    if (repeated > 0)
        add_notice(&method->imported.entered,
                   format_text("%s: several rows for one case count as repeated runs, numbered "
                               "from 1, in %zu case%s",
                               method->imported.shown, repeated, plural(repeated)));
    for (size_t i = 0; i < method->run_count; i++)
        method->seeded |= method->imported.runs[i].seed != NO_SEED;
}

static bool has_whole_cell(const experiment *plan, const cell_mean *mean) {
    for (int64_t k = 1; k <= BENCHMARK_MAX_K; k++) {
        const stated_case member = {
            .n = {true, mean->n}, .k = {true, k}, .h = mean->h, .names_benchmark = true};
        if (match_case(plan, &member).count != 1)
            return false;
    }
    return true;
}

static void keep_whole_means(const experiment *plan, entrant *method) {
    submission *entered = &method->imported.entered;
    size_t kept = 0;
    for (size_t i = 0; i < entered->mean_count; i++) {
        cell_mean *mean = &entered->means[i];
        if (method->run_count == 0 && has_whole_cell(plan, mean)) {
            entered->means[kept++] = *mean;
            continue;
        }
        add_notice(entered, format_text("%s: skipped the mean for n=%" PRId64 " h=%s, since %s",
                                        mean->place, mean->n, mean->h,
                                        method->run_count > 0
                                            ? "the entrant has runs"
                                            : "its ten cases are not all among those to grade"));
        free_mean(mean);
    }
    entered->mean_count = kept;
}

static void remove_twin_means(entrant *method) {
    submission *entered = &method->imported.entered;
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
    end_series(&twins, method->imported.shown, "with several means for one cell");
}

void enrol(const experiment *plan, entrant *method) {
    settle_counting(method);
    match_results(plan, method);
    prefer_solution_files(plan, method);
    qsort(method->imported.runs, method->run_count, sizeof *method->imported.runs, compare_runs);
    remove_twins(plan, method);
    number_repeated_runs(method);
    keep_whole_means(plan, method);
    remove_twin_means(method);
}
