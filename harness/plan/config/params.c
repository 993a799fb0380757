#include "plan/config/params.h"

#include "plan/method_choice.h"
#include "plan/placeholders.h"

#include <math.h>
#include <string.h>

bool count_grid_points(const field *entry, size_t *count, failure *why) {
    const field params = member(entry, "params");
    *count = 1;
    const char *name;
    json_t *values;
    json_object_foreach(params.value, name, values) {
        const field list = member(&params, name);
        if (json_is_array(values) && !expect_list(&list, why))
            return false;
        *count *= json_is_array(values) ? json_array_size(values) : 1;
        if (*count > MAX_ENTRANTS)
            return FAIL_FIELD(
                &params, why,
                "the lists make more than %d combinations; split the sweep, or tune with irace",
                MAX_ENTRANTS);
    }
    return true;
}

bool check_for_builtin(const field *value, const char *name, const sweep_entrant *entrant,
                       failure *why) {
    const cdd_method *method = entrant->builtin.method;
    double number;
    if (!expect_number(value, -INFINITY, INFINITY, &number, why))
        return false;
    cdd_solver *solver = create_solver(method);
    const bool ok = choose_parameter(solver, method, name, number, why) || FAIL_IN(value, why);
    cdd_solver_free(solver);
    return ok;
}

bool check_for_external(const field *value, const char *name, const sweep_entrant *entrant,
                        failure *why) {
    if (!json_is_number(value->value) && !json_is_string(value->value) &&
        !json_is_boolean(value->value))
        return FAIL_FIELD(value, why, "expected a number, text, true or false, or a list of those");
    char *braced = format_text("{%s}", name);
    bool taken = false;
    for (placeholder known = PLACEHOLDER_INSTANCE; known < PLACEHOLDER_COUNT; known++)
        taken |= strcmp(braced, placeholder_name(known)) == 0;
    const bool used = uses_placeholder(&entrant->external, braced);
    free(braced);
    if (taken || strpbrk(name, "{}"))
        return FAIL_FIELD(value, why,
                          "{%s} cannot be a parameter's placeholder; choose another name", name);
    return used ||
           FAIL_FIELD(value, why, "the solver would never see it; put {%s} in the command", name);
}

bool read_params(const field *entry, size_t point, parameter_check check, sweep_entrant *entrant,
                 failure *why) {
    const field params = member(entry, "params");
    size_t stride;
    entrant->params = json_object();
    if (params.value && !expect_object(&params, NULL, why))
        return false;
    if (!count_grid_points(entry, &stride, why))
        return false;
    const char *name;
    json_t *values;
    json_object_foreach(params.value, name, values) {
        const field given = member(&params, name);
        const size_t count = json_array_size(values);
        stride /= count ? count : 1;
        const field value = count ? element(&given, point / stride % count) : given;
        if (check && !check(&value, name, entrant, why))
            return false;
        json_object_set(entrant->params, name, value.value);
    }
    return true;
}

char *label_grid_point(const field *entry, const char *label, const sweep_entrant *entrant) {
    char *whole = copy_text(label);
    const char *name;
    json_t *values;
    json_object_foreach(member(entry, "params").value, name, values) {
        if (!json_is_array(values))
            continue;
        char *braced = format_text("{%s}", name),
             *value = parameter_text(json_object_get(entrant->params, name));
        const char *slot = strstr(whole, braced);
        char *longer =
            slot ? format_text("%.*s%s%s", (int)(slot - whole), whole, value, slot + strlen(braced))
                 : format_text("%s %s=%s", whole, name, value);
        free(braced);
        free(value);
        free(whole);
        whole = longer;
    }
    return whole;
}
