/* The methods at the limits of times, weights and due dates, where a product that is too narrow
 * overflows. CDD_MORE_CASES multiplies the number of cases. */
#include "families/families.h"
#include "plan/method_choice.h"
#include "support/brute_force.h"
#include "support/families.h"
#include "support/hard_cases.h"
#include "support/near_ties.h"
#include "support/suite.h"

__extension__ typedef __int128 wide;

enum {
    MOST_JOBS = 400,
    MOST_STEPS = 3000 /* after which a search is stopped, and must still bracket the optimum */
};

typedef struct {
    int32_t number;
    int32_t n;
    cdd_job jobs[MOST_JOBS];
    int64_t due_date;
    bool no_idle;
    wide optimum;
} limit_case;

typedef struct {
    int64_t longest, heaviest, time, weight, early_weight;
} totals;

static int64_t least_of(int64_t x, int64_t y) {
    return x < y ? x : y;
}

static totals add_up(const limit_case *the_case) {
    totals sum = {1, 1, 0, 0, 0};
    for (const cdd_job *job = the_case->jobs; job < the_case->jobs + the_case->n; job++) {
        const int64_t weight = job->a > job->b ? job->a : job->b;
        sum.longest = job->p > sum.longest ? job->p : sum.longest;
        sum.heaviest = weight > sum.heaviest ? weight : sum.heaviest;
        sum.time += job->p;
        sum.weight += weight;
        sum.early_weight += job->a;
    }
    sum.weight += sum.weight == 0;
    return sum;
}

static cdd_instance *instance_of(const limit_case *the_case) {
    cdd_instance *instance;
    REQUIRE(cdd_instance_create(the_case->jobs, the_case->n, &instance) == CDD_OK,
            "case %d is beyond the limits", the_case->number);
    return instance;
}

static bool is_within_steps(void *context, int64_t step, int64_t cost, int64_t lower_bound) {
    (void)context, (void)cost, (void)lower_bound;
    return step < MOST_STEPS;
}

typedef struct {
    cdd_error error;
    int64_t bound, cost;
} outcome;

static outcome solve(const limit_case *the_case, const cdd_method *method, const char *parameter,
                     double value) {
    cdd_instance *instance = instance_of(the_case);
    cdd_solver *solver = create_solver(method);
    REQUIRE(!parameter || cdd_solver_set_parameter(solver, parameter, value) == CDD_OK, "refused");
    cdd_solver_set_no_idle(solver, the_case->no_idle);
    cdd_solver_set_observer(solver, is_within_steps, NULL);
    cdd_result *result;
    outcome found = {.error = cdd_solve(solver, instance, the_case->due_date, &result)};
    if (result)
        found = (outcome){CDD_OK, cdd_result_lower_bound(result), cdd_result_cost(result)};
    cdd_result_free(result);
    cdd_solver_free(solver);
    cdd_instance_free(instance);
    return found;
}

/* Returns whether the method settled the case. */
static bool assert_brackets(const limit_case *the_case, const cdd_method *method,
                            const char *parameter, double value) {
    const outcome found = solve(the_case, method, parameter, value);
    const totals sum = add_up(the_case);
    /* Only a distant due date without idle time can take a schedule's cost beyond 64 bits. */
    if (found.error == CDD_ERROR_OVERFLOW && the_case->no_idle &&
        (wide)sum.weight * the_case->due_date > INT64_MAX)
        return the_case->optimum > INT64_MAX;
    REQUIRE(!found.error && found.bound <= the_case->optimum && the_case->optimum <= found.cost,
            "case %d, %s, %s %g: %s, bound %ld, optimum %ld, cost %ld", the_case->number,
            cdd_method_name(method), parameter ? parameter : "", value, cdd_error_text(found.error),
            found.bound, (int64_t)the_case->optimum, found.cost);
    return found.bound == found.cost;
}

