#include "support/job_lists.h"

#include "base/memory.h"
#include "families/families.h"
#include "families/skewed_times.h"

enum {
    ARTICLES = 25
};

const char *job_list_name(job_list_kind kind) {
    static const char *const names[LIST_KINDS] = {"heavy-tail",    "job-shop",    "machine-log",
                                                  "equal-weights", "order-value", "catalogue",
                                                  "all-alike"};
    return names[kind];
}

static int64_t between(cdd_random *random, int32_t least, int32_t most) {
    return least + cdd_random_below(random, most - least + 1);
}

static cdd_job draw_job(job_list_kind kind, const cdd_job *articles, cdd_random *random) {
    cdd_job job = articles[kind == LIST_CATALOGUE ? cdd_random_below(random, ARTICLES) : 0];
    if (kind == LIST_EQUAL_WEIGHTS) {
        job.p = draw_log_normal(random, 60000, 15);
    } else if (kind == LIST_ORDER_VALUE) {
        const int64_t value = draw_log_normal(random, 2000, 10);
        job = (cdd_job){draw_log_normal(random, 3600, 8), 1 + value / 250, 1 + 3 * value / 200};
    } else if (kind == LIST_CATALOGUE) {
        job.p = job.p * between(random, 950, 1050) / 1000;
    } else {
        job.p = between(random, 90, 100);
        job.a = between(random, 90, 100);
        job.b = between(random, 90, 100);
    }
    return job;
}

cdd_instance *draw_job_list(job_list_kind kind, int32_t n, int32_t k) {
    cdd_instance *instance;
    const job_family *family = find_family(job_list_name(kind));
    if (family) {
        if (generate_family(family, n, DEFAULT_MAX_P, k, &instance) != CDD_OK)
            abort();
        return instance;
    }
    cdd_random random = {cdd_mix(cdd_mix(kind, (uint64_t)n), (uint64_t)k)};
    cdd_job articles[ARTICLES];
    for (cdd_job *article = articles; article < articles + ARTICLES; article++) {
        article->p = draw_log_normal(&random, 1800, 8);
        article->a = between(&random, 1, 10);
        article->b = between(&random, 1, 15);
    }
    cdd_job *jobs = allocate((size_t)n, sizeof *jobs);
    for (int32_t j = 0; j < n; j++)
        jobs[j] = draw_job(kind, articles, &random);
    if (cdd_instance_create(jobs, n, &instance) != CDD_OK)
        abort();
    free(jobs);
    return instance;
}
