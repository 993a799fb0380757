/* Grading results as people keep them: options, several entrants in a path, and copies. */
#include "support/shell.h"
#include "support/zipping.h"

#include <jansson.h>

#define KEPT "\"$SOURCE\"/tests/fixtures/kept-results"
#define BOUNDS "\"$SOURCE\"/instances/bounds.csv"
#define OPTIMA "\"$SOURCE\"/instances/optima.csv"
#define GRADE "rm -rf r; cdd grade --no-charts --out r "
/* On n=10, k=1, h=0.4 they cost 1786 and 2825. */
#define RISING "1 2 3 4 5 6 7 8 9 10"
#define FALLING "10 9 8 7 6 5 4 3 2 1"

/* Such as "ana,10,1,0.4,1786,feasible" for each chosen run in r. */
static const char *runs_where(const char *condition) {
    return fields("r/runs.csv", condition, "method,n,k,h,cost,status");
}

/* The runs in r are those of these entrants, in this order, as in "ana=2 bob=1". */
static void assert_run_counts(const char *counts) {
    const char *labels = "";
    for (char *equals, *end; (equals = strchr(counts, '=')); counts = end + (*end == ' ')) {
        for (long left = strtol(equals + 1, &end, 10); left > 0; left--)
            labels =
                formatted("%s%s%.*s", labels, *labels ? " " : "", (int)(equals - counts), counts);
    }
    ASSERT_FIELDS("r/runs.csv", EVERY_ROW, "method", labels);
}

/* Repeats `grade` on the path with the option that the last refusal has after these words. */
static void paste(const char *after, const char *path, int status) {
    const char *offer = strstr(err, after);
    ck_assert_msg(offer, "%s", err);
    offer += strlen(after);
    EXPECT(status, GRADE "%s %.*s", path, (int)strcspn(offer, ",;\n"), offer);
}

