/* The "instances" of a config. */
#include "plan/config/config.h"

#include "input/jobs/instance_file.h"
#include "input/text/number.h"
#include "plan/config/suites.h"
#include "plan/option_keys.h"

#include <math.h>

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
