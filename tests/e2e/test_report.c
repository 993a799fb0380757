#include "support/shell.h"

#include <math.h>
START_TEST(the_page_answers_first_and_needs_no_other_file) {
    put_json("c.json",
             "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [20]}], 'seeds': [1, 2, 3],"
             "'methods': [{'method': 'constructive'}, {'method': 'annealing'}]}");
    EXPECT(0, "cdd run c.json --out r");
    const char *page = page_text("r/report.html");
    ck_assert_str_eq(
        files_where("r/plots/*.pdf", "%PDF", true),
        "r/plots/boxes.pdf r/plots/convergence.pdf r/plots/deviation.pdf r/plots/fidelity.pdf "
        "r/plots/gap.pdf r/plots/profile.pdf r/plots/time.pdf r/plots/tradeoff.pdf ");
    ck_assert_uint_eq(occurrences(page, "src=\"data:image/svg"), 8);
    ck_assert_uint_eq(occurrences(page, "src="), 8);
    ASSERT_IN_ORDER(page, "<b>annealing</b> ranks 1 of 2", "Better than constructive.",
                    "95 % interval", "Table 1.", "Table 3.", "<img", "p (Holm)",
                    "sch20 k=", "cdd run c.json --out");
    ASSERT_LACKS_UNWITNESSED(page, "http:");
    ASSERT_LACKS_UNWITNESSED(page, "https:");
    ASSERT_LACKS_UNWITNESSED(page, "<script");
    EXPECT(0, "sed -n 's/.*base64,\\([^\"]*\\).*/\\1/p' r/report.html | head -1 | base64 -d | cmp "
              "- r/plots/profile.svg");
    /* The page and the charts give annealing the same colour. */
    ASSERT_CONTAINS(get("r/report.html"), "colour:#009e73\">annealing");
    EXPECT(0, "grep -q '\"annealing\"; .* = 0x009E73' r/plots/sweep.gp");
    ASSERT_CONTAINS(get("r/table3.tex"), "\\toprule");
    ASSERT_CONTAINS(get("r/table3.tex"), " & \\textbf{0.");
}

/* A PDF holds its date, so only its ends are checked. */
START_TEST(each_picture_is_what_its_script_draws_alone) {
    put_json("c.json", "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10], 'k': [1]}],"
                       "'methods': [{'method': 'fast', 'label': 'cdd: the picture ends here'}]}");
    EXPECT(
        0,
        "cdd run c.json --out r && cp -r r/plots alone && cd alone && rm gap.png gap.pdf "
        "gap.svg && for f in png pdf svg; do gnuplot -d -e \"format = '$f'\" gap.gp; done && "
        "cmp gap.png ../r/plots/gap.png && cmp gap.svg ../r/plots/gap.svg && "
        "cd ../r/plots && head -1 gap.pdf | grep -q ^%%PDF && tail -1 gap.pdf | grep -qx %%%%EOF");
}

/* SciPy 1.10 gives the same mean, statistic and p from runs.csv, on the 70 instances' means. */
START_TEST(pairs_are_counted_by_case_and_tested_by_instance) {
    put_json("c.json", "{'instances': [{'suite': 'biskup-feldmann'}], 'methods': [{'method': "
                       "'constructive'}, {'method': 'improvement'}]}");
    EXPECT(0, "cdd run c.json --out r --no-charts");
    ASSERT_ROW(
        "r/pairwise.csv", "method_a=constructive, method_b=improvement",
        "wins=117, ties=5, losses=158, cases_left_out=0, instances=70, mean_difference=-5.177469, "
        "wilcoxon_w=252.0, p_value=2.36132e-10, p_holm=2.36132e-10, seed_spread_a=, "
        "seed_spread_b=, finding=A is better");
    ck_assert_double_eq_tol(number("r/pairwise.csv", EVERY_ROW, "ci_low"), -6.35, 0.05);
    ASSERT_ROW("r/table3.csv", "method=published bound, n=all, h=all",
               "gap_pct=2.288813, optimal_pct=18.93, optimal_runs=53, runs=280, failed=0");
}

