/* The "instances" of a config: generated suites, and the user's files. */
#include "plan/config/config.h"

#include "base/memory.h"
#include "base/spelling.h"
#include "input/jobs/instance_file.h"
#include "input/text/number.h"
#include "model/benchmark.h"
#include "plan/option_keys.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

typedef struct {
    int64_t *values;
    size_t count;
} integer_set;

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

/* Adds the entry's instances to the experiment, and its defaults to `resolved`. */
static bool read_suite(const field *entry, sweep_experiment *experiment, json_t *resolved,
                       failure *why) {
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

static bool read_due_date(const field *place, decimal *due_date, failure *why) {
    const double real = json_real_value(place->value);
    if (real == floor(real) && json_is_number(place->value))
        return expect_integer(place, 0, CDD_MAX_TIME, &due_date->digits, why);
    /* JSON's fractions come as doubles, which keep 15 digits. */
    char *text = json_text(place->value);
    const bool ok = real > 0 && strtod(text, NULL) == real &&
                    read_decimal(text, DECIMAL_POINT, due_date) == NUMBER_FRACTION;
    free(text);
    return ok ||
           FAIL_FIELD(place, why,
                      "expected a time from 0, such as 30 or 5.5; a fraction may have 15 digits");
}

static bool read_filed_instances(const field *entry, const char *path, instance_file *found,
                                 failure *why) {
    const field file = member(entry, "file"), chosen = member(entry, "k"),
                columns = member(entry, "columns");
    integer_set ks = {0};
    reading_options options = {0};
    bool ok =
        (!chosen.value || expect_integer_set(&chosen, 1, INT32_MAX, &ks.values, &ks.count, why)) &&
        read_option_keys(entry, &options, why) &&
        (check_option_roles(&options, JOB_ROLES, why) || FAIL_IN(&columns, why));
    if (ok && !read_instance_file(
                  path, (instance_choice){.ks = ks.values, .count = ks.count, .options = &options},
                  found, why)) {
        explain_option_keys(why);
        ok = FAIL_IN(&file, why);
    }
    free_options(&options);
    free(ks.values);
    return ok;
}

static bool read_file_entry(const field *entry, sweep_experiment *experiment, failure *why) {
    const field file = member(entry, "file");
    const field name = member(entry, "name");
    const field own_due_date = member(entry, "due_date");
    /* Like a flag, an h in the config overrides a due date in the file. */
    const bool sets_h = member(entry, "h").value || member(entry->parent->parent, "h").value;
    const char *file_text, *name_text;
    decimal due_date = {0};
    if (!expect_text(&file, &file_text, why) ||
        !expect_name(name.value ? &name : &file, &name_text, why) ||
        (own_due_date.value && !read_due_date(&own_due_date, &due_date, why)))
        return false;
    instance_file found = {0};
    char *path = join_path(experiment->folder, file_text);
    bool ok = read_filed_instances(entry, path, &found, why);
    for (size_t i = 0; ok && i < found.kept_count; i++) {
        filed_instance *filed = &found.kept[i];
        sweep_instance *added = add_instance(experiment, name_text, filed->n, filed->k);
        added->data = filed->data;
        added->scale = filed->scale;
        filed->data = NULL;
        if (own_due_date.value || (filed->has_due_date && !sets_h))
            ok = scale_due_date(&added->data, &added->scale,
                                own_due_date.value ? due_date : filed->due_date, &added->due_date,
                                why) ||
                 FAIL_IN(own_due_date.value ? &own_due_date : &file, why);
    }
    free_instance_file(&found);
    free(path);
    return ok;
}

bool read_chosen_hs(const field *list, const sweep_experiment *experiment, sweep_instance *instance,
                    failure *why) {
    if (!expect_list(list, why))
        return false;
    instance->takes_h = allocate(experiment->h_count, sizeof *instance->takes_h);
    for (size_t i = 0; i < json_array_size(list->value); i++) {
        const field entry = element(list, i);
        double value;
        if (!expect_number(&entry, 0, INFINITY, &value, why))
            return false;
        size_t h = 0;
        while (h < experiment->h_count && strtod(experiment->hs[h], NULL) != value)
            h++;
        if (h == experiment->h_count)
            return FAIL_FIELD(&entry, why, "%.15g is not in the config's \"h\"; add it there",
                              value);
        instance->takes_h[h] = true;
    }
    return true;
}

static bool read_entry(const field *entry, sweep_experiment *experiment, json_t *resolved,
                       failure *why) {
    static const char *const suite_keys[] = {"suite", "sizes", "k", "h", "families", "max_p", NULL};
    static const char *const file_keys[] = {"file", "due_date", "k",     "h",
                                            "name", "columns",  "sheet", NULL};
    static const char *const *const keys[] = {suite_keys, file_keys};
    const field hs = member(entry, "h");
    const size_t first = experiment->instance_count;
    size_t kind;
    if (!expect_one_of(entry, keys, COUNT_OF(keys), &kind, why))
        return false;
    if (hs.value && member(entry, "due_date").value)
        return FAIL_FIELD(&hs, why, "give \"h\" or \"due_date\", not both");
    bool ok = keys[kind] == file_keys ? read_file_entry(entry, experiment, why)
                                      : read_suite(entry, experiment, resolved, why);
    for (size_t i = first; ok && hs.value && i < experiment->instance_count; i++)
        ok = read_chosen_hs(&hs, experiment, &experiment->instances[i], why);
    return ok;
}

bool read_instances(const field *list, sweep_experiment *experiment, failure *why) {
    if (!expect_list(list, why))
        return false;
    json_t *resolved = json_deep_copy(list->value);
    json_object_set_new(experiment->settings, "instances", resolved);
    for (size_t i = 0; i < json_array_size(list->value); i++) {
        const field entry = element(list, i);
        if (!read_entry(&entry, experiment, json_array_get(resolved, i), why))
            return false;
    }
    return true;
}
