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

const char *why_not_compared(const sweep_analysis *analysis, size_t series) {
    const sweep_entrant *entrant = &analysis->experiment->entrants[series];
    if (!are_benchmark_terms(analysis->experiment->terms))
        return describe_terms(analysis->experiment->terms)->unlike_paper;
    if (entrant->gap_only)
        return "is marked gap_only, so it has no cells in Table 1";
    if (time_limit_of(entrant, 1) > 0)
        return "ran with a time limit, but the paper's methods stop by a count of steps";
    return NULL;
}

bool is_compared(const sweep_analysis *analysis, size_t series, size_t size, size_t h) {
    const score *means = cell_of(analysis, series, size, h);
    return !why_not_compared(analysis, series) && !isnan(means->paper_pct) && means->failed == 0;
}

/* The paper's cell is one run on each case, so its counterpart is the mean of one seed's runs. */
static double mean_of_seed(const sweep_analysis *analysis, size_t series,
                           const compared_cell *entry, size_t seed_index) {
    double sum = 0;
    for (size_t c = 0; c < analysis->case_count; c++) {
        const case_facts *facts = &analysis->facts[c];
        if (facts->size == entry->size && facts->h == entry->h)
            sum += percent_above(runs_of(analysis, series, c)[seed_index].cost, facts->reference);
    }
    return sum / BENCHMARK_MAX_K;
}

static compared_cell compare_cell(const sweep_analysis *analysis, size_t series, size_t size,
                                  size_t h) {
    const score *means = cell_of(analysis, series, size, h);
    compared_cell entry = {.size = size,
                           .h = h,
                           .ours_pct = means->deviation_pct,
                           .paper_pct = means->paper_pct,
                           .lowest_pct = NAN,
                           .highest_pct = NAN};
    const size_t seed_count = means->runs / BENCHMARK_MAX_K;
    for (size_t seed = 0; seed_count > 1 && seed < seed_count; seed++) {
        const double mean_pct = mean_of_seed(analysis, series, &entry, seed);
        entry.lowest_pct = fmin(entry.lowest_pct, mean_pct);
        entry.highest_pct = fmax(entry.highest_pct, mean_pct);
    }
    entry.within_seeds = entry.paper_pct >= entry.lowest_pct - PAPER_ROUNDING &&
                         entry.paper_pct <= entry.highest_pct + PAPER_ROUNDING;
    return entry;
}

fidelity measure_fidelity(const sweep_analysis *analysis, size_t series) {
    fidelity result = {0};
    for (size_t size = 0; size < analysis->size_count; size++) {
        for (size_t h = 0; h < analysis->h_count && result.tally.cells < PAPER_CELL_COUNT; h++) {
            if (!is_compared(analysis, series, size, h))
                continue;
            const compared_cell entry = compare_cell(analysis, series, size, h);
            result.cells[result.tally.cells] = entry;
            count_difference(&result.tally, entry.ours_pct - entry.paper_pct);
            result.has_seed_range |= !isnan(entry.lowest_pct);
            result.within_seeds_count += entry.within_seeds;
        }
    }
    return result;
}

/* Of the first seed's run. A run that Ctrl-C cuts short shows nothing. */
static bool differs_when_repeated(const sweep_analysis *analysis, size_t series,
                                  size_t case_index) {
    const size_t number =
        runs_on(analysis->experiment, &analysis->experiment->entrants[series], case_index).first;
    run_record again = {0};
    run_builtin(run_at(analysis->experiment, number), &again);
    const bool differs = again.summary.stopped_by == STOP_NONE &&
                         again.summary.cost != analysis->results->runs[number].cost;
    free_record(&again);
    return differs;
}

/* A folder names its build but not its reading, and most builds share one. */
bool follows_our_reading(const sweep_analysis *analysis) {
    const char *build = json_string_value(json_object_get(analysis->results->manifest, "build"));
    if (build && strcmp(build, build_id) == 0)
        return true;
    for (size_t c = 0; c < analysis->case_count; c++)
        for (size_t s = 0; s < analysis->entrant_count; s++)
            if (is_compared(analysis, s, analysis->facts[c].size, analysis->facts[c].h) &&
                differs_when_repeated(analysis, s, c))
                return false;
    return true;
}

bool is_reproduction(const sweep_analysis *analysis) {
    bool any_compared = false;
    for (size_t s = 0; s < analysis->entrant_count; s++) {
        const sweep_entrant *entrant = &analysis->experiment->entrants[s];
        if (builtin_of(entrant) && entrant->gap_only)
            continue;
        if (measure_fidelity(analysis, s).tally.cells < PAPER_CELL_COUNT)
            return false;
        any_compared = true;
    }
    return any_compared && analysis->case_count == (size_t)PAPER_CELL_COUNT * BENCHMARK_MAX_K;
}

enum {
    STALE_K = 3
};

#define NOT_FOUND SIZE_MAX

/* The h at which `constructive` had the cost that the cell kept, or NULL if it kept none. */
static const char *stale_h(const sweep_analysis *analysis, size_t series,
                           const compared_cell *entry) {
    const int64_t n = analysis->sizes[entry->size];
    const char *name = analysis->series[series].entrant->builtin.name;
    const char *h = analysis->hs[entry->h];
    if (n != 20 && n != 200 && n != 1000)
        return NULL;
    if (strcmp(name, "constructive") == 0)
        return strcmp(h, "0.6") == 0 || strcmp(h, "0.8") == 0 ? "0.4" : NULL;
    return strcmp(name, "improvement") == 0 ? "0.2" : NULL;
}

static size_t find_stale_case(const sweep_analysis *analysis, size_t size, const char *h) {
    for (size_t c = 0; c < analysis->case_count; c++) {
        const case_facts *facts = &analysis->facts[c];
        if (facts->size == size && strcmp(analysis->hs[facts->h], h) == 0 && facts->published &&
            facts->published->k == STALE_K)
            return c;
    }
    return NOT_FOUND;
}

/* NO_COST if the sweep lacks it. */
static int64_t constructive_cost(const sweep_analysis *analysis, size_t size, const char *h) {
    const size_t c = find_stale_case(analysis, size, h);
    for (size_t s = 0; c != NOT_FOUND && s < analysis->entrant_count; s++)
        if (is_compared(analysis, s, size, analysis->facts[c].h) &&
            strcmp(analysis->series[s].entrant->builtin.name, "constructive") == 0)
            return runs_of(analysis, s, c)->cost;
    return NO_COST;
}

double supposed_pct(const sweep_analysis *analysis, size_t series, const compared_cell *entry) {
    const char *h = stale_h(analysis, series, entry);
    const int64_t stale = h ? constructive_cost(analysis, entry->size, h) : NO_COST;
    if (stale == NO_COST)
        return NAN;
    const size_t c = find_stale_case(analysis, entry->size, analysis->hs[entry->h]);
    const double rise = percent_above(stale, analysis->facts[c].reference) -
                        score_of(analysis, series, c)->deviation_pct;
    return entry->ours_pct + rise / BENCHMARK_MAX_K;
}

bool can_suppose_stale_cost(const sweep_analysis *analysis) {
    bool any = false;
    for (size_t s = 0; s < analysis->entrant_count; s++) {
        const fidelity result = measure_fidelity(analysis, s);
        for (size_t i = 0; i < result.tally.cells; i++) {
            if (!stale_h(analysis, s, &result.cells[i]))
                continue;
            if (isnan(supposed_pct(analysis, s, &result.cells[i])))
                return false;
            any = true;
        }
    }
    return any;
}
