#include "methods/exact/knapsack/knapsack.h"

#include "methods/exact/knapsack/knapsack_costs.h"

#include <stdlib.h>

enum {
    WORK_TO_PLAN_MOVE = 200,
    WORK_PER_PART = 3
};

static int64_t bound_from(const knapsack *problem, int64_t units) {
    const search_tree *tree = problem->tree;
    const wide excess = units * ((wide)1 << problem->unit_bits);
    const wide bound = (tree->certificate.bound + excess + to_fixed_point(1) - 1) >> COST_BITS;
    if (units > problem->row.slack || bound > tree->cutoff)
        return tree->cutoff;
    return bound > 0 ? (int64_t)bound : 0;
}

static void add_cost(knapsack *problem, int64_t shift, wide cost) {
    int64_t *entry = &problem->row.cost[shift];
    *entry = smaller(*entry + in_units(problem, cost), OVER_SLACK);
}

static void end_class(knapsack *problem, int32_t c) {
    shift_table *row = &problem->row;
    const int64_t centre = (int64_t)(problem->centre[c] >> SHARE_BITS);
    for (int64_t direction = -1; direction <= 1; direction += 2) {
        int64_t *edge = direction < 0 ? &row->low : &row->high;
        int64_t shift = direction < 0 ? smaller(centre, row->high) : larger(centre + 1, row->low);
        for (; shift >= row->low && shift <= row->high; shift += direction) {
            const wide cost = cdd_square_cost(problem, c, shift);
            if (cost > problem->slack)
                *edge = shift - direction;
            add_cost(problem, shift, cost);
            row->budget->work += WORK_PER_PART;
        }
    }
    cdd_trim_table(row);
}

/* Idle time takes the room that the jobs leave. Each of the filler's two parts has its share of a
 * regret. */
static void start_from_end(knapsack *problem) {
    const node *at = problem->at;
    const int64_t most_idle = at->mode == STRADDLER_CHOSEN ? 0 : at->filler_length;
    shift_table *row = &problem->row;
    cdd_widen_table(row, problem->filling_shift - most_idle, problem->filling_shift);
    const split_costs filler = cdd_filler_costs(problem);
    for (int64_t shift = row->low; shift <= row->high; shift++)
        row->cost[shift] =
            most_idle > 0
                ? in_units(problem, cost_of_split(&filler, problem->filling_shift - shift))
                : 0;
    cdd_trim_table(row);
}

/* Backwards, a move undoes its shift. */
static bool add_moves(knapsack *problem, int32_t c, int64_t direction) {
    const move *end = problem->moves + problem->grouped.classes[c].end;
    for (const move *next = problem->moves + class_start(problem, c); next < end; next++) {
        /* Lots of 1, 2, 4, ... copies make up every number. All together cost at most the slack. */
        for (int32_t left = next->copies, lot = 1; left > 0;
             left -= lot, lot = (int32_t)smaller(2 * (int64_t)lot, left))
            cdd_add_move(&problem->row, direction * next->shift * lot, next->cost * lot);
        if (!spend(problem->row.budget, 0))
            return false;
    }
    return true;
}

/* Leaves in the row the least cost from any first shift. */
static bool run_backwards(knapsack *problem) {
    start_from_end(problem);
    for (int32_t c = problem->grouped.count - 1; c >= 0; c--) {
        end_class(problem, c);
        cdd_copy_table(&problem->after[c], &problem->row);
        if (!add_moves(problem, c, -1))
            return false;
    }
    return true;
}

/* Bounds a straddler by the row, and enters in `first` each split that may be worth it. Its cost
 * is concave in the split, so those within the slack lie at the two ends. */
static int64_t bound_straddler(const knapsack *problem, split_costs job, shift_table *first) {
    const shift_table *row = &problem->row;
    int64_t low = larger(job.least_part, row->low - job.offset);
    int64_t high = smaller(job.length - job.least_part, row->high - job.offset);
    int64_t least = OVER_SLACK;
    cdd_widen_table(first, job.offset + low, job.offset + high);
    for (int64_t direction = 1; direction >= -1; direction -= 2) {
        for (int64_t *part = direction > 0 ? &low : &high; low <= high; *part += direction) {
            const int64_t units = in_units(problem, cost_of_split(&job, *part));
            if (units == OVER_SLACK)
                break;
            least = smaller(least, units + row->cost[job.offset + *part]);
            first->cost[job.offset + *part] = smaller(first->cost[job.offset + *part], units);
            row->budget->work += WORK_PER_PART;
        }
    }
    return least;
}

static int lower_bound_first(const void *x, const void *y) {
    const straddler_bound *first = x, *second = y;
    return first->bound != second->bound ? (first->bound > second->bound ? 1 : -1)
                                         : first->type_index - second->type_index;
}

