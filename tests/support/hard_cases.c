#include "support/hard_cases.h"

#include "base/memory.h"
#include "families/families.h"
#include "support/families.h"
#include "support/near_ties.h"

#include <inttypes.h>

enum {
    USUAL_COUNT = 1200,
    /* Of every ROUND cases, one is large, and SMALL_FAMILY_CASES are small ones of a family. */
    ROUND = 15,
    SMALL_FAMILY_CASES = 4,
    SKEWED_CASES = 2,
    MOST_FAMILIES = 64
};

typedef struct {
    const char *pattern;
    int64_t max_p;
    cdd_instance *instance;
} drawn_jobs;

static cdd_instance *generate(const job_family *kind, int32_t n, int64_t max_p, int32_t k) {
    cdd_instance *instance;
    if (generate_family(kind, n, max_p, k, &instance) != CDD_OK)
        abort();
    return instance;
}

static bool keeps_one_order(const job_family *kind) {
    cdd_instance *sample = generate(kind, 100, 100, 1);
    const bool keeps = has_one_order(sample);
    cdd_instance_free(sample);
    return keeps;
}

/* The families take turns. */
static const job_family *family_in_turn(int32_t turn, bool needs_one_order) {
    const job_family *fitting[MOST_FAMILIES];
    int32_t count = 0;
    for (size_t i = 0; i < MOST_FAMILIES && family_at(i); i++)
        if (!needs_one_order || keeps_one_order(family_at(i)))
            fitting[count++] = family_at(i);
    if (count == 0)
        abort();
    return fitting[turn % count];
}

/* The dynamic program's time grows with n^3 P, so the more jobs, the shorter. */
static drawn_jobs draw_large(int32_t turn, cdd_random *random) {
    static const struct {
        int32_t n;
        int64_t max_p;
    } sizes[] = {{30, 3000}, {40, 1000}, {60, 300}, {100, 100}, {200, 16}};
    const job_family *kind = family_in_turn(turn, true);
    const int32_t size = cdd_random_below(random, COUNT_OF(sizes));
    return (drawn_jobs){kind->name, sizes[size].max_p,
                        generate(kind, sizes[size].n, sizes[size].max_p, turn + 1)};
}

static drawn_jobs draw_small(int32_t round, int32_t place, cdd_random *random) {
    static const int64_t lengths[] = {100, 10000, 1000000};
    /* Each further job doubles the enumeration's time. */
    static const int32_t sizes[] = {14, 14, 14, 15, 15, 15, 16, 16, 17, 18};
    const int32_t n = sizes[cdd_random_below(random, COUNT_OF(sizes))];
    const int64_t max_p = lengths[cdd_random_below(random, COUNT_OF(lengths))];
    if (place < SMALL_FAMILY_CASES) {
        const int32_t turn = round * SMALL_FAMILY_CASES + place;
        const job_family *kind = family_in_turn(turn, false);
        return (drawn_jobs){kind->name, max_p, generate(kind, n, max_p, turn + 1)};
    }
    if (place < SMALL_FAMILY_CASES + SKEWED_CASES)
        return (drawn_jobs){"skewed", max_p, draw_skewed(n, max_p, random)};
    const int32_t pattern = (round + place) % near_tie_pattern_count;
    return (drawn_jobs){near_tie_name(pattern), max_p, draw_near_ties(pattern, n, max_p, random)};
}

int32_t case_factor(void) {
    const char *text = getenv("CDD_MORE_CASES");
    char *end = NULL;
    const long factor = text ? strtol(text, &end, 10) : 1;
    if (factor < 1 || factor > INT32_MAX / USUAL_COUNT || (end && *end)) {
        tell_user("CDD_MORE_CASES must be a whole factor, such as 10");
        abort();
    }
    return (int32_t)factor;
}

int32_t hard_case_count(void) {
#ifdef __SANITIZE_ADDRESS__
    return USUAL_COUNT / 3 * case_factor(); /* each takes four times as long */
#else
    return USUAL_COUNT * case_factor();
#endif
}

hard_case make_hard_case(int32_t number) {
    cdd_random random = {cdd_mix(0, (uint64_t)number)};
    const int32_t round = number / ROUND, place = number % ROUND;
    const bool large = place == ROUND - 1;
    const drawn_jobs drawn = large ? draw_large(round, &random) : draw_small(round, place, &random);

    hard_case the_case = {.instance = drawn.instance, .no_idle = cdd_random_below(&random, 2)};
    /* From h = 0.1 to 0.9, but mostly up to 0.5, where the due date restricts the early side. */
    const int32_t span = cdd_random_below(&random, 2) ? 400 : 800;
    const int32_t thousandths = 100 + cdd_random_below(&random, span + 1);
    the_case.due_date = total_time(drawn.instance) * thousandths / 1000;
    the_case.optimum = (large ? solve_by_dynamic_program : solve_by_enumeration)(
        the_case.instance, the_case.due_date, the_case.no_idle);
    the_case.name =
        format_text("case %" PRId32 " (%s, n=%" PRId32 ", P=%" PRId64 ", d=%" PRId64 "%s)", number,
                    drawn.pattern, cdd_instance_size(drawn.instance), drawn.max_p,
                    the_case.due_date, the_case.no_idle ? ", no idle time" : "");
    return the_case;
}

void free_hard_case(hard_case *the_case) {
    free(the_case->name);
    cdd_instance_free(the_case->instance);
    free(the_case->optimum.sequence);
}
