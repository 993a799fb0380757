#include "support/shell.h"

#define SWEEP "cdd run c.json --no-charts --out"

static void put_config(const char *seeds, const char *methods) {
    put_json(
        "c.json",
        formatted("{'instances': [{'suite': 'biskup-feldmann', 'sizes': [20, 50]}], 'seeds': [%s],"
                  "'methods': [{'method': 'exact'}, %s]}",
                  seeds, methods));
}

static void sweep_whole(void) {
    put_config("1, 2, 3, 4", "{'method': 'annealing'}");
    EXPECT(0, SWEEP " whole");
}

static void assert_resumes(void) {
    const char *before = get("r/runs.jsonl"), *last_end = strrchr(before, '\n');
    EXPECT(0, SWEEP " r");
    ck_assert(
        strncmp(get("r/runs.jsonl"), before, last_end ? (size_t)(last_end + 1 - before) : 0) == 0);
    ck_assert_uint_eq(line_count("r/runs.jsonl"), 400);
    ck_assert(same_runs("whole", "r"));
}

START_TEST(a_sweep_killed_at_many_points_ends_like_an_unbroken_one) {
    sweep_whole();
    int32_t cut_short = 0;
    for (size_t lines = 0; lines < 400; lines += 25) {
        const pid_t sweep = start_job(SWEEP " r");
        const int signal_number = lines % 3 ? SIGKILL : SIGTERM;
        WAIT_UNTIL(line_count("r/runs.jsonl") >= lines);
        kill(sweep, signal_number);
        const int status = finish_job();
        ck_assert_msg(status == -signal_number || status == 0, "exit %d\n%s", status, err);
        cut_short += status != 0;
    }
    ck_assert_int_ge(cut_short, 3);
    assert_resumes();
}

START_TEST(a_record_torn_anywhere_is_resumed) {
    sweep_whole();
    const int32_t cuts[] = {1, 2, 100, 5000};
    for (size_t i = 0; i < COUNT_OF(cuts); i++) {
        EXPECT(0, "rm -rf r; cp -r whole r; truncate -s -%d r/runs.jsonl", cuts[i]);
        assert_resumes();
    }
}

START_TEST(a_full_disk_stops_the_sweep_and_loses_nothing) {
    sweep_whole();
    EXPECT_REFUSAL("r/runs.jsonl: cannot write: File too large", "ulimit -f 64; " SWEEP " r");
    assert_resumes();
}

START_TEST(only_new_or_changed_runs_are_done_and_none_is_discarded) {
    put_config("1", "{'method': 'annealing', 'params': {'iterations': 9}}");
    EXPECT(0, SWEEP " r && cp c.json first.json && cp r/runs.csv first.csv");
    put_config("2, 1",
               "{'method': 'descent'}, {'method': 'annealing', 'params': {'iterations': 9}}");
    EXPECT(0, SWEEP " r");
    ASSERT_CONTAINS(err, " 160 stored, 160 to do");
    ck_assert_uint_eq(line_count("r/runs.jsonl"), 320);
    put_config("1", "{'method': 'annealing', 'params': {'iterations': 10}}");
    EXPECT(0, SWEEP " r");
    ck_assert_uint_eq(line_count("r/runs.jsonl"), 400);
    EXPECT(0, "cdd run first.json --out r --no-charts && cmp first.csv r/runs.csv");
    ck_assert_uint_eq(line_count("r/runs.jsonl"), 400);
    EXPECT(0, SWEEP " r --fresh" NO_REPORT);
    ck_assert_uint_eq(line_count("r/runs.jsonl"), 160);
}

START_TEST(a_changed_solver_or_instance_is_run_again) {
    put_json("c.json",
             "{'instances': [{'file': 'f.csv', 'due_date': 3}], 'methods': [{'method': 'exact'},"
             "{'label': 'x', 'command': ['./x', '--with=settings'], 'depends': ['lib']}]}");
    put_executable("x", "#!/bin/sh\necho 1 2\n");
    EXPECT(0, "touch settings lib; printf '1 2 3\\n4 5 6\\n' > f.csv; " SWEEP " r");
    static const struct {
        const char *command;
        size_t runs_done;
    } changes[] = {{"touch x f.csv", 0},
                   {"echo >> x", 1},
                   {"echo >> settings", 1},
                   {"echo >> lib", 1},
                   {"sed -i s/6/7/ f.csv", 2}};
    for (size_t i = 0; i < COUNT_OF(changes); i++) {
        const size_t stored = line_count("r/runs.jsonl");
        EXPECT(0, "%s; " SWEEP " r", changes[i].command);
        ck_assert_uint_eq(line_count("r/runs.jsonl") - stored, changes[i].runs_done);
    }
    EXPECT(0, "cp r/runs.csv before; rm x f.csv c.json; cdd report r --no-charts && cmp before "
              "r/runs.csv");
    EXPECT_REFUSAL("no longer the instance", "sed -i s/5/9/ r/instances/*; cdd report r");
}

