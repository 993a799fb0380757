#include "support/shell.h"

/* A config in a folder of its own, with `constructive` beside a solver that runs this script. */
static void put_solver(const char *script, const char *more_keys) {
    const char *config = formatted(
        "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10], 'k': [1]}], 'h': [0.8],"
        "'seeds': [7, 8], 'methods': [{'method': 'constructive'}, {'label': 'mine', 'command':"
        "['sh', 'solver.sh', '{instance}', '{due_date}', 'seed={seed}', '$(touch hit); *']%s}]}",
        more_keys);
    put_json("my lab/c.json", config);
    put("my lab/solver.sh", script);
}

#define SWEEP "cdd run 'my lab/c.json' --out r --no-charts"
#define NONE_ALIVE "for pid in $(cat 'my lab/%s'); do %s || exit 1; done"

/* The solver lists its process group in `pids`, and in `escaped` a process that has left it. */
#define ESCAPE                                                                                     \
    "setsid sh -c 'echo $$ >> escaped; : > left$0; exec sleep 100' $$ & "                          \
    "until [ -e left$$ ]; do sleep 0.01; done; "

static void expect_none_alive(const char *list, bool at_once) {
    /* On the POSIX path it is for the system to collect dead orphans, which a container may never
     * do. */
    const char *gone =
        is_posix_path() ? "! grep -qs '^State:.[^ZX]' /proc/$pid/status" : "test ! -e /proc/$pid";
    EXPECT(0,
           "[ -s 'my lab/%s' ] || exit 2; for try in $(seq %d); do (" NONE_ALIVE
           ") && exit; sleep 0.05; done; exit 1",
           list, at_once ? 1 : 200, list, gone);
}

/* The POSIX path kills the group without waiting for all of it, and cannot reach beyond it. */
static void expect_cleaned_up(bool at_once) {
    expect_none_alive("pids", at_once && !is_posix_path());
    if (is_posix_path())
        EXPECT(0, "kill -9 $(cat 'my lab/escaped')");
    else
        expect_none_alive("escaped", at_once);
}

START_TEST(a_solver_gets_its_arguments_and_its_answer_is_costed) {
    put_solver("echo \"$(head -2 \"$1\" | xargs)|$2|$3|$4\" >> calls; : > \"$1\"; echo 4 2 1 3 7 9 "
               "6 5 8 10",
               "");
    EXPECT(0, SWEEP " --jobs 1 > /dev/null && sort 'my lab/calls'");
    ck_assert_str_eq(out,
                     "10 20 4 5|92|seed=7|$(touch hit); *\n10 20 4 5|92|seed=8|$(touch hit); *\n");
    ASSERT_ROW("r/runs.csv", "method=mine, seed=8",
               "cost=818, reference=818, deviation_pct=0.000000, lower_bound=, status=feasible");
    EXPECT(0, "find . -name hit -o -name '.cdd*'");
    ck_assert_str_eq(out, "");
}

START_TEST(each_kind_of_failure_is_recorded_and_the_sweep_goes_on) {
    static const struct {
        const char *script, *keys, *status, *field, *words;
    } cases[] = {
        {"seq 5000 >&2; printf 'last \\377 words' >&2; exit 3", "", "crashed", "stderr",
         "5000\nlast ? words"},
        {"kill -SEGV $$", "", "crashed", "error", "killed by signal 11"},
        {"echo thinking >&2; sleep 100", ", 'time_limit_s': 0.3", "timeout", "error",
         "no answer within 0.3 s"},
        {"yes log $(seq 99)", "", "invalid", "error", "printed over"},
        {"true", "", "invalid", "error", "empty"},
        {"echo 1 1 2 3 4 5 6 7 8 9", "", "invalid", "error", "repeated job 1; missing job 10"},
        {"echo 1; seq 10", "", "invalid", "error", "false claim: the cost is"},
        {"awk 'BEGIN { s = \"x\"; while (length(s) < 3e8) s = s s }' && seq 10",
         ", 'memory_limit_mb': 50", "crashed", "stderr", "awk"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_solver(cases[i].script, cases[i].keys);
        EXPECT(1, SWEEP " --fresh");
        ASSERT_CONTAINS(out, "mine: 2 of 2 runs failed");
        ASSERT_FIELDS("r/runs.csv", EVERY_ROW, "status",
                      formatted("feasible %s %s", cases[i].status, cases[i].status));
        ASSERT_CONTAINS(fields("r/runs.jsonl", "method=mine, seed=7", cases[i].field),
                        cases[i].words);
    }
}

START_TEST(tables_and_the_gate_show_a_partial_failure) {
    put_solver("seq 10", "");
    EXPECT(0, SWEEP " && cp r/runs.csv baseline.csv");
    put_solver("[ $3 = seed=7 ] && echo 4 2 1 3 7 9 6 5 8 10", "");
    EXPECT(1, SWEEP);
    ASSERT_ROW("r/table1.csv", "method=mine, n=10, h=0.8",
               "deviation_pct=0.000000, paper_pct=, difference=, failed=1");
    ASSERT_CONTAINS(get("r/table1.md"), "| 0.00\u2020 |"); /* the lowest, but not in bold */
    EXPECT(1, "cdd compare baseline.csv r");
    ASSERT_CONTAINS(out, "seed=8: crashed");
}

START_TEST(no_child_outlives_a_run) {
    put_solver(ESCAPE "sleep 100 & echo $! >> pids; seq 10", "");
    EXPECT(0, SWEEP);
    expect_cleaned_up(true);
}

START_TEST(no_child_outlives_an_interrupted_or_killed_sweep) {
    put_solver("trap '' TERM INT; " ESCAPE "sleep 100 & echo $! $$ >> pids; wait", "");
    const int signals[] = {SIGINT, SIGTERM, SIGKILL};
    for (size_t i = 0; i < COUNT_OF(signals); i++) {
        discard("my lab/escaped");
        discard("my lab/pids");
        const pid_t sweep = start_job(SWEEP " --jobs 2");
        WAIT_UNTIL(line_count("my lab/pids") == 2);
        kill(sweep, signals[i]);
        ASSERT_STATUS(-signals[i], finish_job());
        ASSERT_COUNT("r/runs.jsonl", "method!=constructive", 0);
        /* After kill -9 it is the supervisors that clean up, a moment later. */
        expect_cleaned_up(signals[i] != SIGKILL);
    }
}

START_TEST(the_example_solver_runs_as_shipped) {
    EXPECT(0,
           "cp -R \"$SOURCE\"/configs/examples/* . && sed -i 's/\"biskup-feldmann\"/&, \"sizes\": "
           "[10], \"k\": [1]/' my-solver.json && "
           "cdd run my-solver.json --out r --no-charts && cdd run orders.json --out o "
           "--no-charts");
    ASSERT_COUNT("r/runs.csv", "method=mine, status=feasible", 4);
}

SUITE(a_solver_gets_its_arguments_and_its_answer_is_costed,
      each_kind_of_failure_is_recorded_and_the_sweep_goes_on,
      tables_and_the_gate_show_a_partial_failure, no_child_outlives_a_run,
      no_child_outlives_an_interrupted_or_killed_sweep, the_example_solver_runs_as_shipped)
