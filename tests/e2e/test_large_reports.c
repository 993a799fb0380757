/* Tables and charts of sweeps with more sizes, values of h or methods than fit on a page. */
#include "support/shell.h"

#define SUITE_OF "{\"instances\": [{\"suite\": \"biskup-feldmann\", \"k\": [1], \"sizes\": "

/* Every float fits a page, and no more of them wait than LaTeX can hold. No label is used twice. */
static void assert_floats_fit(void) {
    const char *labels = "";
    bool has_rows = false;
    for (const char *const *path = matching("r/*.tex"); *path; path++) {
        size_t waiting = 0, rows = 0;
        for (const char *at = get(*path), *end; (end = strchr(at, '\n')); at = end + 1) {
            const char *line = formatted("\n%.*s\n", (int)(end - at), at);
            if (strstr(line, "\n\\clearpage"))
                waiting = 0;
            if (strstr(line, "\n\\begin{table")) {
                waiting++;
                rows = 0;
            }
            rows += occurrences(line, "\\\\\n");
            REQUIRE(rows <= 35 && waiting <= 12 && occurrences(line, " & ") <= 16, "%s:%s", *path,
                    line);
            if (strstr(line, "\n\\label")) {
                REQUIRE(!strstr(labels, line), "%s repeats%s", *path, line);
                labels = formatted("%s%s", labels, line);
            }
        }
        has_rows |= rows > 0 && waiting > 0;
    }
    ck_assert(has_rows && *labels);
}

/* How often the table has the row of one of the methods m1 to m101. */
static size_t rows_of_methods(const char *path, const char *row_format) {
    const char *table = get(path);
    size_t count = 0;
    for (int method = 1; method <= 101; method++)
        count += occurrences(table, formatted(row_format, method));
    return count;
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
    ck_assert_uint_eq(rows_of_methods("r/ranking.tex", " m%d &"), 100);
}

START_TEST(many_values_of_h_are_all_in_the_tables_and_sampled_in_the_charts) {
    EXPECT(0, "echo '" SUITE_OF
              "[10]}], \"h\": ['$(seq -s, -f 0.%%03g 101 209)'], \"methods\": [{\"method\": "
              "\"annealing\", \"params\": {\"iterations\": 20}}]}' > c.json && cdd run c.json "
              "--out r --no-charts");
    assert_floats_fit();
    EXPECT(0, "grep '^n & ' r/table1.tex | grep -o '0\\.[0-9]*' | sort -u | wc -l");
    ck_assert_str_eq(out, "109\n");
    const char *const charts[] = {"gap", "deviation", "convergence"};
    for (size_t i = 0; i < COUNT_OF(charts); i++)
        ck_assert_uint_eq(occurrences(drawn_chart(charts[i]), "h = 0"), 12);
    ASSERT_CONTAINS(get("r/plots/gap.svg"), "12 of the 109 values of h");
    ASSERT_CONTAINS(get("r/plots/gap.svg"), "h = 0.101,");
    ASSERT_CONTAINS(get("r/plots/gap.svg"), "h = 0.209,");
}

START_TEST(above_a_hundred_methods_only_the_records_list_every_pair) {
    EXPECT(0, "echo '" SUITE_OF "[10]}], \"h\": [0.2], \"methods\": ['$(seq -s, -f '{\"method\": "
              "\"constructive\", \"label\": "
              "\"m%%g\"}' 101)']}' > c.json && cdd run c.json --out r --no-charts");
    assert_floats_fit();
    ASSERT_COUNT("r/pairwise.csv", "finding=identical", 5050);
    ASSERT_COUNT("r/pairwise.json", "finding=identical", 5050);
    ASSERT_FIELDS("r/pairwise.csv", "method_a=m100", "method_b,wins,ties,losses", "m101,0,1,0");
    ck_assert_uint_eq(rows_of_methods("r/pairwise.md", "\n| m%d | 0 | 0 | 0 | 100 | 0 | 0 |\n"),
                      101);
    ck_assert_uint_eq(rows_of_methods("r/pairwise.tex", "\nm%d &"), 101);
}

START_TEST(no_pairs_leaves_out_the_pairs_and_nothing_else) {
    static const char *const commands[] = {"run c.json --out r", "report r", "merge whole --out r",
                                           "grade a b --out r"};
    EXPECT(
        0,
        "echo '" SUITE_OF "[10]}], \"methods\": [{\"method\": \"constructive\"}, "
        "{\"method\": \"exact\"}]}' > c.json && cdd run c.json --out whole --no-charts && "
        "cp -r whole r && mkdir a b && seq 10 > a/n10k1h0.2.txt && seq 10 -1 1 > b/n10k1h0.2.txt");
    const char *told = "";
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        EXPECT(0, "cdd %s --no-charts && cat r/r*.csv r/table?.csv > before", commands[i]);
        ASSERT_COUNT("r/pairwise.csv", EVERY_ROW, 1);
        told = formatted("%s%s", told, out);
        const char *with_pairs = get("r/report.html");
        EXPECT(0, "cdd %s --no-charts --no-pairs && cat r/r*.csv r/table?.csv > after",
               commands[i]);
        ASSERT_ONLY_IN(told, out, "pairwise");
        ASSERT_SAME_TEXT("before", "after");
        ASSERT_MISSING("r/pairwise*");
        ASSERT_CONTAINS(get("r/report.html"), " --no-pairs --out repeated</pre>");
        ASSERT_ONLY_IN(get("r/report.html"), with_pairs, "--no-pairs");
    }
}

SUITE(above_a_hundred_methods_only_the_records_list_every_pair,
      no_pairs_leaves_out_the_pairs_and_nothing_else, many_sizes_continue_in_further_floats,
      many_methods_continue_in_further_floats,
      many_values_of_h_are_all_in_the_tables_and_sampled_in_the_charts)
