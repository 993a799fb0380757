#include "methods/exact/data/types.h"

#include "core/order.h"

#include <stdlib.h>

static bool are_identical(const cdd_job *x, const cdd_job *y) {
    return x->p == y->p && x->a == y->a && x->b == y->b;
}

/* A hash table of indices into `distinct`. It grows with them, so that it stays in the cache when a
 * million jobs are of a few types. */
typedef struct {
    const cdd_job *distinct;
    int32_t *slots; /* an index + 1, or 0 */
    size_t size;
} job_table;

static int32_t *find_slot(const job_table *table, const cdd_job *job) {
    cdd_random hash = {((uint64_t)job->a << 32 | (uint64_t)job->b) +
                       (uint64_t)job->p * UINT64_C(0xd1342543de82ef95)};
    size_t slot = cdd_random_next(&hash) & (table->size - 1);
    while (table->slots[slot] && !are_identical(&table->distinct[table->slots[slot] - 1], job))
        slot = (slot + 1) & (table->size - 1);
    return &table->slots[slot];
}

static bool enlarge(job_table *table, int32_t count) {
    free(table->slots);
    table->size *= 16;
    table->slots = calloc(table->size, sizeof *table->slots);
    for (int32_t i = 0; table->slots && i < count; i++)
        *find_slot(table, &table->distinct[i]) = i + 1;
    return table->slots != NULL;
}

/* Lists the distinct jobs by first appearance, and returns their number; 0 if memory is short. */
static int32_t find_distinct(const cdd_search *search, cdd_job *distinct, int32_t *index_of) {
    job_table table = {.distinct = distinct, .size = 64};
    int32_t count = 0;
    for (int32_t j = 0; j < search->n; j++) {
        if ((!table.slots || 3 * (size_t)count > table.size) && !enlarge(&table, count))
            return 0;
        int32_t *slot = find_slot(&table, &search->jobs[j]);
        if (!*slot) {
            distinct[count] = search->jobs[j];
            *slot = ++count;
        }
        index_of[j] = *slot - 1;
    }
    free(table.slots);
    return count;
}

/* Types are numbered along the early order, so that half of all passes run through memory in
 * sequence. */
static void fill_types(const cdd_search *search, const cdd_job *distinct, const int32_t *inwards,
                       const int32_t *tardy_order, int32_t *type_of, node *merged) {
    int32_t *root_index_of = merged->order[EARLY]; /* borrowed until its own turn comes */
    for (int32_t root_index = 0; root_index < merged->size; root_index++) {
        const int32_t index = inwards[merged->size - 1 - root_index];
        const cdd_job *job = &distinct[index];
        root_index_of[index] = root_index;
        merged->types[root_index] = (job_type){.p = job->p,
                                               .weight = {job->a, job->b},
                                               .cost = {0, job->b * job->p},
                                               .root_index = root_index,
                                               .may_straddle = job->p > 1};
    }
    for (int32_t j = 0; j < search->n; j++) {
        type_of[j] = root_index_of[type_of[j]];
        merged->types[type_of[j]].count++;
    }
    for (int32_t rank = 0; rank < merged->size; rank++)
        merged->order[TARDY][rank] = root_index_of[tardy_order[rank]];
    for (int32_t rank = 0; rank <= merged->size; rank++)
        merged->order[EARLY][rank] = rank;
    merged->order[TARDY][merged->size] = merged->size;
}

node *cdd_merge_jobs(const cdd_search *search, int32_t *type_of, search_budget *budget) {
    cdd_job *distinct = malloc((size_t)search->n * sizeof *distinct);
    const int32_t count = distinct ? find_distinct(search, distinct, type_of) : 0;
    int32_t *inwards = count ? cdd_order(distinct, count, CDD_FALLING_P_OVER_A) : NULL;
    int32_t *tardy_order = inwards ? cdd_order(distinct, count, CDD_RISING_P_OVER_B) : NULL;
    node *merged = tardy_order ? cdd_new_node(count, budget) : NULL;
    if (merged) {
        fill_types(search, distinct, inwards, tardy_order, type_of, merged);
        merged->mode = STRADDLER_OPEN;
        merged->straddler = -1;
        merged->room = search->due_date;
        merged->filler_length = search->no_idle ? 0 : search->due_date;
    }
    free(distinct);
    free(inwards);
    free(tardy_order);
    return merged;
}

/* Makes each type's `placing` its first position on each side. Returns the straddler's position. */
static int32_t assign_positions(node *merged, const int32_t *early_counts, int32_t straddler) {
    int32_t position = 0;
    for (int32_t j = merged->size - 1; j >= 0; j--) {
        merged->types[j].placing[EARLY] = position;
        position += early_counts[j];
    }
    const int32_t straddler_position = position;
    position += straddler >= 0;
    for (int32_t rank = 0; rank < merged->size; rank++) {
        const int32_t j = merged->order[TARDY][rank];
        merged->types[j].placing[TARDY] = position;
        position += merged->types[j].count - early_counts[j] - (j == straddler);
    }
    return straddler_position;
}

void cdd_write_schedule(node *merged, const int32_t *type_of, int32_t *early_counts,
                        int32_t straddler, cdd_search *search) {
    const int32_t straddler_position = assign_positions(merged, early_counts, straddler);
    const bool starts_at_zero = straddler >= 0;
    int64_t early_length = 0;
    for (int32_t job = 0; job < search->n; job++) {
        const int32_t j = type_of[job];
        job_type *type = &merged->types[j];
        if (early_counts[j] > 0) {
            early_counts[j]--;
            search->sequence[type->placing[EARLY]++] = job;
            early_length += type->p;
        } else if (j == straddler) {
            straddler = -1;
            search->sequence[straddler_position] = job;
        } else {
            search->sequence[type->placing[TARDY]++] = job;
        }
    }
    search->start = starts_at_zero ? 0 : search->due_date - early_length;
}
