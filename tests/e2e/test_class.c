/* One entrant's mishap spoils no other. A start of cdd is slow, so each class has many. */
#include "support/shell.h"

#include <jansson.h>
#include <unistd.h>

#define GRADE "cdd grade --no-charts --out r "
/* On n=10, k=1, h=0.4 they cost 1786 and 2825. */
#define RISING "1 2 3 4 5 6 7 8 9 10"
#define FALLING "10 9 8 7 6 5 4 3 2 1"
#define EXAMPLE "\"$SOURCE\"/configs/examples/class"

/* Gives each folder the cases k=1 and k=2. */
static void put_entrants(const char *folders) {
    for (int length; (length = (int)strcspn(folders, " ")) > 0;
         folders += length + (folders[length] == ' ')) {
        for (int k = 1; k <= 2; k++)
            put(formatted("%.*s/n10k%dh4.txt", length, folders, k), RISING "\n");
    }
}

/* Such as "ana,1 bob,2": the entrant and k of each run in r that has a cost. */
static const char *graded(void) {
    return fields("r/runs.csv", "cost!=", "method,k");
}

/* The manifest has a fault for each text and no other; the last command and the page show them. */
static void assert_faults(const char *const *texts, size_t count) {
    json_t *manifest = json_load_file("r/manifest.json", 0, NULL);
    ck_assert_msg(json_array_size(json_object_get(manifest, "faults")) == count, "%s",
                  err + (strlen(err) > 3000 ? strlen(err) - 3000 : 0));
    json_decref(manifest);
    const char *page = get("r/report.html"),
               *stored = fields("r/manifest.json", EVERY_ROW, "faults");
    for (size_t i = 0; i < count; i++) {
        ASSERT_CONTAINS(stored, texts[i]);
        ASSERT_CONTAINS(err, texts[i]);
        ck_assert_msg(strstr(page, texts[i]), "the page lacks %s", texts[i]);
    }
}

START_TEST(each_mishap_is_shown_and_all_that_is_clear_is_graded) {
    put_entrants("c/ana c/copy c/twin c/name c/order c/odd c/zero");
    EXPECT(0, "cd c; cp copy/n10k1h4.txt 'copy/n10k1h4 - Copy.txt'; "
              "echo " FALLING " > 'twin/n10k1h4 - Copy.txt'; touch name/n10h2k4.txt; "
              "(cd order; touch 10_2_4 10_2_5 10_2_7 10_8_1 10_8_3); "
              "touch zero/10_0_4 zero/10_10_4; mkfifo odd/n10k3h4.txt pipe; "
              "ln -s nowhere odd/n10k4h4.txt; ln -s .. odd/up; ln -s self odd/self; "
              "ln -s nowhere odd/.#lock; ln -s nowhere gone; echo '<html>' > index.html; "
              "printf 'PK\\3\\4' > ana.zip; mkdir old; touch old/manifest.json old/runs.jsonl; "
              "printf 'n,k,h,x,y\\n10,1,0.4,2000,3000\\n' > refused.csv; "
              "printf 'n,k,h,seed,cost\\n10,1,0.4,5,2000\\n10,1,0.4,5,2001\\n10,1,0.4,6,2002\\n"
              "10,2,0.4,-1,2000\\n10,3,0.4,1,2000\\n' > seeds.csv; "
              "printf 'n,0.2,0.4\\n10,1.5,2.5\\n10,3.5,2.5\\n20,1.5,2.5\\n' > means.csv; "
              "(echo method,n,k,h,cost; seq 1001 | sed 's/.*/m&,10,1,0.4,1786/') > many.csv");
    static const char *const faults[] = {"c/copy/n10k1h4 - Copy.txt and c/copy/n10k1h4.txt",
                                         "c/twin/n10k1h4 - Copy.txt and c/twin/n10k1h4.txt",
                                         "c/name: the name n10h2k4.txt can be read two ways",
                                         "c/order: the name 10_2_5 can be read two ways",
                                         "c/zero/10_0_4 counts it from 0",
                                         "c/odd/n10k3h4.txt: skipped: it is a pipe",
                                         "c/odd/n10k4h4.txt: skipped: cannot follow the link",
                                         "c/odd/self: skipped: cannot follow the link",
                                         "c/odd/up: skipped: the link leads out",
                                         "c/pipe: skipped: it is a pipe",
                                         "c/gone: cannot open",
                                         "absent: cannot open",
                                         "c/index.html",
                                         "c/ana.zip",
                                         "c/old: this is a results folder",
                                         "c/refused.csv",
                                         "c/seeds.csv:2 and c/seeds.csv:3 are both for",
                                         "are both the mean for n=10 h=0.2",
                                         "are both the mean for n=10 h=0.4",
                                         "c/many.csv: more than 1000 entrants"};
    EXPECT(1, "export LC_ALL=C; " GRADE "c/* absent");
    assert_faults(faults, COUNT_OF(faults));
    EXPECT(1, "rm -r c r/report.html; cdd report r --no-charts");
    assert_faults(faults, COUNT_OF(faults));
    ck_assert_str_eq(graded(),
                     "ana,1 ana,2 copy,1 copy,2 name,1 name,2 odd,1 odd,2 order,1 order,2 "
                     "seeds,1 seeds,3 twin,2");
    ASSERT_FIELDS("r/table1.csv", "method=means, h=0.4, n!=all, deviation_pct!=", "n,deviation_pct",
                  "20,2.500000");
}

