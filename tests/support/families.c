#include "support/families.h"

#include "base/memory.h"
#include "plan/method_choice.h"

#include <math.h>

const char *family_name(family kind) {
    static const char *const names[FAMILY_COUNT] = {
        "benchmark ranges", "p to 200",      "a = b",         "a, b near p",
        "weights to 5000",  "one giant job", "p to 1000000",  "zero weights",
        "identical jobs",   "a = b = p",     "near overflow", "mixed magnitudes",
        "a = b, to 1000"};
    return names[kind];
}

static int64_t up_to(cdd_random *random, int64_t most) {
    return most > 1 ? 1 + (int64_t)(cdd_random_next(random) % (uint64_t)most) : 1;
}

static cdd_job draw_within(cdd_random *random, int64_t p, int64_t a, int64_t b) {
    cdd_job job;
    job.p = up_to(random, p);
    job.a = up_to(random, a);
    job.b = up_to(random, b);
    return job;
}

static cdd_job draw_job(family kind, int32_t n, cdd_random *random) {
    const int64_t huge = (int64_t)fmin(CDD_MAX_VALUE, 3e9 / n);
    cdd_job job;
    switch (kind) {
    case FAMILY_P_TO_200:
        return draw_within(random, 200, 10, 15);
    case FAMILY_A_EQUALS_B:
        job = draw_within(random, 20, 10, 1);
        return (cdd_job){job.p, job.a, job.a};
    case FAMILY_WIDE_MIRROR:
        job = draw_within(random, 1000, 1000, 1);
        return (cdd_job){job.p, job.a, job.a};
    case FAMILY_NEAR_P:
        job = draw_within(random, 100, 3, 3);
        return (cdd_job){job.p, job.p + job.a - 2, job.p + job.b - 2};
    case FAMILY_HEAVY:
        return draw_within(random, 20, 5000, 5000);
    case FAMILY_LONG:
        return draw_within(random, 1000000, 10, 15);
    case FAMILY_ZEROS:
        job = draw_within(random, 6, 6, 6);
        return (cdd_job){job.p, job.a % 2 * job.a, job.b % 2 * job.b};
    case FAMILY_TWINS:
        return draw_within(random, 2, 2, 2);
    case FAMILY_EQUALS_P:
        job.p = up_to(random, 30);
        return (cdd_job){job.p, job.p, job.p};
    case FAMILY_EXTREME:
        job = draw_within(random, huge / 8, huge, huge / 8);
        return (cdd_job){huge + 1 - job.p, job.a, huge + 1 - job.b};
    case FAMILY_SCATTERED:
        job = draw_within(random, 24, 20, 20);
        return draw_within(random, INT64_C(1) << job.p, INT64_C(1) << job.a, INT64_C(1) << job.b);
    default:
        return draw_within(random, 20, 10, 15);
    }
}

cdd_instance *draw_instance(family kind, int32_t n, cdd_random *random) {
    cdd_job *jobs = allocate((size_t)n, sizeof *jobs);
    int64_t total = 0;
    for (int32_t j = 0; j < n; j++) {
        jobs[j] = draw_job(kind, n, random);
        total += jobs[j].p;
    }
    if (kind == FAMILY_ONE_GIANT) {
        cdd_job *giant = &jobs[cdd_random_below(random, n)];
        giant->p = total + up_to(random, total);
    }
    cdd_instance *instance;
    if (cdd_instance_create(jobs, n, &instance) != CDD_OK)
        abort();
    free(jobs);
    return instance;
}

cdd_instance *draw_skewed(int32_t n, int64_t max_p, cdd_random *random) {
    static const int64_t fees[] = {1, 1, 1, 1, 1, 1, 2, 3, 3, 10};
    const cdd_job rates = draw_within(random, 4, 5, 5);
    const bool has_fees = cdd_random_below(random, 3) > 0;
    cdd_job *jobs = allocate((size_t)n, sizeof *jobs);
    for (int32_t j = 0; j < n; j++) {
        int64_t most = max_p;
        for (int64_t halving = 0; halving < rates.p * rates.p; halving++)
            most >>= cdd_random_below(random, 2);
        const int64_t p = most / 2 + up_to(random, most / 2);
        const int64_t fee = has_fees ? fees[cdd_random_below(random, COUNT_OF(fees))] : 1;
        jobs[j] = (cdd_job){p, rates.a, rates.b * fee};
    }
    cdd_instance *instance;
    if (cdd_instance_create(jobs, n, &instance) != CDD_OK)
        abort();
    free(jobs);
    return instance;
}

int64_t total_time(const cdd_instance *instance) {
    int64_t total = 0;
    for (int32_t j = 0; j < cdd_instance_size(instance); j++)
        total += cdd_instance_jobs(instance)[j].p;
    return total;
}

int64_t draw_due_date(const cdd_instance *instance, cdd_random *random) {
    const int64_t total = total_time(instance);
    switch (cdd_random_below(random, 16)) {
    case 0:
        return 0;
    case 1:
        return total;
    case 2:
        return total + up_to(random, total);
    case 3:
    case 4:
    case 5:
        return up_to(random, total) - 1;
    default:
        return up_to(random, total / 2 + 1);
    }
}

void draw_sequence(int32_t *sequence, int32_t n, cdd_random *random) {
    for (int32_t i = 0; i < n; i++) {
        const int32_t j = cdd_random_below(random, i + 1);
        sequence[i] = j < i ? sequence[j] : i;
        sequence[j] = i;
    }
}

cdd_result *solve_with(const char *method, const cdd_instance *instance, int64_t due_date,
                       uint64_t seed) {
    cdd_solver *solver = create_solver(cdd_method_find(method));
    cdd_solver_set_seed(solver, seed);
    cdd_result *result;
    const cdd_error error = cdd_solve(solver, instance, due_date, &result);
    cdd_solver_free(solver);
    if (error) {
        tell_user("%s: %s", method, cdd_error_text(error));
        abort();
    }
    return result;
}

int64_t cost_with(const char *method, const cdd_instance *instance, int64_t due_date,
                  uint64_t seed) {
    cdd_result *result = solve_with(method, instance, due_date, seed);
    const int64_t cost = cdd_result_cost(result);
    cdd_result_free(result);
    return cost;
}
