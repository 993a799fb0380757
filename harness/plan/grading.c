/* The files are read against the whole benchmark. The cases that they turn out to have then make a
 * config, like one that a user could have written. */
#include "plan/grading.h"

#include "plan/config.h"
#include "plan/config_results.h"
#include "plan/fingerprint.h"
#include "plan/name_pattern.h"

#include <string.h>
#include <strings.h>

/* Entrants of the same name, such as ana/out and bob/out, go by their paths. */
static json_t *pack_entrants(const grading_request *request) {
    char **labels = allocate(request->path_count, sizeof *labels);
    for (size_t i = 0; i < request->path_count; i++)
        labels[i] = label_from_path(request->paths[i]);
    json_t *list = json_array();
    for (size_t i = 0; i < request->path_count; i++) {
        size_t namesakes = 0;
        for (size_t j = 0; j < request->path_count; j++)
            namesakes += strcmp(labels[i], labels[j]) == 0;
        json_array_append_new(list,
                              json_pack("{so so so*}", "label",
                                        pack_text(namesakes > 1 ? request->paths[i] : labels[i]),
                                        "results", pack_text(request->paths[i]), "pattern",
                                        request->pattern ? pack_text(request->pattern) : NULL));
    }
    for (size_t i = 0; i < request->path_count; i++)
        free(labels[i]);
    free(labels);
    return list;
}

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

static bool plan_from(json_t *config, experiment *plan, failure *why) {
    const source file = {.name = "grade", .text = allocated(json_dumps(config, 0))};
    const bool ok = read_cases(&(field){.value = config, .file = &file}, plan, why);
    free(file.text);
    return ok;
}

static bool *find_entered_cases(const experiment *whole) {
    bool *entered = allocate(whole->case_count, sizeof *entered);
    for (const entrant *method = whole->methods; method < whole->methods + whole->method_count;
         method++) {
        for (size_t i = 0; i < method->run_count; i++)
            entered[method->imported[i].problem] = true;
        for (size_t i = 0; i < method->entered.mean_count; i++) {
            const cell_mean *mean = &method->entered.means[i];
            for (size_t c = 0; c < whole->case_count; c++)
                entered[c] |= whole->cases[c].instance->n == mean->n &&
                              strcmp(whole->cases[c].h, mean->h) == 0;
        }
    }
    return entered;
}

/* Joins the last entry if that has the same size and the same values of h. Takes `hs`. */
static void list_instance(json_t *list, const sweep_instance *instance, json_t *hs) {
    json_t *entry = json_pack("{ss s[i] s[i] so}", "suite", "biskup-feldmann", "sizes", instance->n,
                              "k", instance->k, "h", hs);
    json_t *last = json_array_get(list, json_array_size(list) - 1);
    if (json_equal(json_object_get(last, "h"), hs) &&
        json_equal(json_object_get(last, "sizes"), json_object_get(entry, "sizes")))
        json_array_extend(json_object_get(last, "k"), json_object_get(entry, "k"));
    else if (json_array_size(hs) > 0)
        json_array_append(list, entry);
    json_decref(entry);
}

/* Returns whether any case is left. */
static bool narrow_config(const experiment *whole, json_t *config) {
    bool *entered = find_entered_cases(whole);
    bool *used = allocate(whole->h_count, sizeof *used);
    json_t *instances = json_array(), *all_hs = json_array();
    for (size_t i = 0; i < whole->instance_count; i++) {
        json_t *hs = json_array();
        for (size_t h = 0; h < whole->h_count; h++) {
            if (entered[whole->instances[i].first_case + h]) {
                json_array_append_new(hs, json_real(strtod(whole->hs[h], NULL)));
                used[h] = true;
            }
        }
        list_instance(instances, &whole->instances[i], hs);
    }
    for (size_t h = 0; h < whole->h_count; h++)
        if (used[h])
            json_array_append_new(all_hs, json_real(strtod(whole->hs[h], NULL)));
    json_object_set_new(config, "instances", instances);
    json_object_set_new(config, "h", all_hs);
    free(entered);
    free(used);
    return json_array_size(instances) > 0;
}

/* Exchanges the two plans' entrants, and numbers their cases as the narrower plan does. */
static void move_entrants(experiment *whole, experiment *plan) {
    entrant *const moved = whole->methods;
    whole->methods = plan->methods;
    plan->methods = moved;
    for (entrant *method = moved; method < moved + plan->method_count; method++) {
        for (imported_run *run = method->imported; run < method->imported + method->run_count;
             run++) {
            const sweep_case *problem = &whole->cases[run->problem];
            run->problem = (size_t)(find_case(plan, problem->instance->name, problem->instance->k,
                                              problem->h, 0) -
                                    plan->cases);
        }
    }
}

static bool enter_files(const grading_request *request, experiment *whole, failure *why) {
    /* The config has them made printable, which the files' own names need not be. */
    for (size_t m = 0; m < whole->method_count; m++) {
        free(whole->methods[m].source);
        whole->methods[m].source = copy_text(request->paths[m]);
    }
    return read_submissions(whole, why) && enrol_submissions(whole, why);
}

bool plan_grading(const grading_request *request, experiment *plan, failure *why) {
    *plan = (experiment){0};
    if (!check_request(request, why))
        return false;
    json_t *config = json_pack("{ss s[{ss}] sb so}", "name", "Graded results", "instances", "suite",
                               "biskup-feldmann", "no_idle", request->no_idle, "methods",
                               pack_entrants(request));
    experiment whole = {0};
    bool ok = plan_from(config, &whole, why) && enter_files(request, &whole, why);
    const bool any_case = ok && narrow_config(&whole, config);
    ok = ok && (!any_case || plan_from(config, plan, why));
    if (ok && any_case) {
        move_entrants(&whole, plan);
        for (entrant *method = plan->methods; ok && method < plan->methods + plan->method_count;
             method++)
            ok = take_fingerprint(plan, method, method->fingerprint, why);
        ok = ok && plan_runs(plan, why);
    } else if (ok) {
        *plan = (experiment){.methods = whole.methods, .method_count = whole.method_count};
        whole.methods = NULL;
        whole.method_count = 0;
    }
    free_experiment(&whole);
    json_decref(config);
    return ok;
}
