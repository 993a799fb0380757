/* What counts as a change of a solver, and what the solver is given. */
#include "support/shell.h"

#define SWEEP "cdd run c.json --out r --no-charts"
#define CHANGED " changed "

static void put_entry(const char *keys) {
    put_json("c.json", formatted("{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10], 'k': "
                                 "[1]}], 'h': [0.8], 'methods': [{'label': 'mine', %s}]}",
                                 keys));
}

static void put_solver(const char *script, const char *keys) {
    put_executable("solver", formatted("#!/bin/sh\n%s\necho 1 2 3 4 5 6 7 8 9 10\n", script));
    put_entry(keys);
}

#define ASSERT_STORED(folder, count) ASSERT_COUNT(folder "/runs.jsonl", EVERY_ROW, count)

START_TEST(a_change_is_noticed_and_named_wherever_the_file_lies) {
    static const char *const cases[][3] = {
        {"'command': ['./solver'], 'depends': ['lib']", "mkdir lib/shards", "lib/a"},
        {"'command': ['./solver', 'lib']", "echo 1 > lib/runs.jsonl", "lib/a"},
        {"'command': ['./solver', 'r']", "mkdir r", "r/Main.class"},
        {"'command': ['./solver'], 'depends': ['lib']", ":", "lib/.env"},
        {"'command': ['./solver'], 'files': {'x': 'lib'}", ":", "lib/.env"},
        {"'command': ['./solver'], 'stdin': 'lib/in{n}'", ":", "lib/in10"},
        {"'command': ['sh', '-c', './solver a.ini; :']", ":", "a.ini"},
        {"'command': ['./solver', 'settings=a.ini']", ":", "a.ini"},
        {"'command': ['env', 'PYTHONPATH=lib', './solver']", ":", "lib/a"},
        {"'command': ['./solver', '-m', 'main']", ":", "main.py"},
        {"'command': ['./solver', 'b.py']", "echo 'import os, moves as m' > b.py", "moves.py"},
        {"'command': ['./solver', 'Main']", ":", "Main.class"},
        {"'command': ['./solver']", "echo ': \"$HERE/lib/a.jar\"' >> solver", "lib/a.jar"},
        {"'command': ['env', 'tool']", "cp solver lib/tool", "lib/tool"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_solver("", cases[i][0]);
        discard("r");
        discard("lib");
        EXPECT(0, "mkdir lib; %s; echo >> %s; PATH=$PWD/lib:$PATH; " SWEEP "; " SWEEP NO_REPORT,
               cases[i][1], cases[i][2]);
        ASSERT_STORED("r", 1);
        EXPECT(0, "echo >> %s; PATH=$PWD/lib:$PATH; " SWEEP NO_REPORT, cases[i][2]);
        ASSERT_CONTAINS(err, cases[i][2]);
        ASSERT_STORED("r", 2);
    }
}

START_TEST(the_outputs_of_cdd_are_no_part_of_a_solver) {
    put_solver("", "'command': ['./solver', '-cp', '.']");
    EXPECT(0, SWEEP
           " > first.txt 2> errors.txt && cp r/runs.csv baseline.csv && cp -r r kept && " SWEEP
           " > second.txt 2>&1 && " SWEEP " >> first.txt && " SWEEP);
    ASSERT_STORED("r", 1);
    EXPECT(0, "for log in a.log b.log; do : > $log; " SWEEP " | tee $log; done");
    ASSERT_STORED("r", 1);
    ASSERT_IN_NONE(program_text(), "*.txt", CHANGED);
}

START_TEST(what_a_shell_line_writes_is_not_watched) {
    put_solver("", "'command': ['sh', '-c', 'date +%N > a.txt; ./solver | tee -a b.txt']");
    EXPECT(0, SWEEP " && " SWEEP);
    ASSERT_STORED("r", 1);
}

START_TEST(following_the_advice_brings_the_runs_back) {
    put_solver("mkdir -p logs; echo >> logs/$$; echo >> trace.tmp", "'command': ['./solver', '.']");
    EXPECT(0, SWEEP);
    ASSERT_CONTAINS(err, "\"trace.tmp\"" CHANGED "during the sweep");
    EXPECT(0, "sed -i 's/0.8/0.6/' c.json; " SWEEP);
    ASSERT_CONTAINS(err, "\"trace.tmp\"" CHANGED "since the last sweep");
    put_entry("'command': ['./solver', '.'], 'unwatched': ['logs/', '*.tmp']");
    EXPECT(0, "sed -i 's/0.8/0.6, 0.8/' c.json; " SWEEP " && rm -r logs && " SWEEP
              " && cdd merge r --out m --no-charts && cdd report r --no-charts");
    ASSERT_STORED("r", 2);
    ASSERT_STORED("m", 2);
    EXPECT(0, "echo >> solver; " SWEEP);
    ASSERT_STORED("r", 4);
}

START_TEST(shards_merge_whatever_logs_lay_beside_them) {
    put_solver("", "'command': ['./solver', '.']");
    EXPECT(0, "sed -i 's/0.8/0.2, 0.4, 0.6, 0.8/' c.json; for i in 0 1; do cdd run c.json --shard "
              "$i/2 --out out/shards/$i > $i.txt; "
              "mkdir -p out/logs; echo 2 > out/logs/shard-$i.done; done; "
              "cdd merge out/shards/* --out out --no-charts");
    ASSERT_STORED("out", 4);
}

START_TEST(runs_stored_without_a_list_of_files_are_kept_if_the_solver_is_the_same) {
    static const char start[] =
        "rm -rf lab; cp -r \"$SOURCE\"/tests/fixtures/resume-2 lab; cd lab; "
        "touch -t 200001010000 lib/shards/weights";
    static const char sweep[] = "cdd run config.json --out results --no-charts";
    EXPECT(0, "%s; cp results/runs.jsonl copy; %s && %s", start, sweep, sweep);
    ASSERT_STORED("lab/results", 1);
    EXPECT(0, "%s; echo >> solver.sh; %s", start, sweep);
    ASSERT_STORED("lab/results", 2);
    EXPECT(0, "%s; touch -t 203701010000 lib/shards/weights; %s", start, sweep);
    ASSERT_CONTAINS(err, "lib/shards/weights");
    ASSERT_STORED("lab/results", 2);
    EXPECT(0,
           "%s; echo > notes; sed -i 's/0.8/0.6/' config.json; %s && sed -i 's/0.6/0.8/; "
           "s/\"label\"/\"unwatched\": [\"notes\"], &/' config.json && %s",
           start, sweep, sweep);
    ASSERT_STORED("lab/results", 2);
}

START_TEST(a_folder_is_copied_whole) {
    put_solver(
        "[ -f x/.env -a -f x/.a/b -a -d x/out/deep -a ! -e x/.git -a ! -e x/r/.cdd-scratch ] "
        "|| exit 9",
        "'command': ['./solver'], 'files': {'x': '.'}");
    EXPECT(0, "mkdir -p .a .git out/deep; touch .env .a/b; " SWEEP " && touch .git/x && " SWEEP);
    ASSERT_STORED("r", 1);
    EXPECT(1, "rmdir out/deep; " SWEEP);
    ASSERT_CONTAINS(err, "out/deep");
}

/* Each is a JSON string's contents, and what the solver gets, if that differs. */
START_TEST(inline_code_keeps_its_own_braces) {
    static const char *const cases[][3] = {
        {"'{k} '.format(k=k)"},
        {"'{n} {h}'.format(n = f(1, 2), h=2)"},
        {"t = '{k}'; t.format(k=1)"},
        {"k=1; '{k}'.format(**locals())"},
        {"'''{k}'''.format_map(dict(k=1))"},
        {"k=1; rf'{k}'"},
        {"'{outputs}'.format(outputs=1) ${seeds}"},
        {"$a{k}=1; $b->{n}"},
        {"{brace}n}", "{n}"},
        {"$dir/sch{n}.txt", "$dir/sch10.txt"},
        {"'{seed}'.format(seed=2)", "'1'.format(seed=2)"},
        {"open('{n}'); '{n}'.format(n=3)", "open('10'); '{n}'.format(n=3)", "doubtful"},
        {"'{n}{}'.format(f(n=1))", "'10{}'.format(f(n=1))", "doubtful"},
        {"k=2; print({k})", "k=2; print(1)", "doubtful"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_solver("printf %s \"$1\" > got",
                   strstr(cases[i][0], "brace")
                       ? "'command': ['./solver', 'CODE'], 'params': {'brace': '{'}"
                       : "'command': ['./solver', 'CODE'], 'time_limit_s': 9");
        const char *config = get("c.json"), *slot = strstr(config, "CODE");
        put("c.json", formatted("%.*s%s%s", (int)(slot - config), config, cases[i][0], slot + 4));
        EXPECT(0, "cdd try c.json");
        ASSERT_CONTAINS_IF(cases[i][2] != NULL, err, "cdd replaces");
        ck_assert_str_eq(get("got"), cases[i][1] ? cases[i][1] : cases[i][0]);
    }
}

START_TEST(results_in_a_copied_folder_change_nothing) {
    put_solver("", "'command': ['./solver'], 'files': {'x': '.'}");
    EXPECT(0, "mkdir all logs; for to in /dev/null logs/a; do "
              "cdd run c.json --out all/r --no-charts > $to; done");
    ASSERT_STORED("all/r", 1);
}

SUITE(results_in_a_copied_folder_change_nothing,
      a_change_is_noticed_and_named_wherever_the_file_lies,
      the_outputs_of_cdd_are_no_part_of_a_solver, what_a_shell_line_writes_is_not_watched,
      following_the_advice_brings_the_runs_back, shards_merge_whatever_logs_lay_beside_them,
      runs_stored_without_a_list_of_files_are_kept_if_the_solver_is_the_same,
      a_folder_is_copied_whole, inline_code_keeps_its_own_braces)
