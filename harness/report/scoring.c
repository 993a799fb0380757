#include "report/scoring.h"

#include "base/clock.h"
#include "base/memory.h"
#include "base/sorting.h"
#include "report/cells.h"

#include <math.h>
#include <string.h>

static report_series series_from(const sweep_entrant *entrant) {
    const submission *entered = submission_of(entrant);
    const bool is_reference = entered->mean_count > 0;
    return (report_series){.label = entrant->label,
                           .entrant = is_reference ? NULL : entrant,
                           .shows_deviation = !entrant->gap_only,
                           .shows_gap = !is_reference,
                           .means = entered->means,
                           .mean_count = entered->mean_count};
}

/* One for each entrant, then the published bounds. */
static report_series *list_series(const sweep_experiment *experiment, size_t *count) {
    *count = experiment->entrant_count + 1;
    report_series *series = allocate(*count, sizeof *series);
    for (size_t m = 0; m < experiment->entrant_count; m++)
        series[m] = series_from(&experiment->entrants[m]);
    series[experiment->entrant_count] =
        (report_series){.label = "published bound", .shows_gap = true, .states_bounds = true};
    return series;
}

static void list_axes(analysis *study) {
    const sweep_experiment *experiment = study->experiment;
    bool any_own = false;
    bool any_by_h = false;
    study->sizes = allocate(experiment->instance_count, sizeof *study->sizes);
    for (size_t i = 0; i < experiment->instance_count; i++) {
        study->sizes[i] = experiment->instances[i].n;
        any_own |= experiment->instances[i].due_date != NO_DUE_DATE;
        any_by_h |= experiment->instances[i].due_date == NO_DUE_DATE;
    }
    qsort(study->sizes, experiment->instance_count, sizeof *study->sizes, compare_integers);
    for (size_t i = 0; i < experiment->instance_count; i++)
        if (i == 0 || study->sizes[i] != study->sizes[study->size_count - 1])
            study->sizes[study->size_count++] = study->sizes[i];

    study->hs = allocate(experiment->h_count + 1, sizeof *study->hs);
    for (size_t i = 0; any_by_h && i < experiment->h_count; i++)
        study->hs[study->h_count++] = experiment->hs[i];
    if (any_own)
        study->hs[study->h_count++] = "";
}

static json_t *list_term_columns(shared_terms terms) {
    json_t *columns = store_terms(json_object(), terms, CHANGED_TERMS), *value;
    const char *key;
    json_object_foreach(columns, key, value) {
        char *text = allocated(json_dumps(value, JSON_ENCODE_ANY));
        json_object_set_new(columns, key, json_string(text));
        free(text);
    }
    return columns;
}

static case_facts establish_facts(const analysis *study, size_t case_index,
                                  const best_known *best) {
    const sweep_case *subject = &study->experiment->cases[case_index];
    case_facts facts = {.published = best->published,
                        .best = best->cost,
                        .proven = best->cost == best->lower_bound};
    facts.reference = facts.published ? facts.published->bound : facts.best;

    const int64_t n = subject->instance->n;
    facts.size = (size_t)((const int64_t *)bsearch(&n, study->sizes, study->size_count, sizeof n,
                                                   compare_integers) -
                          study->sizes);
    while (facts.h + 1 < study->h_count && strcmp(study->hs[facts.h], subject->h) != 0)
        facts.h++;
    return facts;
}

static family_group group_for(const sweep_instance *instance) {
    if (instance->family)
        return (family_group){.name = instance->family->name, .max_p = instance->max_p};
    return (family_group){.name = instance->generated ? "biskup-feldmann" : "files"};
}

/* group_count if there is none yet. */
static size_t find_group(const analysis *study, family_group wanted) {
    size_t g = 0;
    while (g < study->group_count && (study->groups[g].max_p != wanted.max_p ||
                                      strcmp(study->groups[g].name, wanted.name) != 0))
        g++;
    return g;
}

/* Families keep the config's order, but each one's values of P stand together. */
static void insert_group(analysis *study, family_group added) {
    size_t place = study->group_count;
    for (size_t g = 0; g < study->group_count; g++)
        if (strcmp(study->groups[g].name, added.name) == 0)
            place = g + 1;
    study->groups = grow(study->groups, study->group_count, sizeof added);
    memmove(&study->groups[place + 1], &study->groups[place],
            (study->group_count++ - place) * sizeof added);
    study->groups[place] = added;
}

static void group_by_family(analysis *study) {
    const sweep_experiment *experiment = study->experiment;
    bool has_family = false;
    for (size_t i = 0; i < experiment->instance_count; i++)
        has_family |= experiment->instances[i].family != NULL;
    if (!has_family)
        return;
    for (size_t i = 0; i < experiment->instance_count; i++) {
        const family_group wanted = group_for(&experiment->instances[i]);
        if (find_group(study, wanted) == study->group_count)
            insert_group(study, wanted);
    }
    for (size_t c = 0; c < experiment->case_count; c++) {
        case_facts *facts = &study->facts[c];
        facts->group = find_group(study, group_for(experiment->cases[c].instance));
        study->groups[facts->group].case_count++;
        study->groups[facts->group].proven_count += facts->proven;
    }
}

