/* Where the Linux path and the POSIX path differ, and where they must not. */
#include "support/shell.h"

#define SWEEP "run c.json --out r --no-charts"
/* `make posix` names the Linux build here. Otherwise the program is its own counterpart. */
#define OTHER "checked \"${CDD_OTHER:-cdd}\""

static void put_solver(const char *script) {
    put_json("c.json", "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10], 'k': [1]}], "
                       "'h': [0.8], 'methods': [{'label': 'x', 'command': ['sh', 'solver']}]}");
    put("solver", script);
}

START_TEST(a_folder_from_either_path_opens_in_the_other) {
    put_json("c.json", "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10, 20], 'k': [1]}], "
                       "'methods': [{'method': 'annealing'}, {'method': 'exact'}, "
                       "{'label': 'x', 'command': ['seq', '{n}']}]}");
    EXPECT(0, "cdd " SWEEP " && mv r ours && " OTHER " " SWEEP " && mv r theirs");
    ck_assert(same_runs("ours", "theirs"));
    const char *const crossings[][2] = {{OTHER, "ours"}, {"cdd", "theirs"}};
    for (size_t i = 0; i < COUNT_OF(crossings); i++) {
        const char *program = crossings[i][0], *folder = crossings[i][1];
        EXPECT(0, "rm -rf r; cp -r %s r; rm r/runs.csv; %s report r --no-charts", folder, program);
        ck_assert(same_runs("r", folder));
        EXPECT(0, "%s " SWEEP, program);
        ASSERT_SAME_TEXT("r/runs.jsonl", formatted("%s/runs.jsonl", folder));
    }
}

/* Spends 0.3 s of CPU time, by its own account in hundredths of a second. */
#define BUSY                                                                                       \
    "until read -r _ _ _ _ _ _ _ _ _ _ _ _ _ user system _ < /proc/$$/stat; [ $((user + system)) " \
    "-ge 30 ]; do :; done\n"

static double reported_time_s(void) {
    EXPECT(0, "cdd " SWEEP);
    return number("r/runs.csv", EVERY_ROW, "time_s");
}

START_TEST(the_cpu_time_of_an_awaited_child_counts) {
    put("busy", BUSY);
    put_solver("sh busy; seq 10");
    ck_assert_double_ge(reported_time_s(), 0.29);
}

START_TEST(the_cpu_time_of_an_orphan_counts_on_linux_only) {
    put("busy", BUSY);
    put_solver("(sh busy &) | cat; seq 10");
    ck_assert_int_eq(reported_time_s() >= 0.29, !is_posix_path());
}

START_TEST(a_solver_inherits_no_descriptor) {
    put_solver(
        "[ ! -e /proc/$$/fd/3 ] && [ ! -e /proc/$$/fd/4 ] && [ ! -e /proc/$$/fd/9 ] && seq 10");
    EXPECT(0, "cdd " SWEEP " 9< c.json");
}

/* On the POSIX path the solver lives on, but must not hold up the sweep. */
START_TEST(a_killed_supervisor_ends_the_run) {
    put_solver("echo $$ >> pids; kill -9 $PPID; exec sleep 1000");
    EXPECT(1, "cdd " SWEEP);
    ASSERT_CONTAINS(fields("r/runs.jsonl", "status=crashed", "error"), "killed by signal 9");
    if (is_posix_path())
        EXPECT(0, "kill -9 $(cat pids)");
    EXPECT(0, "for pid in $(cat pids); do while grep -qs '^State:.[RS]' /proc/$pid/status; do "
              "sleep 0.01; done; done");
}

SUITE(a_folder_from_either_path_opens_in_the_other, the_cpu_time_of_an_awaited_child_counts,
      the_cpu_time_of_an_orphan_counts_on_linux_only, a_solver_inherits_no_descriptor,
      a_killed_supervisor_ends_the_run)
