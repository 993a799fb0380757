#include "report/statistics/standings.h"

#include "base/memory.h"
#include "base/processes/parallel.h"

#include <math.h>

static const double SIGNIFICANCE = 0.05;

/* Sums by instance. Two config entries with the same jobs are one instance. */
typedef struct {
    size_t *instance_of; /* by case */
    size_t count;
    double *sums;
    double *cases;
} grouping;

/* A new key gets the next number. */
static size_t number_of(json_t *numbers, const char *key) {
    if (!json_object_get(numbers, key))
        json_object_set_new(numbers, key, json_integer((json_int_t)json_object_size(numbers)));
    return (size_t)json_integer_value(json_object_get(numbers, key));
}

static grouping group_cases(const sweep_experiment *experiment) {
    grouping groups = {.instance_of = allocate(experiment->case_count, sizeof(size_t))};
    json_t *numbers = json_object();
    for (size_t c = 0; c < experiment->case_count; c++) {
        char hash[HASH_TEXT_SIZE];
        format_hash(experiment->cases[c].instance->hash, hash);
        groups.instance_of[c] = number_of(numbers, hash);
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
static standing assess(const analysis *study, grouping instances, size_t method) {
    const grouping groups = open_sums(instances);
    for (size_t c = 0; c < study->experiment->case_count; c++)
        add_case(&groups, c, score_of(study, method, c)->gap_pct);
    const size_t count = average_groups(&groups);
    const estimate gap_pct = estimate_mean(groups.sums, groups.cases, count);
    close_sums(&groups);
    return (standing){.method = method,
                      .case_count = overall(study, method)->entered,
                      .gap_pct = gap_pct,
                      .incomplete = overall(study, method)->failed > 0};
}

/* Numbers the sets of cases in the order in which they first appear. */
static void find_case_sets(const analysis *study, standings *table) {
    json_t *numbers = json_object();
    char *entered = allocate(study->experiment->case_count + 1, 1);
    for (standing *entry = table->ranking; entry < table->ranking + table->ranked_count; entry++) {
        for (size_t c = 0; c < study->experiment->case_count; c++)
            entered[c] = score_of(study, entry->method, c)->entered ? '1' : '0';
        entry->case_set = number_of(numbers, entered);
    }
    free(entered);
    json_decref(numbers);
}

static int compare_results(const standing *x, const standing *y) {
    const double first = isnan(x->gap_pct.mean) ? INFINITY : x->gap_pct.mean;
    const double second = isnan(y->gap_pct.mean) ? INFINITY : y->gap_pct.mean;
    return x->incomplete != y->incomplete ? x->incomplete - y->incomplete
                                          : (first > second) - (first < second);
}

static int compare_standings(const void *left, const void *right) {
    const standing *x = left, *y = right;
    if (x->case_count != y->case_count)
        return x->case_count > y->case_count ? -1 : 1;
    if (x->case_set != y->case_set)
        return x->case_set < y->case_set ? -1 : 1;
    const int order = compare_results(x, y);
    return order ? order : (x->method > y->method) - (x->method < y->method);
}

/* A method that is alone on its cases has nobody to be ranked against, unless it has them all. */
static void assign_ranks(const analysis *study, standings *table) {
    standing *const all = table->ranking, *const end = all + table->ranked_count;
    find_case_sets(study, table);
    qsort(all, table->ranked_count, sizeof *all, compare_standings);
    for (standing *first = all, *next = all; first < end; first = next) {
        while (next < end && next->case_set == first->case_set)
            next++;
        table->set_count++;
        for (standing *entry = first; entry < next; entry++) {
            entry->case_set = table->set_count;
            entry->set_size = (size_t)(next - first);
            if (entry->set_size == 1 && entry->case_count < study->experiment->case_count)
                entry->rank = NO_RANK;
            else if (entry > first && compare_results(entry - 1, entry) == 0)
                entry->rank = entry[-1].rank;
            else
                entry->rank = (size_t)(entry - first) + 1;
        }
    }
}

typedef struct {
    const analysis *study;
    grouping instances;
    method_pair *pairs;
} pair_work;

static bool compare_pair(void *context, size_t index) {
    const pair_work *work = context;
    const analysis *study = work->study;
    method_pair *pair = &work->pairs[index];
    const grouping groups = open_sums(work->instances);
    for (size_t c = 0; c < study->experiment->case_count; c++) {
        const score *x = score_of(study, pair->first, c), *y = score_of(study, pair->second, c);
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

/* A method is called better only if the ranks and the mean both say so. */
static finding conclude(const method_pair *pair) {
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

finding finding_for(const method_pair *pair, size_t method) {
    const bool decided =
        pair->outcome == FINDING_FIRST_BETTER || pair->outcome == FINDING_SECOND_BETTER;
    if (pair->first == method || !decided)
        return pair->outcome;
    return pair->outcome == FINDING_FIRST_BETTER ? FINDING_SECOND_BETTER : FINDING_FIRST_BETTER;
}

standings rank_methods(const analysis *study) {
    const size_t count = study->experiment->entrant_count;
    const grouping groups = group_cases(study->experiment);
    standings table = {.ranking = allocate(count, sizeof(standing)),
                       .instance_count = groups.count};
    for (size_t m = 0; m < count; m++)
        if (has_runs(study, m))
            table.ranking[table.ranked_count++] = assess(study, groups, m);
    assign_ranks(study, &table);
    free(groups.instance_of);
    return table;
}

void compare_pairs(const analysis *study, size_t threads, standings *table) {
    _Static_assert(MAX_ENTRANTS <= UINT16_MAX, "a pair must hold any method's number");
    const size_t count = study->experiment->entrant_count;
    table->pairs = allocate(count * (count - 1) / 2, sizeof(method_pair));
    for (size_t m = 0; m < count; m++)
        for (size_t other = m + 1; other < count; other++)
            if (has_runs(study, m) && has_runs(study, other))
                table->pairs[table->pair_count++] =
                    (method_pair){.first = (uint16_t)m, .second = (uint16_t)other};
    const grouping groups = group_cases(study->experiment);
    parallel_for(table->pair_count, threads, compare_pair,
                 &(pair_work){study, groups, table->pairs});

    double *p = allocate(table->pair_count, sizeof *p);
    for (size_t i = 0; i < table->pair_count; i++)
        p[i] = table->pairs[i].p;
    adjust_by_holm(p, table->pair_count);
    for (size_t i = 0; i < table->pair_count; i++) {
        table->pairs[i].p_holm = p[i];
        table->pairs[i].outcome = conclude(&table->pairs[i]);
    }
    free(p);
    free(groups.instance_of);
}

void free_standings(standings *table) {
    free(table->ranking);
    free(table->pairs);
}