START_TEST(each_kept_result_is_graded_rightly) {
    static const char *const cases[][3] = {
        {"bound-beside-own.csv --column cost=mine", EVERY_ROW,
         "bound-beside-own,10,4,0.4,2060,claimed bound-beside-own,10,9,0.6,1855,claimed"},
        {"best-beside-own.csv --column cost=res", EVERY_ROW,
         "best-beside-own,10,4,0.4,2060,claimed best-beside-own,10,9,0.6,1855,claimed"},
        {"pivot_sch10.txt", "h=0.2",
         "pivot_sch10,10,4,0.2,3175,claimed pivot_sch10,10,7,0.2,4064,claimed"},
        {"report_sch10.txt", "k=1, h=0.2",
         "Method Alpha,10,1,0.2,3088,claimed Method Beta,10,1,0.2,3987,claimed"},
        {"portuguese.csv", EVERY_ROW,
         "portuguese,10,4,0.4,2060,claimed portuguese,10,9,0.6,1855,claimed"},
        {"polish.csv", EVERY_ROW, "polish,10,4,0.4,2060,claimed polish,10,9,0.6,1855,claimed"},
        {"own-heading.txt --column cost=res", EVERY_ROW,
         "own-heading,10,4,0.4,2060,claimed own-heading,10,9,0.6,1855,claimed"},
        {"no-headings.csv --column n=1 --column k=2 --column h=3 --column cost=5", EVERY_ROW,
         "no-headings,10,1,0.4,1786,claimed no-headings,10,2,0.4,1620,claimed"},
        {"no-headings.tex --column n=2 --column k=3 --column h=4 --column cost=6", EVERY_ROW,
         "no-headings,10,1,0.4,1786,claimed no-headings,10,2,0.4,1620,claimed"},
        {"records.json", EVERY_ROW,
         "records,10,1,0.4,1786,feasible records,10,2,0.4,1620,feasible"},
        {"side-by-side.csv", EVERY_ROW,
         "side-by-side,10,1,0.4,1786,claimed side-by-side,10,2,0.4,1620,claimed "
         "side-by-side,20,1,0.6,6069,claimed "
         "side-by-side,20,2,0.6,7780,claimed"},
        {"book.xlsx", EVERY_ROW, "book,10,1,0.4,1786,claimed"},
        {"jobs-written-out", EVERY_ROW, "jobs-written-out,10,1,0.4,2825,feasible"},
        {"class-in-one-folder --pattern 'sch_{entrant}_{n}_{k}_{h}.out'", "k=1",
         "100001,10,1,0.4,1786,feasible 100002,10,1,0.4,2825,feasible"},
        {"no-h-in-names --pattern 'me-sch{n}k{k}-{seed}.csv' --given h=0.4", EVERY_ROW,
         "no-h-in-names,10,1,0.4,1786,feasible no-h-in-names,10,1,0.4,1786,feasible"},
        {"two-grids-a-seed --pattern 'grid_{n}_{seed}.csv'", "k=7, h=0.8",
         "two-grids-a-seed,10,7,0.8,2562,claimed two-grids-a-seed,10,7,0.8,2562,claimed "
         "two-grids-a-seed,10,7,0.8,2562,claimed two-grids-a-seed,10,7,0.8,2562,claimed"},
        {"sequence-under-own-heading.csv", EVERY_ROW,
         "sequence-under-own-heading,10,1,0.4,1785,claimed"},
        {"stacked-grid.txt", "n=10, k=10, h=0.8", "stacked-grid,10,10,0.8,2616,claimed"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        EXPECT(0, GRADE KEPT "/%s", cases[i][0]);
        ck_assert_str_eq(runs_where(cases[i][1]), cases[i][2]);
    }
    assert_run_counts("stacked-grid=280");
    ASSERT_ROW("r/runs.csv", "n=1000, k=10, h=0.8", "cost=20166340, status=claimed");
    EXPECT(0, GRADE KEPT "/gaps_pop100.csv");
    assert_run_counts("");
    ASSERT_ROW("r/table1.csv", "method=gaps_pop100, n=10, h=0.2", "deviation_pct=1.500000");
    ASSERT_ROW("r/table1.csv", "method=gaps_pop100, n=20, h=0.8", "deviation_pct=4.250000");
    EXPECT(0, "cdd generate --size 10 > sch10.txt; cdd verify sch10.txt " KEPT
              "/schedule-key.json --instance 1 --h 0.6 --no-idle --json");
    ck_assert_int_eq(json_out("cost"), 1140);
}

START_TEST(a_refusal_offers_an_option_that_works_alone_or_in_a_folder) {
    static const char *const names[] = {"bound-beside-own.csv", "best-beside-own.csv",
                                        "own-heading.txt"};
    for (size_t i = 0; i < 2 * COUNT_OF(names); i++) {
        const char *path = i % 2 ? formatted("e/%s", names[i / 2]) : "e";
        EXPECT_REFUSAL("taken for", "rm -rf e; mkdir e; cp " KEPT "/%s e; " GRADE "%s",
                       names[i / 2], path);
        paste("as in ", path, 0);
        ASSERT_ROW("r/runs.csv", "n=10, k=4, h=0.4", "cost=2060, status=claimed");
    }
    EXPECT_REFUSAL("mean costs by n and h cannot be graded", GRADE KEPT "/means_pop10.csv");
    EXPECT_REFUSAL("these are times", GRADE KEPT "/times.csv");
    EXPECT(0, GRADE KEPT "/times.csv --values deviations");
    ASSERT_ROW("r/table1.csv", "method=times, n=20, h=0.4", "deviation_pct=4.500000");
    EXPECT(0, GRADE KEPT "/sequence-under-own-heading.csv");
    paste("checked with ", KEPT "/sequence-under-own-heading.csv", 1);
    ASSERT_CONTAINS(err, "the cost is 1786, not 1785");
}

START_TEST(the_patterns_offered_for_two_files_on_one_case_work) {
    EXPECT(0, "mkdir t; for n in 10 20; do for run in 1 2; do printf "
              "'k,h,cost\\n1,0.4,900%%s\\n' $run > t/sch${n}_try_$run.csv; done; done; "
              "cp -r " KEPT "/class-in-one-folder s");
    static const char *const cases[][3] = {{"s", "choose the first with ", "s=2"},
                                           {"s", "an entrant with ", "100001=2 100002=2"},
                                           {"s", "a run with ", "s=4"},
                                           {"t", "choose the first with ", "t=2"},
                                           {"t", "an entrant with ", "1=2 2=2"},
                                           {"t", "a run with ", "t=4"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        EXPECT(2, GRADE "%s", cases[i][0]);
        paste(cases[i][1], cases[i][0], 0);
        assert_run_counts(cases[i][2]);
    }
    EXPECT(2, GRADE KEPT "/two-grids-a-seed"); /* alike, but numbered as runs are */
    const char *offered = err;
    paste("a run with ", KEPT "/two-grids-a-seed", 0);
    assert_run_counts("two-grids-a-seed=32");
    EXPECT(2, "mkdir u; for i in 1 2; do printf 'n,k,h,seed,cost\\n10,1,0.4,7,200%%s\\n' $i > "
              "u/$i.csv; done; " GRADE "u");
    ASSERT_ONLY_IN(offered, err, "{seed}"); /* the rows' own seed would stand */
}

START_TEST(given_completes_names_and_overrides_nothing) {
    static const char *const cases[][3] = {
        {"n10k1.txt", "--given h=0.4", "e,10,1,0.4,1786,feasible"},
        {"sch_100200_10_1.out", "--given h=0.4", "e,10,1,0.4,1786,feasible"},
        {"1_4.txt", "--given n=10", "e,10,1,0.4,1786,feasible"},
        {"sch10_4.txt", "--given n=10 --given h=0.4", "e,10,4,0.4,2060,feasible"},
        {"best.txt", "--given n=10 --given k=1 --given h=0.4", "e,10,1,0.4,1786,feasible"},
        {"10.txt", "--pattern '{n}.txt' --given k=1 --given h=0.4", "e,10,1,0.4,1786,feasible"},
        {"10_1_4.txt", "--given n=20 --given k=2 --given h=0.2", "e,10,1,0.4,1786,feasible"},
        {"4-1", "--pattern '{h}-{k}' --given n=10 --given h=0.2", "e,10,1,0.4,1786,feasible"},
        {"10_10_5.txt", "--given h=0.4", NULL},
        {"30_1_4.txt", "--given n=10", NULL},
        {"n10h4.txt", "--given h=0.4", NULL},
        {"10_4.txt", "--given n=10 --given h=0.4", NULL}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        discard("e");
        put(formatted("e/%s", cases[i][0]), RISING "\n");
        EXPECT(cases[i][2] ? 0 : 2, GRADE "e %s", cases[i][1]);
        if (cases[i][2])
            ck_assert_str_eq(runs_where(EVERY_ROW), cases[i][2]);
    }
    EXPECT(0, "mkdir t; printf 'k,cost\\n3,3003\\n' > t/sch10_v1.csv; " GRADE "t --given h=0.4");
    ck_assert_str_eq(runs_where(EVERY_ROW), "t,10,3,0.4,3003,claimed");
}

#define CELL(text) "<table:table-cell><text:p>" text "</text:p></table:table-cell>"
#define ROW(n, k, h, cost)                                                                         \
    "<table:table-row>" CELL(n) CELL(k) CELL(h) CELL(cost) "</table:table-row>"
#define SHEET(name, cost)                                                                          \
    "<table:table table:name='" name "'>" ROW("n", "k", "h", "cost")                               \
        ROW("10", "1", "0.4", cost) "</table:table>"

static void put_two_sheets(const char *path) {
    const blob book = zip_ods(SHEET("Draft", "2825") SHEET("Final", "1786"));
    ck_assert(write_file(".", path, book.bytes, book.size, &(failure){""}));
    free(book.bytes);
}

START_TEST(an_option_must_fit_some_entrant) {
    EXPECT(0, "cp " KEPT "/*.* .; mkdir s; printf '{\"tour\": [1,2,3,4,5,6,7,8,9,10]}' > s/10_1_4");
    EXPECT(0, GRADE "own-heading.txt polish.csv --column cost=res");
    assert_run_counts("own-heading=2 polish=2");
    EXPECT_REFUSAL("no column \"res\"", GRADE "polish.csv portuguese.csv --column cost=res");
    EXPECT(0, GRADE "polish.csv s --column sequence=tour");
    ck_assert_str_eq(runs_where("method=s"), "s,10,1,0.4,1786,feasible");
    EXPECT_REFUSAL("no column \"trip\"", GRADE "polish.csv s --column sequence=trip");
    EXPECT_REFUSAL("no sheet named \"Final\"", GRADE "book.xlsx --sheet Final");
    EXPECT_REFUSAL("leave out --sheet", GRADE "polish.csv --sheet Final");
    put_two_sheets("two.ods");
    EXPECT(0, GRADE "two.ods");
    ck_assert_str_eq(runs_where(EVERY_ROW),
                     "Draft,10,1,0.4,2825,claimed Final,10,1,0.4,1786,claimed");
    EXPECT(0, GRADE "two.ods book.xlsx polish.csv --sheet Final");
    ck_assert_str_eq(runs_where("k=1"), "two,10,1,0.4,1786,claimed book,10,1,0.4,1786,claimed");
}

START_TEST(options_are_stored_and_a_change_of_them_is_graded_again) {
    EXPECT(0, "mkdir s; echo '{\"x\": [1,2,3,4,5,6,7,8,9,10], \"y\": [10,9,8,7,6,5,4,3,2,1]}' > "
              "s/10_1; " GRADE "s --given h=0.4 --column sequence=x");
    EXPECT(0, "cdd grade --no-charts --out r s --given h=0.4 --column sequence=y");
    ck_assert_str_eq(runs_where(EVERY_ROW), "s,10,1,0.4,2825,feasible");
    ASSERT_FIELDS("r/manifest.json", EVERY_ROW, "command",
                  "cdd grade s --given h=0.4 --column sequence=y");
    json_t *manifest = json_load_file("r/manifest.json", 0, NULL);
    ck_assert_uint_eq(json_array_size(json_object_get(manifest, "command")), 7);
    ck_assert_int_eq(json_dump_file(json_object_get(manifest, "config"), "c.json", 0), 0);
    EXPECT(0, "cdd run c.json --out again --no-charts && cmp r/runs.csv again/runs.csv");
    json_decref(manifest);
}

START_TEST(methods_and_rival_titles_are_entrants) {
    static const char *const cases[][3] = {
        {"method,n,k,h,cost\nSA,10,0,0.4,1786\nGA,10,10,0.4,2520\nSA,10,1,0.4,1620\n", "",
         "SA,10,1,0.4,1786,claimed SA,10,2,0.4,1620,claimed GA,10,10,0.4,2520,claimed"},
        {"method,n,k,h,cost\nSA,10,1,0.4,1786\n", "", "t,10,1,0.4,1786,claimed"},
        {"n,k,h,UB,SA,GA\n10,1,0.4,1025,1786,2825\n", "--column cost=SA --column cost=GA",
         "SA,10,1,0.4,1786,claimed GA,10,1,0.4,2825,claimed"},
        {"Small\nn,k,h,cost\n10,1,0.4,1786\n\nLarge\nn,k,h,cost\n20,1,0.4,5527\n", "",
         "t,10,1,0.4,1786,claimed t,20,1,0.4,5527,claimed"},
        {"Run 1\nn,k,h,cost\n10,1,0.4,1786\n\nRun 2\nn,k,h,cost\n10,1,0.4,2825\n", "",
         "t,10,1,0.4,1786,claimed t,10,1,0.4,2825,claimed"},
        {"n,k,h,cost\n10,1,0.4,1786\n\n<b>Łódź `x` $y\nn,k,h,cost\n10,1,0.4,1786\n", "",
         "t,10,1,0.4,1786,claimed <b>Łódź `x` $y,10,1,0.4,1786,claimed"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put("t.csv", cases[i][0]);
        EXPECT(0, GRADE "t.csv %s", cases[i][1]);
        ck_assert_str_eq(runs_where(EVERY_ROW), cases[i][2]);
    }
    put("m.csv", "Alpha\nn,0.2,0.4\n10,1.5,2.5\n\nBeta\nn,0.2,0.4\n10,3.5,4.5\n");
    EXPECT(0, GRADE "m.csv && rm m.csv && cdd report r --no-charts");
    ASSERT_FIELDS("r/table1.csv", "n=10, h=0.4", "method,deviation_pct",
                  "Alpha,2.500000 Beta,4.500000");
    EXPECT(0,
           "mkdir e; for i in 1 2; do printf 'Monday %%s pm\\nn,k,h,cost\\n10,1,0.4,200%%s\\n' $i "
           "$i > e/a$i.csv; done; " GRADE "e --pattern 'a{seed}.csv'");
    assert_run_counts("e=2");
}

START_TEST(labels_are_qualified_only_where_they_collide_and_are_limited) {
    put("ana.csv", "method,n,k,h,cost\nSA,10,1,0.4,1786\nGA,10,1,0.4,2825\n");
    put("bob.csv", "method,n,k,h,cost\nSA,10,1,0.4,1786\nTS,10,1,0.4,2825\n");
    put("TS.csv", "n,k,h,cost\n10,1,0.4,1786\n");
    EXPECT(0, GRADE "ana.csv bob.csv TS.csv");
    assert_run_counts("ana: SA=1 GA=1 bob: SA=1 bob: TS=1 TS=1");
    EXPECT(0, "printf 'method,n,k,h,cost\\nx%%0300d,10,1,0.4,1786\\ny,10,1,0.4,1786\\n' 0 > "
              "long.csv; " GRADE "long.csv && cdd report r --no-charts");
    EXPECT_REFUSAL("more than 1000 entrants",
                   "(echo method,n,k,h,cost; seq 1001 | sed 's/.*/m&,10,1,0.4,1786/') > "
                   "many.csv; " GRADE "many.csv");
    EXPECT(1, "sed -i '$d' many.csv; " GRADE "many.csv TS.csv");
    ASSERT_CONTAINS(err, "more than 1000 entrants");
    assert_run_counts("TS=1");
}

START_TEST(several_entrants_work_in_configs_shards_and_reports) {
    EXPECT(0, "cp -r " KEPT " e");
    put_json("c.json",
             "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10], 'k': [1, 4]}], 'h': [0.4],"
             "'methods': [{'results': 'e/report_sch10.txt'}, {'method': 'exact'},"
             "{'results': 'e/class-in-one-folder', 'pattern': 'sch_{entrant}_{n}_{k}_{h}.out'},"
             "{'results': 'e/report_sch10.txt', 'entrant': 'Method Beta', 'label': 'B'},"
             "{'results': 'e/own-heading.txt', 'columns': {'cost': 'res'}}]}");
    EXPECT(0, "cdd run c.json --out r --no-charts");
    assert_run_counts("Method Alpha=2 Method Beta=2 exact=2 100001=1 100002=1 B=2 own-heading=1");
    ck_assert_str_eq(runs_where("method=B"), "B,10,1,0.4,2825,claimed B,10,4,0.4,2265,claimed");
    json_t *manifest = json_load_file("r/manifest.json", 0, NULL);
    ck_assert_int_eq(json_dump_file(json_object_get(manifest, "config"), "stored.json", 0), 0);
    json_decref(manifest);
    EXPECT(0, "cp r/runs.jsonl before; cdd run stored.json --out r --no-charts && "
              "cdd run c.json --out r --no-charts && cmp before r/runs.jsonl");
    EXPECT(0, "for i in 0 1; do cdd run c.json --shard $i/2 --out s/$i; done; rm -r e; "
              "cdd merge s/* --out m --no-charts && cdd report r --no-charts");
    ck_assert(same_runs("r", "m"));
    EXPECT_REFUSAL("choose one of \"Method Alpha\", \"Method Beta\"",
                   "cp -r " KEPT
                   " e; sed -i 's/Method Beta/Gamma/' c.json; cdd run c.json --out x");
}

START_TEST(a_copy_of_the_bounds_in_a_folder_is_no_result) {
    static const char *const copies[] = {
        "cut -d, -f1-4 " BOUNDS " > e/a.csv",
        "cut -d, -f1-4 " BOUNDS " | sed 's/bound/cost/; s/,4431/,4413/; s/,8567/,85b7/' > e/a.csv",
        "awk -F, 'NR > 1 { printf \"%s%s\", $4, $3 == 0.8 ? \"\\n\" : \" \" }' " BOUNDS
        " > e/a.txt",
        "awk -F, 'NR == 1 { print \"n k h z\" } NR > 1 { print $1, $2 - 1, $3, $4 }' " BOUNDS
        " > e/a.txt",
        "awk -F, 'NR > 1 { printf \"%s%s\", $4, $3 == 0.8 ? \"\\n\" : \" \" > (\"e/n\" $1) "
        "}' " BOUNDS,
        "head -41 " BOUNDS " | cut -d, -f1-4 | sed s/bound/cost/ > e/a.csv",
        "printf 'n,k,h,best known\\n20,1,0.2,4400\\n' > e/a.csv"};
    for (size_t i = 0; i < COUNT_OF(copies); i++) {
        discard("e");
        put("e/n10k1h4.txt", RISING "\n");
        EXPECT(0, "%s; " GRADE "e", copies[i]);
        ASSERT_CONTAINS(err, "as published bounds");
        ck_assert_str_eq(runs_where(EVERY_ROW), "e,10,1,0.4,1786,feasible");
        EXPECT(0, GRADE "e --no-idle");
        assert_run_counts("e=1");
    }
    EXPECT(0, "rm e/*; cp " KEPT "/polish.csv e; %s; " GRADE "e", copies[4]);
    assert_run_counts("e=2");
    EXPECT(0, "%s; " GRADE "e/a.csv", copies[0]);
    assert_run_counts("a=280");
}

START_TEST(optimal_costs_are_the_entrants_own) {
    EXPECT(0, "mkdir e; awk -F, 'NR == 1 { print \"n,k,h,cost\" } NR > 1 { print $1 \",\" $2 \",\" "
              "$3 \",\" $5 }' " OPTIMA " > all; cp all e/a.csv; " GRADE "e");
    assert_run_counts("e=280");
    EXPECT(0, "head -41 all > e/a.csv; " GRADE "e");
    assert_run_counts("e=40");
    EXPECT(0, "echo 3 1 0 2 6 8 5 4 7 9 > e/n10k1h8.txt; " GRADE "e");
    assert_run_counts("e=40");
}

START_TEST(the_same_results_in_another_file_count_once) {
    static const char *const cases[][2] = {
        {"cp " KEPT "/book.xlsx e/results.xlsx", "e,10,1,0.4,1786,claimed e,10,2,0.4,1620,claimed"},
        {"cp " KEPT "/records.json e/results.json",
         "e,10,1,0.4,1786,feasible e,10,2,0.4,1620,feasible"},
        {"echo '{\"n\": 10, \"k\": 2, \"h\": 0.4, \"seed\": 7, \"cost\": 1620}' > e/last.json",
         "e,10,1,0.4,1786,claimed e,10,2,0.4,1620,claimed"},
        {"cp e/results.csv e/backup.csv", "e,10,1,0.4,1786,claimed e,10,2,0.4,1620,claimed"},
        {"echo '[{\"k\": 1, \"h\": 0.4, \"cost\": 1786}]' > e/part.json",
         "e,10,1,0.4,1786,claimed e,10,2,0.4,1620,claimed"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        discard("e");
        put("e/results.csv", "n,k,h,cost\n10,1,0.4,1786\n10,2,0.4,1620\n");
        EXPECT(0, "%s; " GRADE "e", cases[i][0]);
        ASSERT_CONTAINS(err, "skipped");
        ck_assert_str_eq(runs_where(EVERY_ROW), cases[i][1]);
    }
    EXPECT(1, "sed -i s/1786/1787/ e/results.csv; cp " KEPT "/book.xlsx e; " GRADE "e");
    ck_assert_str_eq(runs_where(EVERY_ROW), "e,10,2,0.4,1620,claimed");
    EXPECT(0, "rm e/*; for m in SA GA; do printf '%%s\\nn,k,h,cost\\n10,1,0.4,1786\\n' $m > "
              "e/$m.csv; done; " GRADE "e");
    assert_run_counts("GA=1 SA=1");
}

/* Reading or hashing a terabyte would outlast the test. */
START_TEST(a_file_past_the_limit_is_not_read) {
    EXPECT(1, "mkdir e; echo " FALLING
              " > e/n10k1h4.txt; truncate -s 1T e/n10k2h4.txt e/film; " GRADE "e");
    ASSERT_CONTAINS(err, "e/n10k2h4.txt: the file is larger than the limit");
    ASSERT_CONTAINS(err, "skipped e/film: the file is larger than the limit");
    ck_assert_str_eq(runs_where(EVERY_ROW), "e,10,1,0.4,2825,feasible e,10,2,0.4,,invalid");
    EXPECT_REFUSAL("larger than the limit", GRADE "e/n10k2h4.txt");
    EXPECT(1, "mkdir t; mv e/film t/b.csv; cp " KEPT "/polish.csv t; " GRADE "t");
    ASSERT_CONTAINS(err, "t/b.csv: the file is larger than the limit");
    EXPECT_REFUSAL("limit on runs",
                   "(echo n,k,h,cost; yes 1,1,1,1 | head -10000001) > rows.csv; " GRADE "rows.csv");
}

SUITE(each_kept_result_is_graded_rightly,
      a_refusal_offers_an_option_that_works_alone_or_in_a_folder,
      the_patterns_offered_for_two_files_on_one_case_work,
      given_completes_names_and_overrides_nothing, an_option_must_fit_some_entrant,
      options_are_stored_and_a_change_of_them_is_graded_again,
      methods_and_rival_titles_are_entrants,
      labels_are_qualified_only_where_they_collide_and_are_limited,
      several_entrants_work_in_configs_shards_and_reports,
      a_copy_of_the_bounds_in_a_folder_is_no_result, optimal_costs_are_the_entrants_own,
      the_same_results_in_another_file_count_once, a_file_past_the_limit_is_not_read)
