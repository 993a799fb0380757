#include "support/shell.h"

#include <jansson.h>

static void put_config(void) {
    put_json("c.json", "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10, 20]}],"
                       "'seeds': [1, 2], 'methods': [{'method': 'constructive'},"
                       "{'method': 'annealing', 'params': {'iterations': 100}}]}");
}

START_TEST(a_sweep_writes_the_whole_folder) {
    put_config();
    EXPECT(0, "cdd run c.json --out a/b");
    ASSERT_CONTAINS(out, "Table 1.");
    ASSERT_CONTAINS(out, "Table 2.");
    ASSERT_CONTAINS(out, "a/b");
    ASSERT_LACKS(err, "\r");
    EXPECT(
        0,
        "cd a/b; for t in table1 table2; do for x in csv json md tex; do test -s $t.$x || exit 1; "
        "done; done; cd plots; for c in deviation time fidelity; do test -s $c.dat && "
        "grep -q '</svg>' $c.svg && grep -q PNG $c.png && grep -q '%%PDF' $c.pdf || exit 1; done");
    EXPECT(0, "cd a/b/plots && rm time.svg && gnuplot time.gp && grep -q constructive time.svg");
    EXPECT(0, "find a -name '*.part'; wc -l < a/b/runs.jsonl");
    ck_assert_str_eq(out, "240\n");

    const char *runs = get("a/b/runs.csv");
    ASSERT_CONTAINS(runs, "instance,n,k,h,due_date,method,seed,cost,reference,deviation_pct,"
                          "lower_bound,status,time_s\nsch10,10,1,0.2,23,constructive,,");
    json_t *manifest = json_load_file("a/b/manifest.json", 0, NULL);
    const char *text;
    int version, k;
    ck_assert_int_eq(json_unpack(manifest, "{si ss ss ss ss ss s[{ss}] s{s[{s[i]}]}}",
                                 "format_version", &version, "version", &text, "commit", &text,
                                 "compiler", &text, "flags", &text, "cpu", &text, "instances",
                                 "hash", &text, "config", "instances", "k", &k),
                     0);
    json_decref(manifest);
}

START_TEST(cells_are_means_of_the_runs_beside_the_papers_figures) {
    put_config();
    EXPECT(0, "cdd run c.json --out r --no-charts");
    const char *table = get("r/table1.csv");
    ASSERT_CONTAINS(table, "method,n,h,deviation_pct,paper_pct,difference");
    ASSERT_CONTAINS(table, "\nconstructive,10,0.4,20.56");
    ASSERT_CONTAINS(table, ",17.9,2.66");
    EXPECT(0, "awk -F, '$6 == \"annealing\" { sum += 100 * ($8 - $9) / $9; runs++ } END { "
              "printf \"annealing,all,all,%%.6f,,,0\", sum / runs }' r/runs.csv");
    ASSERT_CONTAINS(table, out); /* no paper figure, since a parameter was changed */

    json_t *rows = json_load_file("r/table1.json", 0, NULL);
    ck_assert_uint_eq(json_array_size(rows), 30);
    ck_assert_double_eq(json_number_value(json_object_get(json_array_get(rows, 1), "paper_pct")),
                        17.9);
    json_decref(rows);
}

START_TEST(the_paper_is_not_set_beside_other_cases) {
    put_json("c.json", "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10, 11], 'k': [1]}],"
                       "'h': [0.2], 'methods': [{'method': 'constructive'}]}");
    EXPECT(0, "cdd run c.json --out r --no-charts");
    ASSERT_LACKS(out, "diff.");
    ASSERT_CONTAINS(get("r/table1.csv"), "constructive,11,0.2,0.000000,,,0");
}

START_TEST(results_do_not_depend_on_threads_or_neighbours) {
    put_config();
    EXPECT(0, "cdd run c.json --out one --jobs 1 --no-charts && cdd run c.json --out many --jobs 7 "
              "--no-charts");
    ck_assert(same_runs("one", "many"));
    put_json("d.json",
             "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [20], 'k': [4]}], 'h': [0.4],"
             "'seeds': [2], 'methods': [{'method': 'annealing', 'params': {'iterations': 100}}]}");
    EXPECT(0, "cdd run d.json --out alone --no-charts && "
              "grep -F \"$(sed -n '2s/,[^,]*$//p' alone/runs.csv)\" one/runs.csv");
}

START_TEST(report_rebuilds_the_same_files_from_the_record) {
    put_config();
    EXPECT(0,
           "cdd run c.json --out r --no-charts && mkdir s && cp r/manifest.json r/runs.jsonl s && "
           "cdd report s --no-charts && diff -r -x report.html r s");
}

START_TEST(a_stored_cost_is_never_taken_on_trust) {
    put_config();
    EXPECT(0, "cdd run c.json --out r --no-charts && sed -i '3s/\"cost\":/&1/' r/runs.jsonl");
    EXPECT(1, "cdd report r --no-charts");
    ASSERT_CONTAINS(err, "r/runs.jsonl:3: passing over a damaged line: the schedule costs");
    ASSERT_CONTAINS(out, "1 of");
}

START_TEST(without_gnuplot_the_tables_are_still_written) {
    put_config();
    EXPECT(0, "PATH=/nowhere \"$(command -v cdd)\" run c.json --out r && test -s r/table2.csv");
    ASSERT_CONTAINS(err, "gnuplot-nox");
}

START_TEST(a_failed_write_is_reported_and_spoils_nothing) {
    put_config();
    EXPECT_REFUSAL("c.json/r: cannot create the folder", "cdd run c.json --out c.json/r");
    EXPECT(0, "cdd run c.json --out r --no-charts && cp -r r kept");
    EXPECT_REFUSAL("cannot write: File too large",
                   "trap '' XFSZ; ulimit -f 1; cdd report r --no-charts");
    EXPECT(0, "diff -r kept r");
}

SUITE(a_sweep_writes_the_whole_folder, cells_are_means_of_the_runs_beside_the_papers_figures,
      the_paper_is_not_set_beside_other_cases, results_do_not_depend_on_threads_or_neighbours,
      report_rebuilds_the_same_files_from_the_record, a_stored_cost_is_never_taken_on_trust,
      without_gnuplot_the_tables_are_still_written, a_failed_write_is_reported_and_spoils_nothing)
