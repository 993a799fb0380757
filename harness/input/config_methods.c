/* The "methods" of a config. */
#include "input/config.h"

#include "input/method_choice.h"

#include <math.h>

static bool read_params(const field *params, sweep_method *method, failure *why) {
    if (!expect_object(params, NULL, why))
        return false;
    cdd_solver *solver = create_solver(method->builtin);
    bool ok = true;
    const char *name;
    json_t *value;
    json_object_foreach(params->value, name, value) {
        const field parameter = member(params, name);
        double number;
        ok = ok && expect_number(&parameter, -INFINITY, INFINITY, &number, why) &&
             (choose_parameter(solver, method->builtin, name, number, why) ||
              FAIL_IN(&parameter, why));
    }
    cdd_solver_free(solver);
    json_object_update(method->params, params->value);
    return ok;
}

static bool read_builtin(const field *entry, sweep_method *method, failure *why) {
    const field choice = member(entry, "method");
    const field params = member(entry, "params");
    const char *name;
    if (!expect_text(&choice, &name, why))
        return false;
    method->builtin = choose_method(name, why);
    if (!method->builtin)
        return FAIL_IN(&choice, why);
    method->seeded = cdd_method_is_seeded(method->builtin);
    method->params = json_object();
    return !params.value || read_params(&params, method, why);
}

static bool read_limits(const field *entry, sweep_method *method, failure *why) {
    const field seconds = member(entry, "time_limit_s");
    const field megabytes = member(entry, "memory_limit_mb");
    return (!seconds.value ||
            expect_number(&seconds, 0.001, MAX_TIME_LIMIT_S, &method->time_limit_s, why)) &&
           (!megabytes.value ||
            expect_integer(&megabytes, 1, MAX_MEMORY_LIMIT_MB, &method->memory_limit_mb, why));
}

static bool read_label(const field *entry, const experiment *plan, sweep_method *method,
                       failure *why) {
    const field given = member(entry, "label");
    const char *label = method->builtin ? cdd_method_name(method->builtin) : NULL;
    if ((given.value || !label) && !expect_name(&given, &label, why))
        return false;
    method->label = copy_text(label);
    if (find_label(plan, label) != method)
        return FAIL_FIELD(entry, why, "two methods are labelled \"%s\"; give one its own \"label\"",
                          label);
    return true;
}

static bool read_method(const field *entry, const experiment *plan, sweep_method *method,
                        failure *why) {
    static const char *const keys[] = {"method",          "label",    "params", "time_limit_s",
                                       "memory_limit_mb", "gap_only", NULL};
    const field gap_only = member(entry, "gap_only");
    return expect_object(entry, keys, why) && read_builtin(entry, method, why) &&
           read_limits(entry, method, why) && read_label(entry, plan, method, why) &&
           (!gap_only.value || expect_boolean(&gap_only, &method->gap_only, why));
}

bool read_methods(const field *list, experiment *plan, failure *why) {
    if (!expect_list(list, why))
        return false;
    if (json_array_size(list->value) > MAX_METHODS)
        return FAIL_FIELD(list, why, "more than %d methods; split the sweep", MAX_METHODS);
    json_t *resolved = json_deep_copy(list->value);
    json_object_set_new(plan->config, "methods", resolved);
    plan->methods = allocate(json_array_size(list->value), sizeof *plan->methods);
    for (size_t m = 0; m < json_array_size(list->value); m++) {
        const field entry = element(list, m);
        sweep_method *method = &plan->methods[plan->method_count++];
        if (!read_method(&entry, plan, method, why))
            return false;
        json_object_set_new(json_array_get(resolved, m), "label", json_string(method->label));
    }
    return true;
}
