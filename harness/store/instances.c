#include "store/instances.h"

#include "input/jobs/instance_file.h"

#include <inttypes.h>
#include <string.h>

void write_instance(FILE *out, const cdd_instance *instance) {
    const cdd_job *jobs = cdd_instance_jobs(instance);
    fprintf(out, "%" PRId32 "\n", cdd_instance_size(instance));
    for (int32_t j = 0; j < cdd_instance_size(instance); j++)
        fprintf(out, "%" PRId64 " %" PRId64 " %" PRId64 "\n", jobs[j].p, jobs[j].a, jobs[j].b);
}

void write_orlib_instance(FILE *out, const cdd_instance *instance) {
    const cdd_job *jobs = cdd_instance_jobs(instance);
    fprintf(out, "%7" PRId32 "\n", cdd_instance_size(instance));
    for (int32_t j = 0; j < cdd_instance_size(instance); j++)
        fprintf(out, "%7" PRId64 " %5" PRId64 " %5" PRId64 "\n", jobs[j].p, jobs[j].a, jobs[j].b);
}

bool save_instance(const char *folder, const char *name, const cdd_instance *instance,
                   failure *why) {
    draft file;
    if (!open_draft(&file, folder, name, why))
        return false;
    write_instance(file.stream, instance);
    return publish_draft(&file, why);
}

static bool store_instance(const char *folder, const cdd_instance *instance, failure *why) {
    char hash[HASH_TEXT_SIZE];
    format_hash(cdd_instance_hash(instance), hash);
    char *name = format_text("%s.txt", hash);
    const bool ok = make_folder(folder, why) && save_instance(folder, name, instance, why);
    free(name);
    return ok;
}

bool store_instances(const char *folder, const sweep_experiment *experiment, failure *why) {
    char *place = join_path(folder, "instances");
    bool ok = true;
    for (size_t i = 0; ok && i < experiment->instance_count; i++)
        ok = has_generator(&experiment->instances[i]) ||
             store_instance(place, experiment->instances[i].data, why);
    free(place);
    return ok;
}

bool fetch_instance(const char *folder, const char *hash, sweep_instance *instance, failure *why) {
    char *path =
        format_text("%s/instances/%.*s.txt", folder, (int)strspn(hash, "0123456789abcdef"), hash);
    instance_file copy = {0};
    bool ok = read_instance_file(path, (instance_choice){0}, &copy, why);
    if (ok) {
        instance->data = copy.kept[0].data;
        copy.kept[0].data = NULL;
        char found[HASH_TEXT_SIZE];
        format_hash(cdd_instance_hash(instance->data), found);
        if (strcmp(found, hash) != 0 || copy.kept[0].n != instance->n)
            ok =
                FAIL(why, "%s: no longer the instance that was swept; `cdd run` restores it", path);
    }
    free_instance_file(&copy);
    free(path);
    return ok;
}

bool check_generated(const field *entries, const sweep_experiment *experiment, failure *why) {
    for (size_t i = 0; i < experiment->instance_count; i++) {
        const sweep_instance *instance = &experiment->instances[i];
        const field entry = element(entries, i);
        const field hash = member(&entry, "hash");
        const char *stored;
        char found[HASH_TEXT_SIZE];
        format_hash(instance->hash, found);
        if (!expect_text(&hash, &stored, why))
            return false;
        if (strcmp(stored, found) != 0)
            return FAIL_FIELD(&hash, why,
                              "%s k=%" PRId32 " as generated here is not the instance that was "
                              "swept; repeat the `cdd run` or `cdd grade` that made the folder",
                              instance->name, instance->k);
    }
    return true;
}
