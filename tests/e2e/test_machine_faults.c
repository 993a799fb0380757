/* What goes wrong with the machine is never stored as a method's result. */
#include "support/shell.h"

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#define SWEEP "cdd run c.json --out r --no-charts"
#define BEST "4 2 1 3 7 9 6 5 8 10"
#define UNTIL_STARTED "until [ -s pid ]; do sleep 0.01; done; "

static void put_solver(const char *cases, const char *script, const char *keys) {
    char *config =
        format_text("{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10]%s}], 'methods': ["
                    "{'label': 'x', 'command': ['sh', 'solver']%s}]}",
                    cases, keys);
    EXPECT(0, "rm -rf r pid seen");
    put_json("c.json", config);
    put("solver", script);
    free(config);
}
#define ONE_CASE ", 'k': [1], 'h': [0.8]"

START_TEST(few_descriptors_mean_fewer_threads) {
    put_solver("", "sleep 0.02; seq 10", "");
    EXPECT(0, "ulimit -n 32; " SWEEP " --jobs 16");
    ASSERT_CONTAINS(get("r/ranking.csv"), ",40,0,");
    /* Too few for even one run. */
    put_solver(ONE_CASE, "seq 10", "");
    EXPECT(0, "(ulimit -n 8; exec " SWEEP "); [ $? != 0 ] && [ ! -s r/runs.jsonl ]");
    ASSERT_CONTAINS(err, "Too many open files");
}

START_TEST(a_solver_that_meets_a_limit_runs_again_alone_or_is_left_to_do) {
    put_solver(
        ONE_CASE,
        "[ -e seen ] && echo " BEST " && exit; touch seen; echo 'sh: Cannot fork' >&2; exit 2", "");
    EXPECT(0, SWEEP);
    put_solver(ONE_CASE, "[ -e seen ] && echo " BEST " && exit; touch seen; kill -9 $$", "");
    EXPECT(0, SWEEP);
    put_solver(ONE_CASE, "echo 'fork: Resource temporarily unavailable' >&2; exit 2", "");
    EXPECT(1, SWEEP);
    ASSERT_CONTAINS(err, "1 run met a limit of the machine");
    ck_assert_str_eq(get("r/runs.jsonl"), "");
    put_solver(ONE_CASE, "kill -9 $$", "");
    EXPECT(1, SWEEP);
    ASSERT_CONTAINS(get("r/runs.jsonl"), "killed by signal 9");
}

START_TEST(a_signal_that_reaches_the_solver_first_leaves_no_result) {
    const char *const habits[] = {"", "trap 'exit 1' TERM;", "trap 'echo " BEST "; exit 0' TERM;"};
    for (size_t i = 0; i < COUNT_OF(habits); i++) {
        char *script = format_text("%s sleep 0.05; echo $$ >> pid; sleep 100 & wait", habits[i]);
        put_solver(ONE_CASE, script, "");
        EXPECT(143, SWEEP " & " UNTIL_STARTED "kill $(cat pid); sleep 0.01; kill $!; wait $!");
        ck_assert_str_eq(get("r/runs.jsonl"), "");
        free(script);
    }
}

START_TEST(a_pause_changes_no_result) {
    /* The first run would time out during the pause. */
    put_solver(ONE_CASE, "[ -s pid ] && echo " BEST " && exit; echo $$ > pid; sleep 100",
               ", 'time_limit_s': 1");
    EXPECT(0, SWEEP " & " UNTIL_STARTED "kill -STOP $!; sleep 1.1; kill -CONT $!; wait $!");
    ASSERT_CONTAINS(get("r/runs.csv"), ",818,818,");

    put_json("c.json",
             "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [50], 'k': [1], 'h': [0.4]}], "
             "'methods': "
             "[{'method': 'annealing', 'params': {'iterations': 1e12}, 'time_limit_s': 1}]}");
    EXPECT(0, "rm -r r; " SWEEP " 2> said & until grep -q 'to do' said; do sleep 0.01; done; sleep "
              "0.05; kill -STOP $!; sleep 1.1;"
              "kill -CONT $!; sleep 0.2; cp r/runs.jsonl soon_after; wait $!");
    ck_assert_str_eq(get("soon_after"), "");
}

