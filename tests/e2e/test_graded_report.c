/* What the report and the gate make of claimed costs, partial coverage, cell means and the no-idle
 * rule. The optima of sch10 are 1936 and 818 for k=1, and 1042 and 615 for k=2, at h=0.2 and 0.8.
 */
#include "support/shell.h"

/* These cost 2153, 818, 1459 and 807. */
static void put_schedules(void) {
    put("ana.csv", "n,k,h,sequence,cost\n"
                   "10,1,0.2,6 2 7 3 4 9 5 8 1 10,2153\n"
                   "10,1,0.8,4 2 1 3 7 9 6 5 8 10,818\n"
                   "10,2,0.2,1 9 7 5 4 2 6 8 3 10,1459\n"
                   "10,2,0.8,3 5 2 4 7 1 9 6 8 10,807\n");
}

static void put_optimal_claims(void) {
    put("bo.csv", "n,k,h,cost\n10,1,0.2,1936\n10,1,0.8,818\n10,2,0.2,1042\n10,2,0.8,615\n");
}

#define PAGE page_text("r/report.html")
#define BOLD_ZERO "**0.00"

START_TEST(a_claim_is_marked_everywhere_and_never_the_best) {
    put_schedules();
    put_optimal_claims();
    EXPECT(0, "cdd grade ana.csv bo.csv --out r");
    ASSERT_CONTAINS(out, "0.000*");
    ASSERT_CONTAINS(out, "Rests on claimed figures");
    ASSERT_ROW("r/runs.csv", "method=bo, k=1, h=0.2",
               "seed=, cost=1936, reference=1936, deviation_pct=0.000000, lower_bound=, "
               "status=claimed, time_s=");
    ASSERT_ROW("r/table3.csv", "method=bo, n=all, h=all",
               "gap_pct=0.000000, optimal_pct=100.00, optimal_runs=4, runs=4, failed=0, "
               "claimed=true, cases_entered=4, cases=4");
    ASSERT_ROW("r/table2.csv", "method=bo, n=all",
               "deviation_pct=0.000000, mean_time_s=, paper_pct=, paper_time_s=, failed=0, "
               "claimed=true, cases_entered=4, cases=4");
    ASSERT_ROW("r/ranking.json", "method=bo", "mean_time_s=null, runs=4, failed=0, claimed=true");
    ASSERT_ROW("r/pairwise.csv", "method_a=ana, method_b=bo",
               "shared_cases=4, claimed_a=false, claimed_b=true");
    ASSERT_IN_EACH("r/table[123].md r/ranking.md", "0\\*");
    ASSERT_IN_EACH("r/pairwise.md", "bo\\*");
    ASSERT_IN_EACH("r/table[123].tex r/ranking.tex r/pairwise.tex", "textsuperscript{*}");
    ASSERT_CONTAINS(get("r/plots/profile.svg"), ">bo (claimed)<");
    ASSERT_MISSING("r/plots/time.svg");
    ASSERT_MISSING("r/plots/tradeoff.svg");
    const char *page = PAGE;
    ASSERT_CONTAINS(page, "<b>bo</b> ranks 1 of 2 and is, as claimed, on average");
    ASSERT_CONTAINS(page, "Idle time is allowed");
    ASSERT_CONTAINS(page, "cdd grade ana.csv bo.csv --out repeated");
    /* The same costs with their schedules are in bold, and are said to be recomputed. */
    put("cy.csv", "n,k,h,sequence\n10,1,0.2,4 2 7 3 6 9 5 8 1 10\n");
    put("di.csv", "n,k,h,sequence\n10,1,0.2,6 2 7 3 4 9 5 8 1 10\n");
    EXPECT(0, "cdd grade cy.csv di.csv --out checked --no-charts");
    ASSERT_IN_NONE(get("checked/table1.md"), "r/*.md", BOLD_ZERO);
    ASSERT_ONLY_IN(get("checked/report.html"), page, "Every cost in these tables was recomputed");
}

