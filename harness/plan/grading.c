/* The files are read against the whole benchmark, which is then narrowed to the cases that they
 * turn out to have. The manifest gets a config for those, like one that a user could have written.
 */
#include "plan/grading.h"

#include "model/benchmark.h"
#include "plan/config.h"
#include "plan/config_options.h"
#include "plan/config_results.h"
#include "plan/config_suites.h"
#include "plan/fingerprint.h"
#include "plan/name_pattern.h"

#include <string.h>
#include <strings.h>

static bool check_request(const grading_request *request, failure *why) {
    if (request->path_count > MAX_METHODS)
        return FAIL(why, "more than %d entrants; grade them in groups", MAX_METHODS);
    for (size_t i = 0; i < request->path_count; i++)
        for (size_t j = 0; j < i; j++)
            if (strcasecmp(request->paths[i], request->paths[j]) == 0 &&
                is_same_file(request->paths[i], request->paths[j]))
                return FAIL(why, "%s is given twice; remove one", request->paths[i]);
    return !request->pattern || check_pattern(request->pattern, why) || FAIL_AT(why, "--pattern");
}

static void add_path(const grading_request *request, const char *path, experiment *plan) {
    entrant *method = add_entrant(plan, ENTRANT_IMPORTED);
    method->label = label_from_path(path);
    method->imported.source = copy_text(path);
    method->imported.pattern = request->pattern ? printable_copy(request->pattern) : NULL;
    method->entry = json_pack("{ss so ss*}", "label", method->label, "results", pack_text(path),
                              "pattern", method->imported.pattern);
    write_option_keys(&request->options, method->entry);
}

/* All paths share the options, so the others need not fit what a refused one did. */
static void remove_refused(experiment *plan, const bool *is_refused, submission *refused) {
    size_t kept = 0;
    for (size_t m = 0; m < plan->method_count; m++) {
        if (is_refused[m]) {
            move_submission(&plan->methods[m].imported.entered, refused);
            free_entrant(&plan->methods[m]);
        } else {
            plan->methods[kept++] = plan->methods[m];
        }
    }
    plan->method_count = kept;
    if (kept > 0)
        plan->methods[0].imported.entered.options_used |= refused->options_used;
}

/* Entrants of the same name, such as ana/out and bob/out, go by their paths. */
static void rename_namesakes(experiment *plan) {
    bool *has_namesake = allocate(plan->method_count, sizeof *has_namesake);
    for (size_t m = 0; m < plan->method_count; m++) {
        const size_t first = (size_t)(find_label(plan, plan->methods[m].label) - plan->methods);
        if (first != m)
            has_namesake[first] = has_namesake[m] = true;
    }
    for (size_t m = 0; m < plan->method_count; m++) {
        if (has_namesake[m]) {
            free(plan->methods[m].label);
            plan->methods[m].label = printable_copy(plan->methods[m].imported.source);
        }
    }
    free(has_namesake);
}

static void settle_labels(experiment *plan) {
    rename_namesakes(plan);
    for (entrant *method = plan->methods; method < plan->methods + plan->method_count; method++)
        if (find_label(plan, method->label) != method || !is_label(method->label))
            replace_label(plan, method);
}

static void add_h(experiment *plan, char *h) {
    plan->hs = grow(plan->hs, plan->h_count, sizeof *plan->hs);
    plan->hs[plan->h_count++] = h;
}

static bool plan_benchmark(experiment *whole, failure *why) {
    for (size_t h = 0; h < BENCHMARK_H_COUNT; h++)
        add_h(whole, shortest_decimal(benchmark_hs[h]));
    for (size_t size = 0; size < BENCHMARK_SIZE_COUNT; size++)
        for (int32_t k = 1; k <= BENCHMARK_MAX_K; k++)
            add_generated(whole, NULL, 0, (int32_t)benchmark_sizes[size], k);
    return plan_cases(whole, why);
}

static bool *find_entered_cases(const experiment *whole) {
    bool *entered = allocate(whole->case_count, sizeof *entered);
    for (const entrant *method = whole->methods; method < whole->methods + whole->method_count;
         method++) {
        for (size_t i = 0; i < method->run_count; i++)
            entered[method->imported.runs[i].problem] = true;
        for (size_t i = 0; i < method->imported.entered.mean_count; i++) {
            const cell_mean *mean = &method->imported.entered.means[i];
            for (size_t c = 0; c < whole->case_count; c++)
                entered[c] |= whole->cases[c].instance->n == mean->n &&
                              strcmp(whole->cases[c].h, mean->h) == 0;
        }
    }
    return entered;
}

