#include "plan/method_choice.h"

#include "base/memory.h"
#include "base/spelling.h"

#include <string.h>

const cdd_method *choose_method(const char *name, failure *why) {
    const cdd_method *method = cdd_method_find(name);
    if (method)
        return method;
    const char **known = grow(NULL, 0, sizeof *known);
    for (size_t i = 0; cdd_method_at(i); i++) {
        known = grow(known, i + 1, sizeof *known);
        known[i] = cdd_method_name(cdd_method_at(i));
    }
    describe_unknown(why, "method", name, known);
    free(known);
    return NULL;
}

cdd_solver *create_solver(const cdd_method *method) {
    cdd_solver *solver;
    (void)cdd_solver_create(method, &solver);
    return allocated(solver);
}

bool choose_parameter(cdd_solver *solver, const cdd_method *method, const char *name, double value,
                      failure *why) {
    const cdd_error error = cdd_solver_set_parameter(solver, name, value);
    if (!error)
        return true;
    const char **known = grow(NULL, 0, sizeof *known);
    const cdd_parameter *parameter;
    for (size_t i = 0; (parameter = cdd_method_parameter(method, i)); i++) {
        known = grow(known, i + 1, sizeof *known);
        known[i] = parameter->name;
        if (strcmp(parameter->name, name) == 0)
            describe_failure(why, "%s must be a %snumber from %g to %g, not %.15g", name,
                             parameter->whole ? "whole " : "", parameter->minimum,
                             parameter->maximum, value);
    }
    if (error == CDD_ERROR_NAME)
        describe_unknown(why, "parameter", name, known);
    free(known);
    return false;
}
