/* Results folders that are damaged, foreign or contradictory. */
#include "support/shell.h"

#define SWEEP "cdd run c.json --out r --no-charts"

static void sweep(void) {
    put("f", "3 1 4\n1 5 9\n2 6 5\n");
    put_json("c.json", "{'instances': [{'file': 'f', 'due_date': 3}], 'seeds': [1, 2], 'methods': "
                       "[{'method': 'annealing', 'params': {'iterations': 50}},"
                       "{'label': 'poor', 'command': ['echo', '2', '3', '1']}]}");
    EXPECT(0, SWEEP " && cp -r r whole");
}

START_TEST(a_damaged_manifest_is_written_again) {
    sweep();
    const char *const damages[] = {"truncate -s 0", "truncate -s 5", "truncate -s 300",
                                   "truncate -s 9000"};
    for (size_t i = 0; i < COUNT_OF(damages); i++) {
        EXPECT_REFUSAL("repeat the `cdd run`", "%s r/manifest.json; cdd report r", damages[i]);
        EXPECT(0, SWEEP " && diff -r whole r");
    }
    EXPECT_REFUSAL("create an empty one", "rm r/manifest.json; " SWEEP " --fresh");
    EXPECT(0, "touch r/manifest.json; " SWEEP " && diff -r whole r");
    EXPECT_REFUSAL("not valid JSON",
                   "sed 's/: 2,/: 99,/; 3q' whole/manifest.json > r/manifest.json; " SWEEP);
    EXPECT_REFUSAL("not valid JSON",
                   "mkdir mine; echo '// mine' > mine/manifest.json; cdd run c.json --out mine");
}

START_TEST(a_folder_needs_no_methods_code) {
    sweep();
    EXPECT(0, "cp -r \"$SOURCE\"/tests/fixtures/format-1 old; sed -i 's/annealing/tabu/g; "
              "s/iterations/tenure/' r/manifest.json r/runs.* old/manifest.json;"
              "cp r/runs.csv before.csv; cdd report r --no-charts && cmp before.csv r/runs.csv && "
              "cdd merge r --out m --no-charts && cdd compare before.csv m");
    EXPECT(1, "cdd report old --no-charts"); /* it has failed runs */
    ASSERT_SAME_TEXT("old/expected.csv", "old/runs.csv");
}

START_TEST(a_bound_above_a_valid_cost_is_named) {
    sweep();
    const char *const lies[] = {"s/\"lower_bound\":null/\"lower_bound\":19/",
                                "s/feasible/optimal/; s/\"lower_bound\":null/\"lower_bound\":22/"};
    const char *const commands[] = {SWEEP, "cdd report r --no-charts",
                                    "cdd merge r --out m --no-charts",
                                    "cdd compare whole/runs.csv r"};
    for (size_t i = 0; i < COUNT_OF(lies); i++) {
        for (size_t c = 0; c < COUNT_OF(commands); c++) {
            EXPECT(1, "rm -rf m; sed '/poor/ { %s }' whole/runs.jsonl > r/runs.jsonl; %s", lies[i],
                   commands[c]);
            ASSERT_CONTAINS(err, "contradiction: poor on f k=1 d=3");
            ASSERT_CONTAINS(err,
                            "but annealing on f k=1 d=3 seed=1 has a valid schedule that costs 18");
        }
    }
}

SUITE(a_damaged_manifest_is_written_again, a_folder_needs_no_methods_code,
      a_bound_above_a_valid_cost_is_named)
