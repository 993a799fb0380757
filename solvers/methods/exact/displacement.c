#include "methods/exact/displacement.h"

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
