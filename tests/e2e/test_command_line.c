#include "cdd.h"
#include "support/shell.h"

START_TEST(every_command_has_help_with_an_example) {
    EXPECT(0, "cdd --help | sed -n '/^Commands/,/^$/s/^  \\([a-z][a-z]*\\) .*/\\1/p'");
    ASSERT_CONTAINS(out, "run\n");
    for (const char *name = out, *end; (end = strchr(name, '\n')); name = end + 1) {
        const char *command = formatted("cdd %.*s", (int)(end - name), name);
        EXPECT(0, "%s --help", command);
        ASSERT_IN_ORDER(out, "\nExample", command);
    }
    EXPECT(0, "cdd --version");
    ASSERT_CONTAINS(out, "cdd " CDD_VERSION);
}

START_TEST(bad_usage_is_explained) {
    EXPECT_REFUSAL("Usage", "cdd");
    EXPECT_REFUSAL("did you mean \"report\"?", "cdd reprot");
    EXPECT_REFUSAL("did you mean \"--fresh\"?", "cdd run paper --out r --frsh");
    EXPECT_REFUSAL("--out is required", "cdd run paper");
    EXPECT_REFUSAL("--out needs a value", "cdd run paper --out");
    EXPECT_REFUSAL("an argument is missing", "cdd run --out r");
    EXPECT_REFUSAL("one argument too many", "cdd methods x");
    EXPECT_REFUSAL("--jobs must be", "cdd run paper --out r --jobs=0");
    EXPECT_REFUSAL("--shard must be", "cdd run paper --out r --shard 4/4");
    EXPECT_REFUSAL("given twice", "cdd generate --size 1 --size 2");
    EXPECT_REFUSAL("none.json: cannot open", "cdd run none.json --out r");
    EXPECT_REFUSAL("not a results folder", "cdd report .");
}

START_TEST(methods_lists_the_table) {
    EXPECT(0, "cdd methods");
    for (size_t m = 0; cdd_method_at(m); m++)
        ASSERT_CONTAINS(out, cdd_method_help(cdd_method_at(m)));
    ASSERT_CONTAINS(out, "final_temperature: a number from");
}

START_TEST(generate_prints_or_library_format) {
    EXPECT(0, "cdd generate --size 8 --instance 1 | xargs");
    ck_assert_str_eq(out, "1 8 7 2 14 1 8 7 18 4 8 6 9 9 13 5 7 14 5 9 5 7 5 6 4 14\n");
    EXPECT(0, "cdd generate --size 20");
    ck_assert_uint_eq(line_count(PRINTED), 1 + 10 * 21);
    EXPECT_REFUSAL("from 1 to 1000000", "cdd generate --size 1000001");
    EXPECT_REFUSAL("No space left", "cdd generate --size 20 > /dev/full");
}

SUITE(every_command_has_help_with_an_example, bad_usage_is_explained, methods_lists_the_table,
      generate_prints_or_library_format)
