#include "support/shell.h"

static void put_config(const char *instances, const char *methods) {
    put_json("c.json",
             formatted("{'instances': [%s], 'h': [0.2], 'methods': [%s]}", instances, methods));
}

#define UNIT "{'suite': 'families', 'families': ['unit'], 'sizes': [3], 'k': [2]"
#define BENCHMARK "{'suite': 'biskup-feldmann', 'sizes': [3], 'k': [2]}"
#define EXACT "{'method': 'exact'}"
#define RUN "cdd run c.json --out r --no-charts"

START_TEST(each_family_keeps_to_its_pattern) {
    static const char *const patterns[][2] = {
        {"unit", "a == 1 && b == 1"},
        {"constant", "a == 2 && b == 5"},
        {"proportional", "a == 2*p && b == 3*p"},
        {"offset", "a == p + 100 && b == a"},
        {"agreeable", "a >= 1 && a <= 100 && b == 3*a"},
        {"symmetric", "a >= 1 && a <= 1000 && b == a"},
        {"few-weights", "a*b > 0 && a <= 2 && b <= 3"},
        {"correlated", "a >= p && a <= p + 100 && b >= p && b <= p + 100"},
        {"tardiness-only", "a == 0 && b >= 1 && b <= 100"},
        {"narrow", "p >= 1000 && p <= 1050 && a*b > 0 && a <= 10 && b <= 15"},
        {"uniform", "p <= 1000 && a*b > 0 && a <= 1000 && b <= 1000"},
        {"unit-no-earliness", "a == 0 && b == 1"},
        {"proportional-no-earliness", "a == 0 && b == 3*p"},
        {"unit-even", "p % 2 == 0 && p <= 1000 && a == 1 && b == 1"},
        {"proportional-even", "p % 2 == 0 && a == 2*p && b == 3*p"},
        {"rounded", "(100*a - 35*p)^2 <= 2500 && (100*b - 80*p)^2 <= 2500"},
        {"constant-two-rates", "a == 1 && b == 1 || a == 2 && b == 5"},
        {"proportional-two-rates", "a == 2*p && b == 3*p || a == 3*p && b == 5*p"},
        {"unit-outliers", "a*b == 1 || ++odd <= 5 && a <= 5 && b <= 5"},
        {"proportional-outliers", "a == 2*p && b == 3*p || ++odd <= 5 && a <= 2000 && b <= 3000"},
        {"heavy-tail", "p >= 300 && p <= 864000 && a == 1 && (b == 2 || b == 5 || b == 20)"},
        {"job-shop", "a == 1 && (b == 2 || b == 5 || b == 20)"},
        {"machine-log", "p > 30000 && a == 1 && (b == 2 || b == 5 || b == 20)"},
    };
    EXPECT(0, "cdd generate --help");
    const char *help = out, *manual = source_text("docs/families.md");
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        EXPECT(0,
               "cdd generate --family %s --size 300 --max-p 1000 --instance 4 | "
               "awk 'NF == 3 { p = $1; a = $2; b = $3; kept += (%s) } END { print kept }'",
               patterns[i][0], patterns[i][1]);
        ck_assert_msg(strcmp(out, "300\n") == 0, "%s: only %s", patterns[i][0], out);
        ASSERT_CONTAINS(help, formatted("\n  %s ", patterns[i][0]));
        ASSERT_CONTAINS(manual, formatted("\n| `%s` |", patterns[i][0]));
    }
}

