#include "base/processes/parallel.h"
#include "support/suite.h"

#include <pthread.h>
#include <stdatomic.h>
#include <sys/resource.h>

enum {
    SMALL_STACK = 512 << 10,
    STACK_OF_A_SOLVE = 5 << 20,
    PAGE = 4096,
    TURNS = 4
};

static bool use_stack(void *done, size_t index) {
    (void)index;
    volatile char room[STACK_OF_A_SOLVE];
    for (size_t i = sizeof room; i > 0; i -= PAGE)
        room[i - 1] = 1;
    *(atomic_int *)done += room[PAGE - 1];
    return true;
}

/* Check gives the test a process of its own. */
START_TEST(every_turn_has_the_stack_of_a_solve_where_the_default_is_small) {
    pthread_attr_t small;
    ck_assert_int_eq(pthread_attr_init(&small), 0);
    ck_assert_int_eq(pthread_attr_setstacksize(&small, SMALL_STACK), 0);
    ck_assert_int_eq(pthread_setattr_default_np(&small), 0);
    pthread_attr_destroy(&small);
    struct rlimit usual;
    ck_assert_int_eq(getrlimit(RLIMIT_STACK, &usual), 0);
    ck_assert_int_eq(setrlimit(RLIMIT_STACK, &(struct rlimit){SMALL_STACK, usual.rlim_max}), 0);
    atomic_int done = 0;
    parallel_for(TURNS, 1, use_stack, &done);
    parallel_for(TURNS, 2, use_stack, &done);
    ck_assert_int_eq(setrlimit(RLIMIT_STACK, &usual), 0);
    ck_assert_int_eq(done, TURNS + TURNS);
}

SUITE(every_turn_has_the_stack_of_a_solve_where_the_default_is_small)
