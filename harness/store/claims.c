#include "store/claims.h"

#include "base/memory.h"
#include "input/published.h"

void refute_claims(results *all) {
    if (count_status(all, RUN_CLAIMED) == 0)
        return;
    const sweep_experiment *experiment = &all->experiment;
    const benchmark known = load_benchmark_for(experiment);
    int64_t *bounds = allocate(experiment->case_count, sizeof *bounds);
    bool *reached = allocate(experiment->case_count, sizeof *reached);
    for (size_t c = 0; c < experiment->case_count; c++) {
        const benchmark_case *published = find_benchmark_case(&known, &experiment->cases[c]);
        bounds[c] = published ? published->optimum : 0;
        reached[c] = published != NULL;
    }
    for (size_t number = 0; number < experiment->run_count; number++) {
        const run_summary *run = &all->runs[number];
        const size_t c = (size_t)(run_at(experiment, number).the_case - experiment->cases);
        if (has_schedule(run->status) && run->lower_bound > bounds[c])
            bounds[c] = run->lower_bound;
        reached[c] |= run->status == RUN_OPTIMAL;
    }
    for (size_t number = 0; number < experiment->run_count; number++) {
        const size_t c = (size_t)(run_at(experiment, number).the_case - experiment->cases);
        refute_claim(&all->runs[number], bounds[c], reached[c] ? "the optimum" : "a proven bound");
    }
    free(bounds);
    free(reached);
    free(known.cases);
}
