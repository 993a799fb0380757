/* What goes wrong with the machine is never stored as a method's result. */
#include "support/shell.h"

#define SWEEP "cdd run c.json --out r --no-charts"
#define BEST "4 2 1 3 7 9 6 5 8 10"

static void put_solver(const char *cases, const char *script, const char *keys) {
    put_json("c.json",
             formatted("{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10]%s}], 'methods': ["
                       "{'label': 'x', 'command': ['sh', 'solver']%s}]}",
                       cases, keys));
    put("solver", script);
    discard("r");
    discard("pid");
    discard("seen");
}
#define ONE_CASE ", 'k': [1], 'h': [0.8]"

static void assert_optimum_is_stored(void) {
    ASSERT_FIELDS("r/runs.csv", EVERY_ROW, "cost,reference", "818,818");
}

/* The solver, or its stand-in, has written its process id to `pid`. */
static pid_t start_until_solving(const char *command) {
    const pid_t sweep = start_job(command);
    WAIT_UNTIL(line_count("pid") > 0);
    return sweep;
}

START_TEST(few_descriptors_mean_fewer_threads) {
    put_solver("", "sleep 0.02; seq 10", "");
    EXPECT(0, "ulimit -n 32; " SWEEP " --jobs 16");
    ASSERT_ROW("r/ranking.csv", "method=x", "runs=40, failed=0");
    /* Too few for even one run. */
    put_solver(ONE_CASE, "seq 10", "");
    EXPECT(1, "checked sh -c 'ulimit -n 8; exec " SWEEP "'");
    ASSERT_CONTAINS(err, "Too many open files");
    ck_assert_uint_eq(line_count("r/runs.jsonl"), 0);
}

START_TEST(a_solver_that_meets_a_limit_runs_again_alone_or_is_left_to_do) {
    put_solver(
        ONE_CASE,
        "[ -e seen ] && echo " BEST " && exit; touch seen; echo 'sh: Cannot fork' >&2; exit 2", "");
    EXPECT(0, SWEEP);
    assert_optimum_is_stored();
    put_solver(ONE_CASE, "[ -e seen ] && echo " BEST " && exit; touch seen; kill -9 $$", "");
    EXPECT(0, SWEEP);
    assert_optimum_is_stored();
    put_solver(ONE_CASE, "echo 'fork: Resource temporarily unavailable' >&2; exit 2", "");
    EXPECT(1, SWEEP);
    ASSERT_CONTAINS(err, "1 run met a limit of the machine");
    ck_assert_str_eq(get("r/runs.jsonl"), "");
    put_solver(ONE_CASE, "kill -9 $$", "");
    EXPECT(1, SWEEP);
    ASSERT_ROW("r/runs.jsonl", EVERY_ROW, "status=crashed");
    ASSERT_CONTAINS(fields("r/runs.jsonl", EVERY_ROW, "error"), "killed by signal 9");
}

START_TEST(a_signal_that_reaches_the_solver_first_leaves_no_result) {
    const char *const habits[] = {"", "trap 'exit 1' TERM;", "trap 'echo " BEST "; exit 0' TERM;"};
    for (size_t i = 0; i < COUNT_OF(habits); i++) {
        put_solver(ONE_CASE,
                   formatted("%s sleep 0.05; echo $$ >> pid; sleep 100 & wait", habits[i]), "");
        const pid_t sweep = start_until_solving(SWEEP);
        kill((pid_t)strtol(get("pid"), NULL, 10), SIGTERM);
        pause_ms(10);
        kill(sweep, SIGTERM);
        ASSERT_STATUS(-SIGTERM, finish_job());
        ck_assert_str_eq(get("r/runs.jsonl"), "");
    }
}

static void pause_past_the_limit(pid_t sweep) {
    kill(sweep, SIGSTOP);
    pause_ms(1100);
    kill(sweep, SIGCONT);
}

START_TEST(a_pause_changes_no_result) {
    /* The first run would time out during the pause. */
    put_solver(ONE_CASE, "[ -s pid ] && echo " BEST " && exit; echo $$ > pid; sleep 100",
               ", 'time_limit_s': 1");
    pause_past_the_limit(start_until_solving(SWEEP));
    ASSERT_STATUS(0, finish_job());
    assert_optimum_is_stored();

    put_json("c.json",
             "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [50], 'k': [1], 'h': [0.4]}], "
             "'methods': "
             "[{'method': 'annealing', 'params': {'iterations': 1e12}, 'time_limit_s': 1}]}");
    discard("r");
    const pid_t sweep = start_job(SWEEP);
    WAIT_UNTIL(strstr(get(JOB_ERRORS), "to do"));
    pause_ms(50);
    pause_past_the_limit(sweep);
    pause_ms(200);
    const size_t stored_soon_after = line_count("r/runs.jsonl");
    ASSERT_STATUS(0, finish_job());
    ck_assert_uint_eq(stored_soon_after, 0);
    ASSERT_ROW("r/runs.csv", EVERY_ROW, "status=feasible, stopped_by=time");
}

/* The solver pauses cdd itself, once in each run. */
#define PAUSE                                                                                      \
    "until [ -s pid ]; do sleep 0.01; done; echo >> seen; kill -STOP $(cat pid); kill -CONT "      \
    "$(cat pid); "

static pid_t start_for_pausing(void) {
    const pid_t sweep = start_job(SWEEP);
    put("pid", formatted("%d\n", (int)sweep));
    return sweep;
}

