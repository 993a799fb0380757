/* Solvers that are run as they are: each test has one with a habit of its own. */
#include "support/shell.h"

/* Optimal for n=10, k=1, h=0.8, where it costs 818. */
#define BEST "4 2 1 3 7 9 6 5 8 10"
#define ONE_CASE "'instances': [{'suite': 'biskup-feldmann', 'sizes': [10], 'k': [1]}], 'h': [0.8]"
#define SWEEP "cdd run 'my lab/c.json' --out r --no-charts"

static void put_solver(const char *cases, const char *script, const char *keys) {
    put_json("my lab/c.json", formatted("{%s, 'methods': [{'label': 'mine', %s}]}", cases, keys));
    put_executable("my lab/solver", formatted("#!/bin/sh\n%s\n", script));
    discard("r");
}

START_TEST(it_takes_n_k_h_reads_a_fixed_path_and_writes_a_file) {
    put_solver(
        "'instances': [{'suite': 'biskup-feldmann', 'sizes': [10, 20], 'k': [7]}], 'h': [0.2, "
        "0.6], 'seeds': [1, 2]",
        "echo Solver 1.0; [ $(find . -type f | wc -l) = 2 ] && [ -d logs ] && grep -q cool "
        "settings || exit 9\n"
        "cdd generate --size $1 | cmp - input/sch$1.txt && [ $(($4 + 1)) = $2 ] && [ 0.$5 = $3 ] "
        "|| exit 8\n"
        "cdd solve input/sch$1.txt --instance $2 --h $3 --json > output/$$.txt; chmod 500 output",
        "'command': ['{dir}/solver', '{n}', '{k}', '{h}', '{k0}', '{h10}'], 'seeded': true, "
        "'answer': 'output/*.txt',"
        "'files': {'input/sch{n}.txt': '{orlib}', 'settings': 'mine.ini', 'logs': ''}");
    EXPECT(0, "echo cool > 'my lab/mine.ini'; " SWEEP " --jobs 4");
    ASSERT_ROW("r/table3.csv", "method=mine, n=all, h=all",
               "gap_pct=0.000000, optimal_pct=100.00, optimal_runs=8, runs=8, failed=0");
    EXPECT(0, "find . -name output -o -name '.cdd*'");
    ck_assert_str_eq(out, "");
    EXPECT(1, "echo hot > 'my lab/mine.ini'; " SWEEP NO_REPORT);
    ASSERT_COUNT("r/runs.jsonl", "error=exit status 9", 8);
}

