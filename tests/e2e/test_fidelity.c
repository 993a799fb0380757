#include "support/shell.h"

#include <math.h>
#define WHOLE_BENCHMARK "{'instances': [{'suite': 'biskup-feldmann'}], "
#define SIZE_10 "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10]}], "
#define SIZE_20 "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [20]}], "
#define EARLIER_READING "\"$SOURCE\"/tests/fixtures/earlier-reading"
#define RUN "cdd run c.json --out r --no-charts"

/* Words that some reports must have and others must not. */
#define AGAINST "Against"
#define REPRODUCED "is reproduced"
#define SUPPOSITION "supposition"
#define READINGS_TRIED "6,500"
#define TABLE_3 "\nTable 3. "

START_TEST(a_reproduction_leads_with_its_fidelity) {
    put_json("c.json", WHOLE_BENCHMARK "'methods': [{'method': 'constructive'}, {'method': "
                                       "'improvement'}, {'method': 'fast', 'gap_only': true}]}");
    EXPECT(0, "cdd run c.json --out r | tr -s ' '");
    ASSERT_IN_ORDER(
        out, "within 0.1 points in 27 of 56 cells, within 1 point in 38,",
        "\nconstructive 18 of 28 22 of 28 0 of 28 0.55\n",
        "improvement 9 of 28 16 of 28 9 of 28 3.15\n", "\nimprovement 1000 0.6 3.06 16.5 -13.4\n",
        READINGS_TRIED, ("\nA " SUPPOSITION),
        "\nconstructive 23 of 28 27 of 28 0.17\nimprovement 17 of 28 25 of 28 0.42\n",
        "\nimprovement 1000 0.6 3.06 16.50 16.5 0.00\n", "\nunexplained",
        "-\nconstructive 10 0.4 20.57 17.9 2.67\nimprovement 10 0.2 0.77 1.8 -1.03\n",
        "improvement 50 0.8 34.85 28.6 6.25\nimprovement 200 0.6 3.05 15.80 13.7 2.10\n\n",
        "\nTable 1. ", "\nTable 2. ", "\nThe methods by mean gap");
    ASSERT_LACKS_UNWITNESSED(out, TABLE_3);
    /* A method that is marked gap_only is printed in the ranking alone. */
    ck_assert(strstr(out, "fast") > strstr(out, "\nThe methods by mean gap"));
    const char *page = get("r/report.html");
    ASSERT_IN_ORDER(page, "<h1>Reproducing Abensur", ("How well the paper " REPRODUCED), "27 of 56",
                    "<img alt=\"Our cells", "<table", ("A " SUPPOSITION), " ranks ", "<b>Table 1.",
                    "<b>Table 3.");
    ck_assert_uint_eq(occurrences(page, "id=\"fidelity-table\""), 1);
    ck_assert_uint_eq(occurrences(page, "alt=\"Our cells"), 1);
    ASSERT_IN_EACH("r/table3.csv r/table3.json r/table3.md r/table3.tex", "fast");
    ASSERT_IN_EACH("r/fidelity.md r/fidelity.tex", "16.5");
    for (const char *const *path = matching("r/fidelity.csv r/fidelity.json"); *path; path++) {
        ASSERT_ROW(*path, "method=improvement, n=1000, h=0.6", "paper_pct=16.5");
        ASSERT_COUNT(*path, "agreement=far", 9);
        ASSERT_COUNT(*path, "within_tenth=true", 27);
        ASSERT_COUNT(*path, "supposed_pct!=, supposed_pct!=null", 18);
    }
}

START_TEST(a_supposed_cell_is_ours_with_one_cost_replaced) {
    put_json("c.json", SIZE_20 "'methods': [{'method': 'improvement', 'label': 'constructive'},"
                               "{'method': 'constructive', 'label': 'first'}]}");
    EXPECT(0, RUN);
    double costs[10], bounds[10], mean = 0;
    read_numbers("r/runs.csv", "method=constructive, h=0.6", "cost", costs, 10);
    read_numbers("r/runs.csv", "method=constructive, h=0.6", "reference", bounds, 10);
    costs[2] = number("r/runs.csv", "method=first, k=3, h=0.2", "cost");
    for (size_t k = 0; k < 10; k++)
        mean += 10 * (costs[k] / bounds[k] - 1);
    const char *cell = "method=constructive, n=20, h=0.6";
    ASSERT_ROW("r/fidelity.csv", cell,
               formatted("supposed_pct=%.6f, supposed_difference=%.6f", mean, mean - 11.2));
    ck_assert_double_eq_tol(number("r/table1.csv", cell, "deviation_pct"), 2.435, 0.005);
}

START_TEST(nothing_is_supposed_without_the_stale_costs) {
    static const char *const configs[] = {
        SIZE_10 "'methods': [{'method': 'constructive'}]}",
        SIZE_20 "'methods': [{'method': 'improvement'}]}",
        SIZE_20
        "'h': [0.4, 0.6], 'methods': [{'method': 'constructive'}, {'method': 'improvement'}]}"};
    for (size_t i = 0; i < COUNT_OF(configs); i++) {
        put_json("c.json", configs[i]);
        EXPECT(0, RUN " --fresh");
        ASSERT_ROW("r/fidelity.csv", EVERY_ROW, "supposed_pct=");
        ASSERT_LACKS(get("r/report.html"), SUPPOSITION);
    }
}