static score score_runs(const run_summary *runs, size_t count, const case_facts *facts) {
    score total = {.paper_pct = NAN, .entered = count > 0, .cases = 1};
    uint32_t timed = 0;
    for (const run_summary *run = runs; run < runs + count; run++) {
        if (!has_cost(run->status)) {
            total.failed++;
            continue;
        }
        total.runs++;
        total.claimed += run->status == RUN_CLAIMED;
        total.cost += (double)run->cost;
        total.optimal += facts->proven && run->cost == facts->best;
        total.deviation_pct += percent_above(run->cost, facts->reference);
        total.gap_pct += percent_above(run->cost, facts->best);
        if (run->time_us != NO_TIME) {
            total.time_s += in_seconds(run->time_us);
            timed++;
        }
    }
    const double divisor = total.runs ? (double)total.runs : NAN;
    total.deviation_pct /= divisor;
    total.gap_pct /= divisor;
    total.time_s = timed ? total.time_s / timed : NAN;
    total.cost /= divisor;
    double squares = 0;
    for (const run_summary *run = runs; run < runs + count; run++)
        if (has_cost(run->status))
            squares += pow(percent_above(run->cost, facts->best) - total.gap_pct, 2);
    total.spread_pct = total.runs > 1 ? sqrt(squares / (divisor - 1)) : NAN;
    return total;
}

/* A bound counts as the cost of one run. Each case of a cell takes the cell's mean, so that margins
 * weigh it as they weigh runs. */
static score score_reference(const analysis *study, size_t method, const case_facts *facts) {
    if (facts->published && study->series[method].states_bounds &&
        are_benchmark_terms(study->experiment->terms)) {
        const run_summary bound = {
            .status = RUN_FEASIBLE, .cost = facts->published->bound, .time_us = NO_TIME};
        return score_runs(&bound, 1, facts);
    }
    score entry = score_runs(study->all->runs, 0, facts);
    const cell_mean *stated = stated_mean(study, method, facts->size, facts->h);
    if (stated && facts->published) {
        entry.deviation_pct = stated->deviation_pct;
        entry.entered = entry.claimed = 1;
    }
    return entry;
}

static void score_cases(analysis *study) {
    const sweep_experiment *experiment = study->experiment;
    score *next = study->scores =
        allocate(study->series_count * experiment->case_count, sizeof *next);
    for (size_t m = 0; m < study->series_count; m++) {
        for (size_t c = 0; c < experiment->case_count; c++, next++) {
            if (!has_runs(study, m)) {
                *next = score_reference(study, m, &study->facts[c]);
                continue;
            }
            *next = score_runs(runs_of(study, m, c), count_runs(study, m, c), &study->facts[c]);
            if (next->runs > 0 && study->facts[c].best == NO_COST)
                study->unreferenced_count++;
            else if (next->runs > 0 && isnan(next->gap_pct))
                study->unrated_count++;
        }
    }
}

enum {
    FEATURED = 6,
    FEATURED_YARDSTICKS = 3
};

/* Whole and checked results first, and among those the lowest gap. */
static bool is_ahead(const score *x, const score *y) {
    if (x->entered != y->entered)
        return x->entered > y->entered;
    if ((x->failed > 0) != (y->failed > 0))
        return x->failed == 0;
    if ((x->claimed > 0) != (y->claimed > 0))
        return x->claimed == 0;
    return x->gap_pct < y->gap_pct || (isnan(y->gap_pct) && !isnan(x->gap_pct));
}

/* Returns whether there was one left. A yardstick is what a class is set beside: a method that is
 * run here, or published means. */
static bool feature_leader(analysis *study, bool yardsticks_only) {
    size_t leader = SIZE_MAX;
    for (size_t m = 0; m < study->series_count; m++) {
        if (study->featured[m] || (yardsticks_only && shows_imported_runs(&study->series[m])))
            continue;
        if (leader == SIZE_MAX || is_ahead(overall(study, m), overall(study, leader)))
            leader = m;
    }
    if (leader != SIZE_MAX)
        study->featured[leader] = true;
    return leader != SIZE_MAX;
}

/* Which entrants the charts name, when there are too many to tell apart by colour. */
static void choose_featured(analysis *study) {
    study->featured = allocate(study->series_count, sizeof *study->featured);
    for (size_t m = 0; m < study->series_count; m++)
        study->featured[m] = study->series[m].states_bounds || !is_crowded(study);
    size_t chosen = 0;
    while (chosen < FEATURED_YARDSTICKS && feature_leader(study, true))
        chosen++;
    while (chosen < FEATURED && feature_leader(study, false))
        chosen++;
}

void analyse(const results *all, analysis *study) {
    const sweep_experiment *experiment = &all->experiment;
    *study = (analysis){.all = all, .experiment = experiment};
    study->term_columns = list_term_columns(experiment->terms);
    study->series = list_series(experiment, &study->series_count);
    for (size_t m = 0; m < study->series_count; m++) {
        study->has_cell_means |= study->series[m].mean_count > 0;
        study->has_imports |= study->has_cell_means || shows_imported_runs(&study->series[m]);
    }
    /* A stated mean may be of a size that has no case here. */
    study->known =
        study->has_cell_means ? load_benchmark(experiment->terms) : load_benchmark_for(experiment);
    list_axes(study);
    best_known *best = find_best_known(all, &study->known, EACH_CASE_ALONE);
    study->facts = allocate(experiment->case_count, sizeof *study->facts);
    for (size_t c = 0; c < experiment->case_count; c++) {
        study->facts[c] = establish_facts(study, c, &best[c]);
        study->published_count += study->facts[c].published != NULL;
        study->proven_count += study->facts[c].proven;
    }
    free(best);
    group_by_family(study);
    score_cases(study);
    fill_all_cells(study);
    choose_featured(study);
}

void free_analysis(analysis *study) {
    json_decref(study->term_columns);
    free(study->known.cases);
    free(study->series);
    free(study->facts);
    free(study->sizes);
    free(study->hs);
    free(study->scores);
    free(study->cells);
    free(study->groups);
    free(study->group_cells);
    free(study->featured);
}
