#include "store/proofs.h"

#include "base/memory.h"
#include "plan/method_choice.h"
#include "store/claims.h"
#include "store/contradictions.h"
#include "store/manifest.h"

/* For one run: about a second at most, and the same result on every machine. */
#define RECHECK_STEPS 5e5

/* Before revision 1, `exact` and `fast` multiplied a job's length by the idle time in 64 bits. */
static bool could_overflow(const sweep_case *the_case, const cdd_instance *instance) {
    const cdd_job *jobs = cdd_instance_jobs(instance);
    int64_t longest = 1, total = 0;
    for (int32_t j = 0; j < cdd_instance_size(instance); j++) {
        longest = jobs[j].p > longest ? jobs[j].p : longest;
        total += jobs[j].p;
    }
    const int64_t most_idle = the_case->terms.due_date < total ? the_case->terms.due_date : total;
    return !the_case->terms.shared.no_idle && most_idle > INT64_MAX / longest;
}

static bool is_unconfirmed(void *stored_bound, int64_t step, int64_t cost, int64_t lower_bound) {
    (void)step, (void)cost;
    return lower_bound < *(const int64_t *)stored_bound;
}

/* NULL if the search fails. */
static cdd_result *search_again(const sweep_case *the_case, const cdd_instance *instance,
                                int64_t stored_bound) {
    cdd_solver *solver = create_solver(cdd_method_find("fast"));
    (void)cdd_solver_set_parameter(solver, "steps", RECHECK_STEPS);
    cdd_solver_set_observer(solver, is_unconfirmed, &stored_bound);
    cdd_result *result;
    (void)solve_on(the_case->terms, instance, solver, &result);
    cdd_solver_free(solver);
    return result;
}

/* Returns whether the bound had to be lowered though nothing refutes it. */
static bool recheck(results *all, size_t number) {
    run_summary *run = &all->runs[number];
    const sweep_case *the_case = run_at(&all->experiment, number).the_case;
    const cdd_instance *instance = borrow_jobs(the_case->instance);
    const bool doubtful = could_overflow(the_case, instance);
    cdd_result *result = doubtful ? search_again(the_case, instance, run->lower_bound) : NULL;
    return_jobs(the_case->instance, instance);

    const int64_t bound = result ? cdd_result_lower_bound(result) : CDD_NO_BOUND;
    const int64_t cost = result ? cdd_result_cost(result) : INT64_MAX;
    cdd_result_free(result);
    if (!doubtful || bound >= run->lower_bound)
        return false;
    if (cost < run->lower_bound) {
        withdraw_proof(all, number, bound, "a new search", cost);
        return false;
    }
    run->status = RUN_FEASIBLE;
    run->lower_bound = bound;
    return true;
}

static void recheck_earlier_proofs(results *all) {
    size_t lowered = 0;
    for (size_t number = 0; number < all->experiment.run_count; number++)
        if (has_schedule(all->runs[number].status) && all->runs[number].lower_bound > 0)
            lowered += recheck(all, number);
    if (lowered > 0)
        tell_user("%zu stored bound%s lowered to what a short search confirms, since an earlier "
                  "cdd could err on jobs this long; `cdd run CONFIG --out %s` proves afresh",
                  lowered, lowered == 1 ? " is" : "s are", all->folder);
}

void review_proofs(results *all) {
    if (json_integer_value(json_object_get(all->manifest, "proof_revision")) < PROOF_REVISION)
        recheck_earlier_proofs(all);
    withdraw_refuted_proofs(all);
    refute_claims(all);
}
