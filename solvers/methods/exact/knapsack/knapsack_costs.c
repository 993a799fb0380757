#include "methods/exact/knapsack/knapsack_costs.h"

#include <stdlib.h>

enum {
    DRIFT_BITS = 8 /* of a drift, below the unit of time */
};

static int costlier_first(const void *x, const void *y) {
    const move *first = x, *second = y;
    return first->cost != second->cost ? (first->cost < second->cost ? 1 : -1)
                                       : first->type_index - second->type_index;
}

/* A costly move can follow only a few others, so taking those first keeps the table narrow for
 * longest. */
static void list_moves(knapsack *problem) {
    const node_certificate *certificate = &problem->tree->certificate;
    const job_type *filler = &problem->at->types[problem->at->size];
    wide centre =
        problem->at->mode == STRADDLER_CHOSEN ? (wide)filler->p * share_of(filler, EARLY) : 0;
    problem->filling_shift = problem->at->room;
    for (int32_t c = 0; c < problem->grouped.count; c++) {
        const int32_t start = class_start(problem, c), end = problem->grouped.classes[c].end;
        for (int32_t place = start; place < end; place++) {
            const int32_t j = problem->grouped.order[place];
            const job_type *type = &problem->at->types[j];
            const side from = preferred_side(certificate, j);
            const wide cost = regret(certificate, j, opposite(from));
            const int64_t early_length = from == EARLY ? type->count * type->p : 0;
            problem->moves[place] =
                (move){from == EARLY ? -type->p : type->p, in_units(problem, cost),
                       most_copies(problem->slack, cost, type->count), j};
            centre += (wide)type->p * share_of(type, EARLY) - ((wide)early_length << SHARE_BITS);
            problem->filling_shift -= early_length;
        }
        qsort(problem->moves + start, (size_t)(end - start), sizeof(move), costlier_first);
        problem->centre[c] = centre;
    }
}

/* No moves within the slack shift the time further, in one direction. At any price for time, they
 * gain no more than the slack and what the moves that are cheaper than that price save. */
static int64_t farthest_shift(const knapsack *problem, int64_t direction) {
    int64_t farthest = problem->at->length;
    for (int64_t divisor = 1; divisor < farthest && divisor <= LONGEST_REACH; divisor *= 2) {
        const int64_t slack = problem->row.slack + 1; /* the price is slack / divisor */
        wide gain = (wide)slack * divisor;
        for (const move *next = problem->moves; next < problem->moves + problem->at->size; next++) {
            const wide saving = (wide)slack * next->shift * direction - (wide)next->cost * divisor;
            gain += saving > 0 ? saving * next->copies : 0;
        }
        farthest = gain / slack < farthest ? (int64_t)(gain / slack) : farthest;
    }
    return farthest;
}

static int64_t find_reach(const knapsack *problem) {
    int64_t longest_straddler =
        problem->at->mode == STRADDLER_CHOSEN ? problem->at->filler_length : 0;
    for (const job_type *type = problem->at->types; type < problem->at->types + problem->at->size;
         type++)
        longest_straddler = larger(longest_straddler, type->may_straddle ? type->p : 0);
    return larger(farthest_shift(problem, 1), farthest_shift(problem, -1)) + longest_straddler;
}

void cdd_set_up_knapsack(knapsack *problem) {
    cdd_find_classes(problem->at, problem->slack, &problem->grouped);
    while (problem->slack >> problem->unit_bits >= (wide)1 << SLACK_BITS)
        problem->unit_bits++;
    problem->row = (shift_table){.low = 1,
                                 .slack = in_units(problem, problem->slack),
                                 .loops = problem->tree->relaxed.loops,
                                 .budget = &problem->tree->budget};
    list_moves(problem);
    problem->row.reach = find_reach(problem);
}

wide cdd_square_cost(const knapsack *problem, int32_t c, int64_t shift) {
    const wide distance = (wide)shift * (1 << SHARE_BITS) - problem->centre[c];
    const wide drift =
        ((distance < 0 ? -distance : distance) >> (SHARE_BITS - DRIFT_BITS)) -
        ((wide)(problem->grouped.short_length +
                (c < problem->grouped.count - 1 ? problem->grouped.longest_stray : 0))
         << DRIFT_BITS);
    /* A fall is below 2^60, so this keeps the product below 2^122. It can only lower the cost. */
    const int64_t counted = drift < 0 ? 0 : drift > INT32_MAX ? INT32_MAX : (int64_t)drift;
    return problem->grouped.classes[c].fall * counted * counted >> (2 * DRIFT_BITS + 1);
}

split_costs cdd_filler_costs(const knapsack *problem) {
    const node *at = problem->at;
    const job_type *filler = &at->types[at->size];
    const node_certificate *certificate = &problem->tree->certificate;
    return (split_costs){at->filler_length,
                         0,
                         0,
                         {regret(certificate, at->size, EARLY) / filler->p,
                          regret(certificate, at->size, TARDY) / filler->p},
                         split_rate(filler)};
}

split_costs cdd_straddler_costs(const knapsack *problem, int32_t j) {
    const job_type *type = &problem->at->types[j];
    const node_certificate *certificate = &problem->tree->certificate;
    split_costs job = {.length = type->p,
                       .least_part = 1,
                       .offset = preferred_side(certificate, j) == EARLY ? -type->p : 0,
                       .split_rate = split_rate(type)};
    /* The squares inside a short or stray job may be those that a class counts. */
    const bool displaces =
        type->p > larger(problem->grouped.longest_short, problem->grouped.longest_stray);
    for (side s = EARLY; s < SIDES; s++)
        job.rate[s] =
            (straddling_rate(problem->at, certificate, j, s) +
             (displaces ? cdd_displacement_rate(&problem->tangent, j, s, type->p - 1) : 0)) /
            type->p;
    return job;
}
