/* Sorts a sweep's cases into groups, for the table and the chart by family. */
#include "report/analysis.h"

#include "base/memory.h"

#include <inttypes.h>
#include <string.h>

static family_group group_for(const sweep_instance *instance) {
    if (instance->family)
        return (family_group){.name = instance->family->name, .max_p = instance->max_p};
    return (family_group){.name = instance->generated ? "biskup-feldmann" : "files"};
}

/* group_count if there is none yet. */
static size_t find_group(const analysis *study, family_group wanted) {
    size_t g = 0;
    while (g < study->group_count && (study->groups[g].max_p != wanted.max_p ||
                                      strcmp(study->groups[g].name, wanted.name) != 0))
        g++;
    return g;
}

/* Families keep the config's order, but each one's values of P stand together. */
static void insert_group(analysis *study, family_group added) {
    size_t place = study->group_count;
    for (size_t g = 0; g < study->group_count; g++)
        if (strcmp(study->groups[g].name, added.name) == 0)
            place = g + 1;
    study->groups = grow(study->groups, study->group_count, sizeof added);
    memmove(&study->groups[place + 1], &study->groups[place],
            (study->group_count++ - place) * sizeof added);
    study->groups[place] = added;
}

void group_by_family(analysis *study) {
    const sweep_experiment *experiment = study->experiment;
    bool has_family = false;
    for (size_t i = 0; i < experiment->instance_count; i++)
        has_family |= experiment->instances[i].family != NULL;
    if (!has_family)
        return;
    for (size_t i = 0; i < experiment->instance_count; i++) {
        const family_group wanted = group_for(&experiment->instances[i]);
        if (find_group(study, wanted) == study->group_count)
            insert_group(study, wanted);
    }
    for (size_t c = 0; c < experiment->case_count; c++) {
        case_facts *facts = &study->facts[c];
        facts->group = find_group(study, group_for(experiment->cases[c].instance));
        study->groups[facts->group].case_count++;
        study->groups[facts->group].proven_count += facts->proven;
    }
}

char *describe_group(const family_group *group) {
    return group->max_p ? format_text("%s, P = %" PRId64, group->name, group->max_p)
                        : copy_text(group->name);
}
