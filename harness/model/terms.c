#include "model/terms.h"

bool are_same_terms(shared_terms x, shared_terms y) {
    return x.no_idle == y.no_idle;
}

bool are_benchmark_terms(shared_terms terms) {
    return are_same_terms(terms, BENCHMARK_TERMS);
}

json_t *store_terms(json_t *object, shared_terms terms, terms_choice choice) {
    if (terms.no_idle || choice == ALL_TERMS)
        json_object_set_new(object, "no_idle", json_boolean(terms.no_idle));
    return object;
}

shared_terms read_stored_terms(const json_t *object) {
    return (shared_terms){.no_idle = json_is_true(json_object_get(object, "no_idle"))};
}

const terms_wording *describe_terms(shared_terms terms) {
    static const terms_wording with_idle_time = {
        .sentence = "Idle time is allowed: the first job may start after 0.",
        .phrase = "with idle time allowed",
        .optimum = "the optimum"};
    static const terms_wording without_idle_time = {
        .sentence = "No idle time: the first job starts at 0.",
        .phrase = "with no idle time",
        .optimum = "the optimum without idle time",
        .brief = "no idle time",
        .unlike_paper = "ran with no idle time, but the paper's Table 1 allows a later start",
        .fixed_start = "no idle time is allowed"};
    return terms.no_idle ? &without_idle_time : &with_idle_time;
}

job_outcome outcome_on(case_terms terms, const cdd_job *job, int64_t end) {
    job_outcome outcome = {.earliness = end < terms.due_date ? terms.due_date - end : 0,
                           .tardiness = end > terms.due_date ? end - terms.due_date : 0};
    (void)cdd_job_penalty(job, terms.due_date, end, &outcome.penalty);
    return outcome;
}

int64_t best_start_on(case_terms terms, const cdd_instance *instance, const int32_t *sequence) {
    int64_t start = 0;
    if (!terms.shared.no_idle)
        (void)cdd_best_start(instance, terms.due_date, sequence, &start);
    return start;
}

cdd_error evaluate_on(case_terms terms, const cdd_instance *instance, const int32_t *sequence,
                      int64_t start, int64_t *cost) {
    if (terms.shared.no_idle && start != 0)
        return CDD_ERROR_RANGE;
    return cdd_evaluate(instance, terms.due_date, sequence, start, cost);
}

cdd_error solve_on(case_terms terms, const cdd_instance *instance, cdd_solver *solver,
                   cdd_result **result) {
    cdd_solver_set_no_idle(solver, terms.shared.no_idle);
    return cdd_solve(solver, instance, terms.due_date, result);
}
