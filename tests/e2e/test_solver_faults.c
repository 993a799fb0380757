/* A solver's fault is named for what it is. */
#include "support/shell.h"

/* Both are for n=10, k=1, h=0.8, where the first is optimal and costs 818. */
#define BEST "4 2 1 3 7 9 6 5 8 10"
#define WEAK "1 2 3 4 5 6 7 8 9 10"
#define ONE_CASE "'sizes': [10], 'k': [1], 'h': [0.8]"
#define PLAIN "'command': ['./solver', '{n}']"
#define TO_FILE "'command': ['./solver', '{output}']"
#define SH "#!/bin/sh\n"
#define SWEEP "cdd run c.json --out r --no-charts"

static void put_solver(const char *cases, const char *script, const char *keys) {
    put_json(
        "c.json",
        formatted(
            "{'instances': [{'suite': 'biskup-feldmann', %s}], 'methods': [{'label': 'x', %s}]}",
            cases, keys));
    put_executable("solver", script);
    discard("r");
}

static int64_t stored(const char *key) {
    return (int64_t)number("r/runs.jsonl", EVERY_ROW, key);
}

START_TEST(a_false_claim_beside_a_valid_answer_is_reported) {
    static const struct {
        const char *script, *keys;
        int64_t count;
    } cases[] = {{SH "echo " WEAK "; echo 800 " BEST, PLAIN, 1},
                 {SH "echo 800 " BEST "; echo 801 " BEST "; echo " WEAK "; echo Done", PLAIN, 2},
                 {SH "echo 800 " BEST "; echo Final; seq 10", PLAIN, 1},
                 {SH "echo " WEAK "; echo '{\"cost\": 800, \"sequence\": [4,2,1,3,7,9,6,5,8,10]}'",
                  PLAIN, 1},
                 {SH "(echo " WEAK "; echo 800 " BEST ") > $1", TO_FILE, 1},
                 {SH "echo " WEAK " > $1; echo 800; echo " BEST, TO_FILE, 1},
                 {SH "echo " WEAK "; echo 800 " BEST " > $1; exec sleep 9",
                  TO_FILE ", 'time_limit_s': 0.5", 1},
                 /* 16 is the start, though on its own line it looks like a cost. */
                 {SH "echo 818; echo 16 " BEST, PLAIN, 0},
                 {SH "echo Banner; echo 818; echo 16 " BEST, PLAIN, 0}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_solver(ONE_CASE, cases[i].script, cases[i].keys);
        EXPECT(0, SWEEP);
        const bool is_false = cases[i].count > 0;
        ck_assert_int_eq(has_field("r/runs.jsonl", "false_claims") ? stored("false_claims") : 0,
                         cases[i].count);
        ck_assert_int_eq(stored("cost") > 818, is_false);
        ASSERT_CONTAINS_IF(is_false, err, "the cost is 818, not 800");
    }
    put_solver(ONE_CASE, cases[0].script, PLAIN);
    EXPECT(0, SWEEP " 2> /dev/null && rm r/report.html && cdd report r --no-charts");
    ASSERT_CONTAINS(err, "output:2: false claim: the cost is 818, not 800");
    ASSERT_CONTAINS(get("r/report.html"), "made false claims in 1 of 1 runs");
    EXPECT(0, "cdd try c.json");
    ASSERT_CONTAINS(out, "output:2: false claim: the cost is 818, not 800");
}

