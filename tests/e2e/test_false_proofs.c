/* No command passes on a false proof: one that an earlier cdd stored, or one in the table of
 * optima. fixtures/false-proof is the work of commit 377ac93. */
#include "support/shell.h"

#define EXACT_AT_1 "method=exact, h=1, due_date=9330000000"
#define OUTCOME "cost,reference,deviation_pct,lower_bound,status"
#define TRUE_PROOF "53780000000,53780000000,0.000000,53780000000,optimal"
#define REFUTATION "has a valid schedule that costs 53780000000"

static void copy_fixture(void) {
    EXPECT(0, "cp -r \"$SOURCE\"/tests/fixtures/false-proof/. . && "
              "cp \"$SOURCE\"/tests/fixtures/false-optimum.txt long.txt && "
              "cp results/runs.csv baseline.csv");
    ASSERT_FIELDS("baseline.csv", EXACT_AT_1, OUTCOME,
                  "53860000000,53860000000,0.000000,53860000000,optimal");
}

START_TEST(long_jobs_with_much_idle_time_get_their_optimum) {
    copy_fixture();
    const char *const methods[] = {"exact", "fast"};
    for (size_t m = 0; m < COUNT_OF(methods); m++) {
        EXPECT(0, "cdd solve long.txt --h 1 --json --method %s", methods[m]);
        ck_assert_int_eq(json_out("cost"), 53780000000);
        ck_assert_int_eq(json_out("lower_bound"), 53780000000);
    }
}

static void assert_withdrawn(const char *path) {
    ASSERT_CONTAINS(err, REFUTATION);
    ASSERT_FIELDS(path, EXACT_AT_1, OUTCOME,
                  "53860000000,53860000000,0.000000,53780000000,feasible");
    ASSERT_FIELDS(path, "method=exact, h=0.98, due_date=9143400000", OUTCOME, TRUE_PROOF);
    ASSERT_FIELDS(path, "method=claims", OUTCOME, "53800000000,53860000000,-0.111400,,claimed");
}

START_TEST(a_stored_false_proof_is_withdrawn_until_it_is_done_again) {
    copy_fixture();
    EXPECT(1, "cdd merge results --out merged --no-charts");
    assert_withdrawn("merged/runs.csv");
    EXPECT(1, "cdd report merged --no-charts");
    assert_withdrawn("merged/runs.csv");
    EXPECT(1, "cdd report results --no-charts");
    assert_withdrawn("results/runs.csv");
    EXPECT(0, "cmp results/runs.jsonl \"$SOURCE\"/tests/fixtures/false-proof/results/runs.jsonl");
    EXPECT(1, "cdd compare merged/runs.csv results");
    ASSERT_CONTAINS(err, REFUTATION);

    EXPECT(0, "cdd run config.json --out results --no-charts && cdd report results --no-charts");
    ASSERT_FIELDS("results/runs.csv", EXACT_AT_1, OUTCOME, TRUE_PROOF);
}

START_TEST(a_baseline_with_a_false_proof_fails_the_gate) {
    copy_fixture();
    EXPECT(0, "cdd run config.json --out new --no-charts; sed -i /claims/d baseline.csv");
    const char *const pairs[] = {"baseline.csv new", "baseline.csv new/runs.csv",
                                 "new/runs.csv baseline.csv --tolerance 1"};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        EXPECT(1, "cdd compare %s", pairs[i]);
        ASSERT_CONTAINS(err, "in baseline.csv has the lower bound 53860000000");
    }
    EXPECT(0, "cdd compare new/runs.csv new");
}

START_TEST(a_sound_proof_of_an_earlier_cdd_stands) {
    copy_fixture();
    EXPECT(0, "cdd run config.json --out new --no-charts && cp new/runs.csv before.csv");
    ck_assert(has_field("new/manifest.json", "proof_revision"));
    EXPECT(0, "sed -i /proof_revision/d new/manifest.json");
    EXPECT(0, "cdd report new --no-charts && cmp before.csv new/runs.csv");
    ck_assert_str_eq(err, "");
}

