#include "plan/config/suites.h"

#include "base/memory.h"
#include "base/spelling.h"
#include "model/benchmark.h"
#include "plan/config/config.h"

#include <inttypes.h>
#include <string.h>

/* Reads the set under `key`, and writes it, or its default, into the resolved entry. */
static bool read_set(const field *entry, const char *key, json_t *fallback, int64_t maximum,
                     integer_set *set, json_t *resolved, failure *why) {
    field list = member(entry, key);
    list.value = list.value ? list.value : fallback;
    const bool ok = expect_integer_set(&list, 1, maximum, &set->values, &set->count, why);
    json_object_set_new(resolved, key, pack_integers(set->values, set->count));
    json_decref(fallback);
    return ok;
}

static json_t *one_to(size_t count) {
    json_t *list = json_array();
    for (size_t k = 1; k <= count; k++)
        json_array_append_new(list, json_integer((json_int_t)k));
    return list;
}

bool read_family(const field *name, const job_family **family, failure *why) {
    const char *text;
    return expect_text(name, &text, why) &&
           (choose_family(text, family, why) || FAIL_IN(name, why));
}

sweep_instance *add_generated(sweep_experiment *experiment, const job_family *family, int64_t max_p,
                              int32_t n, int32_t k) {
    /* The name holds all that tells one size of one family from another. */
    char *name = family ? format_text("%s-p%" PRId64 "-n%" PRId32, family->name, max_p, n)
                        : format_text("sch%" PRId32, n);
    sweep_instance *added = add_instance(experiment, name, n, k);
    added->generated = !family;
    added->family = family;
    added->max_p = max_p;
    free(name);
    return added;
}

/* Each size and k of a family, or of the benchmark if that is NULL. */
static bool add_sizes(const field *entry, const job_family *family, int64_t max_p,
                      sweep_experiment *experiment, json_t *resolved, failure *why) {
    static const int64_t family_sizes[] = {50, 200, 1000};
    json_t *usual_sizes = family ? pack_integers(family_sizes, COUNT_OF(family_sizes))
                                 : pack_integers(benchmark_sizes, BENCHMARK_SIZE_COUNT);
    integer_set sizes = {0};
    integer_set ks = {0};
    const bool ok =
        read_set(entry, "sizes", usual_sizes, CDD_MAX_JOBS, &sizes, resolved, why) &&
        read_set(entry, "k", one_to(BENCHMARK_MAX_K), BENCHMARK_MAX_K, &ks, resolved, why) &&
        (check_run_count(experiment,
                         experiment->instance_count + sizes.count * ks.count * experiment->h_count,
                         why) ||
         FAIL_IN(entry, why));
    for (size_t i = 0; ok && i < sizes.count; i++)
        for (size_t j = 0; j < ks.count; j++)
            add_generated(experiment, family, max_p, (int32_t)sizes.values[i],
                          (int32_t)ks.values[j]);
    free(sizes.values);
    free(ks.values);
    return ok;
}

static json_t *default_families(void) {
    json_t *names = json_array();
    for (size_t i = 0; family_at(i); i++)
        json_array_append_new(names, json_string(family_at(i)->name));
    return names;
}

static bool read_families(const field *entry, sweep_experiment *experiment, json_t *resolved,
                          failure *why) {
    const field limit = member(entry, "max_p");
    field names = member(entry, "families");
    int64_t max_p = DEFAULT_MAX_P;
    if (limit.value && !expect_integer(&limit, 1, CDD_MAX_VALUE, &max_p, why))
        return false;
    json_object_set_new(resolved, "max_p", json_integer(max_p));
    if (!names.value)
        json_object_set_new(resolved, "families", names.value = default_families());
    bool ok = expect_list(&names, why);
    for (size_t i = 0; ok && i < json_array_size(names.value); i++) {
        const field name = element(&names, i);
        const job_family *family;
        ok = read_family(&name, &family, why) &&
             add_sizes(entry, family, max_p, experiment, resolved, why);
    }
    return ok;
}

static bool read_benchmark(const field *entry, sweep_experiment *experiment, json_t *resolved,
                           failure *why) {
    const field foreign[] = {member(entry, "families"), member(entry, "max_p")};
    for (size_t i = 0; i < COUNT_OF(foreign); i++)
        if (foreign[i].value)
            return FAIL_FIELD(&foreign[i], why,
                              "the benchmark has no such setting; remove it, or use the suite "
                              "\"families\"");
    return add_sizes(entry, NULL, 0, experiment, resolved, why);
}

bool read_suite(const field *entry, sweep_experiment *experiment, json_t *resolved, failure *why) {
    static const char *const suites[] = {"biskup-feldmann", "families", NULL};
    const field suite = member(entry, "suite");
    const char *name;
    if (!expect_text(&suite, &name, why))
        return false;
    if (strcmp(name, suites[0]) == 0)
        return read_benchmark(entry, experiment, resolved, why);
    if (strcmp(name, suites[1]) == 0)
        return read_families(entry, experiment, resolved, why);
    describe_unknown(why, "suite", name, suites);
    return FAIL_IN(&suite, why);
}
