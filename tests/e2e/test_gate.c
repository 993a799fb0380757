#include "support/shell.h"

static void sweep(const char *folder, const char *sizes, int iterations) {
    put_json("c.json",
             formatted("{'instances': [{'suite': 'biskup-feldmann', 'sizes': [%s], 'k': [1, 2]}],"
                       "'h': [0.4], 'seeds': [1, 2], 'methods': [{'method': 'annealing',"
                       "'params': {'iterations': %d}}]}",
                       sizes, iterations));
    EXPECT(0, "cdd run c.json --out %s --no-charts", folder);
}

START_TEST(a_weakened_method_turns_the_gate_red) {
    sweep("strong", "50", 2000);
    sweep("weak", "50", 10);
    EXPECT(0, "cdd compare strong/runs.csv strong");
    ASSERT_CONTAINS(out, "PASS: 4 runs in 1 cell;");
    EXPECT(1, "cdd compare strong/runs.csv weak");
    ASSERT_CONTAINS(out, "WORSE annealing n=50 h=0.4");
    ASSERT_CONTAINS(out, "    sch50 k=");
    ASSERT_CONTAINS(err, "copy the sweep's runs.csv over the baseline");
    EXPECT(1, "cdd compare strong/runs.csv weak/runs.csv");
    EXPECT(0, "cdd compare strong/runs.csv weak --tolerance 50");
    EXPECT(0, "cdd compare weak/runs.csv strong");
    ASSERT_CONTAINS(out, "improved annealing n=50 h=0.4");
}

/* Here each sweep is its own reference, so the deviations in its files show no loss. */
START_TEST(the_gate_also_sees_a_loss_where_no_bound_is_published) {
    sweep("strong", "60", 2000);
    sweep("weak", "60", 0);
    EXPECT(1, "cdd compare strong/runs.csv weak");
    ASSERT_CONTAINS(out, "WORSE annealing n=60 h=0.4");
}

START_TEST(missing_runs_fail_and_extra_runs_and_times_do_not) {
    sweep("both", "10, 20", 50);
    sweep("one", "10", 50);
    EXPECT(1, "cdd compare both/runs.csv one");
    ASSERT_CONTAINS(out, "LOST  annealing n=20 h=0.4: 4 of 4");
    EXPECT(0, "sed '2,$s/[^,]*$/0.0\\r/' one/runs.csv > quick.csv && cdd compare quick.csv both");
}

START_TEST(fidelity_needs_all_28_cells_within_the_limit) {
    put_json(
        "p.json",
        "{'instances': [{'suite': 'biskup-feldmann'}], 'methods': [{'method': 'constructive'}]}");
    EXPECT(0, "cdd run p.json --out p --no-charts");
    EXPECT(0, "cdd compare p/runs.csv p --fidelity constructive=0.6");
    EXPECT(1, "cdd compare p/runs.csv p --fidelity constructive=0.5");
    sweep("few", "10", 50);
    EXPECT(1, "cdd compare few/runs.csv few --fidelity annealing=99");
    EXPECT_REFUSAL("no method labelled", "cdd compare few/runs.csv few --fidelity other=1");
}

START_TEST(fidelity_fails_where_the_report_shows_none) {
    static const char *const settings[][2] = {
        {"'gap_only': true", "FAIL: constructive is marked gap_only"},
        {"'time_limit_s': 60", "FAIL: constructive ran with a time limit"}};
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        put_json("p.json", formatted("{'instances': [{'suite': 'biskup-feldmann'}], 'methods': "
                                     "[{'method': 'constructive', %s}]}",
                                     settings[i][0]));
        EXPECT(0, "cdd run p.json --out p --no-charts --fresh");
        ASSERT_MISSING("p/fidelity.csv");
        EXPECT(1, "cdd compare p/runs.csv p --fidelity constructive=99");
        ASSERT_CONTAINS(out, settings[i][1]);
    }
}

START_TEST(a_baseline_survives_a_spreadsheet) {
    sweep("r", "10", 50);
    EXPECT(0, "tr ',.' ';,' < r/runs.csv | sed 's/;10;/;10,0;/; s/;0,4;/;0,40;/' > b.csv && cdd "
              "compare b.csv r");
    ASSERT_CONTAINS(out, "PASS: 4 runs");
}

START_TEST(a_bad_baseline_is_refused) {
    sweep("r", "10", 50);
    EXPECT_REFUSAL("b.csv:1: there is no column", ": > b.csv; cdd compare b.csv r");
    EXPECT_REFUSAL("no finished run", "head -1 r/runs.csv > b.csv; cdd compare b.csv r");
    EXPECT_REFUSAL("b.csv:3: k is \"x\"",
                   "sed '3s/,10,1,/,10,x,/' r/runs.csv > b.csv; cdd compare b.csv r");
    EXPECT_REFUSAL("the same run is on line", "sed 2p r/runs.csv > b.csv; cdd compare b.csv r");
    EXPECT_REFUSAL(
        "b.csv:2: deviation_pct is",
        "awk -F, -v OFS=, 'NR == 2 { $10 -= 1 } 1' r/runs.csv > b.csv; cdd compare b.csv r");
}

SUITE(a_weakened_method_turns_the_gate_red, the_gate_also_sees_a_loss_where_no_bound_is_published,
      missing_runs_fail_and_extra_runs_and_times_do_not,
      fidelity_needs_all_28_cells_within_the_limit, fidelity_fails_where_the_report_shows_none,
      a_baseline_survives_a_spreadsheet, a_bad_baseline_is_refused)