/* More than a short search can prove of hard.txt, and less than any cost that it finds. */
#define HIGH_BOUND "393823000000000000"

static void report_with_high_bound(const char *no_idle) {
    put_json("c.json", formatted("{'instances': [{'file': 'hard.txt'}], 'h': [0.3], 'no_idle': %s,"
                                 "'methods': [{'method': 'fast', 'params': {'steps': 0}}]}",
                                 no_idle));
    EXPECT(0, "cdd run c.json --out r --fresh" NO_REPORT " && "
              "sed -i 's/\"lower_bound\":[0-9]*/\"lower_bound\":" HIGH_BOUND "/' r/runs.jsonl && "
              "cdd report r --no-charts");
    ASSERT_ROW("r/runs.csv", EVERY_ROW, "lower_bound=" HIGH_BOUND ", status=feasible");
    EXPECT(0, "sed -i /proof_revision/d r/manifest.json && cdd report r --no-charts");
}

START_TEST(an_earlier_bound_is_lowered_only_if_it_could_be_false_and_is_not_confirmed) {
    EXPECT(0,
           "awk 'BEGIN { for (j = 1; j <= 150; j++) { p = (j * j * j * 7919 + j) %% 99991 + 100000;"
           "w = int((p + 100000) / 3); print p * 4999 + j, w, w } }' > hard.txt");
    report_with_high_bound("true");
    ASSERT_ROW("r/runs.csv", EVERY_ROW, "lower_bound=" HIGH_BOUND ", status=feasible");
    report_with_high_bound("false");
    ck_assert_int_lt(strtoll(fields("r/runs.csv", EVERY_ROW, "lower_bound"), NULL, 10),
                     strtoll(HIGH_BOUND, NULL, 10));
    ASSERT_CONTAINS(err, "1 stored bound is lowered");
}

/* In this copy of the program, two jobs have changed places in the first schedule on record. */
START_TEST(a_cost_below_the_table_of_optima_is_an_error_in_every_command) {
    EXPECT(0,
           "LC_ALL=C sed 's/10,1,0.2,23,1936,0,4 2 7/10,1,0.2,23,1936,0,7 2 4/' \"$CDD\" > wrong;"
           "chmod +x wrong; cdd generate --size 10 --instance 1 > jobs.txt; mkdir ana;"
           "echo 4 2 7 3 6 9 5 8 1 10 > ana/n10k1h2.txt");
    put_json("c.json", "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10], 'k': [1]}],"
                       "'h': [0.2], 'methods': [{'method': 'exact'}]}");
    const char *const commands[] = {"solve jobs.txt --h 0.2",
                                    "verify jobs.txt ana/n10k1h2.txt --h 0.2",
                                    "try c.json",
                                    "grade ana --out g --no-charts",
                                    "run c.json --out r --no-charts",
                                    "report r --no-charts",
                                    "merge r --out m --no-charts",
                                    "compare r/runs.csv r",
                                    "compare r/runs.csv r/runs.csv"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        EXPECT(1, "checked ./wrong %s", commands[i]);
        ASSERT_CONTAINS(err, "the benchmark's table of optima has the lower bound");
        ASSERT_CONTAINS(err, "has a valid schedule that costs 1936");
        EXPECT(0, "cdd %s", commands[i]);
    }
}

SUITE(long_jobs_with_much_idle_time_get_their_optimum,
      a_stored_false_proof_is_withdrawn_until_it_is_done_again,
      a_baseline_with_a_false_proof_fails_the_gate, a_sound_proof_of_an_earlier_cdd_stands,
      an_earlier_bound_is_lowered_only_if_it_could_be_false_and_is_not_confirmed,
      a_cost_below_the_table_of_optima_is_an_error_in_every_command)
