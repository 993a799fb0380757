#include "model/experiment.h"

#include "base/memory.h"
#include "base/sorting.h"

#include <inttypes.h>
#include <string.h>

/* Of generated instances. It is enough for the benchmark; the others are made again for each use.
 */
enum {
    MOST_JOBS_KEPT = 50000
};

sweep_instance *add_instance(experiment *plan, const char *name, int32_t n, int32_t k) {
    plan->instances = grow(plan->instances, plan->instance_count, sizeof *plan->instances);
    sweep_instance *added = &plan->instances[plan->instance_count++];
    *added = (sweep_instance){.name = copy_text(name), .n = n, .k = k, .due_date = NO_DUE_DATE};
    return added;
}

entrant *add_entrant(experiment *plan, entrant_kind kind) {
    plan->methods = grow(plan->methods, plan->method_count, sizeof *plan->methods);
    entrant *added = &plan->methods[plan->method_count++];
    added->kind = kind;
    return added;
}

/* Of an entrant that is run here; 0 for any other. */
static size_t runs_per_case(const experiment *plan, const entrant *method) {
    if (is_from_files(method))
        return 0;
    return method->seeded ? plan->seed_count : 1;
}

bool check_run_count(const experiment *plan, size_t case_count, failure *why) {
    double runs = 0;
    for (const entrant *method = plan->methods; method < plan->methods + plan->method_count;
         method++)
        runs += is_from_files(method) ? (double)method->run_count
                                      : (double)case_count * (double)runs_per_case(plan, method);
    runs = runs > (double)case_count ? runs : (double)case_count;
    if (runs > MAX_RUNS)
        return FAIL(why,
                    "the sweep has at least %.0f runs, over the limit of 10 million; use fewer "
                    "seeds, instances or values of h",
                    runs);
    return true;
}

static bool takes_h(const sweep_instance *instance, size_t h) {
    return instance->due_date == NO_DUE_DATE && (!instance->takes_h || instance->takes_h[h]);
}

static size_t cases_of(const experiment *plan, const sweep_instance *instance) {
    size_t count = instance->due_date != NO_DUE_DATE;
    for (size_t h = 0; h < plan->h_count; h++)
        count += takes_h(instance, h);
    return count;
}

/* The name comes last, so that no name can imitate another case's key. */
static char *case_key(const char *instance, int64_t k, const char *h, int64_t due_date) {
    return format_text("%" PRId64 " %s %" PRId64 " %s", k, h, h[0] ? 0 : due_date, instance);
}

static bool add_case(experiment *plan, const sweep_instance *instance, const char *h,
                     failure *why) {
    sweep_case *problem = &plan->cases[plan->case_count];
    *problem = (sweep_case){instance, h, {instance->due_date, plan->no_idle}};
    if (h[0] && cdd_due_date(instance->data, h, &problem->terms.due_date) != CDD_OK)
        return FAIL(why, "h: %s puts the due date of %s out of range", h, instance->name);
    char *key = case_key(instance->name, instance->k, h, problem->terms.due_date);
    const bool repeated = json_object_get(plan->case_numbers, key) != NULL;
    json_object_set_new(plan->case_numbers, key, json_integer((json_int_t)plan->case_count++));
    free(key);
    if (repeated)
        return FAIL(why, "instances: %s k=%" PRId32 " is listed twice; remove or rename one",
                    instance->name, instance->k);
    return true;
}

bool plan_cases(experiment *plan, failure *why) {
    size_t case_count = 0;
    for (size_t i = 0; i < plan->instance_count; i++)
        case_count += cases_of(plan, &plan->instances[i]);
    if (!check_run_count(plan, case_count, why))
        return false;
    plan->cases = allocate(case_count, sizeof *plan->cases);
    plan->case_numbers = json_object();
    int32_t room = MOST_JOBS_KEPT;

    for (size_t i = 0; i < plan->instance_count; i++) {
        sweep_instance *instance = &plan->instances[i];
        if (has_generator(instance) && !generate_jobs(instance, &instance->data, why))
            return false;
        instance->first_case = plan->case_count;
        instance->case_count = cases_of(plan, instance);
        if (instance->due_date != NO_DUE_DATE && !add_case(plan, instance, "", why))
            return false;
        for (size_t h = 0; h < plan->h_count; h++)
            if (takes_h(instance, h) && !add_case(plan, instance, plan->hs[h], why))
                return false;
        instance->hash = cdd_instance_hash(instance->data);
        if (has_generator(instance) && instance->n > room) {
            cdd_instance_free(instance->data);
            instance->data = NULL;
        } else if (has_generator(instance)) {
            room -= instance->n;
        }
    }
    return true;
}

