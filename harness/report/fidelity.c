#include "report/fidelity.h"

#include "base/assets.h"
#include "sweep/builtin.h"

#include <math.h>
#include <string.h>

/* Half the last digit that the paper prints, and a little for our own arithmetic. */
static const double PAPER_ROUNDING = 0.05 + 1e-9;

bool is_match(double difference) {
    return fabs(difference) <= MATCH_POINTS;
}

agreement judge_difference(double difference) {
    return fabs(difference) <= CLOSE_POINTS ? AGREEMENT_CLOSE
           : fabs(difference) > FAR_POINTS  ? AGREEMENT_FAR
                                            : AGREEMENT_BETWEEN;
}

void count_difference(distance_tally *tally, double difference) {
    tally->cells++;
    tally->matches += is_match(difference);
    tally->verdicts[judge_difference(difference)]++;
    tally->distance_sum += fabs(difference);
}

double mean_distance(const distance_tally *tally) {
    return tally->cells > 0 ? tally->distance_sum / (double)tally->cells : NAN;
}

const char *why_not_compared(const analysis *study, size_t method) {
    const sweep_entrant *entrant = &study->experiment->entrants[method];
    if (!are_benchmark_terms(study->experiment->terms))
        return describe_terms(study->experiment->terms)->unlike_paper;
    if (entrant->gap_only)
        return "is marked gap_only, so it has no cells in Table 1";
    if (time_limit_of(entrant, 1) > 0)
        return "ran with a time limit, but the paper's methods stop by a count of steps";
    return NULL;
}

bool is_compared(const analysis *study, size_t method, size_t size, size_t h) {
    const score *means = cell_of(study, method, size, h);
    return !why_not_compared(study, method) && !isnan(means->paper_pct) && means->failed == 0;
}

/* The paper's cell is one run on each case, so its counterpart is the mean of one seed's runs. */
static double mean_of_seed(const analysis *study, size_t method, const compared_cell *entry,
                           size_t seed_index) {
    double sum = 0;
    for (size_t c = 0; c < study->experiment->case_count; c++) {
        const case_facts *facts = &study->facts[c];
        if (facts->size == entry->size && facts->h == entry->h)
            sum += percent_above(runs_of(study, method, c)[seed_index].cost, facts->reference);
    }
    return sum / BENCHMARK_MAX_K;
}

static compared_cell compare_cell(const analysis *study, size_t method, size_t size, size_t h) {
    const score *means = cell_of(study, method, size, h);
    compared_cell entry = {.size = size,
                           .h = h,
                           .ours_pct = means->deviation_pct,
                           .paper_pct = means->paper_pct,
                           .lowest_pct = NAN,
                           .highest_pct = NAN};
    const size_t seed_count = means->runs / BENCHMARK_MAX_K;
    for (size_t s = 0; seed_count > 1 && s < seed_count; s++) {
        const double mean_pct = mean_of_seed(study, method, &entry, s);
        entry.lowest_pct = fmin(entry.lowest_pct, mean_pct);
        entry.highest_pct = fmax(entry.highest_pct, mean_pct);
    }
    entry.within_seeds = entry.paper_pct >= entry.lowest_pct - PAPER_ROUNDING &&
                         entry.paper_pct <= entry.highest_pct + PAPER_ROUNDING;
    return entry;
}

fidelity measure_fidelity(const analysis *study, size_t method) {
    fidelity result = {0};
    for (size_t size = 0; size < study->size_count; size++) {
        for (size_t h = 0; h < study->h_count && result.tally.cells < PAPER_CELL_COUNT; h++) {
            if (!is_compared(study, method, size, h))
                continue;
            const compared_cell entry = compare_cell(study, method, size, h);
            result.cells[result.tally.cells] = entry;
            count_difference(&result.tally, entry.ours_pct - entry.paper_pct);
            result.has_seed_range |= !isnan(entry.lowest_pct);
            result.within_seeds_count += entry.within_seeds;
        }
    }
    return result;
}

