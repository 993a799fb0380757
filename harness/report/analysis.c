#include "report/analysis.h"

#include "base/memory.h"
#include "model/benchmark.h"
#include "model/timeline.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

const score *score_of(const sweep_analysis *analysis, size_t series, size_t case_index) {
    return &analysis->scores[series * analysis->case_count + case_index];
}

size_t cell_index(const sweep_analysis *analysis, size_t size, size_t h) {
    return size * (analysis->h_count + 1) + h;
}

size_t cells_per_series(const sweep_analysis *analysis) {
    return cell_index(analysis, analysis->size_count, analysis->h_count) + 1;
}

const score *cell_of(const sweep_analysis *analysis, size_t series, size_t size, size_t h) {
    return &analysis->cells[series * cells_per_series(analysis) + cell_index(analysis, size, h)];
}

const score *group_cell_of(const sweep_analysis *analysis, size_t series, size_t group) {
    return &analysis->group_cells[series * analysis->group_count + group];
}

const score *overall(const sweep_analysis *analysis, size_t series) {
    return cell_of(analysis, series, analysis->size_count, analysis->h_count);
}

bool is_populated(const score *cell) {
    return cell->entered > 0;
}

bool is_partial(const score *cell) {
    return cell->entered > 0 && cell->entered < cell->cases;
}

bool lacks_cases(const sweep_analysis *analysis, size_t series, const score *cell) {
    return !analysis->series[series].states_bounds && is_partial(cell);
}

bool has_runs(const sweep_analysis *analysis, size_t series) {
    return analysis->series[series].entrant != NULL;
}

double optimal_pct(const sweep_analysis *analysis, const score *cell) {
    if (analysis->proven_count == 0 || cell->runs + cell->failed == 0)
        return NAN;
    return 100.0 * cell->optimal / (cell->runs + cell->failed);
}

const char *best_known_name(const sweep_analysis *analysis) {
    return analysis->proven_count == analysis->case_count ? "the optimum" : "the best known cost";
}

const char *label_of(const sweep_analysis *analysis, size_t series) {
    return analysis->series[series].label;
}

size_text size_name(const sweep_analysis *analysis, size_t size) {
    size_text name = {"all"};
    if (size < analysis->size_count)
        snprintf(name.text, sizeof name.text, "%" PRId64, analysis->sizes[size]);
    return name;
}

static run_range range_of(const sweep_analysis *analysis, size_t series, size_t case_index) {
    const sweep_entrant *entrant = analysis->series[series].entrant;
    return entrant ? runs_on(analysis->experiment, entrant, case_index) : (run_range){0, 0};
}

const run_summary *runs_of(const sweep_analysis *analysis, size_t series, size_t case_index) {
    return &analysis->results->runs[range_of(analysis, series, case_index).first];
}

size_t count_runs(const sweep_analysis *analysis, size_t series, size_t case_index) {
    return range_of(analysis, series, case_index).count;
}

bool competes(const report_series *series) {
    return series->entrant && !series->entrant->gap_only;
}

bool shows_imported_runs(const report_series *series) {
    return series->entrant && is_from_files(series->entrant);
}

bool is_crowded(const sweep_analysis *analysis) {
    return analysis->entrant_count > MOST_SHOWN_IN_FULL;
}

char *describe_group(const family_group *group) {
    return group->max_p ? format_text("%s, P = %" PRId64, group->name, group->max_p)
                        : copy_text(group->name);
}

void paper_summary(const sweep_analysis *analysis, size_t series, size_t size,
                   double *deviation_pct, double *time_s) {
    *deviation_pct = *time_s = NAN;
    const score *margin = cell_of(analysis, series, size, analysis->h_count);
    if (isnan(margin->paper_pct))
        return;
    const size_t sizes = size < analysis->size_count ? 1 : BENCHMARK_SIZE_COUNT;
    const sweep_entrant *entrant = analysis->series[series].entrant;
    if (margin->runs + margin->failed ==
        sizes * BENCHMARK_H_COUNT * BENCHMARK_MAX_K * count_runs(analysis, series, 0))
        paper_table2(entrant->builtin.name, size_name(analysis, size).text, deviation_pct, time_s);
}

const cell_mean *stated_mean(const sweep_analysis *analysis, size_t series, size_t size, size_t h) {
    if (size == analysis->size_count || h == analysis->h_count)
        return NULL;
    const report_series *stating = &analysis->series[series];
    for (size_t i = 0; i < stating->mean_count; i++)
        if (stating->means[i].n == analysis->sizes[size] &&
            strcmp(stating->means[i].h, analysis->hs[h]) == 0)
            return &stating->means[i];
    return NULL;
}

double least_possible_pct(const sweep_analysis *analysis, const cell_mean *stated) {
    double sum = 0;
    size_t count = 0;
    for (size_t i = 0; i < analysis->known.count; i++) {
        const benchmark_case *known = &analysis->known.cases[i];
        if (known->n == stated->n && strcmp(known->h, stated->h) == 0) {
            sum += percent_above(known->optimum, known->bound);
            count++;
        }
    }
    return count > 0 ? sum / (double)count : NAN;
}

bool is_below_optima(const sweep_analysis *analysis, const cell_mean *stated) {
    /* A mean that a program printed in full may still differ from ours in its last bits. */
    const double rounding = 0.5 * pow(10, -stated->decimals) + 1e-9;
    return stated->deviation_pct + rounding < least_possible_pct(analysis, stated);
}

size_t count_below_optima(const sweep_analysis *analysis, const report_series *stating) {
    size_t count = 0;
    for (size_t i = 0; i < stating->mean_count; i++)
        count += is_below_optima(analysis, &stating->means[i]);
    return count;
}

bool has_time_limits(const sweep_analysis *analysis) {
    for (size_t s = 0; s < analysis->entrant_count; s++)
        if (time_limit_of(&analysis->experiment->entrants[s], 1) > 0)
            return true;
    return false;
}

anytime_score score_anytime(const sweep_analysis *analysis, size_t series) {
    const sweep_entrant *entrant = &analysis->experiment->entrants[series];
    anytime_score sum = {0};
    size_t count = 0;
    for (size_t i = 0; i < entrant->run_count && time_limit_of(entrant, 1) > 0; i++) {
        const run_summary *run = &analysis->results->runs[entrant->first_run + i];
        const sweep_case *the_case = run_at(analysis->experiment, entrant->first_run + i).the_case;
        const double limit_s = time_limit_of(entrant, the_case->instance->n);
        if (run->status == RUN_MISSING)
            continue;
        sum.integral_s += primal_integral(
            run, analysis->facts[the_case - analysis->experiment->cases].best, limit_s);
        sum.limit_s += limit_s;
        count++;
    }
    const double divisor = count ? (double)count : NAN;
    return (anytime_score){sum.integral_s / divisor, sum.limit_s / divisor};
}

size_t count_stopped(const sweep_analysis *analysis, size_t series) {
    const sweep_entrant *entrant = &analysis->experiment->entrants[series];
    size_t count = 0;
    for (size_t i = 0; i < entrant->run_count; i++) {
        const run_summary *run = &analysis->results->runs[entrant->first_run + i];
        /* A count of steps is a parameter of the method, and no limit on it. */
        count += has_schedule(run->status) && run->stopped_by != STOP_NONE &&
                 run->stopped_by != STOP_STEPS;
    }
    return count;
}
