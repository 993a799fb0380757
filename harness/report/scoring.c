#include "report/scoring.h"

#include "base/clock.h"
#include "base/memory.h"
#include "base/sorting.h"
#include "model/benchmark.h"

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

static void list_series(sweep_analysis *analysis) {
    analysis->series_count = analysis->entrant_count + 1;
    analysis->series = allocate(analysis->series_count, sizeof *analysis->series);
    for (size_t s = 0; s < analysis->entrant_count; s++)
        analysis->series[s] = series_from(&analysis->experiment->entrants[s]);
    analysis->series[analysis->entrant_count] =
        (report_series){.label = "published bound", .shows_gap = true, .states_bounds = true};
}

static void list_axes(sweep_analysis *analysis) {
    const sweep_experiment *experiment = analysis->experiment;
    bool any_own = false;
    bool any_by_h = false;
    analysis->sizes = allocate(experiment->instance_count, sizeof *analysis->sizes);
    for (size_t i = 0; i < experiment->instance_count; i++) {
        analysis->sizes[i] = experiment->instances[i].n;
        any_own |= experiment->instances[i].due_date != NO_DUE_DATE;
        any_by_h |= experiment->instances[i].due_date == NO_DUE_DATE;
    }
    qsort(analysis->sizes, experiment->instance_count, sizeof *analysis->sizes, compare_integers);
    for (size_t i = 0; i < experiment->instance_count; i++)
        if (i == 0 || analysis->sizes[i] != analysis->sizes[analysis->size_count - 1])
            analysis->sizes[analysis->size_count++] = analysis->sizes[i];

    analysis->hs = allocate(experiment->h_count + 1, sizeof *analysis->hs);
    for (size_t i = 0; any_by_h && i < experiment->h_count; i++)
        analysis->hs[analysis->h_count++] = experiment->hs[i];
    if (any_own)
        analysis->hs[analysis->h_count++] = "";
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

static case_facts establish_facts(const sweep_analysis *analysis, size_t case_index,
                                  const best_known *best) {
    const sweep_case *subject = &analysis->experiment->cases[case_index];
    case_facts facts = {.published = best->published,
                        .best = best->cost,
                        .proven = best->cost == best->lower_bound};
    facts.reference = facts.published ? facts.published->bound : facts.best;

    const int64_t n = subject->instance->n;
    facts.size = (size_t)((const int64_t *)bsearch(&n, analysis->sizes, analysis->size_count,
                                                   sizeof n, compare_integers) -
                          analysis->sizes);
    while (facts.h + 1 < analysis->h_count && strcmp(analysis->hs[facts.h], subject->h) != 0)
        facts.h++;
    return facts;
}

static family_group group_for(const sweep_instance *instance) {
    if (instance->family)
        return (family_group){.name = instance->family->name, .max_p = instance->max_p};
    return (family_group){.name = instance->generated ? "biskup-feldmann" : "files"};
}

/* group_count if there is none yet. */
static size_t find_group(const sweep_analysis *analysis, family_group wanted) {
    size_t g = 0;
    while (g < analysis->group_count && (analysis->groups[g].max_p != wanted.max_p ||
                                         strcmp(analysis->groups[g].name, wanted.name) != 0))
        g++;
    return g;
}

/* Families keep the config's order, but each one's values of P stand together. */
static void insert_group(sweep_analysis *analysis, family_group added) {
    size_t place = analysis->group_count;
    for (size_t g = 0; g < analysis->group_count; g++)
        if (strcmp(analysis->groups[g].name, added.name) == 0)
            place = g + 1;
    analysis->groups = grow(analysis->groups, analysis->group_count, sizeof added);
    memmove(&analysis->groups[place + 1], &analysis->groups[place],
            (analysis->group_count++ - place) * sizeof added);
    analysis->groups[place] = added;
}

static void group_by_family(sweep_analysis *analysis) {
    const sweep_experiment *experiment = analysis->experiment;
    bool has_family = false;
    for (size_t i = 0; i < experiment->instance_count; i++)
        has_family |= experiment->instances[i].family != NULL;
    if (!has_family)
        return;
    for (size_t i = 0; i < experiment->instance_count; i++) {
        const family_group wanted = group_for(&experiment->instances[i]);
        if (find_group(analysis, wanted) == analysis->group_count)
            insert_group(analysis, wanted);
    }
    for (size_t c = 0; c < experiment->case_count; c++) {
        case_facts *facts = &analysis->facts[c];
        facts->group = find_group(analysis, group_for(experiment->cases[c].instance));
        analysis->groups[facts->group].case_count++;
        analysis->groups[facts->group].proven_count += facts->proven;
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
static score score_reference(const sweep_analysis *analysis, size_t series,
                             const case_facts *facts) {
    if (facts->published && analysis->series[series].states_bounds &&
        are_benchmark_terms(analysis->experiment->terms)) {
        const run_summary bound = {
            .status = RUN_FEASIBLE, .cost = facts->published->bound, .time_us = NO_TIME};
        return score_runs(&bound, 1, facts);
    }
    score entry = score_runs(analysis->results->runs, 0, facts);
    const cell_mean *stated = stated_mean(analysis, series, facts->size, facts->h);
    if (stated && facts->published) {
        entry.deviation_pct = stated->deviation_pct;
        entry.entered = entry.claimed = 1;
    }
    return entry;
}

static void score_cases(sweep_analysis *analysis) {
    const sweep_experiment *experiment = analysis->experiment;
    score *next = analysis->scores =
        allocate(analysis->series_count * experiment->case_count, sizeof *next);
    for (size_t s = 0; s < analysis->series_count; s++) {
        for (size_t c = 0; c < experiment->case_count; c++, next++) {
            if (!has_runs(analysis, s)) {
                *next = score_reference(analysis, s, &analysis->facts[c]);
                continue;
            }
            *next = score_runs(runs_of(analysis, s, c), count_runs(analysis, s, c),
                               &analysis->facts[c]);
            if (next->runs > 0 && analysis->facts[c].best == NO_COST)
                analysis->unreferenced_count++;
            else if (next->runs > 0 && isnan(next->gap_pct))
                analysis->unrated_count++;
        }
    }
}

typedef struct {
    double sum;
    uint32_t count;
} mean;

typedef struct {
    mean deviation, gap, spread, time, paper;
    uint32_t case_count;
    uint32_t benchmark_ks; /* a bit for each k */
    double paper_pct;      /* of a cell that is no margin */
} cell_sums;

static void add_to(mean *total, double value) {
    if (!isnan(value)) {
        total->sum += value;
        total->count++;
    }
}

static double value_of(mean total) {
    return total.count ? total.sum / total.count : NAN;
}

static void add_score(score *total, cell_sums *sums, const score *part) {
    add_to(&sums->deviation, part->deviation_pct);
    add_to(&sums->gap, part->gap_pct);
    add_to(&sums->spread, part->spread_pct);
    add_to(&sums->time, part->time_s);
    total->runs += part->runs;
    total->optimal += part->optimal;
    total->failed += part->failed;
    total->entered += part->entered;
    total->cases += part->cases;
    total->claimed += part->claimed;
}

static void take_means(score *total, const cell_sums *sums) {
    total->deviation_pct = value_of(sums->deviation);
    total->gap_pct = value_of(sums->gap);
    total->spread_pct = value_of(sums->spread);
    total->time_s = value_of(sums->time);
    total->paper_pct = value_of(sums->paper);
}

static bool is_as_in_paper(const sweep_analysis *analysis, size_t series) {
    const sweep_entrant *entrant = analysis->series[series].entrant;
    return builtin_of(entrant) && json_object_size(entrant->params) == 0 &&
           are_benchmark_terms(analysis->experiment->terms);
}

/* The paper's figure for a cell, if that cell is the paper's ten cases. */
static double paper_figure(const sweep_analysis *analysis, size_t series, size_t size, size_t h,
                           const cell_sums *inner) {
    if (!is_as_in_paper(analysis, series) || inner->case_count != BENCHMARK_MAX_K ||
        inner->benchmark_ks != (1U << BENCHMARK_MAX_K) - 1)
        return NAN;
    return paper_table1(analysis->series[series].entrant->builtin.name,
                        size_name(analysis, size).text, analysis->hs[h]);
}

static void fill_cells(const sweep_analysis *analysis, size_t series, score *cells) {
    cell_sums *sums = allocate(cells_per_series(analysis), sizeof *sums);
    for (size_t c = 0; c < analysis->case_count; c++) {
        const case_facts *facts = &analysis->facts[c];
        if (facts->published)
            sums[cell_index(analysis, facts->size, facts->h)].benchmark_ks |=
                1U << (facts->published->k - 1);
        sums[cell_index(analysis, facts->size, facts->h)].case_count++;
    }
    for (size_t size = 0; size < analysis->size_count; size++) {
        for (size_t h = 0; h < analysis->h_count; h++) {
            cell_sums *inner = &sums[cell_index(analysis, size, h)];
            inner->paper_pct = paper_figure(analysis, series, size, h, inner);
        }
    }
    for (size_t c = 0; c < analysis->case_count; c++) {
        const case_facts *facts = &analysis->facts[c];
        const score *part = score_of(analysis, series, c);
        const size_t containing[] = {cell_index(analysis, facts->size, facts->h),
                                     cell_index(analysis, facts->size, analysis->h_count),
                                     cell_index(analysis, analysis->size_count, facts->h),
                                     cell_index(analysis, analysis->size_count, analysis->h_count)};
        const double paper_pct = sums[containing[0]].paper_pct;
        for (size_t i = 0; i < COUNT_OF(containing); i++) {
            cell_sums *total = &sums[containing[i]];
            add_score(&cells[containing[i]], total, part);
            /* One case without a paper figure leaves the whole margin without one. */
            total->paper = (mean){total->paper.sum + paper_pct, total->paper.count + 1};
        }
    }
    for (size_t i = 0; i < cells_per_series(analysis); i++)
        take_means(&cells[i], &sums[i]);
    free(sums);
}

static void fill_group_cells(const sweep_analysis *analysis, size_t series, score *cells) {
    cell_sums *sums = allocate(analysis->group_count, sizeof *sums);
    for (size_t c = 0; c < analysis->case_count; c++) {
        const size_t group = analysis->facts[c].group;
        add_score(&cells[group], &sums[group], score_of(analysis, series, c));
    }
    for (size_t group = 0; group < analysis->group_count; group++)
        take_means(&cells[group], &sums[group]);
    free(sums);
}

static void fill_all_cells(sweep_analysis *analysis) {
    const size_t count = cells_per_series(analysis);
    analysis->cells = allocate(analysis->series_count * count, sizeof *analysis->cells);
    for (size_t s = 0; s < analysis->series_count; s++)
        fill_cells(analysis, s, &analysis->cells[s * count]);
    analysis->group_cells =
        allocate(analysis->series_count * analysis->group_count, sizeof *analysis->group_cells);
    for (size_t s = 0; analysis->group_count > 0 && s < analysis->series_count; s++)
        fill_group_cells(analysis, s, &analysis->group_cells[s * analysis->group_count]);
}

enum {
    FEATURED = 6,
    FEATURED_COMPARATORS = 3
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

/* Returns whether there was one left. A comparator is what a class is set beside: an entrant that
 * is run here, or published means. */
static bool feature_leader(sweep_analysis *analysis, bool comparators_only) {
    size_t leader = SIZE_MAX;
    for (size_t s = 0; s < analysis->series_count; s++) {
        if (analysis->featured[s] ||
            (comparators_only && shows_imported_runs(&analysis->series[s])))
            continue;
        if (leader == SIZE_MAX || is_ahead(overall(analysis, s), overall(analysis, leader)))
            leader = s;
    }
    if (leader != SIZE_MAX)
        analysis->featured[leader] = true;
    return leader != SIZE_MAX;
}

/* Which entrants the charts name, when there are too many to tell apart by colour. */
static void choose_featured(sweep_analysis *analysis) {
    analysis->featured = allocate(analysis->series_count, sizeof *analysis->featured);
    for (size_t s = 0; s < analysis->series_count; s++)
        analysis->featured[s] = analysis->series[s].states_bounds || !is_crowded(analysis);
    size_t chosen = 0;
    while (chosen < FEATURED_COMPARATORS && feature_leader(analysis, true))
        chosen++;
    while (chosen < FEATURED && feature_leader(analysis, false))
        chosen++;
}

void analyse(const sweep_results *results, sweep_analysis *analysis) {
    const sweep_experiment *experiment = &results->experiment;
    *analysis = (sweep_analysis){.results = results, .experiment = experiment};
    analysis->entrant_count = experiment->entrant_count;
    analysis->case_count = experiment->case_count;
    analysis->term_columns = list_term_columns(experiment->terms);
    list_series(analysis);
    for (size_t s = 0; s < analysis->series_count; s++) {
        analysis->has_cell_means |= analysis->series[s].mean_count > 0;
        analysis->has_imports |=
            analysis->has_cell_means || shows_imported_runs(&analysis->series[s]);
    }
    /* A stated mean may be of a size that has no case here. */
    analysis->known = analysis->has_cell_means ? load_benchmark(experiment->terms)
                                               : load_benchmark_for(experiment);
    list_axes(analysis);
    best_known *best = find_best_known(results, &analysis->known, EACH_CASE_ALONE);
    analysis->facts = allocate(experiment->case_count, sizeof *analysis->facts);
    for (size_t c = 0; c < experiment->case_count; c++) {
        analysis->facts[c] = establish_facts(analysis, c, &best[c]);
        analysis->published_count += analysis->facts[c].published != NULL;
        analysis->proven_count += analysis->facts[c].proven;
    }
    free(best);
    group_by_family(analysis);
    score_cases(analysis);
    fill_all_cells(analysis);
    choose_featured(analysis);
}

void free_analysis(sweep_analysis *analysis) {
    json_decref(analysis->term_columns);
    free(analysis->known.cases);
    free(analysis->series);
    free(analysis->facts);
    free(analysis->sizes);
    free(analysis->hs);
    free(analysis->scores);
    free(analysis->cells);
    free(analysis->groups);
    free(analysis->group_cells);
    free(analysis->featured);
}