START_TEST(runs_of_an_earlier_reading_keep_their_figures_and_get_no_supposition) {
    EXPECT(0, "cp -r " EARLIER_READING
              " r && cp r/fidelity.csv earlier.csv && cdd report r --no-charts");
    const char *names = field_names("earlier.csv");
    ASSERT_FIELDS("r/fidelity.csv", EVERY_ROW, names, fields("earlier.csv", EVERY_ROW, names));
    ck_assert_str_eq(field_names("r/fidelity.csv"),
                     formatted("%s,within_tenth,supposed_pct,supposed_difference", names));
    ASSERT_FIELDS("r/fidelity.csv", EVERY_ROW, "within_tenth,supposed_pct,supposed_difference",
                  "false,, false,,");
    ASSERT_CONTAINS(get("r/report.html"), "another reading");
    ASSERT_LACKS(get("r/report.html"), SUPPOSITION);
    ASSERT_LACKS(get("r/report.html"), READINGS_TRIED);
}

START_TEST(another_build_of_the_same_reading_gets_the_same_report) {
    put_json("c.json", SIZE_20 "'seeds': [7, 8], 'methods': [{'method': 'constructive'}, "
                               "{'method': 'improvement'}, {'method': 'annealing'}]}");
    EXPECT(0, RUN " && cp -r r other && sed -i 's/\"build\": \"/&0/' other/manifest.json && "
                  "cdd report other --no-charts");
    ASSERT_FIELDS("other/manifest.json", EVERY_ROW, "build",
                  formatted("0%s", fields("r/manifest.json", EVERY_ROW, "build")));
    ASSERT_SAME_TEXT("r/fidelity.csv", "other/fidelity.csv");
    ASSERT_SAME_TEXT("r/fidelity.md", "other/fidelity.md");
    ASSERT_CONTAINS(get("other/report.html"), "A " SUPPOSITION);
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
    EXPECT(0, RUN);
    /* The first rounds to the paper's figure; the third misses it by 0.0005. */
    const char *range = "paper_pct,lowest_seed_pct,highest_seed_pct,within_seeds";
    ASSERT_FIELDS("r/fidelity.csv", "n=10, h=0.4", range, "0.2,0.188337,0.188337,true");
    ASSERT_FIELDS("r/fidelity.csv", "n=10, h=0.6", range, "4.3,8.597651,8.597651,false");
    ASSERT_FIELDS("r/fidelity.csv", "n=100, h=0.4", range, "-4.7,-4.866217,-4.750476,false");
    double lowest = INFINITY, highest = -INFINITY;
    for (int seed = 1; seed <= 10; seed++) {
        const char *runs = formatted("n=100, h=0.6, seed=%d", seed);
        const double mean = mean_deviation_pct("r/runs.csv", runs);
        lowest = fmin(lowest, mean);
        highest = fmax(highest, mean);
    }
    ASSERT_ROW("r/fidelity.csv", "n=100, h=0.6",
               formatted("lowest_seed_pct=%.6f, highest_seed_pct=%.6f, within_seeds=true", lowest,
                         highest));
    ASSERT_CONTAINS(get("r/fidelity.md"), "| 10 | within | 4.30 below |\n| 100 | 0.05 above | ");
    ASSERT_CONTAINS(get("r/fidelity.md"), " | 2 of 4 |\n");
}

START_TEST(part_of_the_paper_is_called_so_and_does_not_lead) {
    put_json("c.json", SIZE_10 "'seeds': [1], 'methods': [{'method': 'annealing'}]}");
    EXPECT(0, RUN);
    ASSERT_CONTAINS(out, TABLE_3);
    ASSERT_LACKS(get("r/report.html"), REPRODUCED);
    ASSERT_CONTAINS(get("r/report.html"), AGAINST " part of Abensur");
    /* One seed has no range. */
    ASSERT_COUNT("r/fidelity.csv", "lowest_seed_pct=, highest_seed_pct=, within_seeds=", 4);
    EXPECT(1, "sed -i 1d r/runs.jsonl && cdd report r --no-charts");
    ASSERT_CONTAINS(get("r/fidelity.md"), " of 3 cells");
}

START_TEST(a_users_entrant_keeps_the_lead) {
    put("mine.csv", "n,k,h,cost\n10,1,0.2,2000\n");
    put_json("c.json", WHOLE_BENCHMARK "'methods': [{'method': 'constructive'}, {'label': 'mine', "
                                       "'results': 'mine.csv'}]}");
    EXPECT(0, RUN);
    ASSERT_ONLY_IN(get("r/report.html"), out, AGAINST);
    ASSERT_LACKS(get("r/report.html"), REPRODUCED);
    ASSERT_IN_ORDER(get("r/report.html"), "class=\"answer\"", "mine", "<b>Table 1.", "22 of 28");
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
    put_json("c.json", SIZE_10 "'methods': [{'method': 'constructive'}]}");
    EXPECT(0, RUN " && mv r claimed");
    ASSERT_EXISTS("claimed/fidelity.csv");
    for (size_t i = 0; i < COUNT_OF(configs); i++) {
        put_json("c.json", configs[i]);
        discard("r");
        EXPECT(0, "cp -r claimed r && " RUN " --fresh && ls r r/plots");
        ASSERT_ONLY_IN(get("claimed/report.html"), out, "fidelity");
        ASSERT_ONLY_IN(get("claimed/report.html"), get("r/report.html"), AGAINST);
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