START_TEST(a_claim_is_no_reference_for_others) {
    put("jobs.txt", "1 5 1\n2 5 1\n3 5 1\n");
    put("bo.csv", "instance,k,h,cost\nshop,1,0.2,8\n");
    put_json(
        "c.json",
        "{'instances': [{'file': 'jobs.txt', 'name': 'shop'}], 'h': [0.2], 'methods': ["
        "{'label': 'bo', 'results': 'bo.csv'}, {'label': 'x', 'command': ['echo', '3 2 1']}]}");
    EXPECT(0, "cdd run c.json --out r --no-charts");
    ASSERT_FIELDS("r/runs.csv", EVERY_ROW, "method,cost,reference,deviation_pct,lower_bound,status",
                  "bo,8,11,-27.272727,,claimed x,11,11,0.000000,,feasible");
    ASSERT_CONTAINS(PAGE, "27.273&nbsp;%</b> below the best known cost");

    put_json("c.json",
             "{'instances': [{'file': 'jobs.txt', 'name': 'shop'}], 'h': [0.2], 'methods': ["
             "{'label': 'bo', 'results': 'bo.csv'}]}");
    EXPECT(0, "cdd run c.json --out r");
    ASSERT_ROW("r/runs.csv", "method=bo",
               "cost=8, reference=, deviation_pct=, lower_bound=, status=claimed");
    ASSERT_CONTAINS(get("r/table1.md"), "1 claimed result with no reference");
    EXPECT(0, "cdd compare r/runs.csv r");
    EXPECT(1, "sed s/,bo,,8,/,bo,,7,/ r/runs.csv > b.csv; cdd compare b.csv r");
    ASSERT_CONTAINS(out, "cost 7 (claimed) -> 8 (claimed)");
}

START_TEST(means_over_different_cases_are_not_ranked_together) {
    put_schedules();
    EXPECT(0, "sed -n '1p; 3p' ana.csv > cy.csv && sed -n '1p; 4p' ana.csv > di.csv && "
              "cdd grade cy.csv ana.csv di.csv --out r --no-charts");
    ASSERT_CONTAINS(out, "1 of 4");
    ASSERT_FIELDS("r/ranking.csv", EVERY_ROW,
                  "rank,method,runs,failed,claimed,cases_entered,cases,case_set",
                  "1,ana,4,0,false,4,4,1 ,cy,1,0,false,1,4,2 ,di,1,0,false,1,4,3");
    ASSERT_FIELDS("r/pairwise.csv", "method_a=cy",
                  "method_b,wins,ties,losses,cases_left_out,finding,shared_cases",
                  "ana,0,1,0,0,identical,1 di,0,0,0,0,no shared cases,0");
    ASSERT_CONTAINS(get("r/table3.md"), "| 0.000\u2021 |");
    ck_assert_str_eq(files_where("r/*.md", BOLD_ZERO, true), "");
    ASSERT_CONTAINS(drawn_chart("profile"), ">cy (1 of 4 cases)<");
    ASSERT_CONTAINS(drawn_chart("gap"), ">Ringed: ");
    ASSERT_CONTAINS(PAGE, "on the 1 of 4 cases that it entered");
}

START_TEST(cell_means_join_table_1_and_are_held_against_the_optima) {
    put("paper.csv", "n,h,deviation_pct\n10,0.2,0.35\n20,0.4,-2.50\n");
    put("rounded.csv", "n,h,deviation_pct\n20,0.4,-2\n");
    EXPECT(0, "cdd grade paper.csv rounded.csv --out r --no-charts");
    ASSERT_CONTAINS(out, "-2.50*!");
    ASSERT_CONTAINS(get("r/table1.md"), "-2.50 at n=20, h=0.4, where the optima give -1.63.");
    ASSERT_FIELDS("r/table1.csv", "n=20, h=0.4", "method,deviation_pct,claimed,below_optima",
                  "paper,-2.500000,true,true rounded,-2.000000,true,false");
    for (const char *const *path = matching("r/table[23].csv r/ranking.csv r/runs.csv"); *path;
         path++)
        ASSERT_COUNT(*path, "method=paper", 0);
    ASSERT_COUNT("r/pairwise.csv", EVERY_ROW, 0);
    ASSERT_CONTAINS(drawn_chart("deviation"), ">Crossed: ");
    ASSERT_CONTAINS(PAGE, "1 is below what the optima allow");
}

