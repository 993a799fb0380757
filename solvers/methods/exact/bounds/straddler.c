/* The free jobs that a straddler displaces could go to the other side instead. That has its price
 * in their regrets, and also in the drift. Each gives a test, and a straddler must pass both. */
#include "methods/exact/bounds/straddler.h"

enum {
    MOST_NEIGHBOURS = 32,
    /* The test by drift takes a table, which is not worth it for fewer straddlers. */
    FEWEST_FOR_DRIFT = 4
};

static void fill_table(const tangent_table *table, side s) {
    const node *at = table->at;
    inner_sums inner = {0, 0};
    for (int32_t rank = 0; rank <= at->size; rank++) {
        const job_type *type = &at->types[at->order[s][rank]];
        table->rank_of[s][at->order[s][rank]] = rank;
        table->sums[s][rank] = inner;
        inner.length += (wide)type->p * share_of(type, s);
        inner.weight += (wide)type->weight[s] * share_of(type, s);
    }
}

bool cdd_create_tangent_table(tangent_table *table, const node *at, search_budget *budget) {
    const size_t ranks = (size_t)at->size + 1;
    const size_t bytes = SIDES * ranks * (sizeof(inner_sums) + sizeof(int32_t));
    inner_sums *sums = cdd_reserve(budget, bytes);
    if (!sums)
        return false;
    int32_t *rank_of = (int32_t *)(sums + SIDES * ranks);
    *table = (tangent_table){at, {sums, sums + ranks}, {rank_of, rank_of + ranks}, bytes};
    fill_table(table, EARLY);
    fill_table(table, TARDY);
    budget->work += (int64_t)WORK_TO_CERTIFY * at->size;
    return true;
}

void cdd_free_tangent_table(const tangent_table *table, search_budget *budget) {
    cdd_release(budget, table->sums[EARLY], table->bytes);
}

wide cdd_displacement_rate(const tangent_table *table, int32_t j, side s, int64_t part) {
    const inner_sums *sums = table->sums[s];
    const int32_t own_rank = table->rank_of[s][j];
    const wide part_shares = (wide)part << SHARE_BITS;
    int32_t first = 0;
    for (int32_t end = own_rank; first < end;) {
        const int32_t middle = first + (end - first) / 2;
        if (sums[middle + 1].length < part_shares)
            first = middle + 1;
        else
            end = middle;
    }
    if (first == own_rank)
        return 0;
    const job_type *straddler = &table->at->types[j];
    const job_type *innermost = &table->at->types[table->at->order[s][first]];
    const wide outer = (sums[own_rank].weight - sums[first].weight) * straddler->p -
                       (sums[own_rank].length - sums[first].length) * straddler->weight[s];
    /* Less 1, since the division may round a negative value up. What it divides is a length in
     * shares times a weight times a job's p: below 2^121. */
    const wide inner = (sums[first].length - part_shares / 2) *
                           displacement(straddler, innermost, s) / innermost->p -
                       1;
    return (outer + inner) * (1 << (COST_BITS - SHARE_BITS));
}

/* One of the two extreme splits: all but one unit on side s. */
static int64_t part_on(const job_type *type, side s, side t) {
    return s == t ? type->p - 1 : 1;
}

static wide slack_left(const node *at, const node_certificate *certificate, int32_t j, side s,
                       wide slack) {
    const job_type *type = &at->types[j];
    return slack * type->p - split_cost(type, 1) -
           straddling_rate(at, certificate, j, s) * (type->p - 1) -
           straddling_rate(at, certificate, j, opposite(s));
}

/* Each job inside it pays the cheaper of its two sides, regret and displacement together. */
static bool passes_by_regret(const node *at, const node_certificate *certificate, int32_t j, side s,
                             wide slack, search_budget *budget) {
    const job_type *straddler = &at->types[j];
    wide left = slack_left(at, certificate, j, s, slack);
    for (int32_t rank = 0; left >= 0 && rank < MOST_NEIGHBOURS; rank++) {
        const int32_t i = at->order[s][rank];
        if (i == at->size || displacement(straddler, &at->types[i], s) == 0)
            break;
        wide loss[SIDES];
        for (side t = EARLY; t < SIDES; t++)
            loss[t] = regret(certificate, i, t) * straddler->p +
                      to_fixed_point(displacement(straddler, &at->types[i], t)) *
                          part_on(straddler, s, t);
        left -= (loss[EARLY] < loss[TARDY] ? loss[EARLY] : loss[TARDY]) * at->types[i].count;
        budget->work += WORK_TO_PLACE / 2;
    }
    return left >= 0;
}

static bool passes_by_drift(const tangent_table *table, const node_certificate *certificate,
                            int32_t j, side s, wide slack) {
    const job_type *type = &table->at->types[j];
    wide left = slack_left(table->at, certificate, j, s, slack);
    for (side t = EARLY; t < SIDES && left >= 0; t++)
        left -= cdd_displacement_rate(table, j, t, part_on(type, s, t)) * part_on(type, s, t);
    return left >= 0;
}

static void rule_out_by_drift(node *at, const node_certificate *certificate, wide slack,
                              search_budget *budget) {
    tangent_table table;
    if (!cdd_create_tangent_table(&table, at, budget))
        return;
    for (int32_t j = 0; j < at->size; j++)
        if (at->types[j].may_straddle)
            at->types[j].may_straddle = passes_by_drift(&table, certificate, j, EARLY, slack) ||
                                        passes_by_drift(&table, certificate, j, TARDY, slack);
    cdd_free_tangent_table(&table, budget);
}

void cdd_rule_out_straddlers(node *at, const node_certificate *certificate, wide slack,
                             search_budget *budget) {
    int32_t left = 0;
    for (int32_t j = 0; j < at->size; j++) {
        job_type *type = &at->types[j];
        type->may_straddle = at->mode == STRADDLER_OPEN && type->may_straddle &&
                             (passes_by_regret(at, certificate, j, EARLY, slack, budget) ||
                              passes_by_regret(at, certificate, j, TARDY, slack, budget));
        left += type->may_straddle;
    }
    if (left >= FEWEST_FOR_DRIFT)
        rule_out_by_drift(at, certificate, slack, budget);
}
