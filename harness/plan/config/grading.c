/* The files are read against the whole benchmark, which is then narrowed to the cases that they
 * turn out to have. The manifest gets a config for those, like one that a user could have written.
 */
#include "plan/config/grading.h"

#include "model/benchmark.h"
#include "plan/config/config.h"
#include "plan/fingerprint/fingerprint.h"
#include "plan/option_keys.h"
#include "plan/submissions/entrants.h"
#include "plan/submissions/name_pattern.h"
#include "plan/submissions/parts.h"

#include <string.h>
#include <strings.h>

static bool check_request(const grading_request *request, failure *why) {
    if (request->path_count > MAX_ENTRANTS)
        return FAIL(why, "more than %d entrants; grade them in groups", MAX_ENTRANTS);
    for (size_t i = 0; i < request->path_count; i++)
        for (size_t j = 0; j < i; j++)
            if (strcasecmp(request->paths[i], request->paths[j]) == 0 &&
                is_same_file(request->paths[i], request->paths[j]))
                return FAIL(why, "%s is given twice; remove one", request->paths[i]);
    return !request->pattern || check_pattern(request->pattern, why) || FAIL_AT(why, "--pattern");
}

static void add_path(const grading_request *request, const char *path,
                     sweep_experiment *experiment) {
    sweep_entrant *entrant = add_entrant(experiment, ENTRANT_IMPORTED);
    entrant->label = label_from_path(path);
    entrant->imported.source = copy_text(path);
    entrant->imported.pattern = request->pattern ? printable_copy(request->pattern) : NULL;
    entrant->entry = json_pack("{ss so ss*}", "label", entrant->label, "results", pack_text(path),
                               "pattern", entrant->imported.pattern);
    write_option_keys(&request->options, entrant->entry);
}

/* All paths share the options, so the others need not fit what a refused one did. */
static void remove_refused(sweep_experiment *experiment, const bool *is_refused,
                           submission *refused) {
    size_t kept = 0;
    for (size_t e = 0; e < experiment->entrant_count; e++) {
        if (is_refused[e]) {
            move_submission(&experiment->entrants[e].imported.entered, refused);
            free_entrant(&experiment->entrants[e]);
        } else {
            experiment->entrants[kept++] = experiment->entrants[e];
        }
    }
    experiment->entrant_count = kept;
    if (kept > 0)
        experiment->entrants[0].imported.entered.options_used |= refused->options_used;
}

/* Entrants of the same name, such as ana/out and bob/out, go by their paths. */
static void rename_namesakes(sweep_experiment *experiment) {
    bool *has_namesake = allocate(experiment->entrant_count, sizeof *has_namesake);
    for (size_t e = 0; e < experiment->entrant_count; e++) {
        const size_t first =
            (size_t)(find_label(experiment, experiment->entrants[e].label) - experiment->entrants);
        if (first != e)
            has_namesake[first] = has_namesake[e] = true;
    }
    for (size_t e = 0; e < experiment->entrant_count; e++) {
        if (has_namesake[e]) {
            free(experiment->entrants[e].label);
            experiment->entrants[e].label = printable_copy(experiment->entrants[e].imported.source);
        }
    }
    free(has_namesake);
}

static void settle_labels(sweep_experiment *experiment) {
    rename_namesakes(experiment);
    for (sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++)
        if (find_label(experiment, entrant->label) != entrant || !is_valid_name(entrant->label))
            replace_label(experiment, entrant);
}

static void add_h(sweep_experiment *experiment, char *h) {
    experiment->hs = grow(experiment->hs, experiment->h_count, sizeof *experiment->hs);
    experiment->hs[experiment->h_count++] = h;
}

static bool add_benchmark(sweep_experiment *whole, failure *why) {
    for (size_t h = 0; h < BENCHMARK_H_COUNT; h++)
        add_h(whole, shortest_decimal(benchmark_hs[h]));
    for (size_t size = 0; size < BENCHMARK_SIZE_COUNT; size++)
        for (int32_t k = 1; k <= BENCHMARK_MAX_K; k++)
            add_generated(whole, NULL, 0, (int32_t)benchmark_sizes[size], k);
    return number_cases(whole, why);
}

