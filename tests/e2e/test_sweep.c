#include "base/files.h"
#include "support/shell.h"

#include <jansson.h>

#define DIFFERENCE "diff."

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
    ASSERT_LACKS_UNWITNESSED(err, "\r"); /* progress is redrawn on a terminal only */
    ASSERT_IN_EACH("a/b/table1.csv a/b/table1.json a/b/table1.md a/b/table1.tex "
                   "a/b/table2.csv a/b/table2.json a/b/table2.md a/b/table2.tex",
                   "constructive");
    const char *const charts[] = {"a/b/plots/deviation", "a/b/plots/time", "a/b/plots/fidelity"};
    for (size_t i = 0; i < COUNT_OF(charts); i++) {
        ck_assert_uint_gt(line_count(formatted("%s.dat", charts[i])), 0);
        ASSERT_IN_EACH(formatted("%s.svg", charts[i]), "</svg>");
        ASSERT_IN_EACH(formatted("%s.png", charts[i]), "PNG");
        ASSERT_IN_EACH(formatted("%s.pdf", charts[i]), "%PDF");
    }
    EXPECT(0, "cd a/b/plots && rm time.svg && gnuplot time.gp");
    ASSERT_CONTAINS(get("a/b/plots/time.svg"), "constructive");
    EXPECT(0, "find a -name '*" DRAFT_SUFFIX "'");
    ck_assert_str_eq(out, "");
    ASSERT_COUNT("a/b/runs.jsonl", EVERY_ROW, 240);

    /* Scripts rely on the order of the columns and of the rows. */
    ASSERT_CONTAINS(get("a/b/runs.csv"),
                    "instance,n,k,h,due_date,method,seed,cost,reference,deviation_pct,"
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
    ASSERT_CONTAINS(out, DIFFERENCE);
    ck_assert_str_eq(field_names("r/table1.csv"),
                     "method,n,h,deviation_pct,paper_pct,difference,failed");
    for (const char *const *path = matching("r/table1.csv r/table1.json"); *path; path++) {
        ASSERT_COUNT(*path, EVERY_ROW, 30);
        ASSERT_ROW(*path, "method=constructive, n=10, h=0.4",
                   "deviation_pct=20.569883, paper_pct=17.9, difference=2.669883");
    }
    /* There is no paper figure, since a parameter was changed. */
    ASSERT_ROW("r/table1.csv", "method=annealing, n=all, h=all",
               formatted("deviation_pct=%.6f, paper_pct=, difference=, failed=0",
                         mean_deviation_pct("r/runs.csv", "method=annealing")));
}

START_TEST(the_paper_is_not_set_beside_other_cases) {
    put_json("c.json", "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10, 11], 'k': [1]}],"
                       "'h': [0.2], 'methods': [{'method': 'constructive'}]}");
    EXPECT(0, "cdd run c.json --out r --no-charts");
    ASSERT_LACKS(out, DIFFERENCE);
    ASSERT_ROW("r/table1.csv", EVERY_ROW, "paper_pct=, difference=");
    ASSERT_ROW("r/table1.csv", "n=11, h=0.2", "deviation_pct=0.000000, failed=0");
}

START_TEST(results_do_not_depend_on_threads_or_neighbours) {
    put_config();
    EXPECT(0, "cdd run c.json --out one --jobs 1 --no-charts && cdd run c.json --out many --jobs 7 "
              "--no-charts");
    ck_assert(same_runs("one", "many"));
    put_json("d.json",
             "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [20], 'k': [4]}], 'h': [0.4],"
             "'seeds': [2], 'methods': [{'method': 'annealing', 'params': {'iterations': 100}}]}");
    EXPECT(0, "cdd run d.json --out alone --no-charts");
    const char *names =
        "instance,n,k,h,due_date,method,seed,cost,reference,deviation_pct,lower_bound,status";
    ASSERT_FIELDS("one/runs.csv", "method=annealing, n=20, k=4, h=0.4, seed=2", names,
                  fields("alone/runs.csv", EVERY_ROW, names));
}

START_TEST(report_rebuilds_the_same_files_from_the_record) {
    put_config();
    EXPECT(0,
           "cdd run c.json --out r --no-charts && mkdir s && cp r/manifest.json r/runs.jsonl s && "
           "cdd report s --no-charts && diff -r -x report.html r s");
}

START_TEST(a_stored_cost_is_never_taken_on_trust) {
    put_config();
    /* On one thread, the third line is always the same run. */
    EXPECT(0, "cdd run c.json --out r --jobs 1" NO_REPORT
              " && sed -i '3s/\"cost\":/&1/' r/runs.jsonl");
    EXPECT(1, "cdd report r --no-charts");
    ASSERT_CONTAINS(err, "r/runs.jsonl:3: passing over a damaged line: the schedule costs");
    ASSERT_CONTAINS(out, "1 of 160");
    ASSERT_COUNT("r/runs.csv", "status=feasible", 239);
}

START_TEST(without_gnuplot_the_tables_are_still_written) {
    put_config();
    EXPECT(0, "PATH=/nowhere \"$CDD\" run c.json --out r && test -s r/table2.csv");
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
