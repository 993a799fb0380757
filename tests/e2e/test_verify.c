#include "support/shell.h"

static int verify(const char *solution, const char *options) {
    put("s", solution);
    if (!has_match("f"))
        EXPECT(0, "cdd generate --size 10 --instance 1 > f");
    return shell("cdd verify f s --h 0.8 %s", options);
}

START_TEST(every_plain_layout_is_read) {
    const char *const layouts[] = {
        "4,2,1,3,7,9,6,5,8,10",           "[3, 1, 0, 2, 6, 8, 5, 4, 7, 9]",
        "818\r\n3 1 0 2 6 8 5 4 7 9\r\n", "# by hand\n818.0 16\n4 2 1 3 7 9 6 5 8 10",
        "818 0.8 16 3 1 0 2 6 8 5 4 7 9", "{\"sequence\": [4,2,1,3,7,9,6,5,8,10]}"};
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        ASSERT_STATUS(0, verify(layouts[i], "--json"));
        ASSERT_PRINTED("valid=true, cost=818, start=16");
    }
    ck_assert_int_eq(verify(layouts[0], ""), 0);
    ASSERT_CONTAINS(out, "none was given, so the best start is used");
}

START_TEST(our_own_output_is_read_even_if_sorted) {
    EXPECT(0, "cp \"$SOURCE/configs/examples/orders.csv\" f; for format in --json --csv; do "
              "cdd solve f --h 0.3 $format | cdd verify f - --h 0.3 --json; done");
    ASSERT_FIELDS(PRINTED, EVERY_ROW, "valid,gap_pct", "true,0 true,0");
    EXPECT(0, "cdd solve f --h 0.3 --csv | sort -n | tr , ';' | cdd verify f - --h 0.3");
    ASSERT_CONTAINS(out, "is optimal");
    EXPECT(1, "cdd solve f --h 0.3 --json | cdd verify f - --h 0.4");
    ASSERT_CONTAINS(out, "false claim: the due date is 29, not 22");
}

START_TEST(faults_are_named) {
    static const char *const cases[][2] = {
        {"818 0 3 1 0 2 6 8 5 4 7 9", "false claim: the cost is 998, not 818"},
        {"818 0.6 16 3 1 0 2 6 8 5 4 7 9", "h=0.6 does not give the due date 92"},
        {"4 2 1 3 7 9 6 5 8 8", "repeated job 8\nWRONG     missing job 10"},
        {"4 2 1 3 7 9 6 5", "missing jobs 8, 10"},
        {"4 2 1 3 7 9 6 5 8 11", "unknown job 11"},
        {"818 -1 3 1 0 2 6 8 5 4 7 9", "the start -1 is negative"},
        {"0 9000000000000000000 3 1 0 2 6 8 5 4 7 9", "too far"},
        {"{\"sequence\": [1,2,3,4,5,6,7,8,9,10], \"status\": \"optimal\"}", "it is not optimal"},
        {"job,start\n1,0\n2,20\n3,27\n4,40\n5,53\n6,65\n7,77\n8,89\n9,92\n10,104",
         "job 3 runs from 26 to 39"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        ASSERT_STATUS(1, verify(cases[i][0], ""));
        ASSERT_CONTAINS(out, cases[i][1]);
    }
}

START_TEST(a_poor_start_is_valid_but_priced) {
    ck_assert_int_eq(verify("998 0 3 1 0 2 6 8 5 4 7 9", "--json"), 0);
    ck_assert_int_eq(json_out("saving"), 180);
    ck_assert_int_eq(json_out("best_start"), 16);
    ck_assert_int_eq(json_out("optimum"), 818);
}

START_TEST(what_is_no_solution_is_refused) {
    static const char *const cases[][2] = {
        {"", "s:1: empty"},
        {"1 2\n3 x", "s:2: \"x\" stands where a job should"},
        {"1 2 3 4 5 6 7 8 9 10 1 2 3 4", "14 numbers are too many"},
        {"{\"plan\": [1]}", "sequence: missing"},
        {"job,start\n1,x", "s:2: the start is \"x\""}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        ck_assert_int_eq(verify(cases[i][0], ""), 2);
        ASSERT_CONTAINS(err, cases[i][1]);
    }
}

START_TEST(an_honest_cost_gives_the_start) {
    put("f", "7 2 5\n3 4 1\n5 1 6\n4 3 3\n");
    /* At due date 30 the jobs 3, 1, 4, 2 end there from the starts 25, 18, 14 and 11. */
    const int64_t claims[][2] = {{22, 14}, {147, 0}, {37, 11}, {26, 18}, {82, 25}};
    for (size_t i = 0; i < COUNT_OF(claims); i++) {
        EXPECT(0, "echo %ld 2 0 3 1 | cdd verify f - --due-date 30 --json", claims[i][0]);
        ck_assert_int_eq(json_out("start"), claims[i][1]);
        ck_assert_int_eq(json_out("saving"), claims[i][0] - 22);
    }
    EXPECT(0, "echo 147 2 0 3 1 | cdd verify f - --due-date 30");
    ASSERT_CONTAINS(out, "the best start, 14, would save 125 and cost 22");
    /* 137 is the cost from start 1, which nobody would choose without saying so. */
    EXPECT(1, "echo 137 2 0 3 1 | cdd verify f - --due-date 30");
    EXPECT(1, "echo 147 14 2 0 3 1 | cdd verify f - --due-date 30");
}

START_TEST(without_idle_time_only_start_zero_is_valid) {
    ck_assert_int_eq(verify("3 1 0 2 6 8 5 4 7 9", "--no-idle --json"), 0);
    ck_assert_int_eq(json_out("cost"), 998);
    ck_assert_int_eq(json_out("optimum"), 998);
    ck_assert_int_eq(verify("818 16 3 1 0 2 6 8 5 4 7 9", "--no-idle"), 1);
    ASSERT_CONTAINS(out, "the start 16 is not allowed");
    ck_assert_int_eq(verify("818 3 1 0 2 6 8 5 4 7 9", "--no-idle"), 1);
    ASSERT_CONTAINS(out, "the cost 818 holds from start 16, but");
}

START_TEST(a_table_may_call_the_jobs_by_their_names) {
    put("f", "id,p,a,b\n101,7,2,5\nB,3,4,1\n103,5,1,6\n2,4,3,3\n");
    EXPECT(0, "printf 'id\\n103\\n101\\n2\\nB\\n' | cdd verify f - --due-date 15 --json");
    ck_assert_int_eq(json_out("cost"), 23);
    EXPECT_REFUSAL(":3: no job of the instance is named \"104\"",
                   "printf 'id\\n103\\n104\\n' | cdd verify f - --due-date 15");
}

SUITE(a_table_may_call_the_jobs_by_their_names, an_honest_cost_gives_the_start,
      without_idle_time_only_start_zero_is_valid, every_plain_layout_is_read,
      our_own_output_is_read_even_if_sorted, faults_are_named, a_poor_start_is_valid_but_priced,
      what_is_no_solution_is_refused)
