/* Stored results name these instances without holding them, so no family may ever change: not its
 * name, which seeds it, nor the order of its draws. A new pattern gets a new name. */
#include "families/families.h"

#include "core/random.h"
#include "families/skewed_times.h"

#include <stdlib.h>
#include <string.h>

enum {
    OUTLIER_COUNT = 5,
    DEFAULT_FAMILY_COUNT = 20
};

/* What a job's weights may depend on. */
typedef struct {
    cdd_random random;
    int64_t max_p;
    int64_t p;
    bool is_outlier;
} job_draw;

typedef struct {
    int64_t a, b;
} weights;

/* From 1 to `most`. */
static int64_t up_to(job_draw *draw, int64_t most) {
    return 1 + (int64_t)(cdd_random_next(&draw->random) % (uint64_t)most);
}

/* C leaves the order within an initializer open, so a is drawn in a statement of its own. */
static weights each_up_to(job_draw *draw, int64_t most_a, int64_t most_b) {
    const int64_t a = up_to(draw, most_a);
    return (weights){a, up_to(draw, most_b)};
}

static weights ones(job_draw *draw) {
    (void)draw;
    return (weights){1, 1};
}

static weights constant(job_draw *draw) {
    (void)draw;
    return (weights){2, 5};
}

static weights proportional(job_draw *draw) {
    return (weights){2 * draw->p, 3 * draw->p};
}

static weights offset(job_draw *draw) {
    const int64_t weight = draw->p + draw->max_p / 10;
    return (weights){weight, weight};
}

static weights agreeable(job_draw *draw) {
    const int64_t weight = up_to(draw, 100);
    return (weights){weight, 3 * weight};
}

static weights symmetric(job_draw *draw) {
    const int64_t weight = up_to(draw, draw->max_p);
    return (weights){weight, weight};
}

static weights few_weights(job_draw *draw) {
    return each_up_to(draw, 2, 3);
}

static weights correlated(job_draw *draw) {
    const weights noise = each_up_to(draw, draw->max_p / 10 + 1, draw->max_p / 10 + 1);
    return (weights){draw->p + noise.a - 1, draw->p + noise.b - 1};
}

static weights tardiness_only(job_draw *draw) {
    return (weights){0, up_to(draw, 100)};
}

static weights as_in_benchmark(job_draw *draw) {
    return each_up_to(draw, 10, 15);
}

static weights uniform(job_draw *draw) {
    return each_up_to(draw, draw->max_p, draw->max_p);
}

static weights unit_no_earliness(job_draw *draw) {
    return (weights){0, ones(draw).b};
}

static weights proportional_no_earliness(job_draw *draw) {
    return (weights){0, proportional(draw).b};
}

static weights rounded(job_draw *draw) {
    return (weights){(35 * draw->p + 50) / 100, (80 * draw->p + 50) / 100};
}

static weights constant_two_rates(job_draw *draw) {
    return up_to(draw, 2) == 1 ? ones(draw) : constant(draw);
}

static weights proportional_two_rates(job_draw *draw) {
    return up_to(draw, 2) == 1 ? proportional(draw) : (weights){3 * draw->p, 5 * draw->p};
}

static weights unit_outliers(job_draw *draw) {
    return draw->is_outlier ? each_up_to(draw, 5, 5) : ones(draw);
}

static weights proportional_outliers(job_draw *draw) {
    return draw->is_outlier ? each_up_to(draw, 2 * draw->max_p, 3 * draw->max_p)
                            : proportional(draw);
}

static weights late_fees(job_draw *draw) {
    const int64_t tenth = up_to(draw, 10);
    return (weights){1, tenth <= 6 ? 2 : tenth <= 9 ? 5 : 20};
}

typedef enum {
    P_UNIFORM,
    P_EVEN,
    P_NARROW,
    P_HEAVY_TAIL,
    P_JOB_SHOP,
    P_MACHINE_LOG
} time_pattern;

typedef struct {
    job_family family; /* first, so that a pointer to it is one to the recipe */
    time_pattern times;
    weights (*weigh)(job_draw *draw);
} recipe;

