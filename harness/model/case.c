#include "model/case.h"

#include "base/memory.h"
#include "base/spelling.h"

#include <inttypes.h>

enum {
    MOST_SCALED_NAMED = 4
};

bool has_generator(const sweep_instance *instance) {
    return instance->generated || instance->family;
}

static const char *explain_family_error(cdd_error error, int64_t max_p) {
    if (error == CDD_ERROR_OVERFLOW)
        return "a cost could exceed 64 bits; use fewer jobs or a lower P";
    if (error != CDD_ERROR_RANGE)
        return cdd_error_text(error);
    return max_p == 1 ? "its times are even; use a P of 2 or more"
                      : "a time or a weight would exceed 1000000000; use a lower P";
}

bool generate_jobs(const sweep_instance *instance, cdd_instance **jobs, failure *why) {
    if (!instance->family) {
        const cdd_error error = cdd_instance_generate(instance->n, instance->k, jobs);
        return !error ||
               FAIL(why, "cannot generate sch%" PRId32 ": %s", instance->n, cdd_error_text(error));
    }
    const cdd_error error =
        generate_family(instance->family, instance->n, instance->max_p, instance->k, jobs);
    return !error || FAIL(why, "cannot generate %s with %" PRId32 " jobs and P = %" PRId64 ": %s",
                          instance->family->name, instance->n, instance->max_p,
                          explain_family_error(error, instance->max_p));
}

bool choose_family(const char *name, const job_family **family, failure *why) {
    *family = find_family(name);
    if (*family)
        return true;
    size_t count = 0;
    while (any_family_at(count))
        count++;
    const char **names = allocate(count + 1, sizeof *names);
    for (size_t i = 0; i < count; i++)
        names[i] = any_family_at(i)->name;
    describe_unknown(why, "family", name, names);
    free(names);
    return false;
}

const cdd_instance *borrow_jobs(const sweep_instance *instance) {
    cdd_instance *jobs = instance->data;
    failure ignored; /* it was generated once, so only memory can be lacking */
    if (!jobs)
        (void)generate_jobs(instance, &jobs, &ignored);
    return allocated(jobs);
}

void return_jobs(const sweep_instance *instance, const cdd_instance *jobs) {
    if (jobs != instance->data)
        cdd_instance_free((cdd_instance *)jobs);
}

char *describe_case(const sweep_case *the_case) {
    const sweep_instance *instance = the_case->instance;
    if (the_case->h[0])
        return format_text("%s k=%" PRId32 " h=%s", instance->name, instance->k, the_case->h);
    return format_text("%s k=%" PRId32 " d=%" PRId64, instance->name, instance->k,
                       the_case->terms.due_date);
}

char *describe_scaling(const sweep_instance *instances, size_t count) {
    static const char zeros[] = "000000000000000000";
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    size_t scaled = 0;
    fputs("Decimals are scaled to whole numbers, for the solvers and in all results:", out);
    for (const sweep_instance *instance = instances; instance < instances + count; instance++)
        if (cost_places(instance->scale) > 0 && ++scaled <= MOST_SCALED_NAMED)
            fprintf(
                out, "%s %s k=%" PRId32 " has its times multiplied by 1%.*s and its costs by 1%.*s",
                scaled > 1 ? ";" : "", instance->name, instance->k,
                (int)instance->scale.time_places, zeros, (int)cost_places(instance->scale), zeros);
    if (scaled > MOST_SCALED_NAMED)
        fprintf(out, "; the manifest has the places of %zu more", scaled - MOST_SCALED_NAMED);
    fputc('.', out);
    char *sentence = close_buffer(&buffer);
    if (scaled > 0)
        return sentence;
    free(sentence);
    return NULL;
}
