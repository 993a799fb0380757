#include "core/random.h"
#include "model/timeline.h"
#include "support/suite.h"

START_TEST(a_short_trace_gives_the_true_cost_at_every_checkpoint) {
    enum {
        STEPS = 5000
    };
    cdd_random random = {14};
    for (int32_t trial = 0; trial < 50; trial++) {
        int64_t costs[STEPS];
        run_summary run = {.status = RUN_FEASIBLE, .cost = 100000};
        for (int64_t step = 0; step < STEPS; step++) {
            const bool gained = cdd_random_below(&random, 1 + trial * trial) == 0;
            costs[step] = run.cost -= gained;
            if (gained || step % 100 == 0 || step == STEPS - 1)
                record_step(&run, step, run.cost);
        }
        end_trace(&run);
        ck_assert_uint_le(run.trace_size, 26);
        ck_assert_int_eq(run.trace[run.trace_size - 1].step, STEPS - 1);
        for (int64_t step = 0; step < STEPS; step = checkpoint_from(step + 1))
            ck_assert_int_eq(cost_after(&run, step), costs[step]);
        free_summary(&run);
    }
}

START_TEST(a_method_without_steps_leaves_no_trace) {
    run_summary run = {.status = RUN_FEASIBLE, .cost = 7};
    record_step(&run, 0, 7);
    end_trace(&run);
    ck_assert_ptr_null(run.trace);
    ck_assert_int_eq(cost_after(&run, 3), 7);
}

SUITE(a_short_trace_gives_the_true_cost_at_every_checkpoint, a_method_without_steps_leaves_no_trace)
