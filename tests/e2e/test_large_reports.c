/* Tables and charts of sweeps with more sizes, values of h or methods than fit on a page. */
#include "support/shell.h"

#include <string.h>

#define SUITE_OF "{\"instances\": [{\"suite\": \"biskup-feldmann\", \"k\": [1], \"sizes\": "

/* Every float fits a page, and no more of them wait than LaTeX can hold. */
static void assert_floats_fit(void) {
    EXPECT(0,
           "awk 'FNR == 1 || /^.clearpage/ { waiting = 0 } /^.begin.table/ { rows = 0; waiting++ } "
           "/\\\\\\\\$/ { rows++ } rows > 35 || waiting > 12 || gsub(/ & /, \"\") > 16 { print "
           "FILENAME; exit }' r/*.tex; "
           "grep -h '^.label' r/*.tex | sort | uniq -d");
    ck_assert_str_eq(out, "");
}

START_TEST(many_sizes_continue_in_further_floats) {
    EXPECT(0, "echo '" SUITE_OF "['$(seq -s, 5 74)']}], \"methods\": [{\"method\": "
              "\"constructive\"}]}' > c.json && cdd run c.json --out r --no-charts");
    assert_floats_fit();
    EXPECT(0, "{ seq 5 74; echo mean; } > sizes; grep -Eo '^([0-9]+|mean) ' r/table1.tex | tr -d ' "
              "' | diff - sizes");
    ASSERT_CONTAINS(get("r/table1.tex"), "(Part 3 of 3.)");
}

START_TEST(many_methods_continue_in_further_floats) {
    EXPECT(0, "echo '" SUITE_OF
              "[10]}], \"methods\": ['$(seq -s, -f '{\"method\": \"constructive\", \"label\": "
              "\"m%%g\"}' 100)']}' > c.json && cdd run c.json --out r --no-charts");
    assert_floats_fit();
    EXPECT(0, "grep -c ' m[0-9]* &' r/ranking.tex");
    ck_assert_str_eq(out, "100\n");
}

START_TEST(many_values_of_h_are_all_in_the_tables_and_sampled_in_the_charts) {
    EXPECT(
        0,
        "echo '" SUITE_OF
        "[10]}], \"h\": ['$(seq -s, -f 0.%%03g 101 209)'], \"methods\": [{\"method\": "
        "\"annealing\", \"params\": {\"iterations\": 20}}]}' > c.json && cdd run c.json --out r");
    assert_floats_fit();
    EXPECT(0, "grep '^n & ' r/table1.tex | grep -o '0\\.[0-9]*' | sort -u | wc -l");
    ck_assert_str_eq(out, "109\n");
    EXPECT(0,
           "for chart in gap deviation convergence; do grep -c 'h = 0' r/plots/$chart.svg; done");
    ck_assert_str_eq(out, "12\n12\n12\n");
    ASSERT_CONTAINS(get("r/plots/gap.svg"), "12 of the 109 values of h");
    ASSERT_CONTAINS(get("r/plots/gap.svg"), "h = 0.101,");
    ASSERT_CONTAINS(get("r/plots/gap.svg"), "h = 0.209,");
}

START_TEST(above_a_hundred_methods_only_the_records_list_every_pair) {
    EXPECT(0, "echo '" SUITE_OF "[10]}], \"h\": [0.2], \"methods\": ['$(seq -s, -f '{\"method\": "
              "\"constructive\", \"label\": "
              "\"m%%g\"}' 101)']}' > c.json && cdd run c.json --out r --no-charts");
    assert_floats_fit();
    EXPECT(0, "grep -c ',identical$' r/pairwise.csv; grep -c '\"identical\"' r/pairwise.json; "
              "grep -c '^| m[0-9]* | 0 | 0 | 0 | 100 | 0 | 0 |$' r/pairwise.md; "
              "grep -c '^m[0-9]' r/pairwise.tex; tail -1 r/pairwise.csv | cut -d, -f1-5");
    ck_assert_str_eq(out, "5050\n5050\n101\n101\nm100,m101,0,1,0\n");
}

START_TEST(no_pairs_leaves_out_the_pairs_and_nothing_else) {
    static const char *const commands[] = {"run c.json --out r", "report r", "merge whole --out r",
                                           "grade a b --out r"};
    EXPECT(
        0,
        "echo '" SUITE_OF "[10]}], \"methods\": [{\"method\": \"constructive\"}, "
        "{\"method\": \"exact\"}]}' > c.json && cdd run c.json --out whole --no-charts && "
        "cp -r whole r && mkdir a b && seq 10 > a/n10k1h0.2.txt && seq 10 -1 1 > b/n10k1h0.2.txt");
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        EXPECT(0,
               "cdd %s --no-charts && test -s r/pairwise.csv && cat r/r*.csv r/table?.csv > before",
               commands[i]);
        EXPECT(1, "grep -e --no-pairs r/report.html");
        EXPECT(0, "cdd %s --no-charts --no-pairs", commands[i]);
        ck_assert_ptr_null(strstr(out, "pairwise"));
        EXPECT(0, "cat r/r*.csv r/table?.csv | cmp - before && find r -name 'pairwise*'");
        ck_assert_str_eq(out, "");
        ASSERT_CONTAINS(get("r/report.html"), " --no-pairs --out repeated</pre>");
    }
}

SUITE(above_a_hundred_methods_only_the_records_list_every_pair,
      no_pairs_leaves_out_the_pairs_and_nothing_else, many_sizes_continue_in_further_floats,
      many_methods_continue_in_further_floats,
      many_values_of_h_are_all_in_the_tables_and_sampled_in_the_charts)