START_TEST(bad_requests_are_explained) {
    EXPECT_REFUSAL("did you mean \"proportional\"", "cdd generate --family proportinal --size 5");
    EXPECT_REFUSAL("needs --family", "cdd generate --size 5 --max-p 9");
    EXPECT_REFUSAL("P of 2 or more", "cdd generate --family unit-even --size 5 --max-p 1");
    EXPECT_REFUSAL("exceed 1000000000", "cdd generate --family narrow --size 5 --max-p 1000000000");
    EXPECT_REFUSAL("64 bits", "cdd generate --family uniform --size 1000 --max-p 100000000");
    ck_assert_str_eq(out, "");
    static const char *const entries[][2] = {
        {"{'suite': 'families', 'families': ['unti']}", "did you mean \"unit\""},
        {"{'suite': 'families', 'families': []}", "families"},
        {"{'suite': 'families', 'max_p': 0}", "max_p"},
        {"{'suite': 'families', 'max_p': 1000000000}", "use a lower P"},
        {"{'suite': 'biskup-feldmann', 'max_p': 50}", "the benchmark has no such setting"},
        {UNIT "}, " UNIT "}", "unit-p100-n3 k=2 is listed twice"},
    };
    for (size_t i = 0; i < COUNT_OF(entries); i++) {
        put_config(entries[i][0], EXACT);
        EXPECT_REFUSAL(entries[i][1], RUN);
    }
}

START_TEST(gaps_are_broken_down_by_family_and_p) {
    put_config(UNIT "}, " BENCHMARK ", " UNIT ", 'max_p': 9000}",
               EXACT ", {'label': 'plain', 'command': ['echo', '1 2 3']}");
    EXPECT(0, "cdd run c.json --out r");
    const char *printed = out, *page = get("r/report.html");
    ASSERT_CONTAINS(printed, "by family");
    ASSERT_CONTAINS(page, "id=\"by-family-table\"");
    ASSERT_IN_EACH("r/by-family.json r/by-family.md r/by-family.tex r/plots/by-family.svg", "unit");
    ASSERT_FIELDS("r/by-family.csv", "method=exact", "family,max_p,runs,proven_cases",
                  "unit,100,1,1 unit,9000,1,1 biskup-feldmann,,1,1");
    /* Each group has one case, whose reference is the optimum. */
    static const char *const groups[][2] = {
        {"max_p=100", "unit-p100-n3"}, {"max_p=9000", "unit-p9000-n3"}, {"max_p=", "sch3"}};
    for (size_t i = 0; i < COUNT_OF(groups); i++)
        ASSERT_FIELDS("r/by-family.csv", formatted("method=plain, %s", groups[i][0]), "gap_pct",
                      fields("r/runs.csv", formatted("method=plain, instance=%s", groups[i][1]),
                             "deviation_pct"));
    ck_assert_uint_gt(row_count("r/by-family.csv", "method=plain, gap_pct!=0.000000"), 0);

    put_config(BENCHMARK, EXACT);
    EXPECT(0, RUN);
    ASSERT_MISSING("r/by-family*");
    ASSERT_MISSING("r/plots/by-family*");
    ASSERT_ONLY_IN(page, get("r/report.html"), "by-family");
    ASSERT_ONLY_IN(printed, out, "family");
}

START_TEST(a_folder_whose_instances_would_differ_is_refused) {
    put_config(UNIT "}", EXACT);
    EXPECT(0, RUN " && cdd report r --no-charts && test ! -e r/instances");
    EXPECT(0, "sed -i 's/\"max_p\": 100/\"max_p\": 101/' r/manifest.json");
    EXPECT_REFUSAL("not the instance that was swept", "cdd report r --no-charts");
    EXPECT(0, RUN " && cdd report r --no-charts");
    ASSERT_COUNT("r/runs.jsonl", EVERY_ROW, 1);
}

START_TEST(an_external_solver_gets_what_generate_prints) {
    put_config(UNIT ", 'max_p': 77}", "{'label': 'x', 'command': ['sh', 'solver', '{orlib}']}");
    EXPECT(0, "cdd generate --family unit --size 3 --max-p 77 > wanted");
    put("solver", "cmp \"$1\" \"$WANTED\" && echo 1 2 3\n");
    EXPECT(0, "WANTED=\"$PWD/wanted\" " RUN NO_REPORT);
    ASSERT_ROW("r/runs.jsonl", EVERY_ROW, "status=feasible");
}