START_TEST(with_too_few_instances_there_is_no_p_value) {
    put_json("c.json", "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [30], 'k': [1, 2, 3, "
                       "4, 5]}], 'seeds': [1, 2],"
                       "'methods': [{'method': 'constructive'}, {'method': 'annealing', 'params': "
                       "{'iterations': 99}}]}");
    EXPECT(0, "cdd run c.json --out r --no-charts");
    ASSERT_CONTAINS(out, "The optimum is proven for 0 of 20 cases");
    ASSERT_ROW("r/pairwise.json", EVERY_ROW,
               "p_value=null, p_holm=null, finding=too few instances");
    ASSERT_CONTAINS(get("r/pairwise.md"), "too few instances");
    /* With two seeds, a case's standard deviation is their distance over the root of 2. */
    double first[20], second[20], spread = 0;
    read_numbers("r/runs.csv", "seed=1", "deviation_pct", first, 20);
    read_numbers("r/runs.csv", "seed=2", "deviation_pct", second, 20);
    for (size_t i = 0; i < 20; i++)
        spread += fabs(first[i] - second[i]) / sqrt(2) / 20;
    ck_assert_double_eq_tol(number("r/ranking.csv", "method=annealing", "seed_spread"), spread,
                            2e-6);
}

START_TEST(odd_sweeps_still_get_a_whole_report) {
    put("zero.txt", "5 1 1\n");
    put("two.txt", "1 0 9\n9 9 0\n");
    const char *const configs[] = {
        "{'instances': [{'file': 'zero.txt', 'due_date': 7}], 'methods': [{'method': 'exact', "
        "'gap_only': true}]}",
        "{'instances': [{'file': 'two.txt', 'due_date': 1}, {'file': 'zero.txt'}], 'h': [0, 2],"
        "'methods': [{'method': 'fast'}, {'label': 'x', 'command': ['seq', '{n}', '-1', '1']}]}"};
    for (size_t i = 0; i < COUNT_OF(configs); i++) {
        put_json("c.json", configs[i]);
        EXPECT(0, "cdd run c.json --out r && test -s r/plots/profile.svg");
        EXPECT(1, "grep -iw 'nan\\|inf' r/*.csv r/*.json r/*.md r/*.tex r/plots/*.svg");
    }
    ASSERT_CONTAINS(get("r/table1.md"), "Left out: 1 result above a best cost of 0");
    put_json(
        "c.json",
        "{'instances': [{'file': 'zero.txt'}], 'methods': [{'label': 'x', 'command': ['false']}]}");
    EXPECT(1, "cdd run c.json --out r");
    ASSERT_CONTAINS(get("r/report.html"), "has no result to measure");
    ASSERT_MISSING("r/plots/profile.svg");
}

START_TEST(a_gantt_chart_shows_each_role_at_any_size) {
    put("f", "job,p,a,b\nGear,2,1,9\nShaft,9,1,8\nCap,4,1,1\n");
    EXPECT(0, "cdd solve f --due-date 5 --gantt g.svg --json");
    ck_assert_int_eq(json_out("cost"), 3 + 48 + 10);
    const char *const texts[] = {">Shaft<", ">48<",       ">early<",          ">straddling<",
                                 ">tardy<", ">due date<", "cost 61 (optimal)"};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        ASSERT_CONTAINS(get("g.svg"), texts[i]);
    const int sizes[] = {1, 51, 1000, 20000};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        EXPECT(0, "cdd generate --size %d --instance 1 | cdd solve - --h 0.4 --gantt g.svg",
               sizes[i]);
        ASSERT_CONTAINS(get("g.svg"), formatted(" %d job", sizes[i]));
        ck_assert_uint_lt(strlen(get("g.svg")), 2000000);
    }
    EXPECT(0, "cdd solve f --due-date 9000000000000000000 --gantt g.pdf && cdd solve f --h 0 "
              "--gantt '<g.png' && grep -q PNG '<g.png'");
    EXPECT_REFUSAL("must end in .svg", "cdd solve f --h 1 --gantt g.gif");
    EXPECT_REFUSAL("none/g.svg: cannot write", "cdd solve f --h 1 --gantt none/g.svg");
    EXPECT_REFUSAL("gnuplot-nox", "PATH=/nowhere \"$CDD\" solve f --h 1 --gantt g.svg");
}

SUITE(each_picture_is_what_its_script_draws_alone, the_page_answers_first_and_needs_no_other_file,
      pairs_are_counted_by_case_and_tested_by_instance, with_too_few_instances_there_is_no_p_value,
      odd_sweeps_still_get_a_whole_report, a_gantt_chart_shows_each_role_at_any_size)