/* Gives the plan the values of h and the instances that were entered. */
static void narrow_benchmark(const experiment *whole, experiment *plan) {
    bool *entered = find_entered_cases(whole);
    size_t kept_hs[BENCHMARK_H_COUNT], kept_count = 0;
    for (size_t h = 0; h < BENCHMARK_H_COUNT; h++) {
        bool used = false;
        for (size_t i = 0; i < whole->instance_count; i++)
            used |= entered[whole->instances[i].first_case + h];
        if (used) {
            kept_hs[kept_count++] = h;
            add_h(plan, copy_text(whole->hs[h]));
        }
    }
    for (size_t i = 0; i < whole->instance_count; i++) {
        const sweep_instance *instance = &whole->instances[i];
        bool *takes_h = allocate(kept_count, sizeof *takes_h), used = false;
        for (size_t h = 0; h < kept_count; h++)
            used |= takes_h[h] = entered[instance->first_case + kept_hs[h]];
        if (used)
            add_generated(plan, NULL, 0, instance->n, instance->k)->takes_h = takes_h;
        else
            free(takes_h);
    }
    free(entered);
}

/* Numbers their cases as the narrower plan does. */
static void move_entrants(experiment *whole, experiment *plan) {
    plan->methods = whole->methods;
    plan->method_count = whole->method_count;
    whole->methods = NULL;
    whole->method_count = 0;
    for (entrant *method = plan->methods; method < plan->methods + plan->method_count; method++) {
        for (size_t i = 0; i < method->run_count; i++) {
            imported_run *run = &method->imported.runs[i];
            const sweep_case *problem = &whole->cases[run->problem];
            run->problem = (size_t)(find_case(plan, problem->instance->name, problem->instance->k,
                                              problem->h, 0) -
                                    plan->cases);
        }
    }
}

/* Neighbours of one size and with the same values of h share an entry. */
static json_t *pack_instances(const experiment *plan) {
    json_t *list = json_array(), *last = NULL;
    for (size_t i = 0; i < plan->instance_count; i++) {
        const sweep_instance *instance = &plan->instances[i];
        json_t *hs = pack_hs(plan, instance->takes_h);
        if (!last || instance[-1].n != instance->n || !json_equal(json_object_get(last, "h"), hs)) {
            last = json_pack("{ss s[i] s[] sO}", "suite", "biskup-feldmann", "sizes", instance->n,
                             "k", "h", hs);
            json_array_append_new(list, last);
        }
        json_array_append_new(json_object_get(last, "k"), json_integer(instance->k));
        json_decref(hs);
    }
    return list;
}

static bool complete_plan(experiment *plan, failure *why) {
    plan->seeds = allocate(1, sizeof *plan->seeds);
    plan->seeds[plan->seed_count++] = 1;
    plan->settings =
        json_pack("{ss so so so sb}", "name", "Graded results", "instances", pack_instances(plan),
                  "h", pack_hs(plan, NULL), "seeds", pack_integers(plan->seeds, plan->seed_count),
                  "no_idle", plan->no_idle);
    bool ok = plan_runs(plan, why);
    for (size_t m = 0; ok && m < plan->method_count; m++)
        ok = take_fingerprint(plan, &plan->methods[m], plan->methods[m].fingerprint, why);
    return ok;
}

bool plan_grading(const grading_request *request, experiment *plan, submission *refused,
                  failure *why) {
    *plan = (experiment){.no_idle = request->no_idle};
    if (!check_request(request, why))
        return false;
    experiment whole = {.no_idle = request->no_idle};
    for (size_t i = 0; i < request->path_count; i++)
        add_path(request, request->paths[i], &whole);
    bool is_refused[MAX_METHODS] = {0};
    bool ok = plan_benchmark(&whole, why) && read_paths(&whole, is_refused, why);
    if (ok) {
        remove_refused(&whole, is_refused, refused);
        settle_labels(&whole);
    }
    ok = ok && enrol_entrants(&whole, why);
    if (ok)
        narrow_benchmark(&whole, plan);
    ok = ok && plan_cases(plan, why);
    if (ok)
        move_entrants(&whole, plan);
    free_experiment(&whole);
    return ok && complete_plan(plan, why);
}
