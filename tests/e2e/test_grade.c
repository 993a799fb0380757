#include "support/shell.h"

#include <jansson.h>

#define ENTRANTS "\"$SOURCE\"/tests/fixtures/entrants"
#define GRADE "cdd grade --no-charts --out r "
#define ADVICE "use --no-idle"
/* Optimal for n=10, k=1, h=0.8: 818 from its best start, and 998 from 0. */
#define ORDER "3 1 0 2 6 8 5 4 7 9"

/* Such as "1 claimed 1 invalid", of one entrant in r. */
static const char *statuses_of(const char *label) {
    const char *statuses = fields("r/runs.csv", formatted("method=%s", label), "status");
    const char *const known[] = {"claimed", "feasible", "invalid"}, *tally = "";
    size_t total = 0;
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        const size_t count = occurrences(statuses, known[i]);
        if (count > 0)
            tally = formatted("%s%s%zu %s", tally, *tally ? " " : "", count, known[i]);
        total += count;
    }
    ASSERT_COUNT("r/runs.csv", formatted("method=%s", label), total);
    return tally;
}

static const char *graded_cases(void) {
    return fields("r/runs.csv", EVERY_ROW, "n,k,h,cost");
}

START_TEST(each_layout_gives_its_result_alone_and_together) {
    static const char *const cases[][4] = {
        {"with-start/", "with-start", "4 feasible", "names read as n, k, h"},
        {"from-zero", "from-zero", "4 feasible", ADVICE},
        {"rows.csv", "rows", "4 feasible", "k counts from 0"},
        {"grid_20.csv", "grid_20", "40 claimed", "n=20"},
        {"bare-grid-20.txt", "bare-grid-20", "40 claimed", "n=20"},
        {"impossible.csv", "impossible", "1 claimed 1 invalid",
         "impossible.csv:3: the claimed cost 800 is below the optimum, 818"},
        {"cell-means.csv", "cell-means", "", "mean deviations"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        discard("r");
        EXPECT(strstr(cases[i][2], "invalid") != NULL, GRADE ENTRANTS "/%s", cases[i][0]);
        ASSERT_CONTAINS(err, cases[i][3]);
        ASSERT_CONTAINS_IF(i == 1, err, "--no-idle");
        ck_assert_str_eq(statuses_of(cases[i][1]), cases[i][2]);
    }
    EXPECT(1, "rm -rf r; " GRADE ENTRANTS "/*");
    ASSERT_CONTAINS(out, "cell-means has 4 claimed means");
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        ck_assert_str_eq(statuses_of(cases[i][1]), cases[i][2]);
    ASSERT_ROW("r/runs.csv", "method=from-zero, instance=sch10, k=1, h=0.8",
               "due_date=92, seed=, cost=998, reference=818");
    ASSERT_ROW("r/runs.csv", "method=rows, instance=sch10, k=2, h=0.2",
               "due_date=25, seed=, cost=1459");
    ASSERT_ROW("r/table1.csv", "method=cell-means, n=20, h=0.4", "deviation_pct=-2.500000");
}

START_TEST(the_results_outlive_their_sources_and_follow_their_changes) {
    EXPECT(1, "cp -r " ENTRANTS " e && " GRADE "e/*");
    EXPECT(1, "cp -r r before && " GRADE "e/*");
    EXPECT(0, "cmp before/runs.jsonl r/runs.jsonl");
    EXPECT(1, "mv e gone && cdd report r --no-charts");
    ASSERT_CONTAINS(err, "e/impossible.csv:3: the claimed cost 800");
    EXPECT(0, "diff -r before r");
    EXPECT(0, "mv gone e && sed -i s/800/900/ e/impossible.csv && echo 998 0.8 0 " ORDER
              " > e/with-start/n10k1h8.txt && " GRADE "e/*");
    ASSERT_ROW("r/runs.csv", "method=impossible, k=1, h=0.8", "cost=900");
    ASSERT_ROW("r/runs.csv", "method=with-start, k=1, h=0.8", "cost=998");
}

START_TEST(names_are_read_by_their_last_three_numbers_or_by_a_pattern) {
    static const char *const cases[][2] = {
        {"n10k1h8.txt", ""},
        {"sch_100200_10_1_8.out", ""},
        {"10_1_0.8", ""},
        {"sch10-1-80", ""},
        {"10.1.08.txt", ""},
        {"n=10 k=1 h=0,80.txt", ""},
        {"10/1/8.txt", ""},
        {"10_0_8.txt", ""},
        {"h8/n10_1.txt", "--pattern 'h{h}/n{n}_{k}.txt'"},
        {"run7-0.8-0-10", "--pattern '*-{h}-{k0}-{n}'"},
        {"1018.sol", "--pattern '{n}{k}{h10}.*'"},
        {"sch10/1_d92", "--pattern '{instance}/{k}_d{due_date}'"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        discard("e");
        discard("r");
        put(formatted("e/%s", cases[i][0]), ORDER "\n");
        EXPECT(0, GRADE "e %s", cases[i][1]);
        ck_assert_str_eq(graded_cases(), "10,1,0.8,818");
    }
}

START_TEST(what_can_be_read_two_ways_is_refused_with_the_way_out) {
    static const char *const cases[][3] = {
        {"n10k1h8.txt n10k1h8.out", "",
         "e/n10k1h8.out and e/n10k1h8.txt are both for sch10 k=1 h=0.8"},
        {"n10h2k4.txt", "", "such as 'n{n}h{h}k{k}.txt'"},
        {"10_2_4 10_2_5 10_8_1", "", "such as '{n}_{h}_{k}'"},
        {"10_0_2 10_10_2", "", "e/10_0_2 counts it from 0, and e/10_10_2 from 1"},
        {"10_1_2_4", "--pattern '{n}_{k}*_{h}*'", "can be read two ways under the pattern"},
        {"10_1", "--pattern '{n}_{k}'", "as sch10 k=1 h=0.2 or as sch10 k=1 h=0.4"},
        {"10_1_2", "--pattern '{N}_{k}_{h}'", "did you mean \"{n}\"?"},
        {"notes", "", "nothing to grade"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        discard("e");
        EXPECT_REFUSAL(cases[i][2], "mkdir e; for f in %s; do echo $f > e/$f; done; " GRADE "e %s",
                       cases[i][0], cases[i][1]);
        ASSERT_CONTAINS(err, "--pattern");
        ASSERT_MISSING("r");
    }
    EXPECT(0, "cd e && echo " ORDER " | tee 10_1_8.a1 > 10_1_8.a2 && cd .. && " GRADE
              "e --pattern '{n}_{k}_{h}.a{seed}'");
    ck_assert_str_eq(statuses_of("e"), "2 feasible");
    EXPECT_REFUSAL("is one of the entrants", "cdd grade e --out e/");
    EXPECT_REFUSAL("is a results folder", "cdd grade r --out s");
    EXPECT_REFUSAL("none: cannot open", GRADE "none");
    EXPECT_REFUSAL("it holds runs.csv", "mkdir mine && touch mine/runs.csv && cdd grade " ENTRANTS
                                        "/rows.csv --out mine");
}

START_TEST(every_wrong_file_is_named_and_other_files_are_counted) {
    EXPECT(1, "mkdir -p e/.git && cd e && echo " ORDER
              " > n10k1h8.txt && cdd generate --size 10 > sch10.txt && "
              "printf 'n,k,h,cost\\n20,1,0.8,4000\\n' > README.md && touch n10k1h8.png "
              "._n10k1h8.txt .git/10_1_8 n30k1h8.txt && ln -s . loop && "
              "printf 'n,k,h,cost\\n10,1,0.8,900\\n' > summary.csv && "
              "for k in $(seq 2 10); do echo 1 1 > n10k${k}h2.txt; echo x > n10k${k}h4.txt; done; "
              "cd ..; " GRADE "e");
    ASSERT_CONTAINS(err, "skipped 4 unrelated files");
    ASSERT_CONTAINS(err, "skipped 1 numbered file: n30k1h8.txt");
    ASSERT_CONTAINS(err, "skipped 1 cost in tables");
    ASSERT_CONTAINS(err, "e/n10k2h2.txt: repeated job 1");
    ASSERT_CONTAINS(err, "e/n10k10h4.txt:1: \"x\" stands where");
    ck_assert_str_eq(statuses_of("e"), "1 feasible 18 invalid");
    EXPECT(1, "mkdir empty; " GRADE "empty " ENTRANTS "/rows.csv");
    ASSERT_CONTAINS(err, "empty: holds no result");
}

START_TEST(rows_are_recosted_and_may_repeat_a_case) {
    put("t.csv", "n,k,h,cost,sequence\n10,1,0.8,818,4-2-1-3-7-9-6-5-8-10\n10,1,0.8,819," ORDER "\n"
                 "10,1,0.8,998," ORDER "\n10,1,0.8,900,\n");
    EXPECT(1, GRADE "t.csv");
    ASSERT_CONTAINS(err, "t.csv:3: false claim: the cost is 818, not 819");
    ck_assert_str_eq(graded_cases(), "10,1,0.8,818 10,1,0.8, 10,1,0.8,998 10,1,0.8,900");
    put("u.csv", "n,k,h,seed,cost\n10,1,0.8,5,900\n10,1,0.8,5,901\n");
    EXPECT_REFUSAL("u.csv:2 and u.csv:3 are both for", GRADE "u.csv");
    EXPECT(1, "mkdir a b; cp t.csv a; cp t.csv b; " GRADE "a/t.csv b/t.csv");
    ASSERT_COUNT("r/runs.csv", "method=b/t.csv", 4);
}

START_TEST(without_idle_time_the_rule_has_its_own_optimum) {
    EXPECT(0, GRADE ENTRANTS "/from-zero --no-idle");
    ASSERT_LACKS(err, ADVICE);
    ASSERT_ROW("r/runs.csv", "method=from-zero, k=1, h=0.8",
               "cost=998, reference=998, deviation_pct=0.000000");
    put("t.csv", "n,k,h,cost\n10,1,0.8,818\n");
    EXPECT(1, GRADE ENTRANTS "/with-start t.csv --no-idle");
    ASSERT_CONTAINS(err, "n10k1h8.txt: the start 16 is not allowed");
    ASSERT_CONTAINS(err, "818 is below the optimum without idle time, 998");
}

START_TEST(a_config_sets_results_beside_methods_on_own_instances) {
    EXPECT(
        0,
        "mkdir -p lab/ana && cd lab && printf '7 2 5\\n3 4 1\\n5 1 6\\n4 3 3\\n' > jobs.txt && "
        "printf '1 1 1\\n2 1 1\\n' > two.csv && cp two.csv ana && echo 2 0 3 1 > ana/jobs.sol && "
        "echo 1 2 > ana/two_0.4.txt && printf 'instance,cost\\njobs,20\\n' > bob.csv");
    static const char config[] =
        "{'instances': [{'file': 'jobs.txt', 'due_date': 15}, {'file': 'two.csv', 'h': [0.2, "
        "0.4]}],"
        "'methods': [{'results': 'ana/'}, {'label': 'B', 'results': 'bob.csv'}%s]}";
    put_json("lab/c.json", formatted(config, ""));
    EXPECT(0, "cdd run lab/c.json --out r --no-charts");
    /* The reference is not the claimed 20. */
    ASSERT_ROW("r/runs.csv", "method=ana, instance=jobs.txt",
               "n=4, k=1, h=, due_date=15, cost=23, reference=23");
    ASSERT_ROW("r/runs.csv", "method=ana, instance=two.csv", "n=2, k=1, h=0.4, due_date=1, cost=2");
    ck_assert_str_eq(statuses_of("B"), "1 claimed");
    put_json("lab/c.json", formatted(config, ", {'method': 'exact'}"));
    EXPECT(1, "cdd run lab/c.json --out r --no-charts");
    ASSERT_CONTAINS(err, "lab/bob.csv:2: the claimed cost 20 is below the optimum, 23");
    const int first = shell("cdd run lab/c.json --shard 0/2 --out s/0");
    ASSERT_STATUS(0, shell("cdd run lab/c.json --shard 1/2 --out s/1") + first);
    EXPECT(1, "cdd merge s/* --out m --no-charts");
    ck_assert(same_runs("r", "m"));
}

START_TEST(namesakes_go_by_their_paths_and_a_label_that_cannot_be_stored_is_replaced) {
    EXPECT(0,
           "mkdir b; for f in a.csv b/a.csv c.csv a.csv.txt; do cp " ENTRANTS "/rows.csv $f; done");
    EXPECT(0, "cdd grade a.csv c.csv b/a.csv --out r --no-charts");
    ASSERT_FIELDS("r/runs.csv", "k=1, h=0.2", "method", "a.csv c b/a.csv");
    EXPECT(1, "mkdir %0250d; cp a.csv 0*/; cdd grade a.csv 0*/a.csv a.csv.txt --out r --no-charts",
           0);
    EXPECT(1, "cdd report r --no-charts");
    const char *labels = fields("r/runs.csv", "k=1, h=0.2", "method");
    ck_assert_msg(strncmp(labels, "a.csv 0", 7) == 0, "%s", labels);
    ck_assert_str_eq(labels + 6 + strspn(labels + 6, "0"), " (1) a.csv (1)");
}

START_TEST(the_config_that_grade_stores_gives_the_same_experiment) {
    EXPECT(0, "cp -R " ENTRANTS " e; cdd grade e/rows.csv e/cell-means.csv "
              "e/with-start --out r --no-charts");
    json_t *graded = json_load_file("r/manifest.json", 0, NULL);
    ck_assert_int_eq(json_dump_file(json_object_get(graded, "config"), "c.json", 0), 0);
    EXPECT(0, "cdd run c.json --out s --no-charts && cmp r/runs.csv s/runs.csv");
    json_t *run = json_load_file("s/manifest.json", 0, NULL);
    static const char *const keys[] = {"config", "instances", "fingerprints", "seeded"};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        ck_assert_msg(json_equal(json_object_get(graded, keys[i]), json_object_get(run, keys[i])),
                      "%s", keys[i]);
    json_decref(graded);
    json_decref(run);
}

SUITE(namesakes_go_by_their_paths_and_a_label_that_cannot_be_stored_is_replaced,
      the_config_that_grade_stores_gives_the_same_experiment,
      each_layout_gives_its_result_alone_and_together,
      the_results_outlive_their_sources_and_follow_their_changes,
      names_are_read_by_their_last_three_numbers_or_by_a_pattern,
      what_can_be_read_two_ways_is_refused_with_the_way_out,
      every_wrong_file_is_named_and_other_files_are_counted,
      rows_are_recosted_and_may_repeat_a_case, without_idle_time_the_rule_has_its_own_optimum,
      a_config_sets_results_beside_methods_on_own_instances)