START_TEST(what_cannot_be_read_is_named) {
    put_entrants("c/ana c/bob c/bob/sub c/shut");
    EXPECT(0, "cp \"$CDD\" cdd; touch c/bob/notes.txt; chmod -R a+rwX .; chmod a+x ..; "
              "chmod 0 c/bob/sub c/bob/notes.txt c/bob/n10k2h4.txt c/shut");
    /* Root may read anything, so it becomes another user. */
    EXPECT(1, "checked %s ./" GRADE "c/*",
           geteuid() == 0 ? "setpriv --reuid=65534 --regid=65534 --clear-groups" : "");
    static const char *const faults[] = {"c/bob/sub: skipped: cannot list the folder",
                                         "c/bob/notes.txt: skipped: cannot open",
                                         "c/shut: cannot list the folder"};
    assert_faults(faults, COUNT_OF(faults));
    ASSERT_CONTAINS(err, "c/bob/n10k2h4.txt: cannot open");
    ck_assert_str_eq(graded(), "ana,1 ana,2 bob,1");
}

START_TEST(no_link_earns_the_marks_of_another_or_shows_a_file) {
    put_entrants("c/ana c/ana2/.runs store/dee store/gus");
    EXPECT(0, "echo Confidential > key; cd c; mkdir bob; ln -s ../ana bob/res; "
              "ln -s ../../key bob/n10k3h4.txt; ln -s ../ana2/.runs bob/more; "
              "ln -s .runs ana2/latest; ln -s ../ana2/.runs/n10k1h4.txt ana/n10k3h4.txt; "
              "ln -s ana abe; ln -s ../store/dee dee; ln -s dee cy; ln -s . eve; "
              "ln -s ana2/.runs fay; ln -s ../store/gus gus; ln -s ../store/gus hal");
    static const char *const faults[] = {
        "c/bob/res: skipped: the link leads out",
        "c/bob/more: skipped: the link leads out",
        "c/bob/n10k3h4.txt: skipped: the link leads out",
        "c/ana/n10k3h4.txt: skipped: the link leads out",
        "c/abe/: not graded, as a link gives it the files of c/ana/",
        "c/cy/: not graded, as a link gives it the files of c/dee/",
        "c/eve/: not graded",
        "c/fay/: not graded, as a link gives it the files of c/ana2/",
        "c/gus/ and c/hal/ lead to the same files"};
    EXPECT(1, GRADE "c/*/");
    assert_faults(faults, COUNT_OF(faults));
    ck_assert_str_eq(graded(), "ana,1 ana,2 ana2,1 ana2,2 dee,1 dee,2 gus,1 gus,2 hal,1 hal,2");
    EXPECT(1, "grep -rf key r");
}