/* Replaces the row by the cost of each first shift: none, or a straddler's. */
static void bound_straddlers(knapsack *problem, shift_table *first, knapsack_bounds *bounds) {
    const node *at = problem->at;
    const split_costs own =
        at->mode == STRADDLER_CHOSEN ? cdd_filler_costs(problem) : (split_costs){.length = 0};
    bounds->straddlers[at->size] =
        (straddler_bound){bound_from(problem, bound_straddler(problem, own, first)), -1};
    for (int32_t j = 0; j < at->size; j++) {
        const int64_t least = at->types[j].may_straddle
                                  ? bound_straddler(problem, cdd_straddler_costs(problem, j), first)
                                  : OVER_SLACK;
        bounds->straddlers[j] = (straddler_bound){bound_from(problem, least), j};
    }
    qsort(bounds->straddlers, (size_t)at->size + 1, sizeof *bounds->straddlers, lower_bound_first);
    cdd_trim_table(first);
    cdd_copy_table(&problem->row, first);
}

static bool run_forwards(knapsack *problem, knapsack_bounds *bounds) {
    for (int32_t c = 0; c < problem->grouped.count; c++) {
        if (!add_moves(problem, c, 1))
            return false;
        for (int32_t place = class_start(problem, c); place < problem->grouped.classes[c].end;
             place++) {
            const move *probed = &problem->moves[place];
            bounds->moved[probed->type_index] = bound_from(
                problem,
                probed->cost + cdd_join_tables(&problem->row, &problem->after[c], probed->shift));
        }
        end_class(problem, c);
    }
    return true;
}

static size_t table_width(const knapsack *problem) {
    return 2 * (size_t)problem->row.reach + 1;
}

static size_t bytes_of_tables(const knapsack *problem) {
    return ((size_t)problem->grouped.count + 2) * table_width(problem) * sizeof(int64_t);
}

static bool run_tables(knapsack *problem, knapsack_bounds *bounds) {
    search_budget *budget = &problem->tree->budget;
    const size_t width = table_width(problem), bytes = bytes_of_tables(problem);
    int64_t *memory = cdd_reserve(budget, bytes);
    if (!memory)
        return false;
    shift_table first = problem->row;
    problem->row.cost = memory + problem->row.reach;
    first.cost = problem->row.cost + width;
    for (int32_t c = 0; c < problem->grouped.count; c++) {
        problem->after[c] = first;
        problem->after[c].cost += (size_t)(c + 1) * width;
    }
    bool done =
        run_backwards(problem) && cdd_create_tangent_table(&problem->tangent, problem->at, budget);
    if (done) {
        bound_straddlers(problem, &first, bounds);
        cdd_free_tangent_table(&problem->tangent, budget);
    }
    done = done &&
           (bounds->straddlers[0].bound == problem->tree->cutoff || run_forwards(problem, bounds));
    cdd_release(budget, memory, bytes);
    return done;
}

/* Returns the work that the tables are likely to take, or NEVER. `bounds` is to be freed in any
 * event. */
static int64_t plan_tables(knapsack *problem, search_tree *tree, const node *at,
                           knapsack_bounds *bounds) {
    const size_t size = (size_t)at->size;
    bounds->bytes =
        (size + 1) * (sizeof(int64_t) + sizeof(straddler_bound) + sizeof(move) + sizeof(side));
    bounds->moved = cdd_reserve(&tree->budget, bounds->bytes);
    if (!bounds->moved)
        return NEVER;
    bounds->straddlers = (straddler_bound *)(bounds->moved + size);
    *problem = (knapsack){.tree = tree,
                          .at = at,
                          .slack = slack_below(&tree->certificate, tree->cutoff),
                          .grouped = {.order = tree->copies},
                          .moves = (move *)(bounds->straddlers + size + 1)};
    bounds->preferred = (side *)(problem->moves + size);
    for (int32_t j = 0; j < at->size; j++)
        bounds->preferred[j] = preferred_side(&tree->certificate, j);
    cdd_set_up_knapsack(problem);
    tree->budget.work += (int64_t)WORK_TO_PLAN_MOVE * at->size;
    if (problem->row.reach > LONGEST_REACH)
        return NEVER;
    /* The costly moves, which are most, leave the table far narrower than its reach. */
    return problem->row.reach * (at->size / 16) + work_to_touch(bytes_of_tables(problem));
}

int64_t cdd_work_of_knapsack(search_tree *tree, const node *at) {
    knapsack problem;
    knapsack_bounds bounds;
    const int64_t work = plan_tables(&problem, tree, at, &bounds);
    cdd_free_knapsack(tree, &bounds);
    return work;
}

bool cdd_solve_knapsack(search_tree *tree, const node *at, knapsack_bounds *bounds) {
    knapsack problem;
    const bool solved =
        plan_tables(&problem, tree, at, bounds) < NEVER && run_tables(&problem, bounds);
    if (!solved)
        cdd_free_knapsack(tree, bounds);
    return solved;
}

void cdd_free_knapsack(search_tree *tree, const knapsack_bounds *bounds) {
    cdd_release(&tree->budget, bounds->moved, bounds->bytes);
}