START_TEST(pauses_restart_only_a_run_that_meets_its_limit_and_not_for_ever) {
    put_solver(ONE_CASE, PAUSE "sleep 0.05; echo " BEST, "");
    start_for_pausing();
    ASSERT_STATUS(0, finish_job());
    assert_optimum_is_stored();
    ck_assert_str_eq(get("seen"), "\n");

    /* This pause outlasts the limit. */
    put_solver(
        ONE_CASE,
        "until [ -s pid ]; do sleep 0.01; done; echo >> seen; kill -STOP $(cat pid); echo " BEST,
        ", 'time_limit_s': 1");
    const pid_t sweep = start_for_pausing();
    WAIT_UNTIL(line_count("seen") > 0);
    pause_ms(1200);
    kill(sweep, SIGCONT);
    ASSERT_STATUS(0, finish_job());
    assert_optimum_is_stored();
    ck_assert_str_eq(get("seen"), "\n");

    put_solver(ONE_CASE, PAUSE "echo " BEST "; exec sleep 100", ", 'time_limit_s': 0.4");
    start_for_pausing();
    ASSERT_STATUS(1, finish_job());
    ASSERT_CONTAINS(err, "while cdd was being paused");
    ck_assert_str_eq(get("seen"), "\n\n\n");
    ck_assert_str_eq(get("r/runs.jsonl"), "");
}

/* A limit on the size of files stands in for a full disk, which only root can set up. */
START_TEST(an_answer_that_found_no_space_is_left_to_do) {
    static const char *const scripts[] = {
        ": > $1", "printf '4 2 1' > $1", "true",
        "trap '' XFSZ; (seq -s ' ' 10; yes log | head -9000; echo " BEST
        ") > $1 2> /dev/null; true"};
    put_json("c.json", "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10]" ONE_CASE "}], "
                       "'methods': [{'label': 'x', 'command': ['sh', 'solver', '{output}']}]}");
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        put("solver", scripts[i]);
        EXPECT(1, "ulimit -f 12; " SWEEP " --shard 0/1");
        ASSERT_CONTAINS(err, "no space is left for its files");
        ck_assert_str_eq(get("r/runs.jsonl"), "");
    }
    /* The space is back by the time that cdd looks. */
    put("solver", ": > $1; [ -e seen ] && echo " BEST " > $1; touch seen");
    EXPECT(0, SWEEP);
    put("solver", ": > $1");
    EXPECT(1, SWEEP);
    ASSERT_ROW("r/runs.csv", EVERY_ROW, "status=invalid");
}

START_TEST(failed_runs_are_kept_until_they_are_retried) {
    put_solver(", 'k': [1]", "echo >> calls; [ -e module ] && seq 10", "");
    EXPECT(1, SWEEP);
    EXPECT(1, "cp -r r failed; touch module; " SWEEP);
    ASSERT_FIELDS("r/runs.jsonl", EVERY_ROW, "status", "crashed crashed crashed crashed");
    EXPECT(0, SWEEP " --retry-failed && " SWEEP " --retry-failed && cdd report r --no-charts");
    ck_assert_uint_eq(line_count("calls"), 8);
    EXPECT(0, "cdd merge r --out failed --no-charts");
    ASSERT_COUNT("failed/runs.csv", "status=feasible", 4);
}

START_TEST(an_interrupt_ends_cdd_by_its_signal_even_in_a_report) {
    put_solver(ONE_CASE, "echo $$ > pid; sleep 100", "");
    kill(start_until_solving(SWEEP), SIGINT);
    ASSERT_STATUS(-SIGINT, finish_job());

    put_solver(ONE_CASE, "seq 10", "");
    put_executable("gnuplot", "#!/bin/sh\necho $$ > ../../pid; exec sleep 500\n");
    kill(start_until_solving("env PATH=\"$PWD:$PATH\" cdd run c.json --out r"), SIGTERM);
    ASSERT_STATUS(-SIGTERM, finish_job());
}

START_TEST(short_of_memory_there_is_no_result) {
    if (!can_cap_memory())
        return;
    EXPECT(
        0,
        "awk 'BEGIN { for (j = 1; j <= 300000; j++) print j %% 997 + 1, j %% 991, j %% 983 }' > f");
    EXPECT_REFUSAL("out of memory", "ulimit -v 50000; cdd solve f --h 0.4");
    put_json("c.json",
             "{'instances': [{'file': 'f', 'h': [0.4]}], 'methods': [{'method': 'exact'}]}");
    EXPECT(1, "ulimit -v 50000; " SWEEP " --jobs 1");
    ASSERT_CONTAINS(err, "met a limit of the machine");
    ck_assert_str_eq(get("r/runs.jsonl"), "");
}

/* All thirty together would take 200 MB. */
START_TEST(only_the_instances_in_use_are_held) {
    if (!can_cap_memory())
        return;
    put_json("c.json", "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [280000, 290000, "
                       "300000]}], 'h': [0.4], 'methods': [{'method': 'eilon-chowdhury'}]}");
    EXPECT(0, "ulimit -v 100000; cdd run c.json --out r --shard 0/10 --jobs 1");
    ck_assert_uint_eq(line_count("r/runs.jsonl"), 3);
}

SUITE(few_descriptors_mean_fewer_threads,
      a_solver_that_meets_a_limit_runs_again_alone_or_is_left_to_do,
      a_signal_that_reaches_the_solver_first_leaves_no_result, a_pause_changes_no_result,
      pauses_restart_only_a_run_that_meets_its_limit_and_not_for_ever,
      an_answer_that_found_no_space_is_left_to_do, failed_runs_are_kept_until_they_are_retried,
      an_interrupt_ends_cdd_by_its_signal_even_in_a_report, short_of_memory_there_is_no_result,
      only_the_instances_in_use_are_held)
