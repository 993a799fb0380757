#include "plan/config/config.h"
#include "store/folder.h"
#include "store/manifest.h"
#include "support/shell.h"

#include <sys/inotify.h>
#include <unistd.h>

/* On SMB, reading through a second descriptor would fail. inotify shows whether one was used. */
START_TEST(a_locked_record_is_read_through_its_own_descriptor) {
    put("f", "3 1 4\n1 5 9\n2 6 5\n");
    put_json("c.json", "{'instances': [{'file': 'f', 'due_date': 3}], 'seeds': [1, 2, 3], "
                       "'methods': [{'method': 'annealing'}]}");
    EXPECT(0, "cdd run c.json --out r --no-charts");
    sweep_results results = {0};
    failure why;
    ck_assert(load_config("c.json", "r", &results.experiment, &why));
    results.manifest = create_manifest(&results.experiment, "c.json");
    const int watcher = inotify_init1(IN_NONBLOCK);
    ck_assert_int_ge(inotify_add_watch(watcher, "r/runs.jsonl", IN_CLOSE_NOWRITE), 0);
    ck_assert_msg(begin_results(&results, "r", false, &why), "%s", why.text);
    ck_assert_uint_eq(count_status(&results, RUN_FEASIBLE), 3);
    char events[BUFSIZ];
    ck_assert_int_lt(read(watcher, events, sizeof events), 0);
    close(watcher);
    close_results(&results);
}

START_TEST(the_cause_of_a_stop_is_read_as_it_was_stored) {
    static const struct {
        const char *name;
        stop_cause cause;
    } stops[] = {{"time", STOP_TIME},
                 {"memory", STOP_MEMORY},
                 {"steps", STOP_STEPS},
                 {"depth", STOP_DEPTH},
                 {"nodes", STOP_UNKNOWN}};
    put("f", "3 1 4\n1 5 9\n2 6 5\n");
    put_json("c.json",
             "{'instances': [{'file': 'f', 'due_date': 3}], 'methods': [{'method': 'exact'}]}");
    EXPECT(0, "cdd run c.json --out r --no-charts && cp r/runs.jsonl line");
    for (size_t i = 0; i < COUNT_OF(stops); i++) {
        EXPECT(0, "sed 's/^{/{\"stopped_by\":\"%s\",/' line > r/runs.jsonl", stops[i].name);
        sweep_results results = {0};
        failure why;
        ck_assert_msg(load_results(&results, "r", false, &why), "%s", why.text);
        ck_assert_int_eq(results.runs[0].stopped_by, stops[i].cause);
        ck_assert_str_eq(stored_stop_name(&results.runs[0]), stops[i].name);
        close_results(&results);
    }
}

START_TEST(twins_share_their_best_cost_and_bound_only_when_pooled) {
    const sweep_instance jobs[] = {{.hash = 1}, {.hash = 2}};
    sweep_case cases[] = {{&jobs[0], "", {.due_date = 5}},
                          {&jobs[0], "", {.due_date = 6}},
                          {&jobs[1], "", {.due_date = 5}},
                          {&jobs[0], "", {.due_date = 5}}};
    run_summary runs[] = {{.status = RUN_FEASIBLE, .cost = 30, .lower_bound = 15},
                          {.status = RUN_OPTIMAL, .cost = 7, .lower_bound = 7},
                          {.status = RUN_CLAIMED, .cost = 1, .lower_bound = CDD_NO_BOUND},
                          {.status = RUN_FEASIBLE, .cost = 20, .lower_bound = CDD_NO_BOUND}};
    const sweep_results results = {
        .experiment = {.cases = cases,
                       .case_count = COUNT_OF(cases),
                       .entrants = &(sweep_entrant){.run_count = COUNT_OF(runs)},
                       .entrant_count = 1,
                       .run_count = COUNT_OF(runs)},
        .runs = runs};
    static const int64_t costs[][4] = {
        [EACH_CASE_ALONE] = {30, 7, NO_COST, 20}, [TWINS_TOGETHER] = {20, 7, NO_COST, 20}};
    static const int64_t bounds[][4] = {
        [EACH_CASE_ALONE] = {15, 7, 0, 0}, [TWINS_TOGETHER] = {15, 7, 0, 15}};
    for (case_pooling pooling = EACH_CASE_ALONE; pooling <= TWINS_TOGETHER; pooling++) {
        best_known *best = find_best_known(&results, &(benchmark){0}, pooling);
        for (size_t c = 0; c < COUNT_OF(cases); c++) {
            ck_assert_int_eq(best[c].cost, costs[pooling][c]);
            ck_assert_int_eq(best[c].lower_bound, bounds[pooling][c]);
        }
        free(best);
    }
}

SUITE(a_locked_record_is_read_through_its_own_descriptor,
      the_cause_of_a_stop_is_read_as_it_was_stored,
      twins_share_their_best_cost_and_bound_only_when_pooled)