START_TEST(a_script_that_cannot_run_is_told_why) {
    static const char *const cases[][3] = {
        {"#!/bin/sh\r\nseq 10\r\n", PLAIN, "solver has Windows (CRLF) line ends"},
        {"#!/usr/bin/env sh\r\nseq 10\r\n", PLAIN, "CRLF"},
        {"seq 10\r\n", "'command': ['sh', '-e', 'solver']", "CRLF"},
        {"#!/bin/sh\r\nseq 10\r\n", "'command': ['sh', '-c', './solver {n}']", "CRLF"},
        {"#!/no/python\n", PLAIN, "#!/no/python, names no program"},
        {"\xef\xbb\xbf#!/bin/sh\n", PLAIN, "byte-order mark"},
        {"seq 10\n", PLAIN, "needs a #! line"},
        /* Only a shell minds them. */
        {"Hello\r\n", "'command': ['cat', 'solver']", "invalid: output:1"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_solver(ONE_CASE, cases[i][0], cases[i][1]);
        EXPECT(1, "cdd try c.json");
        ASSERT_CONTAINS(out, cases[i][2]);
        ASSERT_CONTAINS_IF(i < 4, out, "dos2unix");
    }
}

START_TEST(an_answer_that_was_being_rewritten_is_named) {
    put_solver("'sizes': [10], 'k': [1, 2, 3], 'h': [0.8]",
               SH "seq 10 > $1; case $2 in 1) printf '4 2 7';; 3) echo 1 1 2 3 4 5 6 7 8 9;; esac "
                  "> $1; exec sleep 9",
               "'command': ['./solver', '{output}', '{k}'], 'time_limit_s': 0.5");
    EXPECT(1, SWEEP " --jobs 3");
    ASSERT_CONTAINS(fields("r/runs.jsonl", "k=1", "error"),
                    "rewriting {output}, which is cut short; append");
    ASSERT_CONTAINS(fields("r/runs.jsonl", "k=2", "error"),
                    "rewriting {output}, which is empty; append");
    ASSERT_CONTAINS(fields("r/runs.jsonl", "k=3", "error"),
                    "no answer within 0.5 s: repeated job 1");
}

START_TEST(runs_that_share_a_scratch_file_are_told_so) {
    const char *const cases = "'sizes': [10, 20], 'k': [1], 'h': [0.8]";
    /* Each waits until both have written, but not for ever. */
    const char *const script =
        SH "seq $1 > fixed.tmp; touch $2/$1\n"
           "for i in $(seq 500); do [ -e $2/10 -a -e $2/20 ] && break; sleep 0.01; done\n"
           "cat fixed.tmp";
    put_solver(cases, script,
               "'command': ['./solver', '{n}', '{dir}/.met'], 'unwatched': ['.met']");
    EXPECT(1, "mkdir .met; " SWEEP " --jobs 2");
    const char *warning = err;
    ASSERT_CONTAINS(warning, "share a scratch file, such as fixed.tmp");
    ASSERT_CONTAINS(err, "\"files\": {}");
    EXPECT(0, "rm .met/*; sed -i 's/\"unwatched\"/\"files\": {}, &/' c.json; " SWEEP " --jobs 2");

    put_solver(cases, SH "seq 10", PLAIN);
    EXPECT(1, SWEEP " --jobs 2");
    ASSERT_ONLY_IN(warning, err, "scratch");
}

START_TEST(h_may_have_a_decimal_comma) {
    static const char *const ways[][2] = {{SH "echo $A", PLAIN},
                                          {SH "echo Banner; echo $A; echo $A", PLAIN},
                                          {SH "echo Banner; printf '%s\\n' $A", PLAIN},
                                          {SH "echo $A > $1", TO_FILE},
                                          {SH "echo $A > a.txt", PLAIN ", 'answer': '*.txt'"}};
    const char *const answer = "export A='1786 0,4 0 0 1 2 3 4 5 6 7 8 9'";
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        put_solver("'sizes': [10], 'k': [1], 'h': [0.4]", ways[i][0], ways[i][1]);
        EXPECT(0, "%s; " SWEEP NO_REPORT, answer);
        ck_assert_int_eq(stored("cost"), 1786);
    }
    EXPECT(0, "%s; rm -r r; mkdir a; echo $A > a/n10k1h4.txt; cdd grade a --out r --no-charts",
           answer);
    ck_assert_int_eq(stored("cost"), 1786);
    EXPECT(0, "cdd generate --size 10 --instance 1 > jobs; cdd verify jobs a/* --h 0.4 --json");
    ck_assert_int_eq(json_out("cost"), 1786);
}

START_TEST(many_answers_point_to_grade) {
    static const struct {
        const char *script, *keys;
        int status;
        bool are_many;
    } cases[] = {
        {SH "echo n,k,h,cost; for h in 2 4 6 8; do echo 10,1,0.$h,2000; done", PLAIN, 1, true},
        {SH "for h in 2 4 6 8; do seq 10 > n10k1h$h.txt; done", PLAIN ", 'answer': '*.txt'", 1,
         true},
        {SH "mkdir o; for h in 2 4 6 8; do seq 10 > o/n10k1h$h.txt; done", PLAIN, 1, true},
        {SH "for n in 10 20 50 100; do seq -s ' ' $n; done", PLAIN, 0, true},
        {SH "for i in 1 2 3 4; do echo step $i of 4; echo " WEAK "; done; echo " BEST, PLAIN, 0,
         false},
        {SH "echo Order: " BEST, PLAIN, 1, false}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_solver(ONE_CASE, cases[i].script, cases[i].keys);
        EXPECT(cases[i].status, "cdd try c.json");
        ASSERT_CONTAINS_IF(cases[i].are_many, out, "cdd grade");
    }
    EXPECT(0, "cdd grade o --out r --no-charts");
    ASSERT_COUNT("r/runs.csv", "status=feasible", 4);
}

SUITE(a_false_claim_beside_a_valid_answer_is_reported, a_script_that_cannot_run_is_told_why,
      an_answer_that_was_being_rewritten_is_named, runs_that_share_a_scratch_file_are_told_so,
      h_may_have_a_decimal_comma, many_answers_point_to_grade)
