#include "plan/enrolment.h"

#include "base/memory.h"
#include "model/benchmark.h"
#include "plan/matching.h"
#include "plan/twins.h"

#include <inttypes.h>
#include <string.h>

/* Counts k from 1 throughout. */
static bool settle_counting(entrant *method, failure *why) {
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
    if (zero && ten)
        return FAIL(why,
                    "k can be read two ways: %s counts it from 0, and %s from 1; correct one%s",
                    zero->place, ten->place,
                    in_one_file(zero, ten) ? "" : ", or choose the files with --pattern");
    if (zero)
        add_notice(entered, format_text("%s: k counts from 0, since %s has a k of 0",
                                        method->imported.shown, zero->place));
    for (submitted_result *result = entered->results;
         result < entered->results + entered->result_count; result++) {
        result->problem.k.value += zero && !result->k_from_one;
        result->k_from_one = true;
    }
    return true;
}

static bool fits_two_cases(const submitted_result *result, case_match match, failure *why) {
    char *first = describe_case(match.first), *second = describe_case(match.second);
    describe_failure(
        why, "%s can be read two ways: as %s or as %s; %s", result->place, first, second,
        result->is_file ? "say which part of the name tells them apart with --pattern, using "
                          "{instance}, {n}, {k}, {h} or {due_date}; or give what all files share, "
                          "as in --given h=0.4"
                        : "add a column that tells them apart: instance, n, k, h or due_date");
    free(first);
    free(second);
    return false;
}

static bool match_results(const experiment *plan, entrant *method, failure *why) {
    submission *entered = &method->imported.entered;
    const submitted_result *stray = NULL;
    method->imported.runs = allocate(entered->result_count, sizeof *method->imported.runs);
    for (size_t i = 0; i < entered->result_count; i++) {
        const submitted_result *result = &entered->results[i];
        const case_match match = match_case(plan, &result->problem);
        if (match.count > 1)
            return fits_two_cases(result, match, why);
        if (result->seed.given && result->seed.value < 0)
            return FAIL(why, "%s: the seed is negative; number the runs from 0 or 1",
                        result->place);
        if (match.count == 1)
            method->imported.runs[method->run_count++] =
                (imported_run){(size_t)(match.first - plan->cases),
                               result->seed.given ? result->seed.value : NO_SEED, i};
        else if (!stray)
            stray = result;
    }
    const size_t strays = entered->result_count - method->run_count;
    if (stray)
        add_notice(entered,
                   format_text("%s: skipped %zu result%s for no case to grade, first at %s",
                               method->imported.shown, strays, plural(strays), stray->place));
    return true;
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

static bool refuse_twins(const entrant *method, const sweep_case *problem,
                         const submitted_result *x, const submitted_result *y, failure *why) {
    char *name = describe_case(problem), *remedy = remedy_for_twins(&method->imported, x, y);
    describe_failure(why, "%s and %s are both for %s; %s", x->place, y->place, name, remedy);
    free(name);
    free(remedy);
    return false;
}

/* Rows of one file that repeat a case without a seed of their own are runs of a random method. The
 * case's runs are then numbered from 1. */
static bool tell_runs_apart(const experiment *plan, entrant *method, failure *why) {
    const submitted_result *results = method->imported.entered.results;
    imported_run *const end = method->imported.runs + method->run_count;
    size_t repeated = 0;
    for (imported_run *first = method->imported.runs, *run; first < end; first = run) {
        bool repeats = false;
        for (run = first + 1; run < end && run->problem == first->problem; run++) {
            const submitted_result *x = &results[run[-1].result], *y = &results[run->result];
            if (x->seed.given && run[-1].seed != run->seed)
                continue;
            if (!in_one_file(x, y) || (y->seed.given && !(x->seed_is_shared && y->seed_is_shared)))
                return refuse_twins(method, &plan->cases[run->problem], x, y, why);
            repeats = true;
        }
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
    return true;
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

static bool keep_means(const experiment *plan, entrant *method, failure *why) {
    submission *entered = &method->imported.entered;
    for (size_t i = 0; i < entered->mean_count;) {
        cell_mean *mean = &entered->means[i];
        if (method->run_count > 0 || !has_whole_cell(plan, mean)) {
            add_notice(entered,
                       format_text("%s: skipped the mean for n=%" PRId64 " h=%s, since %s",
                                   mean->place, mean->n, mean->h,
                                   method->run_count > 0
                                       ? "the entrant has runs"
                                       : "its ten cases are not all among those to grade"));
            free_mean(mean);
            memmove(mean, mean + 1, (--entered->mean_count - i) * sizeof *mean);
            continue;
        }
        for (const cell_mean *other = entered->means; other < mean; other++)
            if (other->n == mean->n && strcmp(other->h, mean->h) == 0)
                return FAIL(why,
                            "%s and %s are both the mean for n=%" PRId64
                            " h=%s; remove one, or put each method's name above its table",
                            other->place, mean->place, mean->n, mean->h);
        i++;
    }
    return true;
}

bool enrol(const experiment *plan, entrant *method, failure *why) {
    if (!settle_counting(method, why) || !match_results(plan, method, why))
        return false;
    prefer_solution_files(plan, method);
    qsort(method->imported.runs, method->run_count, sizeof *method->imported.runs, compare_runs);
    return tell_runs_apart(plan, method, why) && keep_means(plan, method, why);
}
