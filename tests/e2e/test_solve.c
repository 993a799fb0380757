#include "support/shell.h"

START_TEST(solve_prints_the_optimum_and_its_schedule) {
    EXPECT(0, "cdd generate --size 10 > sch10.txt; cdd solve sch10.txt --instance 1 --h 0.8");
    ASSERT_CONTAINS(out, "cost      818\nstatus    optimal");
    ASSERT_CONTAINS(out, "job  start  end  earliness  tardiness  penalty\n  4     16   29         "
                         "63          0      126\n");
    EXPECT(0, "cdd solve - --instance 1 --due-date 23 --json < sch10.txt");
    ck_assert_int_eq(json_out("cost"), 1936);
    ck_assert_int_eq(json_out("lower_bound"), 1936);
    ck_assert_int_eq(json_out("n"), 10);
    ASSERT_CONTAINS(out, "\"status\": \"optimal\"");
    EXPECT(0, "cdd solve sch10.txt --instance 1 --h 0.8 --csv | awk -F, '{ sum += $6 } END { print "
              "sum }'");
    ck_assert_str_eq(out, "818\n");
}

START_TEST(a_heuristic_claims_no_bound_and_matches_the_sweep) {
    EXPECT(0, "cdd generate --size 50 --instance 2 | cdd solve - --h 0.4 --method annealing --seed "
              "5 --param iterations=99 --json");
    ASSERT_CONTAINS(out, "\"lower_bound\": null");
    ASSERT_CONTAINS(out, "\"status\": \"feasible\"");
    const int64_t cost = json_out("cost");
    put_json("c.json", "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [50], 'k': [2]}], "
                       "'h': [0.4], 'seeds': [5],"
                       "'methods': [{'method': 'annealing', 'params': {'iterations': 99}}]}");
    EXPECT(0, "cdd run c.json --out r --no-charts > /dev/null && cat r/runs.jsonl");
    ck_assert_int_eq(json_out("cost"), cost);
}

START_TEST(h_is_exact_and_names_reach_the_output) {
    put("f.csv", "job,p,a,b\nGear,60,1,1\nShaft,40,1,9\n");
    EXPECT(0, "cdd solve f.csv --h 0.29 --json");
    ck_assert_int_eq(json_out("due_date"), 29);
    ASSERT_CONTAINS(out, "\"sequence\": [2, 1], \"names\": [\"Shaft\", \"Gear\"]");
    EXPECT(0, "cdd solve f.csv --due-date 9000000000000000000 --json");
    ck_assert_int_eq(json_out("cost"), 40);
}

START_TEST(limits_and_ctrl_c_leave_a_schedule_and_a_bound) {
    put_hard_instance();
    EXPECT(0, "cdd solve hard.txt --h 0.3 --memory-limit 1 --json");
    ASSERT_CONTAINS(out, "\"status\": \"feasible\"");
    EXPECT(0, "cdd solve hard.txt --h 0.3 --time-limit 0.2 --json");
    ASSERT_CONTAINS(out, "\"status\": \"feasible\"");
    ck_assert(json_out("lower_bound") > 0 && json_out("lower_bound") < json_out("cost"));
    /* The signal is sent once the program is ready for it: SigCgt lists those that it catches. */
    EXPECT(
        130,
        "cdd solve hard.txt --h 0.3 --json & until [ \"$(cat /proc/$!/comm)\" = cdd ] && "
        "grep -q 'SigCgt.*4..[23]$' /proc/$!/status; do sleep 0.01; done; kill -INT $!; wait $!");
    put("best.json", out);
    EXPECT(0, "cdd verify hard.txt best.json --h 0.3 --time-limit 0.01");
    ASSERT_CONTAINS(out, "gap       at most");
}

START_TEST(bad_requests_are_refused) {
    EXPECT_REFUSAL("holds 10 instances; choose one with --instance",
                   "cdd generate --size 5 > f; cdd solve f --h 0.2");
    EXPECT_REFUSAL("no instance 11; the file holds 10", "cdd solve f --h 0.2 --instance 11");
    EXPECT_REFUSAL("either --h or --due-date", "cdd solve f --instance 1");
    EXPECT_REFUSAL("either --h or --due-date", "cdd solve f --instance 1 --h 1 --due-date 1");
    EXPECT_REFUSAL("--h must be a decimal", "cdd solve f --instance 1 --h -0.2");
    EXPECT_REFUSAL("did you mean \"fast\"?", "cdd solve f --h 1 --method fats");
    EXPECT_REFUSAL("did you mean \"steps\"?", "cdd solve f --h 1 --method fast --param step=1");
    EXPECT_REFUSAL("NAME=NUMBER", "cdd solve f --h 1 --param vector_bits");
    EXPECT_REFUSAL("not both", "cdd solve f --h 1 --json --csv");
    EXPECT_REFUSAL("Is a directory", "cdd solve . --h 1");
}

/* ASan reserves terabytes of address space, so its build runs these without the cap. */
#ifdef __SANITIZE_ADDRESS__
#define CAP ""
#else
#define CAP "ulimit -v 100000; "
#endif

START_TEST(the_limits_hold_under_a_memory_cap) {
    EXPECT_REFUSAL("limit of 256 MB", "truncate -s 257M big; " CAP "cdd solve big --h 1");
    EXPECT_REFUSAL("must be from 1 to 1000000",
                   "printf '999999999\\n1 1 1\\n' > f; " CAP "cdd solve f --h 1");
    EXPECT_REFUSAL("f:1000001: more than 1000000 jobs",
                   "yes 1 1 1 | head -n 1000001 > f; " CAP "cdd solve f --h 1");
}

/* A reader that rescanned the rest of the file for each line would take hours here. */
START_TEST(a_million_comment_lines_are_passed_over) {
    EXPECT(0, "(yes '#X,\"' | head -n 1000000; echo 3 1 2) | cdd solve - --due-date 0 --json");
    ck_assert_int_eq(json_out("cost"), 6);
}

SUITE(a_million_comment_lines_are_passed_over, solve_prints_the_optimum_and_its_schedule,
      a_heuristic_claims_no_bound_and_matches_the_sweep, h_is_exact_and_names_reach_the_output,
      limits_and_ctrl_c_leave_a_schedule_and_a_bound, bad_requests_are_refused,
      the_limits_hold_under_a_memory_cap)
