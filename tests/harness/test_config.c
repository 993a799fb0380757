#include "plan/config/config.h"
#include "support/shell.h"

#define SUITE_ENTRY "'instances': [{'suite': 'biskup-feldmann'}]"
#define ONE_METHOD "'methods': [{'method': 'annealing'}]"

START_TEST(bad_configs_name_the_place_and_the_cause) {
    static const char *const cases[][2] = {
        {"{\n" SUITE_ENTRY "\n" ONE_METHOD "}", "c.json:3:9: not valid JSON"},
        {"", "not valid JSON"},
        {"[]", "c.json:1: expected an object"},
        {"{'h': [1], 'h': [2]}", "duplicate object key"},
        {"{" SUITE_ENTRY ",\n'seed': [1]}",
         "c.json:2: seed: unknown key \"seed\"; did you mean \"seeds\"?"},
        {"{" SUITE_ENTRY "}", "methods: missing"},
        {"{" ONE_METHOD "}", "instances: missing"},
        {"{" SUITE_ENTRY ", 'methods': []}", "methods: expected a list"},
        {"{'name': 'a,\\'[',\n'methods': [{'method': 'descent'},\n{'method':\n'anealing'}]}",
         "c.json:4: methods[1].method: unknown method \"anealing\"; did you mean \"annealing\"?"},
        {"{'methods': [{'method': 'annealing', 'params': {'iteration': 5}}]}",
         "did you mean \"iterations\"?"},
        {"{'methods': [{'method': 'annealing', 'params': {'iterations': 1.5}}]}",
         "must be a whole number"},
        {"{'methods': [{'method': 'annealing', 'params': {'iterations': '5'}}]}",
         "expected a number"},
        {"{'methods': [{'method': 'constructive', 'params': {'x': 1}}]}", "there are none"},
        {"{'methods': [{'method': 'descent'}, {'method': 'descent'}]}", "two methods are labelled"},
        {"{'methods': [{'method': 'descent', 'label': 'a\\nb'}]}", "one line of"},
        {"{'methods': [{'method': 'descent', 'time_limit_s': 0}]}",
         "time_limit_s: expected a number from"},
        {"{'methods': [{'metod': 'fast'}]}", "did you mean \"method\"?"},
        {"{'methods': [{'method': 'fast', 'command': ['x']}]}", "either \"method\" or \"command\""},
        {"{'methods': [{'command': ['sh']}]}", "label: missing"},
        {"{'methods': [{'label': 'x', 'command': 'sh x'}]}", "command: expected a list"},
        {"{'methods': [{'label': 'x', 'command': ['sh', '--in={instanse}']}]}",
         "did you mean \"{instance}\"?"},
        {"{" SUITE_ENTRY ", 'methods': [{'label': 'x', 'command': ['./none']}]}",
         "not found or not executable"},
        {"{" ONE_METHOD ", 'instances': [{'file': 'none.csv'}]}",
         "instances[0].file: none.csv: cannot open"},
        {"{" ONE_METHOD ", 'instances': [{'file': 'x', 'duedate': 1}]}",
         "did you mean \"due_date\"?"},
        {"{'h': [0.2, -1]}", "h[1]: expected a number from 0"},
        {"{'h': [0.2, 0.20]}", "0.2 is listed twice"},
        {"{'seeds': [1, 2.5]}", "seeds[1]: expected a whole number"},
        {"{'seeds': [1, 1]}", "1 is listed twice"},
        {"{" ONE_METHOD ", 'instances': [{'suite': 'biskup'}]}",
         "did you mean \"biskup-feldmann\"?"},
        {"{" ONE_METHOD ", 'instances': [{'suite': 'biskup-feldmann', 'sizes': [4294967306]}]}",
         "from 1 to 1000000"},
        {"{" ONE_METHOD ", 'instances': [{'suite': 'biskup-feldmann', 'k': [0]}]}",
         "k[0]: expected"},
        {"{" ONE_METHOD
         ", 'instances': [{'suite': 'biskup-feldmann'}, {'suite': 'biskup-feldmann', 'k': [2]}]}",
         "sch10 k=2 is listed twice"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_json("c.json", cases[i][0]);
        sweep_experiment experiment;
        failure why;
        ck_assert_msg(!load_config("c.json", NULL, &experiment, &why), "accepted: %s", cases[i][0]);
        ASSERT_CONTAINS(why.text, cases[i][1]);
        free_experiment(&experiment);
    }
}

START_TEST(defaults_cover_the_benchmark_and_every_run_can_be_found) {
    put_json("c.json", "\xef\xbb\xbf{" SUITE_ENTRY ",\r\n'seeds': [9, 3],\r\n"
                       "'methods': [{'method': 'annealing'}, {'method': 'descent'}]}\r\n");
    sweep_experiment experiment;
    failure why;
    ck_assert_msg(load_config("c.json", NULL, &experiment, &why), "%s", why.text);
    ck_assert_uint_eq(experiment.case_count, 280);
    ck_assert_uint_eq(experiment.run_count, 840);
    for (size_t number = 0, found; number < experiment.run_count; number++)
        REQUIRE(find_run(&experiment, run_at(&experiment, number), &found) && found == number,
                "run %zu", number);
    free_experiment(&experiment);
}

START_TEST(h_keeps_the_digits_that_were_typed) {
    put_json("c.json", "{" SUITE_ENTRY ", " ONE_METHOD ", 'h': [1, 0.29, 1e-5, 0]}");
    sweep_experiment experiment;
    failure why;
    ck_assert(load_config("c.json", NULL, &experiment, &why));
    const char *const expected[] = {"0", "0.00001", "0.29", "1"};
    for (size_t i = 0; i < COUNT_OF(expected); i++)
        ck_assert_str_eq(experiment.hs[i], expected[i]);
    free_experiment(&experiment);
}

START_TEST(a_huge_sweep_is_refused_before_anything_is_made) {
    EXPECT(0, "printf '{\"instances\": [{\"suite\": \"biskup-feldmann\", \"sizes\": [%%s]}], "
              "\"seeds\": [%%s], \"methods\": [{\"method\": \"annealing\"}]}' "
              "$(seq -s, 999001 1000000) $(seq -s, 300) > c.json");
    EXPECT_REFUSAL("over the limit of 10 million", "cdd run c.json --out r");
    EXPECT(1, "test -e r");
}

SUITE(bad_configs_name_the_place_and_the_cause,
      defaults_cover_the_benchmark_and_every_run_can_be_found, h_keeps_the_digits_that_were_typed,
      a_huge_sweep_is_refused_before_anything_is_made)
