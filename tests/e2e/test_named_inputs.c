/* What the user names for solve, verify and a config's instances: columns, sheets, the benchmark.
 */
#include "support/shell.h"

static void put_jobs(void) {
    put("f", "Order,Machining,Holding cost,Late fee\nA,4,5,2\nB,6,1,9\nC,3,7,4\n");
}

START_TEST(a_column_is_named_by_heading_or_number) {
    put_jobs();
    EXPECT_REFUSAL("--column p=Machining", "cdd solve f --due-date 6");
    EXPECT(0, "cdd solve f --due-date 6 --column p=Machining --json");
    ck_assert_int_eq(json_out("cost"), 26);
    EXPECT(0, "cdd solve f --due-date 0 --column p=2 --column a=4 --column b=3 --json");
    ck_assert_int_eq(json_out("cost"), 69);
    put("s", "Which,From\n2,1\n3,7\n1,10\n");
    EXPECT(0, "cdd verify f s --due-date 6 --column p=2 --column sequence=Which --column "
              "start=From --json");
    ck_assert_int_eq(json_out("cost"), 41);
}

START_TEST(no_option_is_ignored) {
    static const char *const cases[][2] = {
        {"solve f --column p=Milling", "there is no column \"Milling\""},
        {"solve f --column p=9", "there is no column \"9\""},
        {"solve f --column Machining", "must be ROLE=HEADING"},
        {"solve f --column p=2 --column p=1", "could be the processing time"},
        {"solve f --column p=2 --column cost=3", "the role \"cost\" has no use here"},
        {"solve f --column p=2 --sheet Jobs", "no workbook"},
        {"verify f s --column p=2 --column seed=1", "the role \"seed\" has no use here"},
        {"verify f s --column p=2 --column start=From", "s: there is no column \"From\""},
        {"solve sch10 --instance 1 --column p=2", "no columns or sheets"},
        {"solve sch10 --instance 1 --sheet Jobs", "no columns or sheets"}};
    put_jobs();
    put("s", "2 3 1");
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        EXPECT_REFUSAL(cases[i][1], "cdd %s --due-date 6", cases[i][0]);
}

static int sweep(const char *keys) {
    put_json(
        "c.json",
        formatted(
            "{'instances': [{'file': 'f', 'due_date': 6%s}], 'methods': [{'method': 'exact'}]}",
            keys));
    return shell("cdd run c.json --out r --no-charts");
}

START_TEST(a_config_has_keys_for_the_options) {
    put_jobs();
    ck_assert_int_eq(sweep(""), 2);
    ASSERT_CONTAINS(err, "--column p=Machining");
    ASSERT_CONTAINS(err, "is the entry's key \"columns\"");
    ck_assert_int_eq(sweep(", 'columns': {'p': 2, 'cost': 3}"), 2);
    ASSERT_CONTAINS(err, "the role \"cost\" has no use here");
    ck_assert_int_eq(sweep(", 'columns': {'p': 2.5}"), 2);
    ASSERT_CONTAINS(err, "columns.p: expected a heading");
    ck_assert_int_eq(sweep(", 'columns': {'p': 2}, 'sheet': 'Jobs'"), 2);
    ASSERT_CONTAINS(err, "is the entry's key \"sheet\"");
    ck_assert_int_eq(sweep(", 'columns': {'p': 'Machining', 'a': [3]}"), 0);
    ASSERT_ROW("r/runs.csv", "method=exact", "instance=f, n=3, k=1, h=, due_date=6, cost=26");
}

START_TEST(a_sheet_is_named) {
    EXPECT(0, "cp \"$SOURCE/tests/fixtures/workbooks/libreoffice.xlsx\" f");
    EXPECT(0, "cdd solve f --sheet 'Week 3' --csv > s && cdd verify f s --sheet 'Week 3'");
    EXPECT(2, "cdd solve f --sheet Kinds");
    ck_assert_int_eq(sweep(", 'sheet': 'Week 3'"), 0);
    ck_assert_int_eq(sweep(", 'sheet': 'Week 4'"), 2);
    ASSERT_CONTAINS(err, "no sheet named \"Week 4\"");
}

START_TEST(a_name_of_the_benchmark_needs_no_file) {
    EXPECT(0, "mkdir sch50 && cdd solve sch50 --instance 3 --h 0.4 --csv > s && "
              "cdd generate --size 50 | cdd solve - --instance 3 --h 0.4 --csv > t && cmp s t");
    EXPECT(0, "cdd verify sch50 s --instance 3 --h 0.4 --json");
    ck_assert_int_eq(json_out("cost"), 20500);
    EXPECT_REFUSAL("choose one with --instance", "cdd solve sch50 --h 0.4");
    EXPECT_REFUSAL("from 1 to 10", "cdd solve sch50 --instance 11 --h 0.4");
    EXPECT_REFUSAL("has no due date", "cdd solve sch50 --instance 1");
    EXPECT_REFUSAL("cannot open", "cdd solve sch51 --instance 1 --h 0.4");
    EXPECT_REFUSAL("cannot open", "cdd solve sch50.txt --instance 1 --h 0.4");
    put("sch10", "3 1 2\n");
    EXPECT(0, "cdd solve sch10 --instance 1 --h 0.4 --json");
    ck_assert_int_eq(json_out("n"), 1);
}

SUITE(a_sheet_is_named, a_column_is_named_by_heading_or_number, no_option_is_ignored,
      a_config_has_keys_for_the_options, a_name_of_the_benchmark_needs_no_file)
