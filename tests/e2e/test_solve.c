#include "support/shell.h"

START_TEST(solve_prints_the_optimum_and_its_schedule) {
    EXPECT(0, "cdd generate --size 10 > sch10.txt; cdd solve sch10.txt --instance 1 --h 0.8");
    ASSERT_CONTAINS(out, "cost      818\nstatus    optimal");
    ASSERT_CONTAINS(out, "job  start  end  earliness  tardiness  penalty\n  4     16   29         "
                         "63          0      126\n");
    EXPECT(0, "cdd solve - --instance 1 --due-date 23 --json < sch10.txt");
    ASSERT_PRINTED("cost=1936, lower_bound=1936, n=10, status=optimal");
    EXPECT(0, "cdd solve sch10.txt --instance 1 --h 0.8 --csv");
    double penalties[10], sum = 0;
    read_numbers(PRINTED, EVERY_ROW, "penalty", penalties, 10);
    for (size_t j = 0; j < 10; j++)
        sum += penalties[j];
    ck_assert_double_eq(sum, 818);
}

START_TEST(a_heuristic_claims_no_bound_and_matches_the_sweep) {
    EXPECT(0, "cdd generate --size 50 --instance 2 | cdd solve - --h 0.4 --method annealing --seed "
              "5 --param iterations=99 --json");
    ASSERT_PRINTED("lower_bound=null, status=feasible");
    const int64_t cost = json_out("cost");
    put_json("c.json", "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [50], 'k': [2]}], "
                       "'h': [0.4], 'seeds': [5],"
                       "'methods': [{'method': 'annealing', 'params': {'iterations': 99}}]}");
    EXPECT(0, "cdd run c.json --out r" NO_REPORT);
    ck_assert_double_eq(number("r/runs.jsonl", EVERY_ROW, "cost"), (double)cost);
}

START_TEST(h_is_exact_and_names_reach_the_output) {
    put("f.csv", "job,p,a,b\nGear,60,1,1\nShaft,40,1,9\n");
    EXPECT(0, "cdd solve f.csv --h 0.29 --json");
    ck_assert_int_eq(json_out("due_date"), 29);
    ASSERT_PRINTED("sequence=2 1, names=Shaft Gear");
    EXPECT(0, "cdd solve f.csv --due-date 9000000000000000000 --json");
    ck_assert_int_eq(json_out("cost"), 40);
}

START_TEST(a_due_date_in_the_file_serves_unless_a_flag_overrides_it) {
    put("f", "# p d ew tw\n7 15 2 5\n3 15 4 1\n5 15 1 6\n4 15 3 3\n");
    EXPECT(0, "cdd solve f --json");
    ck_assert_int_eq(json_out("cost"), 23);
    ASSERT_PRINTED("no_idle=false, stopped_by=null");
    EXPECT(0, "cdd solve f --h 0.5 --json");
    ck_assert_int_eq(json_out("due_date"), 9);
    EXPECT(0, "cdd solve f --due-date 0 --json");
    ck_assert_int_eq(json_out("due_date"), 0);
    put("dated", "p,a,b,due\n7,2,5,2030-01-31\n3,4,1,2030-01-31\n");
    EXPECT(0, "cdd solve dated --due-date 7");
    EXPECT_REFUSAL("its due date, \"2030-01-31\", is not", "cdd solve dated");
}

START_TEST(the_text_says_what_was_assumed) {
    EXPECT(0, "echo 3 1 2 | cdd solve - --due-date 9 --no-idle");
    ASSERT_CONTAINS(out, "cost      6\n");
    ASSERT_CONTAINS(out, "start     0 (fixed: no idle time");
    ASSERT_CONTAINS(out, "columns   read as p, a, b");
    const char *with_assumptions = out;
    EXPECT(0, "printf 'p a b\\n3 1 2' | cdd solve - --due-date 9");
    ASSERT_ONLY_IN(with_assumptions, out, "read as");
    ASSERT_ONLY_IN(with_assumptions, out, "no idle");
}