START_TEST(it_reads_standard_input_or_writes_where_it_is_told) {
    static const char *const cases[][2] = {
        {"cdd solve - --due-date $1 --csv",
         "'command': ['./solver', '{due_date}'], 'stdin': '{instance}'"},
        {"read n; read h; [ $n$h = 100.8 ] && echo " BEST,
         "'command': ['./solver'], 'stdin_text': '{n}\\n{h}\\n'"},
        {"echo Working; echo " BEST " > \"${1#-o}\"", "'command': ['./solver', '-o{output}']"},
        {"", "'command': ['sh', '-c', 'n=4; dir=2; echo ${n} ${dir} 1 3 7 9 6 5 8 {n}']"},
        {"printf 'Solver\\r\\n" BEST "\\r\\n' | iconv -t UTF-16", "'command': ['./solver']"},
        {"echo 'Solver 1.0'; echo 818; printf '%s\\n' " BEST "; echo Done",
         "'command': ['./solver']"},
        {"printf '50 %%\\r100 %%\\r[3, 1, 0, 2, 6, 8, 5, 4, 7, 9]\\r\\nbye \\377\\r\\n'",
         "'command': ['./solver']"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_solver(ONE_CASE, cases[i][0], cases[i][1]);
        EXPECT(0, SWEEP NO_REPORT);
        ASSERT_FIELDS("r/runs.jsonl", EVERY_ROW, "method,seed,cost", "mine,null,818");
    }
}

START_TEST(an_answer_file_must_be_one_and_inside_the_folder) {
    static const char *const cases[][2] = {
        {"echo " BEST " > other.txt", "no new file matches out/*.txt; it wrote other.txt"},
        {"echo " BEST " | tee out/a.txt > out/b.txt", "both out/a.txt and out/b.txt match"},
        {"echo " BEST " > ../outside; ln -s ../../outside out/a.txt", "no new file matches"},
        {"echo " BEST "; echo 1 " BEST " > out/a.txt", "false claim"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_solver(ONE_CASE, cases[i][0], "'command': ['./solver'], 'answer': 'out/*.txt'");
        EXPECT(1, SWEEP);
        ASSERT_CONTAINS(err, cases[i][1]);
    }
}

START_TEST(what_cannot_work_is_refused_before_any_run) {
    static const char *const cases[][3] = {
        {ONE_CASE, "'answer': '../x'", "answer: \"../x\" must lie inside"},
        {ONE_CASE, "'answer': '{dir}/x'", "must lie inside"},
        {ONE_CASE, "'files': {'a/{up}/{up}/x': '{orlib}'}, 'params': {'up': '..'}",
         "must lie inside"},
        {ONE_CASE, "'files': {'x{instance}': '{orlib}'}", "must lie inside"},
        {ONE_CASE, "'files': {'x': 'data{n}'}", "data10 is no file"},
        {ONE_CASE, "'stdin': '{orlb}'", "did you mean \"{orlib}\"?"},
        {ONE_CASE, "'params': {'heat': [1, 2]}", "put {heat} in the command"},
        {ONE_CASE, "'params': {'h10': 1}", "choose another name"},
        {"'instances': [{'suite': 'biskup-feldmann'}], 'h': [0.2, 0.25]", "'seeded': true",
         "{h10} has no value for sch10 k=1 h=0.25"},
        {"'instances': [{'file': 'f', 'due_date': 3}]", "'stdin_text': '{h}'",
         "{h} has no value for f k=1 d=3"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_solver(cases[i][0], "", formatted("'command': ['./solver', '{h10}'], %s", cases[i][1]));
        put("my lab/f", "1 2 3\n");
        EXPECT_REFUSAL(cases[i][2], SWEEP);
        ASSERT_MISSING("r");
    }
}

START_TEST(at_the_limit_it_gets_sigterm_and_then_its_grace) {
    static const char *const cases[][3] = {
        {"trap 'sleep 0.1; echo " BEST "; exit 1' TERM; sleep 100 & wait",
         "'command': ['./solver']", "feasible"},
        /* The shell around it dies at once. */
        {"trap 'sleep 0.1; echo " BEST " > \"$1\"; exit' TERM; sleep 100 & wait",
         "'command': ['sh', '-c', './solver \\\"$0\\\"; true', '{output}']", "feasible"},
        {"trap '' TERM; echo " BEST "; printf '4 2 1'; sleep 100",
         "'command': ['./solver'], 'grace_s': 0.1", "feasible"},
        {"trap 'sleep 100; echo " BEST "' TERM; sleep 100 & wait",
         "'command': ['./solver'], 'grace_s': 0", "timeout"}};
    /* The POSIX path may use all of it, if the system is slow to collect dead orphans. */
    const char *ample_grace = is_posix_path() ? ", 'grace_s': 2" : ", 'grace_s': 100";
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *keys = formatted("%s, 'time_limit_s': 0.7%s", cases[i][1],
                                     strstr(cases[i][1], "grace_s") ? "" : ample_grace);
        put_solver(ONE_CASE, cases[i][0], keys);
        EXPECT(strcmp(cases[i][2], "timeout") == 0, SWEEP);
        ASSERT_CONTAINS_IF(i < 3, out, "a limit stopped 1 of 1");
        ASSERT_FIELDS("r/runs.csv", EVERY_ROW, "status", cases[i][2]);
        ASSERT_ROW("r/runs.jsonl", EVERY_ROW, "stopped_by=time");
    }
}

START_TEST(limits_grow_with_n_and_lists_make_a_grid) {
    put_json("c.json", "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10, 20], 'k': [1]}], "
                       "'h': [0.8], 'methods': ["
                       "{'label': 'x-{mode}', 'command': ['sh', '-c', 'echo {n} {time_limit_s} "
                       "{mode} {heat} >> calls; seq {n}'],"
                       "'params': {'mode': ['a', 'b'], 'heat': [0.1, 20]}, 'time_limit_per_job_s': "
                       "2, 'time_limit_s': 5},"
                       "{'method': 'annealing', 'params': {'iterations': [10, 1e12], "
                       "'final_temperature': 2}, 'time_limit_per_job_s': 0.005}]}");
    EXPECT(0, "cdd run c.json --out r --no-charts > /dev/null && sort calls | xargs");
    ck_assert_str_eq(out, "10 25 a 0.1 10 25 a 20 10 25 b 0.1 10 25 b 20 20 45 a 0.1 20 45 a 20 20 "
                          "45 b 0.1 20 45 b 20\n");
    EXPECT(0, "cdd report r --no-charts");
    ASSERT_FIELDS("r/runs.csv", "n=10", "method,stopped_by",
                  "x-a heat=0.1, x-a heat=20, x-b heat=0.1, x-b heat=20, "
                  "annealing iterations=10, annealing iterations=1000000000000,time");
}

START_TEST(it_prints_thousands_of_improvements_and_the_best_counts) {
    put_solver("'instances': [{'suite': 'biskup-feldmann', 'sizes': [200], 'k': [1]}], 'h': [0.8]",
               "echo Banner; cdd solve \"$1\" --due-date $2 --json > best\n"
               "awk 'BEGIN { for (j = 1; j <= 200; j++) order = order \" \" j\n"
               "  for (i = 4000; i > 0; i--) printf \"step %d\\n{\\\"start\\\": %d, "
               "\\\"sequence\\\": [1%s]}\\n\", i, 3000 + i, tail(order) }\n"
               "  function tail(o) { o = substr(o, 3); gsub(/ /, \",\", o); return o }'\n"
               "cat best; seq -s ' ' 200; echo 5 $(seq 200)",
               "'command': ['./solver', '{instance}', '{due_date}']");
    EXPECT(0, "sed -i 's/}]}$/}, {\"method\": \"annealing\"}]}/' 'my lab/c.json'; cdd run 'my "
              "lab/c.json' --out r --no-charts");
    ASSERT_ROW("r/table3.csv", "method=mine, n=all, h=all",
               "gap_pct=0.000000, optimal_pct=100.00, optimal_runs=1, runs=1, failed=0");
    ck_assert(has_field("r/ranking.csv", "primal_integral"));
    ASSERT_CONTAINS(drawn_chart("anytime"), ">mine<");
    ASSERT_CONTAINS(drawn_chart("anytime"), ">annealing<");
    /* Each point is a time and a cost. */
    const size_t points =
        (occurrences(fields("r/runs.jsonl", "method=mine", "timeline"), " ") + 1) / 2;
    ck_assert_msg(points >= 3 && points < 199, "%zu points", points);
}

START_TEST(a_change_in_a_watched_folder_repeats_the_runs) {
    static const char *const ways[] = {"'command': ['./solver', '-cp', 'classes']",
                                       "'command': ['./solver', '--path=lib:{dir}/classes']",
                                       "'command': ['sh', '-c', './solver -cp classes Main']",
                                       "'command': ['./solver'], 'depends': ['classes']",
                                       "'command': ['./solver', '.'], 'unwatched': ['log']"};
    /* The first is none. */
    static const char *const changes[] = {"touch classes/a/Main; echo >> log; mkdir -p "
                                          "classes/.git; echo > classes/.git/x; echo >> c.json",
                                          "echo >> classes/a/Main",
                                          "mv classes/a/Main classes/a/Other"};
    for (size_t way = 0; way < COUNT_OF(ways); way++) {
        discard("my lab");
        put_solver(ONE_CASE, "echo " BEST, ways[way]);
        put("my lab/classes/a/Main", "1\n");
        EXPECT(0, "cd 'my lab'; cdd run c.json --out classes/r --no-charts");
        for (size_t i = 0; i < COUNT_OF(changes); i++) {
            EXPECT(0, "cd 'my lab'; %s; cdd run c.json --out classes/r" NO_REPORT, changes[i]);
            ASSERT_COUNT("my lab/classes/r/runs.jsonl", EVERY_ROW, 1 + i);
        }
    }
    EXPECT(0, "truncate -s 1025M 'my lab/classes/big'; " SWEEP);
    ASSERT_CONTAINS(err, "a change in . will not be noticed");
    put_solver(ONE_CASE, "", ways[3]);
    EXPECT_REFUSAL("holds over 1024 MB", SWEEP);
}

START_TEST(try_shows_a_run_in_the_open_and_stores_nothing) {
    static const char *const cases[][4] = {
        {"echo Banner; echo " BEST, "'command': ['./solver', 'a b', '{n}']", "./solver 'a b' 10",
         "feasible: cost 818 from start 16"},
        {"cat input/sch10.txt", "'command': ['./solver', '{n}']", "| cat: input/sch10.txt",
         "\"files\""},
        {"", "'command': ['sh', 'solver', '{n}'], 'answer': 'x'", "(private)",
         "write {dir}/solver"},
        {"touch result.out", "'command': ['./solver', '{n}'], 'answer': '*.txt'",
         "wrote    result.out", "exactly one"},
        {"echo Order: " BEST, "'command': ['./solver', '{n}']", "| Order: 4 2",
         "no line holds the job numbers alone"},
        {"echo 7 " BEST, "'command': ['./solver', '{n}']", "read as  cost, order",
         "this very case"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_solver("'instances': [{'suite': 'biskup-feldmann', 'sizes': [20, 10]}], 'h': [0.8]",
                   cases[i][0], cases[i][1]);
        EXPECT(i > 0, "mkdir -p tmp; TMPDIR=$PWD/tmp cdd try 'my lab/c.json' --method mine");
        ASSERT_CONTAINS(out, "mine on sch10 k=1 h=0.8");
        ASSERT_CONTAINS(out, cases[i][2]);
        ASSERT_CONTAINS(out, cases[i][3]);
        EXPECT(0, "rmdir tmp && [ $(ls -A 'my lab' | wc -l) = 2 ]");
    }
    EXPECT_REFUSAL("did you mean \"mine\"?", "cdd try 'my lab/c.json' --method min");
    EXPECT(0, "cdd try paper");
    ASSERT_CONTAINS(out, "5 of 5 worked");
}

START_TEST(a_sweep_shows_each_cause_of_a_crash_once) {
    put_solver("'instances': [{'suite': 'biskup-feldmann', 'sizes': [10, 20], 'k': [1, 2]}]",
               "echo Traceback >&2; [ $1 = 10 ] && echo 'No module named x' >&2 || echo \"cannot "
               "parse $2\" >&2; exit 1",
               "'command': ['./solver', '{n}', '{instance}']");
    for (int32_t turn = 0; turn < 2; turn++) {
        EXPECT(1, SWEEP);
        ck_assert_uint_eq(occurrences(err, "No module"), 1);
        ck_assert_uint_eq(occurrences(err, "cannot parse"), 1);
        ASSERT_IN_ORDER(err, "No module", "cannot parse");
        ASSERT_ONLY_IN(fields("r/runs.jsonl", EVERY_ROW, "stderr"), err, "Traceback");
    }
}

START_TEST(iraces_target_runner_prints_one_cost) {
    EXPECT(0, "cdd generate --size 30 --instance 2 | cdd solve - --h 0.4 --method annealing --seed "
              "77 --param initial_temperature=50 --json");
    const int64_t cost = json_out("cost");
    EXPECT(
        0,
        "\"$SOURCE/configs/irace/target-runner\" 1 1 77 30-2-0.4 --param initial_temperature=50");
    ck_assert_int_eq(strtoll(out, NULL, 10), cost);
    EXPECT(2, "\"$SOURCE/configs/irace/target-runner\" 1 1 77 30-2-0.4 --param heat=1");
}

SUITE(it_takes_n_k_h_reads_a_fixed_path_and_writes_a_file,
      it_reads_standard_input_or_writes_where_it_is_told,
      an_answer_file_must_be_one_and_inside_the_folder, what_cannot_work_is_refused_before_any_run,
      at_the_limit_it_gets_sigterm_and_then_its_grace, limits_grow_with_n_and_lists_make_a_grid,
      it_prints_thousands_of_improvements_and_the_best_counts,
      a_change_in_a_watched_folder_repeats_the_runs, try_shows_a_run_in_the_open_and_stores_nothing,
      a_sweep_shows_each_cause_of_a_crash_once, iraces_target_runner_prints_one_cost)
