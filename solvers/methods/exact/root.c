/* The search from the top: bound the whole problem, then look for a schedule below a cutoff that
 * starts just above the bound and rises. A low cutoff settles nearly every job at once, and each
 * one that is refuted becomes the new lower bound. */
#include "methods/exact/root.h"

#include "core/order.h"
#include "methods/exact/bounds/core_relaxation.h"
#include "methods/exact/checks.h"
#include "methods/exact/data/types.h"
#include "methods/exact/schedules/incumbent.h"
#include "methods/exact/schedules/outsize.h"
#include "methods/exact/search/explore.h"
#include "methods/exact/search/split_choice.h"
#include "methods/table.h"

#include <stdlib.h>
#include <string.h>

enum {
    SKEWED_STRIDES_PER_GAP = 8,
    FURTHER_STEPS_PER_STEP = 4 /* if the steps have left a gap of over 0.1 % */
};

static bool create_scratch(search_tree *tree, int32_t type_count) {
    const size_t slots = (size_t)type_count + 1;
    const int32_t bits = (int32_t)cdd_search_parameter(tree->search, "vector_bits", 512);
    tree->type_count = type_count;
    tree->early_counts = calloc(3 * slots, sizeof(int32_t));
    tree->reward_shifts = calloc(slots, sizeof(double));
    tree->certificate.price[EARLY] = malloc(SIDES * slots * sizeof(wide));
    if (!cdd_create_relaxation(&tree->relaxed, type_count + 1, cdd_choose_kernels(bits)) ||
        !tree->early_counts || !tree->reward_shifts || !tree->certificate.price[EARLY])
        return false;
    tree->best_counts = tree->early_counts + slots;
    tree->copies = tree->best_counts + slots;
    tree->certificate.price[TARDY] = tree->certificate.price[EARLY] + slots;
    return true;
}

static node *create_root(search_tree *tree, node *merged) {
    const bool no_idle = tree->search->no_idle;
    const double share =
        smaller_real((double)merged->room / (double)tree->search->total_time, no_idle ? 1 : 0.5);
    for (job_type *type = merged->types; type < merged->types + merged->size; type++) {
        type->early = share * type->count;
        /* A job that is free to be late goes last, where it disturbs no other; but without idle
         * time, it may be needed to delay the others. */
        type->placing[TARDY] = type->weight[TARDY] == 0 && !no_idle ? type->count : 0;
    }
    return cdd_restrict(merged, as_placed(merged), tree->early_counts, &tree->budget);
}

static void bound_root(search_tree *tree, node *root) {
    cdd_try_rounded(tree, root); /* so that every report has a schedule behind it */
    cdd_relax_from_scratch(tree, root, likely_gap(root) / 4);
    cdd_certify(root, &tree->certificate);
    tree->search->lower_bound = least_cost(tree->certificate.bound);
    cdd_try_rounded(tree, root);
    cdd_try_improved(tree, root);
}

/* While an outsize job is split, the bound is far too low for the cutoff to start from. The outer
 * loss raises it further. */
static void bound_by_outsize(search_tree *tree, node *root) {
    tree->cutoff = tree->search->cost;
    tree->only_bounds = true;
    cdd_explore(tree, root, as_placed(root), likely_gap(root) / 4);
    tree->only_bounds = false;
    if (!tree->budget.stopped)
        tree->search->lower_bound = larger(tree->search->lower_bound, tree->cutoff);
}

static void close_gap(search_tree *tree, node *root, bool is_skewed) {
    cdd_search *search = tree->search;
    if (search->lower_bound >= search->cost || !cdd_report_progress(&tree->budget))
        return;
    if (is_skewed || cdd_find_outsize(root) >= 0)
        bound_by_outsize(tree, root);
    /* With skewed lengths that bound is close, and a cutoff far above the optimum is expensive. */
    const double first_stride = likely_gap(root) / (is_skewed ? SKEWED_STRIDES_PER_GAP : 1);
    const double last_strides = is_skewed ? 1.4 : 2;
    double stride =
        smaller_real(first_stride, (double)(search->cost - search->lower_bound) / 4) + 1;
    while (search->lower_bound < search->cost && spend(&tree->budget, 0)) {
        const bool last = (double)(search->cost - search->lower_bound) <= last_strides * stride;
        tree->cutoff = last ? search->cost : search->lower_bound + (int64_t)stride;
        if (cdd_settle(tree, root))
            cdd_explore(tree, root, as_placed(root), stride / TOLERANCES_PER_SLACK);
        clear_marks(root); /* they hold only below this cutoff */
        if (!tree->budget.stopped)
            search->lower_bound = tree->cutoff;
        stride *= 2;
    }
    INVARIANT(tree->budget.bytes_left == search->memory_limit &&
              search->lower_bound <= search->cost);
}

