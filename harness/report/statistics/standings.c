#include "report/statistics/standings.h"

#include "base/memory.h"
#include "base/processes/parallel.h"
#include "base/sorting.h"
#include "input/text/field.h"

#include <math.h>

static const double SIGNIFICANCE = 0.05;

/* Sums by instance. Two config entries with the same jobs are one instance. */
typedef struct {
    size_t *instance_of; /* by case */
    size_t count;
    double *sums;
    double *cases;
} grouping;

static grouping group_cases(const sweep_experiment *experiment) {
    grouping groups = {.instance_of = allocate(experiment->case_count, sizeof(size_t))};
    json_t *numbers = json_object();
    for (size_t c = 0; c < experiment->case_count; c++) {
        char hash[HASH_TEXT_SIZE];
        format_hash(experiment->cases[c].instance->hash, hash);
        groups.instance_of[c] = number_key(numbers, hash);
    }
    groups.count = json_object_size(numbers);
    json_decref(numbers);
    return groups;
}

/* The same instances, with sums of its own for one thread. */
static grouping open_sums(grouping groups) {
    groups.sums = allocate(groups.count, sizeof(double));
    groups.cases = allocate(groups.count, sizeof(double));
    return groups;
}

static void close_sums(const grouping *groups) {
    free(groups->sums);
    free(groups->cases);
}

static void add_case(const grouping *groups, size_t case_index, double value) {
    if (!isnan(value)) {
        groups->sums[groups->instance_of[case_index]] += value;
        groups->cases[groups->instance_of[case_index]]++;
    }
}

/* Turns the sums into means and closes up the empty ones. Returns how many there are. */
static size_t average_groups(const grouping *groups) {
    size_t kept = 0;
    for (size_t i = 0; i < groups->count; i++) {
        if (groups->cases[i] > 0) {
            groups->sums[kept] = groups->sums[i] / groups->cases[i];
            groups->cases[kept++] = groups->cases[i];
        }
    }
    return kept;
}

/* Instances weigh as their cases do, so that the mean is Table 3's. */
static standing find_standing(const sweep_analysis *analysis, grouping instances, size_t series) {
    const grouping groups = open_sums(instances);
    for (size_t c = 0; c < analysis->case_count; c++)
        add_case(&groups, c, score_of(analysis, series, c)->gap_pct);
    const size_t count = average_groups(&groups);
    const estimate gap_pct = estimate_mean(groups.sums, groups.cases, count);
    close_sums(&groups);
    return (standing){.series = series,
                      .case_count = overall(analysis, series)->entered,
                      .gap_pct = gap_pct,
                      .incomplete = overall(analysis, series)->failed > 0};
}

/* Numbers the sets of cases in the order in which they first appear. */
static void find_case_sets(const sweep_analysis *analysis, standings *order) {
    json_t *numbers = json_object();
    char *entered = allocate(analysis->case_count + 1, 1);
    for (standing *entry = order->ranking; entry < order->ranking + order->ranked_count; entry++) {
        for (size_t c = 0; c < analysis->case_count; c++)
            entered[c] = score_of(analysis, entry->series, c)->entered ? '1' : '0';
        entry->case_set = number_key(numbers, entered);
    }
    free(entered);
    json_decref(numbers);
}

static int compare_results(const standing *x, const standing *y) {
    const double first = isnan(x->gap_pct.mean) ? INFINITY : x->gap_pct.mean;
    const double second = isnan(y->gap_pct.mean) ? INFINITY : y->gap_pct.mean;
    return x->incomplete != y->incomplete ? x->incomplete - y->incomplete : COMPARE(first, second);
}

static int compare_standings(const void *left, const void *right) {
    const standing *x = left, *y = right;
    if (x->case_count != y->case_count)
        return x->case_count > y->case_count ? -1 : 1;
    if (x->case_set != y->case_set)
        return x->case_set < y->case_set ? -1 : 1;
    const int order = compare_results(x, y);
    return order ? order : COMPARE(x->series, y->series);
}

/* A series that is alone on its cases has nobody to be ranked against, unless it has them all. */
static void assign_ranks(const sweep_analysis *analysis, standings *order) {
    standing *const start = order->ranking, *const end = start + order->ranked_count;
    find_case_sets(analysis, order);
    qsort(start, order->ranked_count, sizeof *start, compare_standings);
    for (standing *first = start, *next = start; first < end; first = next) {
        while (next < end && next->case_set == first->case_set)
            next++;
        order->set_count++;
        for (standing *entry = first; entry < next; entry++) {
            entry->case_set = order->set_count;
            entry->set_size = (size_t)(next - first);
            if (entry->set_size == 1 && entry->case_count < analysis->case_count)
                entry->rank = NO_RANK;
            else if (entry > first && compare_results(entry - 1, entry) == 0)
                entry->rank = entry[-1].rank;
            else
                entry->rank = (size_t)(entry - first) + 1;
        }
    }
}

