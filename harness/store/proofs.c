#include "store/proofs.h"

#include "base/memory.h"
#include "plan/method_choice.h"
#include "store/manifest.h"

/* For one run: a few seconds at most, and the same result on every machine. */
#define RECHECK_STEPS 5e5

enum {
    MOST_NAMED = 10
};

void note_contradiction(json_t **found, units scale, const char *prover, int64_t bound,
                        const char *finder, int64_t cost) {
    char *text =
        format_text("%s has the lower bound %s, but %s has a valid schedule that costs %s", prover,
                    format_cost(scale, bound).text, finder, format_cost(scale, cost).text);
    *found = *found ? *found : json_array();
    json_array_append_new(*found, allocated(json_string_nocheck(text)));
    free(text);
}

size_t name_contradictions(const json_t *found) {
    fflush(stdout);
    for (size_t i = 0; i < json_array_size(found) && i < MOST_NAMED; i++)
        tell_user("contradiction: %s", json_string_value(json_array_get(found, i)));
    return json_array_size(found);
}

bool report_own_error(const json_t *found) {
    if (name_contradictions(found) > 0)
        tell_user("a proof is false: this is cdd's own error, not yours; please report it, with "
                  "the jobs");
    return found != NULL;
}

size_t list_contradictions(const sweep_results *results) {
    const size_t count = name_contradictions(results->contradictions);
    if (count > 0)
        tell_user("%zu proof%s false, and not used: that is cdd's own error, unless the record was "
                  "changed; `cdd run CONFIG --out %s` does an earlier build's runs again, and if "
                  "this message stays, please report it",
                  count, count == 1 ? " is" : "s are", results->folder);
    return count;
}

/* Leaves the run with a lower bound that holds, or CDD_NO_BOUND. */
static void withdraw_proof(sweep_results *results, size_t number, int64_t sound_bound,
                           const char *finder, int64_t cost) {
    run_summary *run = &results->runs[number];
    char *prover = describe_run(run_at(&results->experiment, number));
    note_contradiction(&results->contradictions, (units){0}, prover, run->lower_bound, finder,
                       cost);
    free(prover);
    run->status = RUN_FEASIBLE;
    run->lower_bound = sound_bound;
}

static void check_run(sweep_results *results, size_t number, const best_known *best) {
    const run_summary *run = &results->runs[number];
    const benchmark_case *published = best->published;
    const int64_t least = results->runs[best->cheapest_run].cost;
    if (run->lower_bound <= 0 && number != best->cheapest_run)
        return;
    char *finder = describe_run(run_at(&results->experiment, best->cheapest_run));
    if (run->lower_bound > least)
        withdraw_proof(results, number, CDD_NO_BOUND, finder, least);
    else if (published && run->lower_bound > published->optimum)
        withdraw_proof(results, number, CDD_NO_BOUND, TABLE_OF_OPTIMA, published->optimum);
    if (published && number == best->cheapest_run && least < published->optimum)
        note_contradiction(&results->contradictions, (units){0}, TABLE_OF_OPTIMA,
                           published->optimum, finder, least);
    free(finder);
}

void withdraw_refuted_proofs(sweep_results *results, const benchmark *known) {
    best_known *best = find_best_known(results, known, TWINS_TOGETHER);
    for (size_t number = 0; number < results->experiment.run_count; number++)
        if (has_schedule(results->runs[number].status))
            check_run(results, number, &best[case_of_run(&results->experiment, number)]);
    free(best);
}

static void refute_claims(sweep_results *results, const benchmark *known) {
    best_known *best = find_best_known(results, known, EACH_CASE_ALONE);
    for (size_t number = 0; number < results->experiment.run_count; number++) {
        const best_known *own = &best[case_of_run(&results->experiment, number)];
        refute_claim(&results->runs[number], own->lower_bound,
                     own->is_solved ? "the optimum" : "a proven bound");
    }
    free(best);
}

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
static bool recheck(sweep_results *results, size_t number) {
    run_summary *run = &results->runs[number];
    const sweep_case *the_case = run_at(&results->experiment, number).the_case;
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
        withdraw_proof(results, number, bound, "a new search", cost);
        return false;
    }
    run->status = RUN_FEASIBLE;
    run->lower_bound = bound;
    return true;
}

static void recheck_earlier_proofs(sweep_results *results) {
    size_t lowered = 0;
    for (size_t number = 0; number < results->experiment.run_count; number++)
        if (has_schedule(results->runs[number].status) && results->runs[number].lower_bound > 0)
            lowered += recheck(results, number);
    if (lowered > 0)
        tell_user("%zu stored bound%s lowered to what a short search confirms, since an earlier "
                  "cdd could err on jobs this long; `cdd run CONFIG --out %s` proves afresh",
                  lowered, lowered == 1 ? " is" : "s are", results->folder);
}

void review_proofs(sweep_results *results) {
    if (json_integer_value(json_object_get(results->manifest, "proof_revision")) < PROOF_REVISION)
        recheck_earlier_proofs(results);
    const benchmark known = load_benchmark_for(&results->experiment);
    withdraw_refuted_proofs(results, &known);
    if (count_status(results, RUN_CLAIMED) > 0)
        refute_claims(results, &known);
    free(known.cases);
}
