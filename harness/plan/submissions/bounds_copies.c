/* An honest solver reaches the bounds that are optimal, but hardly ever hits one that is not. So
 * those decide; where a table has too few of them, its words and its neighbours do. */
#include "plan/submissions/bounds_copies.h"

#include "base/paths.h"
#include "input/solutions/solution_file.h"
#include "model/verdict.h"
#include "plan/submissions/matching.h"

#include <string.h>

enum {
    ROWS_PER_TYPING_ERROR = 8,
    LEAST_LOOSE_BOUNDS = 2
};

typedef enum {
    OWN_COSTS,
    BOUNDS_OR_OPTIMA,
    BOUNDS
} likeness;

typedef struct {
    const table_groups *all;
    const sweep_experiment *experiment;
    const reading_options *options;
    const published_costs *known;
    likeness *likenesses; /* by group */
} bounds_search;

static bool has_k_of_zero(const submitted_result *result) {
    return result && result->the_case.k.given && !result->k_from_one &&
           result->the_case.k.value == 0;
}

static bool counts_from_zero(const submission *entered, const table_group *group) {
    for (size_t i = 0; i < group->entry_count; i++)
        if (has_k_of_zero(result_at(entered, group->entries[i])))
            return true;
    return false;
}

/* Or NULL, as for a mean. */
static const benchmark_case *find_published(const benchmark *known, const submitted_result *result,
                                            bool from_zero) {
    if (!result || result->the_case.instance)
        return NULL;
    const stated_case *stated = &result->the_case;
    const int64_t shift = from_zero && !result->k_from_one;
    for (const benchmark_case *row = known->cases; row < known->cases + known->count; row++)
        if (row->n == stated->n.value && row->k - shift == stated->k.value &&
            (stated->h ? strcmp(row->h, stated->h) == 0 : row->due_date == stated->due_date.value))
            return row;
    return NULL;
}

static likeness compare_with_bounds(const bounds_search *search, const table_group *group) {
    const submission *entered = search->all->entered;
    const benchmark *known = &search->known->with_idle;
    const bool from_zero = counts_from_zero(entered, group);
    size_t rows = 0, misses = 0, loose = 0, loose_hits = 0;
    for (size_t i = 0; i < group->entry_count; i++) {
        const submitted_result *result = result_at(entered, group->entries[i]);
        const benchmark_case *row = find_published(known, result, from_zero);
        if (!row)
            continue;
        const bool is_hit = result->cost.given && result->cost.value == row->bound;
        const bool is_loose =
            row->bound != row->optimum &&
            row->bound != search->known->without_idle.cases[row - known->cases].optimum;
        rows++;
        misses += !is_hit;
        loose += is_loose;
        loose_hits += is_loose && is_hit;
    }
    if (rows == 0 || misses > (rows + ROWS_PER_TYPING_ERROR / 2) / ROWS_PER_TYPING_ERROR ||
        2 * loose_hits < loose)
        return OWN_COSTS;
    return loose_hits >= LEAST_LOOSE_BOUNDS ? BOUNDS : BOUNDS_OR_OPTIMA;
}

static bool speaks_of_bounds(const char *text) {
    const meaning said = look_up(or_empty(text), ROLE_BIT(ROLE_COST));
    return said.is_fallback && said.strength < STRENGTH_LONGER;
}

/* As the table for n=10, whose bounds are all optimal, stands among those for other sizes. */
static bool belongs_with_bounds(const bounds_search *search, const table_group *group) {
    for (size_t g = 0; g < search->all->count; g++) {
        const result_origin *x = group->origin, *y = search->all->groups[g].origin;
        if (search->likenesses[g] == BOUNDS && is_same_text(x->entrant, y->entrant) &&
            is_same_text(x->method, y->method) &&
            differ_only_in_digits(or_empty(x->title), or_empty(y->title)) &&
            differ_only_in_digits(group->path, search->all->groups[g].path))
            return true;
    }
    return false;
}