static const recipe recipes[] = {
    {{"unit", "a = b = 1"}, P_UNIFORM, ones},
    {{"constant", "a = 2, b = 5"}, P_UNIFORM, constant},
    {{"proportional", "a = 2p, b = 3p"}, P_UNIFORM, proportional},
    {{"offset", "a = b = p + P/10"}, P_UNIFORM, offset},
    {{"agreeable", "a up to 100, b = 3a"}, P_UNIFORM, agreeable},
    {{"symmetric", "a = b, up to P"}, P_UNIFORM, symmetric},
    {{"few-weights", "a up to 2, b up to 3"}, P_UNIFORM, few_weights},
    {{"correlated", "a and b each from p to p + P/10"}, P_UNIFORM, correlated},
    {{"tardiness-only", "a = 0, b up to 100"}, P_UNIFORM, tardiness_only},
    {{"narrow", "a up to 10, b up to 15; p from P to 1.05P"}, P_NARROW, as_in_benchmark},
    {{"uniform", "a and b each up to P"}, P_UNIFORM, uniform},
    {{"unit-no-earliness", "a = 0, b = 1"}, P_UNIFORM, unit_no_earliness},
    {{"proportional-no-earliness", "a = 0, b = 3p"}, P_UNIFORM, proportional_no_earliness},
    {{"unit-even", "a = b = 1; every p is even"}, P_EVEN, ones},
    {{"proportional-even", "a = 2p, b = 3p; every p is even"}, P_EVEN, proportional},
    {{"rounded", "a = 0.35p, b = 0.8p, both rounded"}, P_UNIFORM, rounded},
    {{"constant-two-rates", "a, b = 1, 1 or 2, 5"}, P_UNIFORM, constant_two_rates},
    {{"proportional-two-rates", "a, b = 2p, 3p or 3p, 5p"}, P_UNIFORM, proportional_two_rates},
    {{"unit-outliers", "a = b = 1, but five jobs have each up to 5"}, P_UNIFORM, unit_outliers},
    {{"proportional-outliers", "a = 2p, b = 3p, but five jobs have up to 2P, 3P"},
     P_UNIFORM,
     proportional_outliers},
    {{"heavy-tail", "a = 1, b = 2, 5 or 20; p Pareto, from 0.3P to 864P"}, P_HEAVY_TAIL, late_fees},
    {{"job-shop", "a = 1, b = 2, 5 or 20; p log-normal, median 18P"}, P_JOB_SHOP, late_fees},
    {{"machine-log", "a = 1, b = 2, 5 or 20; p log-normal, median 3000P"},
     P_MACHINE_LOG,
     late_fees},
};

enum {
    FAMILY_COUNT = sizeof recipes / sizeof recipes[0]
};

const job_family *any_family_at(size_t index) {
    return index < FAMILY_COUNT ? &recipes[index].family : NULL;
}

const job_family *family_at(size_t index) {
    return index < DEFAULT_FAMILY_COUNT ? any_family_at(index) : NULL;
}

const job_family *find_family(const char *name) {
    for (size_t i = 0; i < FAMILY_COUNT; i++)
        if (strcmp(recipes[i].family.name, name) == 0)
            return &recipes[i].family;
    return NULL;
}

static int64_t draw_time(job_draw *draw, time_pattern times) {
    if (times == P_EVEN)
        return 2 * up_to(draw, draw->max_p / 2);
    if (times == P_NARROW)
        return draw->max_p - 1 + up_to(draw, draw->max_p / 20 + 1);
    if (times == P_HEAVY_TAIL) {
        const int64_t p = draw_pareto(&draw->random, 3 * draw->max_p / 10, 11);
        return p < 864 * draw->max_p ? p : 864 * draw->max_p;
    }
    if (times == P_JOB_SHOP)
        return draw_log_normal(&draw->random, 18 * draw->max_p, 15);
    if (times == P_MACHINE_LOG)
        return draw_log_normal(&draw->random, 3000 * draw->max_p, 8);
    return up_to(draw, draw->max_p);
}

/* No two instances share a stream, so the report's statistics may take them as independent. */
static cdd_random stream_of(const char *name, int32_t n, int64_t max_p, int32_t k) {
    uint64_t seed = cdd_mix(cdd_mix((uint64_t)n, (uint64_t)max_p), (uint64_t)k);
    for (const char *letter = name; *letter; letter++)
        seed = cdd_mix(seed, (unsigned char)*letter);
    return (cdd_random){seed};
}

cdd_error generate_family(const job_family *family, int32_t n, int64_t max_p, int32_t k,
                          cdd_instance **instance) {
    const recipe *chosen = (const recipe *)family;
    const int64_t least_max_p = chosen->times == P_EVEN ? 2 : 1;
    *instance = NULL;
    if (n < 1 || n > CDD_MAX_JOBS || k < 1 || max_p < least_max_p || max_p > CDD_MAX_VALUE)
        return CDD_ERROR_RANGE;
    cdd_job *jobs = malloc((size_t)n * sizeof *jobs);
    if (!jobs)
        return CDD_ERROR_MEMORY;
    job_draw draw = {.random = stream_of(family->name, n, max_p, k), .max_p = max_p};
    for (int32_t j = 0; j < n; j++) {
        draw.p = draw_time(&draw, chosen->times);
        /* Every fourth, so that a small instance still keeps mostly to the pattern. */
        draw.is_outlier = j % 4 == 0 && j / 4 < OUTLIER_COUNT;
        const weights drawn = chosen->weigh(&draw);
        jobs[j] = (cdd_job){draw.p, drawn.a, drawn.b};
    }
    const cdd_error error = cdd_instance_create(jobs, n, instance);
    free(jobs);
    return error;
}