START_TEST(the_no_idle_rule_is_named_and_never_compared_with_the_other) {
    static const char config[] =
        "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10]}], 'no_idle': %s,"
        "'methods': [{'method': 'constructive'}, {'method': 'exact'}]}";
    put_json("c.json", formatted(config, "false"));
    EXPECT(0, "cdd run c.json --out false --no-charts");
    put_json("c.json", formatted(config, "true"));
    EXPECT(0, "cdd run c.json --out r");
    ASSERT_ROW("r/table1.csv", "method=exact, n=all, h=all",
               "deviation_pct=0.000000, paper_pct=, difference=, failed=0");
    ASSERT_IN_EACH("r/*.md r/*.tex r/report.html r/plots/*.svg", "No idle time");
    for (const char *const *path = matching("r/*.csv"); *path; path++)
        ASSERT_ROW(*path, EVERY_ROW, "no_idle=true");
    for (const char *const *path = matching("false/*.csv"); *path; path++)
        ck_assert_msg(!has_field(*path, "no_idle"), "%s", *path);
    const char *const literature[] = {"published bound", "Biskup", "Abensur"};
    for (size_t i = 0; i < COUNT_OF(literature); i++)
        ASSERT_IN_NONE(get("false/report.html"), "r/*.csv r/*.md r/plots/*.svg", literature[i]);
    EXPECT(
        0,
        "cdd compare r/runs.csv r && sed s/true/TRUE/ r/runs.csv > b.csv && cdd compare b.csv r");
    EXPECT_REFUSAL("cannot be compared", "cdd compare false/runs.csv r");
    EXPECT_REFUSAL("cannot be compared", "cdd compare r/runs.csv false");
    EXPECT_REFUSAL("cannot be compared", "cdd compare r/runs.csv false/runs.csv");
    EXPECT_REFUSAL("b.csv:3: no_idle differs",
                   "sed 3s/true/false/ r/runs.csv > b.csv; cdd compare b.csv r");
    EXPECT_REFUSAL("b.csv:2: no_idle is \"x\"",
                   "sed s/true/x/ r/runs.csv > b.csv; cdd compare b.csv r");
    EXPECT(1, "cdd compare r/runs.csv r --fidelity constructive=99");
    ASSERT_CONTAINS(out, "FAIL: constructive ran with no idle time");
    EXPECT(0, "cdd generate --size 10 --instance 1 | cdd solve - --h 0.8 --no-idle --gantt g.svg");
    ASSERT_CONTAINS(get("g.svg"), ", no idle time<");
}

START_TEST(a_class_gets_a_row_each_and_a_few_named_lines) {
    put_schedules();
    for (int entrant = 11; entrant <= 50; entrant++)
        put(formatted("s%d.csv", entrant), get("ana.csv"));
    EXPECT(0, "cdd grade s??.csv --out r --no-charts");
    ASSERT_ONLY_IN(get("r/table2.md"), out, "Table 2.");
    ASSERT_COUNT("r/pairwise.csv", EVERY_ROW, 40 * 39 / 2);
    const size_t rows = occurrences(PAGE, "\n<tr");
    ck_assert_msg(rows >= 40 && rows <= 260, "%zu rows", rows);
    ASSERT_CONTAINS(drawn_chart("profile"), ">34 others<");
    ASSERT_CONTAINS(PAGE, "The same costs as s12, s13, s14, s15 and 35 more.");
}

START_TEST(panels_fill_a_chart_that_a_long_label_has_widened) {
    put_optimal_claims();
    EXPECT(0,
           "cdd grade bo.csv --out r --no-charts && cd r/plots && echo \"remarks[1] = '$(seq -s' ' "
           "60)'\" >> "
           "sweep.gp &&"
           "gnuplot gap.gp -e 'if (width < 1200 || panel_right(2) < width - 1) { exit status 1 }'");
}

SUITE(panels_fill_a_chart_that_a_long_label_has_widened,
      a_claim_is_marked_everywhere_and_never_the_best, a_claim_is_no_reference_for_others,
      means_over_different_cases_are_not_ranked_together,
      cell_means_join_table_1_and_are_held_against_the_optima,
      the_no_idle_rule_is_named_and_never_compared_with_the_other,
      a_class_gets_a_row_each_and_a_few_named_lines)
