/* As in a knapsack, one row of values is updated in place from the top down, so that a layer stays
 * in the cache and leaves only a bit for each state behind. */
#include "methods/exact/chains/chain.h"

#include "methods/exact/checks.h"

#include <string.h>

/* The states move up from layer to layer. The row holds twice as many as any step needs, and is
 * moved back when they reach its end. */
static int64_t row_size(const chain *path) {
    int64_t widest = 1;
    for (const layer *from = path->layers; from < path->layers + path->size; from++)
        widest = larger(widest, from[1].high - from->low + 1);
    return smaller(2 * widest, path->layers[path->size].high + 1);
}

/* Makes room for the next layer's states. Those that are new are not reached yet. */
static void extend_row(chain *path, const layer *from, int64_t size, const kernels *loops) {
    const layer *to = from + 1;
    if (to->high - path->origin >= size) {
        memmove(path->row, path->row + (from->low - path->origin),
                (size_t)(from->high - from->low + 1) * sizeof *path->row);
        path->origin = from->low;
    }
    const int64_t first = larger(from->high + 1, to->low);
    if (first <= to->high)
        loops->fill(path->row + (first - path->origin), to->high - first + 1, UNREACHED);
}

int64_t cdd_chain_words(const chain *path) {
    int64_t words = row_size(path);
    for (int32_t k = 0; k < path->size; k++)
        words += choice_words(takers(&path->layers[k]).count);
    return words;
}

bool cdd_run_chain(chain *path, uint64_t *memory, const int64_t *reward, const kernels *loops,
                   search_budget *budget) {
    const int64_t size = row_size(path);
    uint64_t *choices = path->choices = memory + size;
    path->row = (int64_t *)memory;
    path->origin = 0;
    path->row[0] = 0;
    for (layer *from = path->layers; from < path->layers + path->size; from++) {
        INVARIANT(from->low <= from[1].low);
        extend_row(path, from, size, loops);
        const state_range take = takers(from);
        if (take.count > 0)
            loops->take(path->row + (take.first - path->origin), take.count, from->step,
                        from->cost - reward[from->type_index] + from->rise * take.first, from->rise,
                        choices);
        from->first = choices - path->choices;
        choices += choice_words(take.count);
        if (!spend(budget, WORK_TO_RUN_LAYER + take.count / STATES_PER_WORK))
            return false;
    }
    return true;
}

void cdd_trace_chain(const chain *path, int64_t state, const kernels *loops, int32_t *taken) {
    for (int32_t k = path->size - 1; k >= 0; k--) {
        const layer *from = &path->layers[k];
        const state_range take = takers(from);
        const int64_t offset = state - from->step - take.first;
        if (offset < 0 || offset >= take.count)
            continue;
        const choice_place place = locate_choice(offset, loops->lanes);
        if (path->choices[from->first + place.word] >> place.bit & 1) {
            state -= from->step;
            taken[from->type_index]++;
        }
    }
}
