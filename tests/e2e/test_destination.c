/* No command replaces or removes a file of the user's in the folder given to --out. */
#include "support/shell.h"

static const char *const writers[] = {"run c.json", "run c.json --fresh", "run c.json --shard 0/2",
                                      "merge whole"};

static void sweep_whole(void) {
    put("f", "1 2 3\n4 5 6\n");
    put_json("c.json", "{'instances': [{'file': 'f'}], 'methods': [{'method': 'exact'},"
                       "{'label': 'x', 'command': ['echo', '1', '2']}]}");
    EXPECT(0, "cdd run c.json --out whole --no-charts");
}

START_TEST(every_name_that_a_sweep_writes_is_protected) {
    sweep_whole();
    /* Some tables are written only for the paper's cases, and some only for families. */
    put_json("more.json", "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10]}, {'suite': "
                          "'families', 'sizes': "
                          "[5], 'k': [1]}], 'methods': [{'method': 'constructive'}]}");
    EXPECT(0, "cdd run more.json --out more --no-charts");
    ASSERT_EXISTS("more/fidelity.csv");
    ASSERT_EXISTS("more/by-family.csv");
    EXPECT(0, "{ ls -A whole; ls -A more; echo .cdd-scratch; echo table1.tex.part; } | sort -u");
    for (const char *line = out, *end; (end = strchr(line, '\n')); line = end + 1) {
        const char *name = formatted("%.*s", (int)(end - line), line);
        const char *path = formatted("mine/%s/%s", name, name);
        put(path, "thesis\n");
        put(formatted("before/%s/%s", name, name), "thesis\n");
        for (size_t i = 0; i < COUNT_OF(writers); i++) {
            EXPECT(2, "cdd %s --out mine/%s", writers[i], name);
            ck_assert_msg(strstr(err, formatted("holds %s", name)) || strstr(err, path), "%s", err);
        }
    }
    EXPECT(0, "diff -r before mine");
}

START_TEST(a_papers_folder_is_left_as_it_was) {
    sweep_whole();
    EXPECT(0, "mkdir -p paper/plots && echo mine > paper/plots/time.pdf && cp -r paper before");
    EXPECT_REFUSAL("it holds plots", "cd paper && cdd run ../c.json --out . --no-charts");
    EXPECT(0, "diff -r before paper");
    EXPECT_REFUSAL("it holds runs.jsonl",
                   "mkdir link && ln -s ../elsewhere link/runs.jsonl && cdd run c.json --out link");
    EXPECT(0, "mkdir game && echo '{\"format_version\": 1}' > game/manifest.json");
    EXPECT_REFUSAL("not written by cdd", "cdd run c.json --out game");
}

START_TEST(other_files_and_a_sweep_that_had_just_begun_are_no_obstacle) {
    sweep_whole();
    put("r/notes.txt", "mine");
    EXPECT(0, "mkdir -p r/shards/0 r/logs && cdd merge whole --out r --no-charts");
    ck_assert_str_eq(get("r/notes.txt"), "mine");
    EXPECT(0, "mkdir begun && touch begun/runs.jsonl && echo { > begun/manifest.json.part && "
              "cdd run c.json --out begun --no-charts");
}

START_TEST(no_link_or_detour_leads_to_a_users_file) {
    sweep_whole();
    EXPECT(0, "mkdir mine && echo thesis > mine/table1.tex && cp -r mine before && "
              "ln -s ../mine/table1.tex whole/runs.csv.part && cdd report whole --no-charts");
    EXPECT_REFUSAL("it holds table1.tex", "cdd run c.json --out new/../mine");
    EXPECT(0, "diff -r before mine");
}

START_TEST(a_gantt_chart_replaces_neither_the_jobs_nor_a_namesake_of_its_draft) {
    put("jobs.svg", "1 2 3\n4 5 6\n");
    put("chart.svg.part", "mine");
    EXPECT_REFUSAL("is the file of jobs", "cdd solve jobs.svg --h 0.5 --gantt ./jobs.svg");
    EXPECT_REFUSAL("chart.svg.part: would be lost", "cdd solve jobs.svg --h 0.5 --gantt chart.svg");
    ck_assert_str_eq(get("chart.svg.part"), "mine");
}