static bool *find_entered_cases(const sweep_experiment *whole) {
    bool *entered = allocate(whole->case_count, sizeof *entered);
    for (const sweep_entrant *entrant = whole->entrants;
         entrant < whole->entrants + whole->entrant_count; entrant++) {
        for (size_t i = 0; i < entrant->run_count; i++)
            entered[entrant->imported.runs[i].case_index] = true;
        for (size_t i = 0; i < entrant->imported.entered.mean_count; i++) {
            const cell_mean *mean = &entrant->imported.entered.means[i];
            for (size_t c = 0; c < whole->case_count; c++)
                entered[c] |= whole->cases[c].instance->n == mean->n &&
                              strcmp(whole->cases[c].h, mean->h) == 0;
        }
    }
    return entered;
}

/* Gives the experiment the values of h and the instances that were entered. */
static void narrow_benchmark(const sweep_experiment *whole, sweep_experiment *experiment) {
    bool *entered = find_entered_cases(whole);
    size_t kept_hs[BENCHMARK_H_COUNT], kept_count = 0;
    for (size_t h = 0; h < BENCHMARK_H_COUNT; h++) {
        bool used = false;
        for (size_t i = 0; i < whole->instance_count; i++)
            used |= entered[whole->instances[i].first_case + h];
        if (used) {
            kept_hs[kept_count++] = h;
            add_h(experiment, copy_text(whole->hs[h]));
        }
    }
    for (size_t i = 0; i < whole->instance_count; i++) {
        const sweep_instance *instance = &whole->instances[i];
        bool *takes_h = allocate(kept_count, sizeof *takes_h), used = false;
        for (size_t h = 0; h < kept_count; h++)
            used |= takes_h[h] = entered[instance->first_case + kept_hs[h]];
        if (used)
            add_generated(experiment, NULL, 0, instance->n, instance->k)->takes_h = takes_h;
        else
            free(takes_h);
    }
    free(entered);
}

/* Numbers their cases as the narrower experiment does. */
static void move_entrants(sweep_experiment *whole, sweep_experiment *experiment) {
    experiment->entrants = whole->entrants;
    experiment->entrant_count = whole->entrant_count;
    whole->entrants = NULL;
    whole->entrant_count = 0;
    for (sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++) {
        for (size_t i = 0; i < entrant->run_count; i++) {
            imported_run *run = &entrant->imported.runs[i];
            const sweep_case *the_case = &whole->cases[run->case_index];
            run->case_index = (size_t)(find_case(experiment, the_case->instance->name,
                                                 the_case->instance->k, the_case->h, 0) -
                                       experiment->cases);
        }
    }
}

/* Neighbours of one size and with the same values of h share an entry. */
static json_t *pack_instances(const sweep_experiment *experiment) {
    json_t *list = json_array(), *last = NULL;
    for (size_t i = 0; i < experiment->instance_count; i++) {
        const sweep_instance *instance = &experiment->instances[i];
        json_t *hs = pack_hs(experiment, instance->takes_h);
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

static bool complete_experiment(sweep_experiment *experiment, failure *why) {
    experiment->seeds = allocate(1, sizeof *experiment->seeds);
    experiment->seeds[experiment->seed_count++] = 1;
    experiment->settings =
        json_pack("{ss so so so}", "name", "Graded results", "instances",
                  pack_instances(experiment), "h", pack_hs(experiment, NULL), "seeds",
                  pack_integers(experiment->seeds, experiment->seed_count));
    store_terms(experiment->settings, experiment->terms, ALL_TERMS);
    bool ok = number_runs(experiment, why);
    for (size_t e = 0; ok && e < experiment->entrant_count; e++)
        ok = take_fingerprint(experiment, &experiment->entrants[e],
                              experiment->entrants[e].fingerprint, why);
    return ok;
}

bool plan_grading(const grading_request *request, sweep_experiment *experiment, submission *refused,
                  failure *why) {
    *experiment = (sweep_experiment){.terms = request->terms};
    if (!check_request(request, why))
        return false;
    sweep_experiment whole = {.terms = request->terms};
    for (size_t i = 0; i < request->path_count; i++)
        add_path(request, request->paths[i], &whole);
    bool is_refused[MAX_ENTRANTS] = {0};
    bool ok = add_benchmark(&whole, why) && read_paths(&whole, is_refused, why);
    if (ok) {
        remove_refused(&whole, is_refused, refused);
        settle_labels(&whole);
    }
    ok = ok && import_results(&whole, why);
    if (ok)
        narrow_benchmark(&whole, experiment);
    ok = ok && number_cases(experiment, why);
    if (ok)
        move_entrants(&whole, experiment);
    free_experiment(&whole);
    return ok && complete_experiment(experiment, why);
}