/* The solver pauses cdd itself, once in each run. */
#define PAUSE                                                                                      \
    "until [ -s pid ]; do sleep 0.01; done; echo >> seen; kill -STOP $(cat pid); kill -CONT "      \
    "$(cat pid); "

START_TEST(pauses_restart_only_a_run_that_meets_its_limit_and_not_for_ever) {
    put_solver(ONE_CASE, PAUSE "sleep 0.05; echo " BEST, "");
    EXPECT(0, SWEEP " & echo $! > pid; wait $!");
    ASSERT_CONTAINS(get("r/runs.csv"), ",818,818,");
    ck_assert_str_eq(get("seen"), "\n");

    /* This pause outlasts the limit. */
    put_solver(
        ONE_CASE,
        "until [ -s pid ]; do sleep 0.01; done; echo >> seen; kill -STOP $(cat pid); echo " BEST,
        ", 'time_limit_s': 1");
    EXPECT(0, SWEEP " & echo $! > pid; until [ -s seen ]; do sleep 0.01; done; "
                    "sleep 1.2; kill -CONT $!; wait $!");
    ASSERT_CONTAINS(get("r/runs.csv"), ",818,818,");
    ck_assert_str_eq(get("seen"), "\n");

    put_solver(ONE_CASE, PAUSE "echo " BEST "; exec sleep 100", ", 'time_limit_s': 0.4");
    EXPECT(1, SWEEP " & echo $! > pid; wait $!");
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
    ASSERT_CONTAINS(get("r/runs.csv"), ",invalid,");
}

START_TEST(failed_runs_are_kept_until_they_are_retried) {
    put_solver(", 'k': [1]", "echo >> calls; [ -e module ] && seq 10", "");
    EXPECT(1, SWEEP "; cp -r r failed; touch module; " SWEEP);
    ASSERT_CONTAINS(err, "0 to do");
    EXPECT(0, SWEEP " --retry-failed && " SWEEP
                    " --retry-failed && cdd report r --no-charts > /dev/null && wc -l < calls");
    ASSERT_CONTAINS(out, "\n8\n");
    EXPECT(0, "cdd merge r --out failed --no-charts");
}

START_TEST(an_interrupt_ends_cdd_by_its_signal_even_in_a_report) {
    put_solver(ONE_CASE, "echo $$ > pid; sleep 100", "");
    const pid_t sweep = fork();
    if (sweep == 0) {
        execlp("sh", "sh", "-c", "exec " SWEEP " 2> /dev/null", NULL);
        _exit(127);
    }
    EXPECT(0, UNTIL_STARTED "kill -INT %d", sweep);
    int status;
    ck_assert(waitpid(sweep, &status, 0) == sweep && WIFSIGNALED(status) &&
              WTERMSIG(status) == SIGINT);

    put_solver(ONE_CASE, "seq 10", "");
    put("gnuplot", "#!/bin/sh\necho $$ > ../../pid; exec sleep 500\n");
    EXPECT(143, "chmod +x gnuplot; PATH=$PWD:$PATH cdd run c.json --out r & " UNTIL_STARTED
                "kill $!; wait $!");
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
    EXPECT(0, "ulimit -v 100000; cdd run c.json --out r --shard 0/10 --jobs 1 > /dev/null; wc -l < "
              "r/runs.jsonl");
    ck_assert_str_eq(out, "3\n");
}

SUITE(few_descriptors_mean_fewer_threads,
      a_solver_that_meets_a_limit_runs_again_alone_or_is_left_to_do,
      a_signal_that_reaches_the_solver_first_leaves_no_result, a_pause_changes_no_result,
      pauses_restart_only_a_run_that_meets_its_limit_and_not_for_ever,
      an_answer_that_found_no_space_is_left_to_do, failed_runs_are_kept_until_they_are_retried,
      an_interrupt_ends_cdd_by_its_signal_even_in_a_report, short_of_memory_there_is_no_result,
      only_the_instances_in_use_are_held)