/* An unproven schedule may have room before it that a better start would use. */
static cdd_error retime(cdd_search *search) {
    const int64_t start = cdd_search_best_start(search, search->sequence);
    if (start == search->start)
        return CDD_OK;
    search->start = start;
    return cdd_evaluate(search->instance, search->due_date, search->sequence, search->start,
                        &search->cost);
}

static void limit_work(search_tree *tree, int64_t steps) {
    tree->budget.bytes_left = tree->search->memory_limit;
    if (steps < INT64_MAX / WORK_PER_STEP / 2)
        tree->budget.work_limit = tree->budget.work + steps * WORK_PER_STEP;
}

/* Few searches need a better schedule than the first, so it is sought only once one has failed. */
static void continue_after_steps(search_tree *tree, node *root, int64_t steps, bool is_skewed) {
    tree->search->stopped_by = CDD_STOP_NONE;
    tree->budget.stopped = false;
    tree->budget.work_limit = INT64_MAX;
    tree->budget.bytes_left = SIZE_MAX;
    for (int32_t variant = 1; variant < ROUNDING_VARIANTS; variant++)
        cdd_try_improved(tree, root);
    if (!is_skewed)
        cdd_try_outsize_first(tree, root);
    limit_work(tree, FURTHER_STEPS_PER_STEP * steps);
    if (!is_close_enough(tree->search))
        close_gap(tree, root, is_skewed);
    cdd_search_stop(tree->search, CDD_STOP_STEPS);
}

static void search_from(search_tree *tree, node *root, int64_t most_steps) {
    /* The limits on steps and memory begin after the first bound, whose needs are linear. */
    bound_root(tree, root);
    const bool is_skewed = cdd_has_outsize_job(root);
    if (is_skewed)
        cdd_try_outsize_first(tree, root);
    limit_work(tree, most_steps);
    close_gap(tree, root, is_skewed);
    if (most_steps > 0 && tree->search->stopped_by == CDD_STOP_STEPS)
        continue_after_steps(tree, root, most_steps, is_skewed);
}

/* If all jobs share both ratios, as when both weights are in proportion to p, a sort is optimal:
 * dominance.h shows that the longer of two neighbours can go first, wherever they are. */
static bool is_proportional(const cdd_search *search) {
    const cdd_job *first = search->jobs;
    for (const cdd_job *job = first; job < first + search->n; job++)
        if (job->a * first->p != first->a * job->p || job->b * first->p != first->b * job->p)
            return false;
    return true;
}

static cdd_error solve_longest_first(cdd_search *search) {
    int32_t *order = cdd_order(search->jobs, search->n, CDD_FALLING_P);
    if (!order)
        return CDD_ERROR_MEMORY;
    memcpy(search->sequence, order, (size_t)search->n * sizeof *order);
    free(order);
    search->start = cdd_search_best_start(search, search->sequence);
    const cdd_error error = cdd_evaluate(search->instance, search->due_date, search->sequence,
                                         search->start, &search->cost);
    search->lower_bound = search->cost;
    cdd_search_report_end(search, 0);
    return error;
}

cdd_error cdd_branch_and_bound(cdd_search *search, int64_t most_steps) {
    if (is_proportional(search))
        return solve_longest_first(search);
    search_tree tree = {.search = search,
                        .cutoff = INT64_MAX,
                        .uses_tables = cdd_search_parameter(search, "tables", 1) > 0,
                        .deadline = NEVER,
                        .budget = {.search = search,
                                   .work_limit = INT64_MAX,
                                   .bytes_left = SIZE_MAX,
                                   .limit_cause = CDD_STOP_STEPS}};
    search->lower_bound = 0;
    int32_t *type_of = malloc((size_t)search->n * sizeof *type_of);
    node *merged = type_of ? cdd_merge_jobs(search, type_of, &tree.budget) : NULL;
    node *root = merged && create_scratch(&tree, merged->size) ? create_root(&tree, merged) : NULL;
    const bool bounded = root != NULL;
    if (bounded) {
        CHECKED(cdd_check_types(search, type_of, merged->size));
        search_from(&tree, root, most_steps);
        cdd_write_schedule(merged, type_of, tree.best_counts, tree.best_straddler, search);
    }
    cdd_free_node(root, &tree.budget);
    cdd_free_node(merged, &tree.budget);
    cdd_free_relaxation(&tree.relaxed);
    free(tree.early_counts);
    free(tree.reward_shifts);
    free(tree.certificate.price[EARLY]);
    free(type_of);

    if (!bounded)
        return CDD_ERROR_MEMORY;
    const cdd_error error = search->lower_bound < search->cost ? retime(search) : CDD_OK;
    cdd_search_report_end(search, tree.budget.work / WORK_PER_STEP);
    return error;
}

cdd_error cdd_exact(cdd_search *search) {
    return cdd_branch_and_bound(search, INT64_MAX);
}