/* Of the first seed's run. A run that Ctrl-C cuts short shows nothing. */
static bool differs_when_repeated(const analysis *study, size_t method, size_t case_index) {
    const size_t number =
        runs_on(study->experiment, &study->experiment->entrants[method], case_index).first;
    run_record again = {0};
    run_builtin(run_at(study->experiment, number), &again);
    const bool differs = again.summary.stopped_by == STOP_NONE &&
                         again.summary.cost != study->all->runs[number].cost;
    free_record(&again);
    return differs;
}

/* A folder names its build but not its reading, and most builds share one. */
bool follows_our_reading(const analysis *study) {
    const char *build = json_string_value(json_object_get(study->all->manifest, "build"));
    if (build && strcmp(build, build_id) == 0)
        return true;
    for (size_t c = 0; c < study->experiment->case_count; c++)
        for (size_t m = 0; m < study->experiment->entrant_count; m++)
            if (is_compared(study, m, study->facts[c].size, study->facts[c].h) &&
                differs_when_repeated(study, m, c))
                return false;
    return true;
}

bool is_reproduction(const analysis *study) {
    bool any_compared = false;
    for (size_t m = 0; m < study->experiment->entrant_count; m++) {
        const sweep_entrant *entrant = &study->experiment->entrants[m];
        if (builtin_of(entrant) && entrant->gap_only)
            continue;
        if (measure_fidelity(study, m).tally.cells < PAPER_CELL_COUNT)
            return false;
        any_compared = true;
    }
    return any_compared &&
           study->experiment->case_count == (size_t)PAPER_CELL_COUNT * BENCHMARK_MAX_K;
}

enum {
    STALE_K = 3
};

#define NOT_FOUND SIZE_MAX

/* The h at which `constructive` had the cost that the cell kept, or NULL if it kept none. */
static const char *stale_h(const analysis *study, size_t method, const compared_cell *entry) {
    const int64_t n = study->sizes[entry->size];
    const char *name = study->series[method].entrant->builtin.name;
    const char *h = study->hs[entry->h];
    if (n != 20 && n != 200 && n != 1000)
        return NULL;
    if (strcmp(name, "constructive") == 0)
        return strcmp(h, "0.6") == 0 || strcmp(h, "0.8") == 0 ? "0.4" : NULL;
    return strcmp(name, "improvement") == 0 ? "0.2" : NULL;
}

static size_t find_stale_case(const analysis *study, size_t size, const char *h) {
    for (size_t c = 0; c < study->experiment->case_count; c++) {
        const case_facts *facts = &study->facts[c];
        if (facts->size == size && strcmp(study->hs[facts->h], h) == 0 && facts->published &&
            facts->published->k == STALE_K)
            return c;
    }
    return NOT_FOUND;
}

/* NO_COST if the sweep lacks it. */
static int64_t constructive_cost(const analysis *study, size_t size, const char *h) {
    const size_t c = find_stale_case(study, size, h);
    for (size_t m = 0; c != NOT_FOUND && m < study->experiment->entrant_count; m++)
        if (is_compared(study, m, size, study->facts[c].h) &&
            strcmp(study->series[m].entrant->builtin.name, "constructive") == 0)
            return runs_of(study, m, c)->cost;
    return NO_COST;
}

double supposed_pct(const analysis *study, size_t method, const compared_cell *entry) {
    const char *h = stale_h(study, method, entry);
    const int64_t stale = h ? constructive_cost(study, entry->size, h) : NO_COST;
    if (stale == NO_COST)
        return NAN;
    const size_t c = find_stale_case(study, entry->size, study->hs[entry->h]);
    const double rise =
        percent_above(stale, study->facts[c].reference) - score_of(study, method, c)->deviation_pct;
    return entry->ours_pct + rise / BENCHMARK_MAX_K;
}

bool can_suppose_stale_cost(const analysis *study) {
    bool any = false;
    for (size_t m = 0; m < study->experiment->entrant_count; m++) {
        const fidelity result = measure_fidelity(study, m);
        for (size_t i = 0; i < result.tally.cells; i++) {
            if (!stale_h(study, m, &result.cells[i]))
                continue;
            if (isnan(supposed_pct(study, m, &result.cells[i])))
                return false;
            any = true;
        }
    }
    return any;
}
