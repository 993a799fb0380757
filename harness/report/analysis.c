#include "report/analysis.h"

#include "base/memory.h"
#include "model/benchmark.h"
#include "model/timeline.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

const score *score_of(const analysis *study, size_t method, size_t case_index) {
    return &study->scores[method * study->experiment->case_count + case_index];
}

size_t cell_index(const analysis *study, size_t size, size_t h) {
    return size * (study->h_count + 1) + h;
}

size_t cells_per_series(const analysis *study) {
    return cell_index(study, study->size_count, study->h_count) + 1;
}

const score *cell_of(const analysis *study, size_t method, size_t size, size_t h) {
    return &study->cells[method * cells_per_series(study) + cell_index(study, size, h)];
}

const score *group_cell_of(const analysis *study, size_t method, size_t group) {
    return &study->group_cells[method * study->group_count + group];
}

const score *overall(const analysis *study, size_t method) {
    return cell_of(study, method, study->size_count, study->h_count);
}

bool is_populated(const score *cell) {
    return cell->entered > 0;
}

bool is_partial(const score *cell) {
    return cell->entered > 0 && cell->entered < cell->cases;
}

bool lacks_cases(const analysis *study, size_t method, const score *cell) {
    return !study->series[method].states_bounds && is_partial(cell);
}

bool has_runs(const analysis *study, size_t method) {
    return study->series[method].entrant != NULL;
}

double optimal_pct(const analysis *study, const score *cell) {
    if (study->proven_count == 0 || cell->runs + cell->failed == 0)
        return NAN;
    return 100.0 * cell->optimal / (cell->runs + cell->failed);
}

const char *yardstick_name(const analysis *study) {
    return study->proven_count == study->experiment->case_count ? "the optimum"
                                                                : "the best known cost";
}

const char *label_of(const analysis *study, size_t method) {
    return study->series[method].label;
}

size_text size_name(const analysis *study, size_t size) {
    size_text name = {"all"};
    if (size < study->size_count)
        snprintf(name.text, sizeof name.text, "%" PRId64, study->sizes[size]);
    return name;
}

static run_range range_of(const analysis *study, size_t method, size_t case_index) {
    const sweep_entrant *entrant = study->series[method].entrant;
    return entrant ? runs_on(study->experiment, entrant, case_index) : (run_range){0, 0};
}

const run_summary *runs_of(const analysis *study, size_t method, size_t case_index) {
    return &study->all->runs[range_of(study, method, case_index).first];
}

size_t count_runs(const analysis *study, size_t method, size_t case_index) {
    return range_of(study, method, case_index).count;
}

bool competes(const report_series *series) {
    return series->entrant && !series->entrant->gap_only;
}

bool shows_imported_runs(const report_series *series) {
    return series->entrant && is_from_files(series->entrant);
}

bool is_crowded(const analysis *study) {
    return study->experiment->entrant_count > MOST_SHOWN_IN_FULL;
}

char *describe_group(const family_group *group) {
    return group->max_p ? format_text("%s, P = %" PRId64, group->name, group->max_p)
                        : copy_text(group->name);
}

void paper_summary(const analysis *study, size_t method, size_t size, double *deviation_pct,
                   double *time_s) {
    *deviation_pct = *time_s = NAN;
    const score *margin = cell_of(study, method, size, study->h_count);
    if (isnan(margin->paper_pct))
        return;
    const size_t sizes = size < study->size_count ? 1 : BENCHMARK_SIZE_COUNT;
    const sweep_entrant *entrant = study->series[method].entrant;
    if (margin->runs + margin->failed ==
        sizes * BENCHMARK_H_COUNT * BENCHMARK_MAX_K * count_runs(study, method, 0))
        paper_table2(entrant->builtin.name, size_name(study, size).text, deviation_pct, time_s);
}

const cell_mean *stated_mean(const analysis *study, size_t method, size_t size, size_t h) {
    if (size == study->size_count || h == study->h_count)
        return NULL;
    const report_series *series = &study->series[method];
    for (size_t i = 0; i < series->mean_count; i++)
        if (series->means[i].n == study->sizes[size] &&
            strcmp(series->means[i].h, study->hs[h]) == 0)
            return &series->means[i];
    return NULL;
}

double least_possible_pct(const analysis *study, const cell_mean *stated) {
    double sum = 0;
    size_t count = 0;
    for (size_t i = 0; i < study->known.count; i++) {
        const benchmark_case *known = &study->known.cases[i];
        if (known->n == stated->n && strcmp(known->h, stated->h) == 0) {
            sum += percent_above(known->optimum, known->bound);
            count++;
        }
    }
    return count > 0 ? sum / (double)count : NAN;
}

bool is_below_optima(const analysis *study, const cell_mean *stated) {
    /* A mean that a program printed in full may still differ from ours in its last bits. */
    const double rounding = 0.5 * pow(10, -stated->decimals) + 1e-9;
    return stated->deviation_pct + rounding < least_possible_pct(study, stated);
}

size_t count_below_optima(const analysis *study, const report_series *stating) {
    size_t count = 0;
    for (size_t i = 0; i < stating->mean_count; i++)
        count += is_below_optima(study, &stating->means[i]);
    return count;
}

bool has_time_limits(const analysis *study) {
    for (size_t m = 0; m < study->experiment->entrant_count; m++)
        if (time_limit_of(&study->experiment->entrants[m], 1) > 0)
            return true;
    return false;
}

anytime_score score_anytime(const analysis *study, size_t method) {
    const sweep_entrant *entrant = &study->experiment->entrants[method];
    anytime_score sum = {0};
    size_t count = 0;
    for (size_t i = 0; i < entrant->run_count && time_limit_of(entrant, 1) > 0; i++) {
        const run_summary *run = &study->all->runs[entrant->first_run + i];
        const sweep_case *the_case = run_at(study->experiment, entrant->first_run + i).the_case;
        const double limit_s = time_limit_of(entrant, the_case->instance->n);
        if (run->status == RUN_MISSING)
            continue;
        sum.integral_s +=
            primal_integral(run, study->facts[the_case - study->experiment->cases].best, limit_s);
        sum.limit_s += limit_s;
        count++;
    }
    const double divisor = count ? (double)count : NAN;
    return (anytime_score){sum.integral_s / divisor, sum.limit_s / divisor};
}

size_t count_stopped(const analysis *study, size_t method) {
    const sweep_entrant *entrant = &study->experiment->entrants[method];
    size_t count = 0;
    for (size_t i = 0; i < entrant->run_count; i++) {
        const run_summary *run = &study->all->runs[entrant->first_run + i];
        /* A count of steps is a parameter of the method, and no limit on it. */
        count += has_schedule(run->status) && run->stopped_by != STOP_NONE &&
                 run->stopped_by != STOP_STEPS;
    }
    return count;
}
