#include "model/experiment.h"

#include "base/memory.h"
#include "base/sorting.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

/* Of generated instances. It is enough for the benchmark; the others are made again for each use.
 */
enum {
    MOST_JOBS_KEPT = 50000
};

sweep_instance *add_instance(sweep_experiment *experiment, const char *name, int32_t n, int32_t k) {
    experiment->instances =
        grow(experiment->instances, experiment->instance_count, sizeof *experiment->instances);
    sweep_instance *added = &experiment->instances[experiment->instance_count++];
    *added = (sweep_instance){.name = copy_text(name), .n = n, .k = k, .due_date = NO_DUE_DATE};
    return added;
}

sweep_entrant *add_entrant(sweep_experiment *experiment, entrant_kind kind) {
    experiment->entrants =
        grow(experiment->entrants, experiment->entrant_count, sizeof *experiment->entrants);
    sweep_entrant *added = &experiment->entrants[experiment->entrant_count++];
    added->kind = kind;
    return added;
}

/* Of an entrant that is run here; 0 for any other. */
static size_t runs_per_case(const sweep_experiment *experiment, const sweep_entrant *entrant) {
    if (is_from_files(entrant))
        return 0;
    return entrant->seeded ? experiment->seed_count : 1;
}

bool check_run_count(const sweep_experiment *experiment, size_t case_count, failure *why) {
    double runs = 0;
    for (const sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++)
        runs += is_from_files(entrant)
                    ? (double)entrant->run_count
                    : (double)case_count * (double)runs_per_case(experiment, entrant);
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

static size_t cases_of(const sweep_experiment *experiment, const sweep_instance *instance) {
    size_t count = instance->due_date != NO_DUE_DATE;
    for (size_t h = 0; h < experiment->h_count; h++)
        count += takes_h(instance, h);
    return count;
}

/* The name comes last, so that no name can imitate another case's key. */
static char *case_key(const char *instance, int64_t k, const char *h, int64_t due_date) {
    return format_text("%" PRId64 " %s %" PRId64 " %s", k, h, h[0] ? 0 : due_date, instance);
}

static bool add_case(sweep_experiment *experiment, const sweep_instance *instance, const char *h,
                     failure *why) {
    sweep_case *the_case = &experiment->cases[experiment->case_count];
    *the_case = (sweep_case){instance, h, {instance->due_date, experiment->terms}};
    if (h[0] && cdd_due_date(instance->data, h, &the_case->terms.due_date) != CDD_OK)
        return FAIL(why, "h: %s puts the due date of %s out of range", h, instance->name);
    char *key = case_key(instance->name, instance->k, h, the_case->terms.due_date);
    const bool repeated = json_object_get(experiment->case_numbers, key) != NULL;
    json_object_set_new(experiment->case_numbers, key,
                        json_integer((json_int_t)experiment->case_count++));
    free(key);
    if (repeated)
        return FAIL(why, "instances: %s k=%" PRId32 " is listed twice; remove or rename one",
                    instance->name, instance->k);
    return true;
}

bool number_cases(sweep_experiment *experiment, failure *why) {
    size_t case_count = 0;
    for (size_t i = 0; i < experiment->instance_count; i++)
        case_count += cases_of(experiment, &experiment->instances[i]);
    if (!check_run_count(experiment, case_count, why))
        return false;
    experiment->cases = allocate(case_count, sizeof *experiment->cases);
    experiment->case_numbers = json_object();
    int32_t room = MOST_JOBS_KEPT;

    for (size_t i = 0; i < experiment->instance_count; i++) {
        sweep_instance *instance = &experiment->instances[i];
        if (has_generator(instance) && !generate_jobs(instance, &instance->data, why))
            return false;
        instance->first_case = experiment->case_count;
        instance->case_count = cases_of(experiment, instance);
        if (instance->due_date != NO_DUE_DATE && !add_case(experiment, instance, "", why))
            return false;
        for (size_t h = 0; h < experiment->h_count; h++)
            if (takes_h(instance, h) && !add_case(experiment, instance, experiment->hs[h], why))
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

bool number_runs(sweep_experiment *experiment, failure *why) {
    experiment->entrant_numbers = json_object();
    for (sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++) {
        json_object_set_new_nocheck(experiment->entrant_numbers, entrant->label,
                                    json_integer(entrant - experiment->entrants));
        entrant->first_run = experiment->run_count;
        if (!is_from_files(entrant))
            entrant->run_count = experiment->case_count * runs_per_case(experiment, entrant);
        experiment->run_count += entrant->run_count;
    }
    return check_run_count(experiment, experiment->case_count, why);
}

void free_experiment(sweep_experiment *experiment) {
    for (size_t i = 0; i < experiment->instance_count; i++) {
        free(experiment->instances[i].name);
        free(experiment->instances[i].takes_h);
        cdd_instance_free(experiment->instances[i].data);
    }
    for (size_t i = 0; i < experiment->h_count; i++)
        free(experiment->hs[i]);
    for (size_t e = 0; e < experiment->entrant_count; e++)
        free_entrant(&experiment->entrants[e]);
    json_decref(experiment->settings);
    json_decref(experiment->case_numbers);
    json_decref(experiment->entrant_numbers);
    free(experiment->folder);
    free(experiment->config_path);
    free(experiment->results_folder);
    free(experiment->instances);
    free(experiment->hs);
    free(experiment->seeds);
    free(experiment->entrants);
    free(experiment->cases);
    *experiment = (sweep_experiment){0};
}

static int compare_with_runs(const void *key, const void *element) {
    const size_t number = *(const size_t *)key;
    const sweep_entrant *entrant = element;
    return number < entrant->first_run ? -1 : number - entrant->first_run >= entrant->run_count;
}

sweep_run run_at(const sweep_experiment *experiment, size_t number) {
    const sweep_entrant *entrant = bsearch(&number, experiment->entrants, experiment->entrant_count,
                                           sizeof *experiment->entrants, compare_with_runs);
    const size_t offset = number - entrant->first_run;
    if (is_from_files(entrant))
        return (sweep_run){entrant, &experiment->cases[entrant->imported.runs[offset].case_index],
                           entrant->imported.runs[offset].seed};
    const size_t each = entrant->run_count / experiment->case_count;
    return (sweep_run){entrant, &experiment->cases[offset / each],
                       entrant->seeded ? experiment->seeds[offset % each] : NO_SEED};
}

size_t case_of_run(const sweep_experiment *experiment, size_t number) {
    return (size_t)(run_at(experiment, number).the_case - experiment->cases);
}

/* How many of an imported entrant's runs come before the one of this case and seed. */
static size_t count_runs_before(const sweep_entrant *entrant, size_t case_index, int64_t seed) {
    size_t low = 0, high = entrant->run_count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        const imported_run *run = &entrant->imported.runs[middle];
        if (run->case_index < case_index || (run->case_index == case_index && run->seed < seed))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

run_range runs_on(const sweep_experiment *experiment, const sweep_entrant *entrant,
                  size_t case_index) {
    const size_t each = runs_per_case(experiment, entrant);
    if (!is_from_files(entrant))
        return (run_range){entrant->first_run + case_index * each, each};
    const size_t before = count_runs_before(entrant, case_index, NO_SEED);
    return (run_range){entrant->first_run + before,
                       count_runs_before(entrant, case_index + 1, NO_SEED) - before};
}

const sweep_entrant *find_label(const sweep_experiment *experiment, const char *label) {
    if (experiment->entrant_numbers) {
        const json_t *number = json_object_get(experiment->entrant_numbers, label);
        return number ? &experiment->entrants[json_integer_value(number)] : NULL;
    }
    for (size_t e = 0; e < experiment->entrant_count; e++)
        if (strcmp(experiment->entrants[e].label, label) == 0)
            return &experiment->entrants[e];
    return NULL;
}

const sweep_case *find_case(const sweep_experiment *experiment, const char *instance, int64_t k,
                            const char *h, int64_t due_date) {
    char *key = case_key(instance, k, h, due_date);
    const json_t *number = json_object_get(experiment->case_numbers, key);
    free(key);
    return number ? &experiment->cases[json_integer_value(number)] : NULL;
}

bool find_run(const sweep_experiment *experiment, sweep_run run, size_t *number) {
    if (!run.entrant || !run.the_case)
        return false;
    const size_t case_index = (size_t)(run.the_case - experiment->cases);
    const run_range range = runs_on(experiment, run.entrant, case_index);
    if (is_from_files(run.entrant)) {
        *number = run.entrant->first_run + count_runs_before(run.entrant, case_index, run.seed);
        return *number < range.first + range.count && run_at(experiment, *number).seed == run.seed;
    }
    const int64_t *seed = run.entrant->seeded
                              ? bsearch(&run.seed, experiment->seeds, experiment->seed_count,
                                        sizeof *experiment->seeds, compare_integers)
                              : experiment->seeds;
    if (!seed || range.count == 0)
        return false;
    *number = range.first + (size_t)(seed - experiment->seeds);
    return true;
}

char *describe_run(sweep_run run) {
    char *the_case = describe_case(run.the_case);
    char *text = run.seed != NO_SEED
                     ? format_text("%s on %s seed=%" PRId64, run.entrant->label, the_case, run.seed)
                     : format_text("%s on %s", run.entrant->label, the_case);
    free(the_case);
    return text;
}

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