/* Returns whether `exact` settled the case. */
static bool assert_searches_bracket(const limit_case *the_case, cdd_random *random) {
    const cdd_method *exact = cdd_method_find("exact"), *fast = cdd_method_find("fast");
    (void)assert_brackets(the_case, fast, "steps", cdd_random_below(random, 50));
    (void)assert_brackets(the_case, exact, "tables", 0);
    return assert_brackets(the_case, exact, "tables", 1);
}

static int64_t draw_up_to(int64_t most, cdd_random *random) {
    return (int64_t)(cdd_random_next(random) % ((uint64_t)most + 1));
}

static void draw_terms(limit_case *the_case, cdd_random *random) {
    const int64_t time = add_up(the_case).time;
    const int64_t special[] = {0, 1, time - 1, time, time + draw_up_to(time, random)};
    const int32_t choice = cdd_random_below(random, 2 * COUNT_OF(special));
    the_case->due_date =
        choice < (int32_t)COUNT_OF(special) ? special[choice] : draw_up_to(time, random);
    the_case->no_idle = cdd_random_below(random, 3) == 0;
}

/* From the total time on, a later due date only adds to the earliness that cannot be avoided. */
static void move_due_date_far(limit_case *the_case, cdd_random *random) {
    const totals sum = add_up(the_case);
    if (the_case->due_date < sum.time || cdd_random_below(random, 2))
        return;
    /* The last at which the optimum fits, the one after it, or the last that is allowed. */
    wide delay = CDD_MAX_TIME - the_case->due_date;
    if (the_case->no_idle && sum.early_weight > 0 && the_case->optimum <= INT64_MAX) {
        const wide fitting =
            (INT64_MAX - the_case->optimum) / sum.early_weight + cdd_random_below(random, 2);
        delay = fitting < delay && cdd_random_below(random, 4) ? fitting : delay;
    }
    the_case->due_date += (int64_t)delay;
    the_case->optimum += the_case->no_idle ? delay * sum.early_weight : 0;
}

/* Mostly the largest that is allowed. */
static int64_t draw_factor(int64_t most, cdd_random *random) {
    return cdd_random_below(random, 4) ? most : 1 + draw_up_to(most - 1, random);
}

static void multiply_times(limit_case *the_case, cdd_random *random) {
    const totals sum = add_up(the_case);
    const int64_t factor = draw_factor(
        least_of(CDD_MAX_VALUE / sum.longest, INT64_MAX / sum.time / sum.weight), random);
    for (int32_t j = 0; j < the_case->n; j++)
        the_case->jobs[j].p *= factor;
    the_case->due_date *= factor;
    the_case->optimum *= factor;
}

static void multiply_weights(limit_case *the_case, cdd_random *random) {
    const totals sum = add_up(the_case);
    const int64_t factor = draw_factor(
        least_of(CDD_MAX_VALUE / sum.heaviest, INT64_MAX / sum.time / sum.weight), random);
    for (int32_t j = 0; j < the_case->n; j++) {
        the_case->jobs[j].a *= factor;
        the_case->jobs[j].b *= factor;
    }
    the_case->optimum *= factor;
}

static cdd_instance *draw_small_values(int32_t n, cdd_random *random) {
    const int64_t max_p = cdd_random_below(random, 2) ? 20 : 100;
    if (cdd_random_below(random, 5) == 0)
        return draw_skewed(n, 100 * max_p, random);
    if (cdd_random_below(random, 2))
        return draw_near_ties(cdd_random_below(random, near_tie_pattern_count), n, max_p, random);
    int32_t count = 0;
    while (family_at((size_t)count))
        count++;
    cdd_instance *instance;
    REQUIRE(generate_family(family_at((size_t)cdd_random_below(random, count)), n, max_p,
                            1 + cdd_random_below(random, INT32_MAX), &instance) == CDD_OK,
            "no such family");
    return instance;
}

static void draw_small_case(limit_case *the_case, cdd_random *random) {
    the_case->n = 2 + cdd_random_below(random, the_case->number % 50 ? 40 : MOST_JOBS - 1);
    cdd_instance *instance = draw_small_values(the_case->n, random);
    memcpy(the_case->jobs, cdd_instance_jobs(instance), (size_t)the_case->n * sizeof(cdd_job));
    cdd_instance_free(instance);
    /* If every job is long, few of them make the idle time far longer than any. */
    const int64_t padding = cdd_random_below(random, 3) ? 0 : 4 * add_up(the_case).longest;
    for (int32_t j = 0; j < the_case->n; j++)
        the_case->jobs[j].p += padding;
    draw_terms(the_case, random);
}