typedef struct {
    const sweep_analysis *analysis;
    grouping instances;
    series_pair *pairs;
} pair_work;

static bool compare_pair(void *context, size_t index) {
    const pair_work *work = context;
    const sweep_analysis *analysis = work->analysis;
    series_pair *pair = &work->pairs[index];
    const grouping groups = open_sums(work->instances);
    for (size_t c = 0; c < analysis->case_count; c++) {
        const score *x = score_of(analysis, pair->first, c),
                    *y = score_of(analysis, pair->second, c);
        if (!is_populated(x) || !is_populated(y))
            continue;
        pair->shared++;
        if (x->failed > 0 || y->failed > 0)
            continue;
        pair->first_claimed |= x->claimed > 0;
        pair->second_claimed |= y->claimed > 0;
        ++*(x->cost < y->cost ? &pair->wins : x->cost > y->cost ? &pair->losses : &pair->ties);
        add_case(&groups, c, x->cost == y->cost ? 0 : x->gap_pct - y->gap_pct);
    }
    pair->instance_count = (uint32_t)average_groups(&groups);
    pair->difference = estimate_mean(groups.sums, NULL, pair->instance_count);
    const signed_rank_test test = test_signed_ranks(groups.sums, pair->instance_count);
    pair->p = test.p;
    pair->smaller_rank_sum = fmin(test.negative_rank, test.positive_rank);
    pair->first_ahead = test.negative_rank > test.positive_rank;
    close_sums(&groups);
    return true;
}

/* A series is called better only if the ranks and the mean both say so. */
static finding conclude(const series_pair *pair) {
    if (pair->shared == 0)
        return FINDING_NONE_SHARED;
    if (pair->ties > 0 && pair->wins + pair->losses == 0)
        return FINDING_IDENTICAL;
    /* Among many pairs, even a clean sweep of a few instances cannot survive the correction. */
    const bool unanimous = pair->smaller_rank_sum == 0;
    if (isnan(pair->p_holm) || (unanimous && pair->p_holm >= SIGNIFICANCE))
        return FINDING_TOO_FEW;
    if (pair->p_holm >= SIGNIFICANCE || pair->first_ahead != (pair->difference.mean < 0))
        return FINDING_UNCLEAR;
    return pair->first_ahead ? FINDING_FIRST_BETTER : FINDING_SECOND_BETTER;
}

finding finding_for(const series_pair *pair, size_t series) {
    const bool decided =
        pair->outcome == FINDING_FIRST_BETTER || pair->outcome == FINDING_SECOND_BETTER;
    if (pair->first == series || !decided)
        return pair->outcome;
    return pair->outcome == FINDING_FIRST_BETTER ? FINDING_SECOND_BETTER : FINDING_FIRST_BETTER;
}

standings rank_series(const sweep_analysis *analysis) {
    const size_t count = analysis->entrant_count;
    const grouping groups = group_cases(analysis->experiment);
    standings order = {.ranking = allocate(count, sizeof(standing)),
                       .instance_count = groups.count};
    for (size_t s = 0; s < count; s++)
        if (has_runs(analysis, s))
            order.ranking[order.ranked_count++] = find_standing(analysis, groups, s);
    assign_ranks(analysis, &order);
    free(groups.instance_of);
    return order;
}

void compare_pairs(const sweep_analysis *analysis, size_t threads, standings *order) {
    _Static_assert(MAX_ENTRANTS <= UINT16_MAX, "a pair must hold any method's number");
    const size_t count = analysis->entrant_count;
    order->pairs = allocate(count * (count - 1) / 2, sizeof(series_pair));
    for (size_t s = 0; s < count; s++)
        for (size_t other = s + 1; other < count; other++)
            if (has_runs(analysis, s) && has_runs(analysis, other))
                order->pairs[order->pair_count++] =
                    (series_pair){.first = (uint16_t)s, .second = (uint16_t)other};
    const grouping groups = group_cases(analysis->experiment);
    parallel_for(order->pair_count, threads, compare_pair,
                 &(pair_work){analysis, groups, order->pairs});

    double *p = allocate(order->pair_count, sizeof *p);
    for (size_t i = 0; i < order->pair_count; i++)
        p[i] = order->pairs[i].p;
    adjust_by_holm(p, order->pair_count);
    for (size_t i = 0; i < order->pair_count; i++) {
        order->pairs[i].p_holm = p[i];
        order->pairs[i].outcome = conclude(&order->pairs[i]);
    }
    free(p);
    free(groups.instance_of);
}

void free_standings(standings *order) {
    free(order->ranking);
    free(order->pairs);
}
