#include "model/shard.h"

#include <inttypes.h>
#include <stdio.h>

/* Neighbouring seeds, or without seeds neighbouring instances, take about as long as each other. So
 * each block of them is dealt out in turn, and a hash says only where the deal begins. */
bool in_shard(shard part, sweep_run run) {
    if (part.count == 1)
        return true;
    const sweep_case *the_case = run.the_case;
    const bool by_seed = run.seed != NO_SEED;
    const uint64_t turn = (uint64_t)(by_seed ? run.seed : the_case->instance->k) + part.count - 1;
    char numbers[80];
    snprintf(numbers, sizeof numbers, "%" PRIu64 " %" PRId32 " %" PRId64, turn / part.count,
             by_seed ? the_case->instance->k : 0, the_case->h[0] ? 0 : the_case->terms.due_date);
    uint64_t hash = hash_text(hash_text(HASH_START, run.entrant->label), the_case->instance->name);
    hash = hash_text(hash_text(hash, the_case->h), numbers);
    hash = (hash ^ hash >> 32) * UINT64_C(0x9e3779b97f4a7c15) >> 32; /* FNV's low bits mix poorly */
    return (hash + turn) % part.count == part.index;
}