START_TEST(the_optimum_scales_with_times_and_weights) {
    const int32_t count = hard_case_count();
    int32_t settled = 0;
    for (int32_t number = 0; number < count; number++) {
        cdd_random random = {cdd_mix(1, (uint64_t)number)};
        limit_case the_case = {.number = number};
        draw_small_case(&the_case, &random);
        const outcome small = solve(&the_case, cdd_method_find("exact"), NULL, 0);
        REQUIRE(!small.error, "case %d: %s", number, cdd_error_text(small.error));
        if (small.bound < small.cost)
            continue;
        the_case.optimum = small.cost;
        /* Weights that are too large for the tables would hide those from the test. */
        const int32_t order = cdd_random_below(&random, 4);
        if (order == 0)
            multiply_weights(&the_case, &random);
        multiply_times(&the_case, &random);
        if (order == 1)
            multiply_weights(&the_case, &random);
        move_due_date_far(&the_case, &random);
        settled += assert_searches_bracket(&the_case, &random);
    }
    ck_assert_int_gt(settled, count * 0.85);
}

/* Tiny, near the most, or of any number of digits. */
static int64_t draw_magnitude(int32_t kind, int64_t most, cdd_random *random) {
    if (kind == 0)
        return least_of(draw_up_to(3, random), most);
    if (kind == 1)
        return most - draw_up_to(most >> cdd_random_below(random, 30), random);
    return draw_up_to(most >> cdd_random_below(random, 30), random);
}

static void draw_mixed_case(limit_case *the_case, cdd_random *random) {
    the_case->n = 1 + cdd_random_below(random, 12);
    /* A kind of 3 is drawn afresh for each job. */
    const int32_t kinds[] = {cdd_random_below(random, 4), cdd_random_below(random, 4),
                             cdd_random_below(random, 4)};
    int64_t values[COUNT_OF(kinds)];
    for (cdd_job *job = the_case->jobs; job < the_case->jobs + the_case->n; job++) {
        for (size_t v = 0; v < COUNT_OF(kinds); v++)
            values[v] = draw_magnitude(kinds[v] < 3 ? kinds[v] : cdd_random_below(random, 3),
                                       CDD_MAX_VALUE, random);
        *job = (cdd_job){values[0] + (values[0] == 0), values[1], values[2]};
    }
    for (totals sum = add_up(the_case); sum.weight > INT64_MAX / sum.time; sum = add_up(the_case)) {
        cdd_job *job = &the_case->jobs[cdd_random_below(random, the_case->n)];
        job->a /= 2;
        job->b /= 2;
    }
    draw_terms(the_case, random);
}

START_TEST(mixed_magnitudes_agree_with_brute_force) {
    const int32_t count = hard_case_count() / 2;
    int32_t settled = 0;
    for (int32_t number = 0; number < count; number++) {
        cdd_random random = {cdd_mix(2, (uint64_t)number)};
        limit_case the_case = {.number = number};
        draw_mixed_case(&the_case, &random);
        the_case.due_date = least_of(the_case.due_date, add_up(&the_case).time);
        cdd_instance *instance = instance_of(&the_case);
        the_case.optimum = (the_case.no_idle ? brute_force_from_zero
                                             : brute_force_optimum)(instance, the_case.due_date);
        cdd_instance_free(instance);
        move_due_date_far(&the_case, &random);
        settled += assert_searches_bracket(&the_case, &random);
        for (size_t m = 0; cdd_method_at(m); m++)
            (void)assert_brackets(&the_case, cdd_method_at(m), NULL, 0);
    }
    ck_assert_int_gt(settled, count * 0.99);
}

SUITE(the_optimum_scales_with_times_and_weights, mixed_magnitudes_agree_with_brute_force)
