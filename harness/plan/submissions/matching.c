#include "plan/submissions/matching.h"

#include "base/paths.h"

#include <string.h>

size_t name_length_in(const sweep_instance *instance, const char *text) {
    const char *file = base_name(instance->name);
    if (strncmp(text, instance->name, strlen(instance->name)) == 0)
        return strlen(instance->name);
    if (strncmp(text, file, strlen(file)) == 0)
        return strlen(file);
    return strncmp(text, file, stem_length(file)) == 0 ? stem_length(file) : 0;
}

static bool allows(claim stated, int64_t value) {
    return !stated.given || stated.value == value;
}

/* A result states its due date in the units of the instance's file. */
static bool allows_due_date(const stated_case *stated, const sweep_case *the_case) {
    int64_t scaled;
    return !stated->due_date.given ||
           (scale_decimal((decimal){stated->due_date.value, stated->due_date_places},
                          the_case->instance->scale.time_places, &scaled) &&
            scaled == the_case->terms.due_date);
}

static bool is_named(const sweep_instance *instance, const char *name) {
    const char *file = base_name(name);
    if (instance->family && strcmp(name, instance->family->name) == 0)
        return true;
    return !name[name_length_in(instance, name)] || !file[name_length_in(instance, file)];
}

static case_match match_among(const sweep_experiment *experiment, const stated_case *stated,
                              bool generated) {
    case_match match = {0};
    for (size_t i = 0; i < experiment->instance_count && match.count < 2; i++) {
        const sweep_instance *instance = &experiment->instances[i];
        if (instance->generated != generated || !allows(stated->n, instance->n) ||
            !allows(stated->k, instance->k) || (stated->names_benchmark && instance->family) ||
            (stated->instance && !is_named(instance, stated->instance)))
            continue;
        for (size_t c = 0; c < instance->case_count && match.count < 2; c++) {
            const sweep_case *the_case = &experiment->cases[instance->first_case + c];
            if ((!stated->h || strcmp(stated->h, the_case->h) == 0) &&
                allows_due_date(stated, the_case))
                *(match.count++ ? &match.second : &match.first) = the_case;
        }
    }
    return match;
}

case_match match_case(const sweep_experiment *experiment, const stated_case *stated) {
    /* Where h names the case, a due date beside it is a claim to check, and no part of the name. */
    stated_case name = *stated;
    name.due_date.given &= !stated->h;
    const case_match match = match_among(experiment, &name, !name.instance);
    return match.count > 0 ? match : match_among(experiment, &name, name.instance);
}
