#include "support/shell.h"

#include <string.h>

#define WHOLE_BENCHMARK "{'instances': [{'suite': 'biskup-feldmann'}], "
#define SIZE_10 "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10]}], "
#define SIZE_20 "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [20]}], "
#define EARLIER_READING "\"$SOURCE\"/tests/fixtures/earlier-reading"
#define RUN "cdd run c.json --out r --no-charts"

static void assert_in_order(const char *text, const char *const *parts, size_t count) {
    for (size_t i = 0; i < count; i++)
        ck_assert_msg((text = strstr(text, parts[i])), "%s is missing or out of order", parts[i]);
}

START_TEST(a_reproduction_leads_with_its_fidelity) {
    put_json("c.json", WHOLE_BENCHMARK "'methods': [{'method': 'constructive'}, {'method': "
                                       "'improvement'}, {'method': 'fast', 'gap_only': true}]}");
    EXPECT(0, "cdd run c.json --out r > printed && tr -s ' ' < printed");
    const char *const printed[] = {
        "within 0.1 points in 27 of 56 cells, within 1 point in 38,",
        "\nconstructive 18 of 28 22 of 28 0 of 28 0.55\n",
        "improvement 9 of 28 16 of 28 9 of 28 3.15\n",
        "\nimprovement 1000 0.6 3.06 16.5 -13.4\n",
        "6,500",
        "\nA supposition",
        "\nconstructive 23 of 28 27 of 28 0.17\nimprovement 17 of 28 25 of 28 0.42\n",
        "\nimprovement 1000 0.6 3.06 16.50 16.5 0.00\n",
        "\nunexplained",
        "-\nconstructive 10 0.4 20.57 17.9 2.67\nimprovement 10 0.2 0.77 1.8 -1.03\n",
        "improvement 50 0.8 34.85 28.6 6.25\nimprovement 200 0.6 3.05 15.80 13.7 2.10\n\n",
        "\nTable 1. ",
        "\nTable 2. ",
        "\nThe methods by mean gap"};
    assert_in_order(out, printed, COUNT_OF(printed));
    ASSERT_LACKS(out, "\nTable 3. ");
    ASSERT_LACKS(out, "0.000 0.000 0.000");
    const char *const shown[] = {"<h1>Reproducing Abensur",
                                 "How well the paper is reproduced",
                                 "27 of 56",
                                 "<img alt=\"Our cells",
                                 "<table",
                                 "A supposition",
                                 " ranks ",
                                 "<b>Table 1.",
                                 "<b>Table 3."};
    assert_in_order(get("r/report.html"), shown, COUNT_OF(shown));
    EXPECT(0,
           "for x in csv json md tex; do test -s r/table3.$x && grep -q 16.5 r/fidelity.$x || "
           "exit 1; done; grep -c ,far, r/fidelity.csv; grep -c id=.fidelity-table r/report.html");
    ck_assert_str_eq(out, "9\n1\n");
    EXPECT(0, "grep -c 'alt=.Our cells' r/report.html; cut -d, -f11 r/fidelity.csv | grep -c true; "
              "cut -d, -f12 r/fidelity.csv | grep -c '[0-9]'");
    ck_assert_str_eq(out, "1\n27\n18\n");
}

START_TEST(a_supposed_cell_is_ours_with_one_cost_replaced) {
    put_json("c.json", SIZE_20 "'methods': [{'method': 'improvement', 'label': 'constructive'},"
                               "{'method': 'constructive', 'label': 'first'}]}");
    EXPECT(0, RUN
           " > /dev/null && awk -F, '$6 == \"first\" && $3 == 3 && $4 == 0.2 { stale = $8 } "
           "$6 == \"constructive\" && $4 == 0.6 { cost[$3] = $8; bound[$3] = $9 } END { cost[3] = "
           "stale; "
           "for (k in cost) mean += 10 * (cost[k] / bound[k] - 1); printf \"%%.6f,%%.6f\\n\", "
           "mean, mean - 11.2 }' "
           "r/runs.csv > expected && grep ^constructive,20,0.6, r/fidelity.csv | cut -d, -f12,13");
    ck_assert_str_eq(out, get("expected"));
    ASSERT_CONTAINS(get("r/table1.csv"), "\nconstructive,20,0.6,2.43");
}