/* After ignore_letter_case(), this is `cdd` on a disk that does so. */
#define BLIND "checked sh blind "

static void ignore_letter_case(void) {
    EXPECT(
        0,
        "cc -D_GNU_SOURCE -shared -fPIC \"$SOURCE/tests/e2e/case_blind_disk.c\" -ldl -o disk.so");
    put("blind", "ASAN_OPTIONS=$ASAN_OPTIONS:verify_asan_link_order=0 LD_PRELOAD=./disk.so exec "
                 "cdd \"$@\"\n");
}

START_TEST(names_that_differ_in_case_are_protected_where_the_disk_ignores_it) {
    static const char *const names[] = {"Table1.tex",   "Report.html", "Plots",        "INSTANCES",
                                        ".CDD-scratch", "Runs.jsonl",  "Runs.csv.PART"};
    sweep_whole();
    ignore_letter_case();
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        discard("mine");
        put(formatted("mine/%s", names[i]), "");
        EXPECT_REFUSAL(names[i], BLIND "%s --out mine", writers[i % COUNT_OF(writers)]);
        EXPECT(0, "[ $(ls -A mine) = %s ] && [ ! -s mine/%s ]", names[i], names[i]);
    }
}

START_TEST(a_results_folder_keeps_what_the_user_adds_in_another_case) {
    sweep_whole();
    ignore_letter_case();
    put("whole/Fidelity.tex", "mine");
    EXPECT_REFUSAL("would replace Fidelity.tex", BLIND "report whole --no-charts");
    EXPECT_REFUSAL("would replace Fidelity.tex", BLIND "run c.json --out whole --no-charts");
    EXPECT(0, "mv whole/Fidelity.tex whole/plots/Gap.png && " BLIND "report whole --no-charts");
    ck_assert_str_eq(get("whole/plots/Gap.png"), "mine");
    EXPECT(0, "rm whole/plots/style.gp && mv whole/plots/Gap.png whole/plots/Style.gp");
    EXPECT_REFUSAL("would replace Style.gp", BLIND "report whole --no-charts");
    ck_assert_str_eq(get("whole/plots/Style.gp"), "mine");
}

START_TEST(two_spellings_of_a_path_are_one_file_where_the_disk_ignores_case) {
    ignore_letter_case();
    EXPECT(0, "mkdir ana && seq 10 > ana/n10k1h2.txt && echo 1 2 3 > Jobs.svg");
    EXPECT_REFUSAL("is one of the entrants", BLIND "grade ana --out Ana");
    EXPECT_REFUSAL("is given twice", BLIND "grade ana Ana --out r");
    EXPECT_REFUSAL("is the file of jobs", BLIND "solve jobs.svg --h 0.5 --gantt Jobs.svg");
    put_json("c.json", "{'instances': [{'file': 'Jobs.svg'}], 'methods': [{'label': 'x', "
                       "'command': ['echo', '1'], 'files': {'a': 'c.json', 'A': 'blind'}}]}");
    EXPECT_REFUSAL("would replace a,", BLIND "run c.json --out r --no-charts");
}

START_TEST(names_that_differ_in_case_are_two_files_where_the_disk_tells_them_apart) {
    EXPECT(0, "mkdir ana && seq 10 > ana/n10k1h2.txt");
    if (has_match("Ana"))
        return; /* this disk does not */
    put("Ana/Table1.tex", "mine\n");
    put("Ana/TABLE1.TEX", "");
    EXPECT(0, "cdd grade ana --out Ana --no-charts && cdd report Ana --no-charts && test -s "
              "Ana/table1.tex");
    ck_assert_str_eq(get("Ana/Table1.tex"), "mine\n");
}

SUITE(no_link_or_detour_leads_to_a_users_file,
      a_gantt_chart_replaces_neither_the_jobs_nor_a_namesake_of_its_draft,
      names_that_differ_in_case_are_protected_where_the_disk_ignores_it,
      a_results_folder_keeps_what_the_user_adds_in_another_case,
      two_spellings_of_a_path_are_one_file_where_the_disk_ignores_case,
      names_that_differ_in_case_are_two_files_where_the_disk_tells_them_apart,
      every_name_that_a_sweep_writes_is_protected, a_papers_folder_is_left_as_it_was,
      other_files_and_a_sweep_that_had_just_begun_are_no_obstacle)
