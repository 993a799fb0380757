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

/* The page without its pictures and its dots of colour. */
static const char *page_text(void) {
    EXPECT(0, "sed 's/base64,[^\"]*//; s/<span[^>]*>//g; s/<.span>//g' r/report.html");
    return out;
}

START_TEST(a_claim_is_marked_everywhere_and_never_the_best) {
    put_schedules();
    put_optimal_claims();
    EXPECT(0, "cdd grade ana.csv bo.csv --out r");
    ASSERT_CONTAINS(out, "0.000*");
    ASSERT_CONTAINS(out, "Rests on claimed figures");
    ASSERT_CONTAINS(get("r/runs.csv"), ",bo,,1936,1936,0.000000,,claimed,\n");
    ASSERT_CONTAINS(get("r/table3.csv"), "\nbo,all,all,0.000000,100.00,4,4,0,true,4,4\n");
    ASSERT_CONTAINS(get("r/table2.csv"), "\nbo,all,0.000000,,,,0,true,4,4\n");
    ASSERT_CONTAINS(get("r/ranking.json"),
                    "\"mean_time_s\": null, \"runs\": 4, \"failed\": 0, \"claimed\": true");
    ASSERT_CONTAINS(get("r/pairwise.csv"), ",4,false,true\n");
    EXPECT(0,
           "for t in table1 table2 table3 ranking pairwise; do grep -q '[0-9o]\\\\[*]' r/$t.md && "
           "grep -qF 'textsuperscript{*}' r/$t.tex || exit 1; done");
    EXPECT(1, "grep -F '**0.00' r/*.md");
    ASSERT_CONTAINS(get("r/plots/profile.svg"), ">bo (claimed)<");
    EXPECT(1, "test -e r/plots/time.svg || test -e r/plots/tradeoff.svg");
    const char *page = page_text();
    ASSERT_CONTAINS(page, "<b>bo</b> ranks 1 of 2 and is, as claimed, on average");
    ASSERT_CONTAINS(page, "Idle time is allowed");
    ASSERT_CONTAINS(page, "cdd grade ana.csv bo.csv --out repeated");
    ASSERT_LACKS(page, "Every cost in these tables was recomputed");
}

START_TEST(a_claim_is_no_reference_for_others) {
    put("jobs.txt", "1 5 1\n2 5 1\n3 5 1\n");
    put("bo.csv", "instance,k,h,cost\nshop,1,0.2,8\n");
    put_json(
        "c.json",
        "{'instances': [{'file': 'jobs.txt', 'name': 'shop'}], 'h': [0.2], 'methods': ["
        "{'label': 'bo', 'results': 'bo.csv'}, {'label': 'x', 'command': ['echo', '3 2 1']}]}");
    EXPECT(0, "cdd run c.json --out r");
    ASSERT_CONTAINS(get("r/runs.csv"), ",bo,,8,11,-27.272727,,claimed,");
    ASSERT_CONTAINS(get("r/runs.csv"), ",x,,11,11,0.000000,");
    ASSERT_CONTAINS(page_text(), "27.273&nbsp;%</b> below the best known cost");

    put_json("c.json",
             "{'instances': [{'file': 'jobs.txt', 'name': 'shop'}], 'h': [0.2], 'methods': ["
             "{'label': 'bo', 'results': 'bo.csv'}]}");
    EXPECT(0, "cdd run c.json --out r");
    ASSERT_CONTAINS(get("r/runs.csv"), ",bo,,8,,,,claimed,");
    ASSERT_CONTAINS(get("r/table1.md"), "1 claimed result with no reference");
    EXPECT(0, "cdd compare r/runs.csv r");
    EXPECT(1, "sed s/,bo,,8,/,bo,,7,/ r/runs.csv > b.csv; cdd compare b.csv r");
    ASSERT_CONTAINS(out, "cost 7 (claimed) -> 8 (claimed)");
}