START_TEST(nothing_is_supposed_without_the_stale_costs) {
    static const char *const configs[] = {
        SIZE_10 "'methods': [{'method': 'constructive'}]}",
        SIZE_20 "'methods': [{'method': 'improvement'}]}",
        SIZE_20
        "'h': [0.4, 0.6], 'methods': [{'method': 'constructive'}, {'method': 'improvement'}]}"};
    for (size_t i = 0; i < COUNT_OF(configs); i++) {
        put_json("c.json", configs[i]);
        EXPECT(0, RUN " --fresh > /dev/null && cut -d, -f12 r/fidelity.csv | sort -u");
        ck_assert_str_eq(out, "\nsupposed_pct\n");
        ASSERT_LACKS(get("r/report.html"), "supposition");
    }
}

START_TEST(runs_of_an_earlier_reading_keep_their_figures_and_get_no_supposition) {
    EXPECT(0, "cp -r " EARLIER_READING " r && cdd report r --no-charts > /dev/null && "
              "cut -d, -f1-10 r/fidelity.csv | cmp - " EARLIER_READING "/fidelity.csv && "
              "cut -d, -f11- r/fidelity.csv");
    ck_assert_str_eq(out, "within_tenth,supposed_pct,supposed_difference\nfalse,,\nfalse,,\n");
    ASSERT_CONTAINS(get("r/report.html"), "another reading");
    ASSERT_LACKS(get("r/report.html"), "supposition");
    ASSERT_LACKS(get("r/report.html"), "6,500");
}

START_TEST(another_build_of_the_same_reading_gets_the_same_report) {
    put_json("c.json", SIZE_20 "'seeds': [7, 8], 'methods': [{'method': 'constructive'}, "
                               "{'method': 'improvement'}, {'method': 'annealing'}]}");
    EXPECT(0, RUN " && cp -r r other && sed -i 's/\"build\": \"/&0/' other/manifest.json && "
                  "! cmp r/manifest.json other/manifest.json && cdd report other --no-charts && "
                  "cmp r/fidelity.csv other/fidelity.csv && cmp r/fidelity.md other/fidelity.md");
    ASSERT_CONTAINS(get("other/report.html"), "A supposition");
}

START_TEST(a_page_without_a_telling_name_says_what_it_holds) {
    static const char *const titles[][2] = {
        {SIZE_10 "'methods': [{'method': 'fast', 'label': 'a<b'}]}", "<h1>Results of a&lt;b</h1>"},
        {SIZE_10 "'name': 'paper', 'methods': [{'method': 'fast'}, {'method': 'constructive'}]}",
         "<h1>A comparison of 2 scheduling methods</h1>"},
        {WHOLE_BENCHMARK "'name': 'Mine', 'methods': [{'method': 'constructive'}]}",
         "<h1>Mine</h1>"}};
    for (size_t i = 0; i < COUNT_OF(titles); i++) {
        put_json("c.json", titles[i][0]);
        EXPECT(0, RUN " --fresh");
        ASSERT_CONTAINS(get("r/report.html"), titles[i][1]);
    }
}

START_TEST(the_range_is_that_of_each_seeds_cell_and_allows_for_rounding) {
    put_json("c.json",
             "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10, 100]}], 'h': [0.4, 0.6],"
             "'seeds': [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], 'methods': [{'method': 'annealing'}]}");
    EXPECT(0, RUN " > /dev/null && cut -d, -f2,3,5,8-10 r/fidelity.csv");
    /* The first rounds to the paper's figure; the third misses it by 0.0005. */
    ASSERT_CONTAINS(out, "\n10,0.4,0.2,0.188337,0.188337,true\n10,0.6,4.3,8.597651,8.597651,false\n"
                         "100,0.4,-4.7,-4.866217,-4.750476,false\n");
    EXPECT(0, "awk -F, '$2 == 100 && $4 == 0.6 { mean[$7] += 10 * ($8 - $9) / $9 } END { for (s in "
              "mean) printf \"%%.6f\\n\", mean[s] }' r/runs.csv | sort -n | sed -n '1p;$p' | paste "
              "-sd, - | sed 's/$/,true,/' | tr -d '\\n'");
    ASSERT_CONTAINS(get("r/fidelity.csv"), out);
    ASSERT_CONTAINS(get("r/fidelity.md"), "| 10 | within | 4.30 below |\n| 100 | 0.05 above | ");
    ASSERT_CONTAINS(get("r/fidelity.md"), " | 2 of 4 |\n");
}