START_TEST(two_sweeps_cannot_share_a_folder) {
    put_json("c.json", "{'instances': [{'suite': 'biskup-feldmann'}], 'methods': [{'label': 'x', "
                       "'command': ['sh', '-c', 'touch started; sleep 50']}]}");
    const pid_t first = start_job(SWEEP " r");
    WAIT_UNTIL(has_match("started"));
    EXPECT_REFUSAL("another cdd is writing here", SWEEP " r --fresh");
    kill(first, SIGTERM);
    ASSERT_STATUS(-SIGTERM, finish_job());
}

START_TEST(a_newer_format_is_refused_and_left_alone) {
    put_config("1", "{'method': 'descent'}");
    EXPECT(0, SWEEP " r && sed -i 's/\"format_version\": [0-9]*/\"format_version\": 1000/' "
                    "r/manifest.json && cp -r r before");
    const char *const commands[] = {"report r", "run c.json --out r --fresh", "merge r --out m",
                                    "compare r/runs.csv r"};
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        EXPECT_REFUSAL("format_version: 1000 is newer than this cdd can read", "cdd %s",
                       commands[i]);
    EXPECT(0, "diff -r before r");
}

START_TEST(every_released_format_opens_whole) {
    EXPECT(0, "cp -r \"$SOURCE\"/tests/fixtures/format-* .");
    for (const char *const *folder = matching("format-*"); *folder; folder++) {
        EXPECT(1, "cdd report %s --no-charts", *folder);
        ASSERT_SAME_TEXT(formatted("%s/expected.csv", *folder), formatted("%s/runs.csv", *folder));
    }
}

START_TEST(a_format_1_folder_resumes_without_repeating_a_solvers_runs) {
    EXPECT(0, "cp -r \"$SOURCE\"/tests/fixtures/resume-1/* . && cp results/runs.jsonl old && "
              "sed -i 's/\\[1, 2\\]/[1, 2, 3]/' config.json && cdd run config.json --out results "
              "--no-charts");
    ASSERT_COUNT("results/runs.csv", EVERY_ROW, 6);
    ck_assert_uint_eq(line_count("results/runs.jsonl"), line_count("old") + 2);
    ck_assert_str_eq(get("calls"), "3\n3\n");
    ASSERT_ROW("results/manifest.json", EVERY_ROW, "format_version=2");
    EXPECT(0, "cmp -n $(wc -c < old) old results/runs.jsonl");
}

START_TEST(runs_under_the_two_rules_are_never_mixed) {
    put_config("1", "{'label': 'x', 'command': ['seq', '{n}']}");
    EXPECT(0, "sed -i 's/20, 50]/10], \"k\": [1]/' c.json && sed 's/^{/{\"no_idle\": true, /' "
              "c.json > zero.json "
              "&& " SWEEP " r && cp -r r waiting");
    EXPECT(0, "cdd run zero.json --out r --no-charts");
    ASSERT_COUNT("r/runs.jsonl", "no_idle=true", 8);
    ASSERT_COUNT("r/runs.jsonl", EVERY_ROW, 16);
    ASSERT_ROW("r/runs.csv", "method=exact, h=0.8", "due_date=92, cost=998, reference=998");
    EXPECT(1, "cdd merge waiting r --out m");
    ASSERT_CONTAINS(err, "conflict");
    EXPECT(0, SWEEP " r && cmp waiting/runs.csv r/runs.csv");
}

SUITE(a_format_1_folder_resumes_without_repeating_a_solvers_runs,
      runs_under_the_two_rules_are_never_mixed,
      a_sweep_killed_at_many_points_ends_like_an_unbroken_one, a_record_torn_anywhere_is_resumed,
      a_full_disk_stops_the_sweep_and_loses_nothing,
      only_new_or_changed_runs_are_done_and_none_is_discarded,
      a_changed_solver_or_instance_is_run_again, two_sweeps_cannot_share_a_folder,
      a_newer_format_is_refused_and_left_alone, every_released_format_opens_whole)
