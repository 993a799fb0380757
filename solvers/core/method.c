#include "core/method.h"

#include <math.h>
#include <string.h>

static const cdd_method methods[] = {
#define METHOD(function, ...) {.run = (function), __VA_ARGS__},
#include "methods/table.def"
#undef METHOD
};

const cdd_method *cdd_method_at(size_t index) {
    return index < sizeof methods / sizeof *methods ? &methods[index] : NULL;
}

const cdd_method *cdd_method_find(const char *name) {
    for (size_t i = 0; cdd_method_at(i); i++)
        if (strcmp(methods[i].name, name) == 0)
            return &methods[i];
    return NULL;
}

const char *cdd_method_name(const cdd_method *method) {
    return method->name;
}

const char *cdd_method_help(const cdd_method *method) {
    return method->help;
}

bool cdd_method_is_seeded(const cdd_method *method) {
    return method->seeded;
}

const cdd_parameter *cdd_method_parameter(const cdd_method *method, size_t index) {
    if (index >= CDD_MAX_PARAMETERS || !method->parameters[index].name)
        return NULL;
    return &method->parameters[index];
}