START_TEST(verify_knows_the_job_column_by_the_names_that_solve_does) {
    put("f", "7 2 5\n3 4 1\n5 1 6\n4 3 3\n");
    const char *const tables[] = {"task_id,p\n2,5\n0,7\n3,4\n1,3\n",
                                  "order;Name;Job no\n1;C;3\n2;A;1\n3;D;4\n4;B;2\n",
                                  "id p\n3 5\n1 7\n4 4\n2 3\n", "name,my plan\njob\n3\n1\n4\n2\n"};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        put("s", tables[i]);
        EXPECT(0, "cdd verify f s --due-date 15 --json");
        ck_assert_int_eq(json_out("cost"), 23);
    }
    put("s", "order,task\n1,C\n2,A\n3,D\n4,B\n");
    EXPECT_REFUSAL("s:2: the job is \"C\"; give each job's number", "cdd verify f s --due-date 15");
}

/* SigCgt lists the signals that a process catches. Before it is cdd, it is a shell. */
static bool is_ready_for_ctrl_c(pid_t process) {
    const char *status = get(formatted("/proc/%d/status", (int)process));
    const char *caught = strstr(status, "SigCgt:");
    const unsigned long long wanted = 1U << (SIGINT - 1) | 1U << (SIGTERM - 1);
    return strstr(status, "Name:\tcdd\n") && caught &&
           (strtoull(caught + strlen("SigCgt:"), NULL, 16) & wanted) == wanted;
}

START_TEST(limits_and_ctrl_c_leave_a_schedule_and_a_bound) {
    put_hard_instance();
    EXPECT(0, "cdd solve hard.txt --h 0.3 --memory-limit 1 --json");
    ASSERT_PRINTED("stopped_by=memory, status=feasible");
    EXPECT(0, "cdd solve hard.txt --h 0.3 --time-limit 0.2 --json");
    ASSERT_PRINTED("stopped_by=time, status=feasible");
    ck_assert(json_out("lower_bound") > 0 && json_out("lower_bound") < json_out("cost"));
    const pid_t solver = start_job("cdd solve hard.txt --h 0.3 --json");
    WAIT_UNTIL(is_ready_for_ctrl_c(solver));
    kill(solver, SIGINT);
    ASSERT_STATUS(-SIGINT, finish_job());
    ASSERT_PRINTED("stopped_by=interrupt");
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

START_TEST(the_limits_hold_under_a_memory_cap) {
    const char *cap = can_cap_memory() ? "ulimit -v 100000; " : "";
    EXPECT_REFUSAL("limit of 256 MB", "truncate -s 257M big; %s cdd solve big --h 1", cap);
    EXPECT_REFUSAL("must be from 1 to 1000000",
                   "printf '999999999\\n1 1 1\\n' > f; %s cdd solve f --h 1", cap);
    EXPECT_REFUSAL("f:1000001: more than 1000000 jobs",
                   "yes 1 1 1 | head -n 1000001 > f; %s cdd solve f --h 1", cap);
}

/* A reader that rescanned the rest of the file for each line would take hours here. */
START_TEST(a_million_comment_lines_are_passed_over) {
    EXPECT(0, "(yes '#X,\"' | head -n 1000000; echo 3 1 2) | cdd solve - --due-date 0 --json");
    ck_assert_int_eq(json_out("cost"), 6);
}

SUITE(a_million_comment_lines_are_passed_over, solve_prints_the_optimum_and_its_schedule,
      a_heuristic_claims_no_bound_and_matches_the_sweep, h_is_exact_and_names_reach_the_output,
      limits_and_ctrl_c_leave_a_schedule_and_a_bound, bad_requests_are_refused,
      a_due_date_in_the_file_serves_unless_a_flag_overrides_it, the_text_says_what_was_assumed,
      verify_knows_the_job_column_by_the_names_that_solve_does, the_limits_hold_under_a_memory_cap)