START_TEST(the_entrants_of_a_pattern_keep_to_their_own_files) {
    put_entrants("c/ana c/cy/.runs");
    EXPECT(0,
           "echo Confidential > c/key; cd c; mkdir bob ../f; ln -s ana abe; "
           "ln -s ../ana/n10k1h4.txt bob; ln -s ../key bob/n10k2h4.txt; "
           "ln -s .runs/n10k1h4.txt cy; cd ../f; echo " RISING " > di_10_1_4; "
           "ln -s di_10_1_4 di_10_2_4; ln -s di_10_1_4 ed_10_1_4; echo '<html>' > ../index.html");
    put_json("c.json", "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10], 'k': [1, 2]}],"
                       "'h': [0.4], 'methods': [{'results': 'index.html'}, {'method': 'exact'},"
                       "{'results': 'c', 'pattern': '{entrant}/n{n}k{k}h{h}.txt'},"
                       "{'results': 'f', 'pattern': '{entrant}_{n}_{k}_{h}'}]}");
    static const char *const faults[] = {
        "c/abe/n10k1h4.txt: skipped: a link", "c/abe/n10k2h4.txt: skipped: a link",
        "c/bob/n10k1h4.txt: skipped: a link", "c/bob/n10k2h4.txt: skipped: a link",
        "f/ed_10_1_4: skipped: a link",       "index.html: "};
    EXPECT(1, "cdd run c.json --out r --no-charts");
    assert_faults(faults, COUNT_OF(faults));
    ck_assert_str_eq(graded(), "exact,1 exact,2 ana,1 ana,2 cy,1 di,1 di,2");
    EXPECT(1, "grep -rf c/key r");
    EXPECT_REFUSAL("index.html: cannot open", "rm index.html; cdd run c.json --out r");
}

START_TEST(a_large_class_is_told_briefly_and_its_results_may_lie_among_it) {
    for (int entrant = 1; entrant <= 100; entrant++)
        put_entrants(formatted("c/%d", entrant));
    EXPECT(0, "cdd grade c/* --no-charts --out c/r");
    ck_assert_uint_le(occurrences(out, "\n") + occurrences(err, "\n"), 125);
    ASSERT_CONTAINS(err, "200 solution files and 0 results in tables, for 100 entrants");
    ASSERT_COUNT("c/r/runs.csv", "status=feasible", 200);
    ASSERT_CONTAINS(get("c/r/report.html"), "c/99: 2 solution files");
    const char *before = get("c/r/runs.csv");
    EXPECT(1, "cdd grade c/* --no-charts --out c/r");
    ASSERT_CONTAINS(err, "c/r: this is a results folder");
    ck_assert_str_eq(get("c/r/runs.csv"), before);
}

START_TEST(the_example_has_one_set_of_cases_and_one_false_claim) {
    EXPECT(1, GRADE EXAMPLE "/*");
    ASSERT_CONTAINS(err, "v-shape.csv:17: false claim");
    ASSERT_ONLY_IN(get("r/report.html"), out, "Table");
    ASSERT_FIELDS("r/ranking.csv", EVERY_ROW, "rank,method,failed,cases_entered,cases",
                  "1,annealing,0,20,20 2,swaps,0,20,20 3,greedy,0,20,20 4,v-shape,1,20,20");
}

SUITE(each_mishap_is_shown_and_all_that_is_clear_is_graded, what_cannot_be_read_is_named,
      no_link_earns_the_marks_of_another_or_shows_a_file,
      the_entrants_of_a_pattern_keep_to_their_own_files,
      a_large_class_is_told_briefly_and_its_results_may_lie_among_it,
      the_example_has_one_set_of_cases_and_one_false_claim)
