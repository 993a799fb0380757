#include "methods/exact/regret.h"

#include "methods/exact/straddler.h"

bool cdd_place_by_regret(node *at, const certificate *proof, wide slack, search_budget *budget) {
    budget->work += (int64_t)WORK_TO_PLACE * at->size;
    const wide inner_slack = slack - at->outer_loss;
    if (inner_slack < 0)
        return false;
    cdd_rule_out_straddlers(at, proof, inner_slack, budget);
    for (int32_t j = 0; j < at->size; j++) {
        job_type *type = &at->types[j];
        const wide allowance = type->is_outer ? slack : inner_slack;
        const int32_t fitting = most_copies(at->room, type->p, type->count);
        const int32_t most[SIDES] = {most_copies(allowance, regret(proof, j, EARLY), fitting),
                                     most_copies(allowance, regret(proof, j, TARDY), type->count)};
        for (side s = EARLY; s < SIDES; s++) {
            const int32_t sure = type->count - type->may_straddle - most[opposite(s)];
            type->placing[s] = sure > 0 ? sure : 0;
        }
        if (unplaced(type) < type->may_straddle)
            return false;
    }
    return true;
}