static void assert_graded_as(const char *instance, const char *options) {
    EXPECT(0, RUN " %s", options);
    ASSERT_FIELDS("r/runs.csv", EVERY_ROW, "instance", instance);
}

START_TEST(imported_results_find_their_family) {
    static const char graded[] = "{'label': 'x', 'results': 't.csv'}";
    put_config(UNIT "}, " UNIT ", 'max_p': 9}", graded);
    put("t.csv", "n,k,h,sequence\n3,2,0.2,1 2 3\n");
    EXPECT(1, RUN);
    ASSERT_CONTAINS(err, "unit-p9-n3");
    put("t.csv", "instance,k,h,sequence\nunit-p9-n3,2,0.2,1 2 3\n");
    assert_graded_as("unit-p9-n3", "");

    put_config(UNIT "}, " BENCHMARK, graded);
    put("t.csv", "n,k,h,sequence\n3,2,0.2,1 2 3\n");
    assert_graded_as("sch3", "");
    put("t.csv", "instance,n,k,h,sequence\nunit,3,2,0.2,1 2 3\n");
    assert_graded_as("unit-p100-n3", "");

    put_config(UNIT "}, " UNIT ", 'max_p': 9}", "{'label': 'x', 'results': 'mine'}");
    put("mine/unit-p9-n3_2_0.2.txt", "1 2 3\n");
    assert_graded_as("unit-p9-n3", "");
}

static const char *filled(const char *form, const char *name) {
    const char *slot = strchr(form, '@');
    return slot ? formatted("%.*s%s%s", (int)(slot - form), form, name, slot + 1) : form;
}

START_TEST(a_result_for_the_benchmark_never_counts_for_a_family) {
    /* With the benchmark's name in place of @, each is a stray; with "n", it fits the one case. */
    static const struct {
        const char *file, *text, *options;
    } forms[] = {
        {"t.csv", "n,k,h,sequence\n@3,2,0.2,1 2 3\n", ""},
        {"t.csv", "n,k,h,sequence\n@3,1,0.2,1 2 3\n,2,0.2,1 2 3\n", ""},
        {"t.csv", "@3\nk,h,sequence\n2,0.2,1 2 3\n", ""},
        {"@3.csv", "k,h,sequence\n2,0.2,1 2 3\n", ""},
        {"@3_2_0.2.txt", "1 2 3\n", ""},
        {"2-0.2-@3.txt", "1 2 3\n", ", 'pattern': '{k}-{h}-*{n}.txt'"},
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        put_config(UNIT "}", formatted("{'label': 'x', 'results': 'mine'%s}", forms[i].options));
        for (int32_t named = 0; named < 2; named++) {
            discard("mine");
            discard("r");
            put(formatted("mine/%s", filled(forms[i].file, named ? "sch" : "n")),
                filled(forms[i].text, named ? "sch" : "n="));
            EXPECT(named, RUN NO_REPORT);
            ASSERT_FIELDS("r/runs.jsonl", EVERY_ROW, "instance", named ? "" : "unit-p100-n3");
        }
    }
    put("t.csv", "instance,k,h,sequence\nsch3,2,0.2,1 2 3\n");
    put_config(UNIT "}", "{'label': 'x', 'results': 't.csv'}");
    EXPECT(1, RUN " --fresh");
    ASSERT_CONTAINS(err, "skipped 1 result for no case");

    EXPECT(0, "cdd generate --size 3 > sch3.txt");
    put_config(UNIT "}, {'file': 'sch3.txt'}", "{'label': 'x', 'results': 't.csv'}");
    assert_graded_as("sch3.txt", "--fresh");
}

SUITE(each_family_keeps_to_its_pattern, bad_requests_are_explained,
      gaps_are_broken_down_by_family_and_p, a_folder_whose_instances_would_differ_is_refused,
      an_external_solver_gets_what_generate_prints, imported_results_find_their_family,
      a_result_for_the_benchmark_never_counts_for_a_family)