/* NO_COST unless it is a schedule for one of the experiment's cases. */
static int64_t cost_of_file(const bounds_search *search, const char *path, benchmark_case row) {
    const stated_case stated = {.n = {true, row.n}, .k = {true, row.k}, .h = row.h};
    const case_match match = match_case(search->experiment, &stated);
    if (match.count != 1)
        return NO_COST;
    const cdd_instance *jobs = borrow_jobs(match.first->instance);
    const solution_context about = {
        .instance = jobs, .scale = match.first->instance->scale, .options = search->options};
    solution schedule = {0};
    verdict found = {0};
    if (read_solution(path, &about, &schedule, &(failure){""}))
        found = judge_solution(jobs, match.first->terms, about.scale, &schedule);
    const int64_t cost = found.sequence ? found.cost : NO_COST;
    free_verdict(&found);
    free_solution(&schedule);
    return_jobs(match.first->instance, jobs);
    return cost;
}

/* Whether the entrant's solution files for one of the group's cases all cost more than it says. */
static bool is_contradicted_by_files(const bounds_search *search, const table_group *group) {
    const submission *entered = search->all->entered;
    const submitted_result *const end = entered->results + entered->result_count;
    const benchmark *known = &search->known->with_idle;
    const bool rows_from_zero = counts_from_zero(entered, group);
    bool files_from_zero = false, is_contradicted = false;
    for (const submitted_result *file = entered->results; file < end; file++)
        files_from_zero |= file->is_file && has_k_of_zero(file);
    int64_t *claimed = allocate(known->count, sizeof *claimed);
    bool *is_missed = allocate(known->count, sizeof *is_missed);
    for (size_t i = 0; i < group->entry_count; i++) {
        const submitted_result *result = result_at(entered, group->entries[i]);
        const benchmark_case *row = find_published(known, result, rows_from_zero);
        if (row)
            claimed[row - known->cases] = result->cost.value;
    }
    for (const submitted_result *file = entered->results; file < end; file++) {
        const benchmark_case *row =
            file->is_file ? find_published(known, file, files_from_zero) : NULL;
        const int64_t cost = row && claimed[row - known->cases] > 0
                                 ? cost_of_file(search, file->place, *row)
                                 : NO_COST;
        if (cost == NO_COST)
            continue;
        is_missed[row - known->cases] = cost > claimed[row - known->cases];
        if (!is_missed[row - known->cases])
            claimed[row - known->cases] = 0; /* borne out, whatever the other seeds cost */
    }
    for (size_t i = 0; i < known->count; i++)
        is_contradicted |= is_missed[i];
    free(claimed);
    free(is_missed);
    return is_contradicted;
}

static bool is_copy_of_bounds(const bounds_search *search, const table_group *group, likeness seen,
                              bool has_own_results, bool has_files) {
    const result_origin *origin = group->origin;
    if (seen == BOUNDS || (origin->is_bound && (has_own_results || seen != OWN_COSTS)))
        return true;
    if (seen == OWN_COSTS)
        return false;
    const bool is_called_bounds = speaks_of_bounds(base_name(group->path)) ||
                                  speaks_of_bounds(origin->title) ||
                                  speaks_of_bounds(origin->method);
    return (is_called_bounds && has_own_results) || belongs_with_bounds(search, group) ||
           (has_files && !origin->method && is_contradicted_by_files(search, group));
}

void skip_bounds(table_groups *all, const sweep_experiment *experiment,
                 const reading_options *options, published_costs *known) {
    const bounds_search search = {all, experiment, options, known,
                                  allocate(all->count, sizeof *search.likenesses)};
    bool has_files = false;
    for (size_t i = 0; i < all->entered->result_count; i++)
        has_files |= all->entered->results[i].is_file;
    size_t own_groups = 0;
    for (size_t g = 0; g < all->count; g++) {
        if (!known->with_idle.cases && !all->groups[g].has_sequences)
            *known = (published_costs){load_benchmark(BENCHMARK_TERMS),
                                       load_benchmark((shared_terms){.no_idle = true})};
        if (!all->groups[g].has_sequences)
            search.likenesses[g] = compare_with_bounds(&search, &all->groups[g]);
        own_groups += search.likenesses[g] == OWN_COSTS && !all->groups[g].origin->is_bound;
    }
    for (size_t g = 0; g < all->count; g++)
        if (is_copy_of_bounds(&search, &all->groups[g], search.likenesses[g],
                              has_files || own_groups > 0, has_files))
            skip_group(all, &all->groups[g],
                       "as published bounds; if they are the entrant's own costs, give the file "
                       "a PATH of its own");
    free(search.likenesses);
}

void free_published_costs(published_costs *known) {
    free(known->with_idle.cases);
    free(known->without_idle.cases);
}
