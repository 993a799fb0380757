/* Fails each allocation of each method in turn. The linker sends malloc and its kin here. */
#include "plan/method_choice.h"
#include "support/families.h"
#include "support/suite.h"

/* NOLINTBEGIN(bugprone-reserved-identifier) */
void *__real_malloc(size_t size), *__wrap_malloc(size_t size);
void *__real_calloc(size_t count, size_t size), *__wrap_calloc(size_t count, size_t size);
void *__real_realloc(void *old, size_t size), *__wrap_realloc(void *old, size_t size);

static int64_t left = -1; /* until the one that fails; negative for none */

void *__wrap_malloc(size_t size) {
    return left-- == 0 ? NULL : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size) {
    return left-- == 0 ? NULL : __real_calloc(count, size);
}

void *__wrap_realloc(void *old, size_t size) {
    return left-- == 0 ? NULL : __real_realloc(old, size);
}
/* NOLINTEND(bugprone-reserved-identifier) */

/* Returns how many allocations there were. Under ASan, a leak on any path fails the test too. */
static int64_t fail_each(const cdd_solver *solver, const cdd_instance *instance, int64_t due_date) {
    cdd_result *whole;
    REQUIRE(cdd_solve(solver, instance, due_date, &whole) == CDD_OK, "failed unhindered");
    int64_t turn = 0;
    for (bool hindered = true; hindered; turn++) {
        cdd_result *result;
        left = turn;
        const cdd_error error = cdd_solve(solver, instance, due_date, &result);
        hindered = left < 0;
        left = -1;
        REQUIRE(error == CDD_OK || (error == CDD_ERROR_MEMORY && hindered && !result),
                "allocation %ld: error %d", turn, error);
        REQUIRE(error || cdd_result_cost(result) == cdd_result_cost(whole) ||
                    cdd_result_stopped_by(result) == CDD_STOP_OUT_OF_MEMORY,
                "allocation %ld: a worse schedule without a cause", turn);
        REQUIRE(error || cdd_result_lower_bound(result) == cdd_result_lower_bound(whole) ||
                    (cdd_result_lower_bound(result) <= cdd_result_cost(whole) &&
                     cdd_result_stopped_by(result) == CDD_STOP_OUT_OF_MEMORY),
                "allocation %ld: another bound without a cause", turn);
        cdd_result_free(result);
    }
    cdd_result_free(whole);
    return turn - 1;
}

START_TEST(a_refused_allocation_is_an_error_or_a_named_stop) {
    cdd_random random = {18};
    for (int32_t trial = 0; trial < 2 * FAMILY_COUNT + 1; trial++) {
        const bool large = trial == 2 * FAMILY_COUNT;
        cdd_instance *instance = draw_instance(trial % FAMILY_COUNT, large ? 300 : 12, &random);
        for (size_t m = 0; cdd_method_at(m); m++) {
            cdd_solver *solver = create_solver(cdd_method_at(m));
            cdd_solver_set_no_idle(solver, trial % 2);
            REQUIRE(fail_each(solver, instance, total_time(instance) / 3) >= 3,
                    "too few allocations were seen");
            cdd_solver_free(solver);
        }
        cdd_instance_free(instance);
    }
}

SUITE(a_refused_allocation_is_an_error_or_a_named_stop)
