/* parallel.sh under GNU parallel, and slurm.sh under a stand-in for sbatch. */
#include "support/shell.h"

#include <unistd.h>

/* GNU parallel probes the system once for each HOME, so the tests share the build's folder. */
#define PARALLEL "HOME=${CDD%/*} sh \"$SOURCE/configs/examples/parallel.sh\" "
#define SLURM "sh slurm "

static const char *const scripts[] = {PARALLEL, SLURM};

/* ./slurm ends as the merge job does, and prints its log. */
static void prepare(void) {
    put("f", "1 2 3\n4 5 6\n7 1 1\n");
    put("slurm", "PATH=$PWD/bin:$PATH sh \"$SOURCE/configs/examples/slurm.sh\" \"$@\" || exit\n"
                 "cat \"$2/logs/merge.log\" >&2; read -r status < last-status; exit $status\n");
    put_executable("bin/sbatch", source_text("tests/support/sbatch.sh"));
    /* Charts would take most of the time. */
    put_executable("bin/cdd", "#!/bin/sh\n[ \"$1\" != merge ] || set -- \"$@\" --no-charts\n"
                              "exec \"${0%/*}/real\" \"$@\"\n");
    ck_assert_int_eq(symlink(allocated(getenv("CDD")), "bin/real"), 0);
    setenv("PATH", formatted("%s/bin:%s", kept(allocated(getcwd(NULL, 0))), getenv("PATH")), true);
    put_json("c.json", "{'instances': [{'file': 'f'}], 'seeds': [1, 2, 3, 4, 5, 6], 'methods': "
                       "[{'method': 'annealing', 'params': {'iterations': 50}}]}");
}

static void assert_as_one_sweep(const char *folder) {
    if (!has_match("whole"))
        EXPECT(0, "cdd run c.json --out whole --no-charts");
    ck_assert(same_runs("whole", folder));
}

START_TEST(odd_names_reach_the_shards) {
    prepare();
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        EXPECT(0,
               "rm -rf m; cp c.json \"it's c;.json\"; %s \"it's c;.json\" 'a $b 5%%' 3 && mv 'a $b "
               "5%%' m && test -s m/shards/2/manifest.json",
               scripts[i]);
        assert_as_one_sweep("m");
        EXPECT_REFUSAL("SHARDS is 1 or more", "%s c.json m 0", scripts[i]);
    }
}

START_TEST(a_config_error_merges_nothing) {
    prepare();
    put("bad.json", "{");
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        EXPECT_REFUSAL("nothing was merged", "rm -rf m; %s bad.json m 2", scripts[i]);
        EXPECT(0, "test -d m/shards && %s c.json m 2 && rm m/runs.csv", scripts[i]);
        EXPECT_REFUSAL("nothing was merged", "%s bad.json m 2", scripts[i]);
        ASSERT_MISSING("m/runs.csv");
    }
}

START_TEST(shards_of_an_earlier_config_or_count_are_left_out) {
    prepare();
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        EXPECT(0, "rm -rf m; sed s/50/1/ c.json > old.json; %s old.json m 4", scripts[i]);
        for (int32_t count = 2; count <= 3; count++) {
            EXPECT(0, "%s c.json m %d", scripts[i], count);
            assert_as_one_sweep("m");
        }
    }
}

START_TEST(failed_runs_are_merged_and_options_reach_cdd) {
    prepare();
    put_json("c.json",
             "{'instances': [{'file': 'f'}], 'methods': [{'label': 'x', 'command': ['false']}]}");
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        EXPECT(1, "rm -rf m; %s c.json m 2", scripts[i]);
        ASSERT_ROW("m/runs.csv", EVERY_ROW, "status=crashed");
        EXPECT_REFUSAL("nothing was merged", "CDD_RUN_OPTIONS=--no-such-option %s c.json m 2",
                       scripts[i]);
    }
}

START_TEST(tasks_that_never_start_are_not_taken_for_finished) {
    prepare();
    EXPECT(1, "CANCELLED=1 " SLURM "c.json m 2");
    ASSERT_CONTAINS(err, "did not finish: 1;");
    EXPECT(0, SLURM "c.json m 2 --array 1");
    assert_as_one_sweep("m");
    EXPECT_REFUSAL("no shard finished", "CANCELLED='0 1' " SLURM "c.json m 2");
    EXPECT(1, "sed -i s/50/60/ c.json; CANCELLED=0 " SLURM "c.json m 2");
    ASSERT_CONTAINS(err, "conflict");
}

START_TEST(the_merge_job_gets_neither_array_nor_dependency) {
    prepare();
    const char *const spellings[][2] = {
        {"--array 0-1%1 --dependency afterok:9", ""},
        {"--array=0-1%1 --dependency=afterok:9 --export=NONE", " --export NONE"},
        {"--arr 0-1%1 --dep=afterok:9", ""},
        {"-a 0-1%1 -t 5 -d afterok:9", " -t 5"},
        {"-a0-1%1 -dafterok:9 -t5", " -t 5"},
        {"-va 0-1%1 -Hdafterok:9", " -v -H"},
        {"-J -a --comment -d -a 0-1%1 -d afterok:9", " -J -a --comment -d"}};
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        /* Only the first needs its shards to run. */
        discard("submitted");
        EXPECT(i == 0 ? 0 : 2, "CANCELLED='%s' SBATCH_ARRAY_INX=0-1 " SLURM "c.json m%zu 2 %s",
               i == 0 ? "" : "0 1", i, spellings[i][0]);
        const char *expected = formatted("array=0-1%%1 dependency=afterok:9 --job-name cdd%s\n"
                                         "array= dependency=afterany:1 --job-name cdd-merge%s\n",
                                         spellings[i][1], spellings[i][1]);
        ck_assert_str_eq(get("submitted"), expected);
    }
}

SUITE(odd_names_reach_the_shards, a_config_error_merges_nothing,
      shards_of_an_earlier_config_or_count_are_left_out,
      failed_runs_are_merged_and_options_reach_cdd,
      tasks_that_never_start_are_not_taken_for_finished,
      the_merge_job_gets_neither_array_nor_dependency)