bool plan_runs(experiment *plan, failure *why) {
    plan->method_numbers = json_object();
    for (entrant *method = plan->methods; method < plan->methods + plan->method_count; method++) {
        json_object_set_new_nocheck(plan->method_numbers, method->label,
                                    json_integer(method - plan->methods));
        method->first_run = plan->run_count;
        if (!is_from_files(method))
            method->run_count = plan->case_count * runs_per_case(plan, method);
        plan->run_count += method->run_count;
    }
    return check_run_count(plan, plan->case_count, why);
}

void free_experiment(experiment *plan) {
    for (size_t i = 0; i < plan->instance_count; i++) {
        free(plan->instances[i].name);
        free(plan->instances[i].takes_h);
        cdd_instance_free(plan->instances[i].data);
    }
    for (size_t i = 0; i < plan->h_count; i++)
        free(plan->hs[i]);
    for (size_t m = 0; m < plan->method_count; m++)
        free_entrant(&plan->methods[m]);
    json_decref(plan->settings);
    json_decref(plan->case_numbers);
    json_decref(plan->method_numbers);
    free(plan->folder);
    free(plan->config_path);
    free(plan->results_folder);
    free(plan->instances);
    free(plan->hs);
    free(plan->seeds);
    free(plan->methods);
    free(plan->cases);
    *plan = (experiment){0};
}

static int compare_with_runs(const void *key, const void *element) {
    const size_t number = *(const size_t *)key;
    const entrant *method = element;
    return number < method->first_run ? -1 : number - method->first_run >= method->run_count;
}

sweep_run run_at(const experiment *plan, size_t number) {
    const entrant *method = bsearch(&number, plan->methods, plan->method_count,
                                    sizeof *plan->methods, compare_with_runs);
    const size_t offset = number - method->first_run;
    if (is_from_files(method))
        return (sweep_run){method, &plan->cases[method->imported.runs[offset].problem],
                           method->imported.runs[offset].seed};
    const size_t each = method->run_count / plan->case_count;
    return (sweep_run){method, &plan->cases[offset / each],
                       method->seeded ? plan->seeds[offset % each] : NO_SEED};
}

/* How many of an imported entrant's runs come before the one of this case and seed. */
static size_t count_runs_before(const entrant *method, size_t problem, int64_t seed) {
    size_t low = 0, high = method->run_count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        const imported_run *run = &method->imported.runs[middle];
        if (run->problem < problem || (run->problem == problem && run->seed < seed))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

run_range runs_on(const experiment *plan, const entrant *method, size_t problem) {
    const size_t each = runs_per_case(plan, method);
    if (!is_from_files(method))
        return (run_range){method->first_run + problem * each, each};
    const size_t before = count_runs_before(method, problem, NO_SEED);
    return (run_range){method->first_run + before,
                       count_runs_before(method, problem + 1, NO_SEED) - before};
}

const entrant *find_label(const experiment *plan, const char *label) {
    if (plan->method_numbers) {
        const json_t *number = json_object_get(plan->method_numbers, label);
        return number ? &plan->methods[json_integer_value(number)] : NULL;
    }
    for (size_t m = 0; m < plan->method_count; m++)
        if (strcmp(plan->methods[m].label, label) == 0)
            return &plan->methods[m];
    return NULL;
}

const sweep_case *find_case(const experiment *plan, const char *instance, int64_t k, const char *h,
                            int64_t due_date) {
    char *key = case_key(instance, k, h, due_date);
    const json_t *number = json_object_get(plan->case_numbers, key);
    free(key);
    return number ? &plan->cases[json_integer_value(number)] : NULL;
}

bool find_run(const experiment *plan, sweep_run run, size_t *number) {
    if (!run.method || !run.problem)
        return false;
    const size_t problem = (size_t)(run.problem - plan->cases);
    const run_range range = runs_on(plan, run.method, problem);
    if (is_from_files(run.method)) {
        *number = run.method->first_run + count_runs_before(run.method, problem, run.seed);
        return *number < range.first + range.count && run_at(plan, *number).seed == run.seed;
    }
    const int64_t *seed = run.method->seeded ? bsearch(&run.seed, plan->seeds, plan->seed_count,
                                                       sizeof *plan->seeds, compare_integers)
                                             : plan->seeds;
    if (!seed || range.count == 0)
        return false;
    *number = range.first + (size_t)(seed - plan->seeds);
    return true;
}

char *describe_run(sweep_run run) {
    char *problem = describe_case(run.problem);
    char *text = run.seed != NO_SEED
                     ? format_text("%s on %s seed=%" PRId64, run.method->label, problem, run.seed)
                     : format_text("%s on %s", run.method->label, problem);
    free(problem);
    return text;
}