START_TEST(part_of_the_paper_is_called_so_and_does_not_lead) {
    put_json("c.json", SIZE_10 "'seeds': [1], 'methods': [{'method': 'annealing'}]}");
    EXPECT(0, RUN);
    ASSERT_CONTAINS(out, "\nTable 3. ");
    ASSERT_LACKS(get("r/report.html"), "is reproduced");
    ASSERT_CONTAINS(get("r/report.html"), "Against part of Abensur");
    EXPECT(0, "cut -d, -f8-10 r/fidelity.csv | grep -c '^,,$'"); /* one seed has no range */
    ck_assert_str_eq(out, "4\n");
    EXPECT(1, "sed -i 1d r/runs.jsonl && cdd report r --no-charts");
    ASSERT_CONTAINS(get("r/fidelity.md"), " of 3 cells");
}

START_TEST(a_users_entrant_keeps_the_lead) {
    put("mine.csv", "n,k,h,cost\n10,1,0.2,2000\n");
    put_json("c.json", WHOLE_BENCHMARK "'methods': [{'method': 'constructive'}, {'label': 'mine', "
                                       "'results': 'mine.csv'}]}");
    EXPECT(0, RUN);
    ASSERT_LACKS(out, "Against");
    ASSERT_LACKS(get("r/report.html"), "is reproduced");
    const char *const shown[] = {"class=\"answer\"", "mine", "<b>Table 1.", "22 of 28"};
    assert_in_order(get("r/report.html"), shown, COUNT_OF(shown));
}

START_TEST(no_fidelity_is_claimed_where_the_papers_figures_do_not_apply) {
    static const char *const configs[] = {
        SIZE_10 "'no_idle': true, 'methods': [{'method': 'constructive'}]}",
        SIZE_10 "'h': [0.3], 'methods': [{'method': 'constructive'}]}",
        SIZE_10 "'methods': [{'method': 'annealing', 'params': {'iterations': 10}}]}",
        SIZE_10 "'methods': [{'method': 'annealing', 'time_limit_s': 5}]}",
        SIZE_10 "'methods': [{'method': 'descent', 'label': 'improvement'}]}",
        "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [11]}],"
        "'methods': [{'method': 'constructive'}]}",
        "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10], 'k': [1, 2]}],"
        "'methods': [{'method': 'constructive'}]}"};
    for (size_t i = 0; i < COUNT_OF(configs); i++) {
        put_json("c.json", SIZE_10 "'methods': [{'method': 'constructive'}]}");
        EXPECT(0, RUN " --fresh && test -s r/fidelity.csv");
        put_json("c.json", configs[i]);
        EXPECT(0, RUN " --fresh && ls r r/plots");
        ASSERT_LACKS(out, "fidelity");
        ASSERT_LACKS(get("r/report.html"), "Against");
    }
}

SUITE(a_reproduction_leads_with_its_fidelity, a_supposed_cell_is_ours_with_one_cost_replaced,
      nothing_is_supposed_without_the_stale_costs,
      runs_of_an_earlier_reading_keep_their_figures_and_get_no_supposition,
      another_build_of_the_same_reading_gets_the_same_report,
      a_page_without_a_telling_name_says_what_it_holds,
      the_range_is_that_of_each_seeds_cell_and_allows_for_rounding,
      part_of_the_paper_is_called_so_and_does_not_lead, a_users_entrant_keeps_the_lead,
      no_fidelity_is_claimed_where_the_papers_figures_do_not_apply)
