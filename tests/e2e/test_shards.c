#include "support/shell.h"

static void sweep_in_shards(int32_t count) {
    put_json("c.json", "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [20], 'k': [1, 2]}, "
                       "{'file': 'f', 'due_date': 4}],"
                       "'seeds': [1, 2], 'methods': [{'method': 'fast'}, {'method': 'annealing', "
                       "'params': {'iterations': 50}}]}");
    put("f", "1 2 3\n4 5 6\n");
    EXPECT(0, "rm -rf s; for i in $(seq 0 %d); do cdd run c.json --shard $i/%d --out s/$i; done",
           count - 1, count);
}

START_TEST(any_number_of_shards_gives_the_same_results) {
    const int32_t counts[] = {1, 4, 30};
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        sweep_in_shards(counts[i]);
        ASSERT_MISSING("s/0/table1.csv");
        if (i == 0)
            EXPECT(0, "cdd run c.json --out whole --no-charts");
        EXPECT(0, "rm -rf m f && cdd merge s/* s/0 --out m --no-charts");
        ck_assert(same_runs("whole", "m"));
    }
}

START_TEST(missing_runs_are_named_and_can_be_added) {
    sweep_in_shards(3);
    EXPECT(1, "cdd merge s/0 s/2 --out m --no-charts");
    ASSERT_CONTAINS(err, "missing: annealing on sch20 k=");
    ASSERT_CONTAINS(err, formatted(" %zu runs missing", line_count("s/1/runs.jsonl")));
    EXPECT(0, "cdd merge m s/1 --out m --no-charts");
    ASSERT_COUNT("m/runs.jsonl", EVERY_ROW, 27);
}

START_TEST(shards_of_different_experiments_conflict) {
    sweep_in_shards(2);
    EXPECT(1,
           "sed -i s/50/60/ c.json; cdd run c.json --shard 1/2 --out s/1; cdd merge s/* --out m");
    ASSERT_CONTAINS(err, "conflict: annealing on");
    ASSERT_CONTAINS(err, "s/1 has it from another build, setting, solver or instance than s/0");
    ASSERT_MISSING("m");
}

START_TEST(two_costs_for_one_run_conflict) {
    put_json("c.json", "{'instances': [{'file': 'f', 'due_date': 0}], 'methods': [{'label': 'x', "
                       "'command': ['printenv', 'ORDER']}]}");
    put("f", "1 2 3\n4 5 6\n");
    EXPECT(1, "ORDER='1 2' cdd run c.json --out a --shard 0/1; ORDER='2 1' cdd run c.json --out b "
              "--shard 0/1; cdd merge a b --out m");
    ASSERT_CONTAINS(err, "conflict: x on f k=1 d=0: cost 33 in a, but 39 in b");
}

START_TEST(shards_are_about_even_and_a_new_seed_moves_no_run) {
    put_json("c.json",
             "{'instances': [{'suite': 'biskup-feldmann', 'sizes': [10, 20]}], 'seeds': [1, 2, 3], "
             "'methods': ["
             "{'method': 'annealing', 'params': {'iterations': 9}}, {'method': 'constructive'}]}");
    static const char sweep[] = "for i in 0 1 2 3; do cdd run c.json --shard $i/4 --out s/$i; done";
    EXPECT(0, "%s", sweep);
    for (const char *const *path = matching("s/*/runs.jsonl"); *path; path++)
        ck_assert_msg(line_count(*path) > 68 && line_count(*path) < 92, "%s", *path);
    EXPECT(0,
           "sed -i 's/1, 2, 3/0, 1, 2, 3/; s/10, 20/5, 10, 20/; s/{\"method\"/{\"method\": "
           "\"descent\"}, &/' c.json; %s",
           sweep);
    size_t total = 0;
    for (const char *const *path = matching("s/*/runs.jsonl"); *path; path++)
        total += line_count(*path);
    ck_assert_uint_eq(total, 120L * (4 + 1 + 1));
    EXPECT(0, "cdd merge s/* --out m --no-charts");
}

START_TEST(a_run_that_need_not_repeat_is_taken_from_the_first_folder) {
    const char *const keys[] = {"'time_limit_s': 5", "'seeded': true"};
    put("f", "1 2 3\n4 5 6\n");
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        put_json("c.json", formatted("{'instances': [{'file': 'f', 'due_date': 0}], 'methods': "
                                     "[{'label': 'x', 'command': ['printenv', 'ORDER'], %s}]}",
                                     keys[i]));
        EXPECT(1, "rm -rf a b none ab ba; cdd run c.json --out none --shard 0/1");
        EXPECT(0, "ORDER='1 2' cdd run c.json --out a --shard 0/1; ORDER='2 1' cdd run c.json "
                  "--out b --shard 0/1; "
                  "cdd merge a b --out ab --no-charts; cdd merge none b a --out ba --no-charts");
        ASSERT_FIELDS("ab/runs.csv", EVERY_ROW, "cost,reference", "33,33");
        ASSERT_FIELDS("ba/runs.csv", EVERY_ROW, "cost,reference", "39,39");
    }
}

SUITE(any_number_of_shards_gives_the_same_results, missing_runs_are_named_and_can_be_added,
      shards_of_different_experiments_conflict, two_costs_for_one_run_conflict,
      shards_are_about_even_and_a_new_seed_moves_no_run,
      a_run_that_need_not_repeat_is_taken_from_the_first_folder)