START_TEST(means_over_different_cases_are_not_ranked_together) {
    put_schedules();
    EXPECT(0, "sed -n '1p; 3p' ana.csv > cy.csv && sed -n '1p; 4p' ana.csv > di.csv && "
              "cdd grade cy.csv ana.csv di.csv --out r");
    ASSERT_CONTAINS(out, "1 of 4");
    EXPECT(0, "cut -d, -f1,2,9- r/ranking.csv");
    ck_assert_str_eq(out, "rank,method,runs,failed,claimed,cases_entered,cases,case_set\n"
                          "1,ana,4,0,false,4,4,1\n,cy,1,0,false,1,4,2\n,di,1,0,false,1,4,3\n");
    EXPECT(0, "cut -d, -f1-6,16,17 r/pairwise.csv");
    ASSERT_CONTAINS(out, "\ncy,ana,0,1,0,0,identical,1\ncy,di,0,0,0,0,no shared cases,0\n");
    ASSERT_CONTAINS(get("r/table3.md"), "| 0.000\u2021 |");
    EXPECT(1, "grep -F '**0.00' r/*.md");
    ASSERT_CONTAINS(get("r/plots/profile.svg"), ">cy (1 of 4 cases)<");
    ASSERT_CONTAINS(get("r/plots/gap.svg"), ">Ringed: ");
    ASSERT_CONTAINS(page_text(), "on the 1 of 4 cases that it entered");
}

START_TEST(cell_means_join_table_1_and_are_held_against_the_optima) {
    put("paper.csv", "n,h,deviation_pct\n10,0.2,0.35\n20,0.4,-2.50\n");
    put("rounded.csv", "n,h,deviation_pct\n20,0.4,-2\n");
    EXPECT(0, "cdd grade paper.csv rounded.csv --out r");
    ASSERT_CONTAINS(out, "-2.50*!");
    ASSERT_CONTAINS(get("r/table1.md"), "-2.50 at n=20, h=0.4, where the optima give -1.63.");
    EXPECT(0, "grep ',20,0.4,' r/table1.csv | cut -d, -f1,4,8,12");
    ck_assert_str_eq(out, "paper,-2.500000,true,true\nrounded,-2.000000,true,false\n");
    EXPECT(1, "grep '^paper\\|,paper,' r/table2.csv r/table3.csv r/ranking.csv r/pairwise.csv "
              "r/runs.csv");
    ASSERT_CONTAINS(get("r/plots/deviation.svg"), ">Crossed: ");
    ASSERT_CONTAINS(page_text(), "1 is below what the optima allow");
}

START_TEST(the_no_idle_rule_is_named_and_never_compared_with_the_other) {
    EXPECT(0, "for rule in false true; do echo '{\"instances\": [{\"suite\": \"biskup-feldmann\", "
              "\"sizes\": [10]}],"
              "\"methods\": [{\"method\": \"constructive\"}, {\"method\": \"exact\"}], "
              "\"no_idle\": '$rule'}' > c.json;"
              "cdd run c.json --out $rule $($rule || echo --no-charts) || exit 1; done; mv true r");
    ASSERT_CONTAINS(get("r/table1.csv"), "\nexact,all,all,0.000000,,,0,true\n");
    EXPECT(0, "grep -L 'No idle time' r/*.md r/*.tex r/report.html r/plots/*.svg; "
              "grep -L ',no_idle$' r/*.csv; grep -l no_idle false/*.csv; "
              "grep -l 'published bound\\|Biskup\\|Abensur' r/*.csv r/*.md r/plots/*.svg; true");
    ck_assert_str_eq(out, "");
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
    EXPECT(
        0,
        "for i in $(seq 11 50); do cp ana.csv s$i.csv; done; cdd grade s??.csv --out r > printed; "
        "test $(wc -l < r/pairwise.csv) = 781 && test $(grep -c '^<tr' r/report.html) -le 260");
    ASSERT_LACKS(get("printed"), "Table 2.");
    ASSERT_CONTAINS(get("r/plots/profile.svg"), ">34 others<");
    ASSERT_CONTAINS(page_text(), "The same costs as s12, s13, s14, s15 and 35 more.");
}

START_TEST(panels_fill_a_chart_that_a_long_label_has_widened) {
    put_optimal_claims();
    EXPECT(0,
           "cdd grade bo.csv --out r && cd r/plots && echo \"remarks[1] = '$(seq -s' ' 60)'\" >> "
           "sweep.gp &&"
           "gnuplot gap.gp -e 'if (width < 1200 || panel_right(2) < width - 1) { exit status 1 }'");
}

SUITE(panels_fill_a_chart_that_a_long_label_has_widened,
      a_claim_is_marked_everywhere_and_never_the_best, a_claim_is_no_reference_for_others,
      means_over_different_cases_are_not_ranked_together,
      cell_means_join_table_1_and_are_held_against_the_optima,
      the_no_idle_rule_is_named_and_never_compared_with_the_other,
      a_class_gets_a_row_each_and_a_few_named_lines)
