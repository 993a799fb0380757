/* `cdd solve --proof` and `cdd-check`, as a user runs them. */
#include "support/shell.h"

#define SOLVE "cdd solve sch10 --instance 2 --h 0.4 "

START_TEST(a_proof_is_checked_against_its_instance) {
    EXPECT(0, SOLVE "--json --proof p");
    ck_assert_int_eq(json_out("cost"), 615);
    EXPECT(0, "cdd generate --size 10 | sed 's/$/\\r/' > sch && cdd-check p sch 2");
    ck_assert_str_eq(out, "optimum 615 (n = 10, due date 51, idle time allowed)\n");
    EXPECT(1, "cdd-check p sch 3");
    ck_assert_str_eq(out, "");
    for (int column = 1; column <= 3; column++)
        EXPECT(1, "awk 'NR == 23 { $%d += 1 } 1' sch > other; cdd-check p other 2", column);
    EXPECT(1, "sed '13s/10/11/' sch > other; cdd-check p other 2");
    EXPECT(2, "sed '1s/10/1/' sch > other; cdd-check p other 2");
    EXPECT(2, "head -n 20 sch > other; cdd-check p other 2");
    EXPECT_REFUSAL("Usage", "cdd-check p sch 0");
    EXPECT_REFUSAL("Usage", "cdd-check p sch");
    EXPECT_REFUSAL("cannot be opened", "cdd-check missing");
    EXPECT(2, "cdd-check .");
}

START_TEST(a_reader_that_leaves_early_does_not_lose_the_proof) {
    EXPECT(128 + SIGPIPE,
           "mkfifo pipe; (exec < pipe; exec <&-; : > gone) & exec > pipe; until [ -e gone ]; do "
           "sleep 0.01; done; " SOLVE "--proof p");
    EXPECT(0, "cdd-check p");
}

START_TEST(the_manuals_example_holds) {
    EXPECT(0,
           "sed -n '/^    cdd-proof 1/,/^    end/p' \"$SOURCE\"/docs/proofs.md > p; cdd-check p");
}

START_TEST(a_decimal_case_is_proven_as_scaled) {
    put("jobs.csv", "p,a,b\n1.5,1,0.25\n2,0.5,1\n");
    EXPECT(0, "cdd solve jobs.csv --due-date 2 --no-idle --proof p");
    ASSERT_CONTAINS(out, "0.375");
    ASSERT_CONTAINS(err, "costs by 10^3");
    ASSERT_CONTAINS(get("p"), "costs by 10^3");
    EXPECT(0, "cdd-check p");
    ck_assert_str_eq(out, "optimum 375 (n = 2, due date 20, no idle time)\n");
}

static void assert_no_proof(const char *cause) {
    ASSERT_CONTAINS(err, cause);
    ck_assert_int_gt(json_out("cost"), 0);
    ASSERT_MISSING("p");
    ASSERT_MISSING("p.part");
}

START_TEST(without_a_proof_the_schedule_is_still_printed) {
    EXPECT(1, SOLVE "--method constructive --json --proof p");
    assert_no_proof("is not optimal");
    put_hard_instance();
    EXPECT(1, "cdd solve hard.txt --h 0.3 --time-limit 0.05 --json --proof p");
    assert_no_proof("time limit");
    EXPECT(1, "cdd generate --size 10001 --instance 1 | cdd solve - --h 0.2 --json --proof p");
    assert_no_proof("size limit");
    put("p", "older");
    EXPECT(1, SOLVE "--method constructive --proof p");
    ASSERT_CONTAINS(err, "from before");
    ck_assert_str_eq(get("p"), "older");
}

START_TEST(a_proof_replaces_nothing_else) {
    put("jobs", "1 2 3\n");
    EXPECT_REFUSAL("file of jobs", "cdd solve jobs --h 1 --proof ./jobs");
    EXPECT_REFUSAL("file of jobs", "cdd solve - --h 1 --proof jobs < jobs");
    EXPECT_REFUSAL("would be lost", "cp jobs p.part; cdd solve p.part --h 1 --proof p");
    EXPECT_REFUSAL("the chart", "cdd solve jobs --h 1 --gantt x.svg --proof x.svg");
    EXPECT_REFUSAL("no ordinary file", "mkfifo pipe; cdd solve jobs --h 1 --proof pipe");
    EXPECT_REFUSAL("cannot write", "cdd solve jobs --h 1 --proof missing/p");
    ck_assert_str_eq(get("jobs"), "1 2 3\n");
}

#define JOBS(n) "echo cdd-proof 1 jobs " #n "; yes 1 0 0 | head -n " #n ";"

START_TEST(a_huge_or_deep_proof_is_refused) {
    EXPECT_REFUSAL("4,000,000 words", "yes 1 | head -n 4000001 > p; cdd-check p");
    EXPECT_REFUSAL("500,000,000",
                   "{ " JOBS(10000) "yes close 0 | head -n 50000; echo end; } > p; cdd-check p");
    EXPECT_REFUSAL(
        "open at once",
        "{ " JOBS(1000) "echo due 0 idle 0 cost 0 start 0 order; seq 1000; echo scale 1 case 0; "
                        "seq 1000 | sed 's/^/branch /'; echo end; } > p; cdd-check p");
    EXPECT_REFUSAL("null byte", "printf 'end\\0' > p; cdd-check p");
    EXPECT_REFUSAL("no proof", ": > p; cdd-check p");
}

SUITE(a_proof_is_checked_against_its_instance, a_reader_that_leaves_early_does_not_lose_the_proof,
      the_manuals_example_holds, a_decimal_case_is_proven_as_scaled,
      without_a_proof_the_schedule_is_still_printed, a_proof_replaces_nothing_else,
      a_huge_or_deep_proof_is_refused)
