/* The Makefile's goals: which run in parallel, in what order, and what each includes. */
#include "support/shell.h"

/* The real rules, in a tree without sources. Each suite is empty, and reports Make's flags. */
static void prepare_tree(void) {
    unsetenv("MAKEFLAGS");
    unsetenv("MAKELEVEL");
    put("program.c", "#include <stdlib.h>\n"
                     "int main(void) { return system(\"echo \\\"flags $MAKEFLAGS .\\\"\"); }\n");
    put("nproc", "#!/bin/sh\necho 7\n");
    EXPECT(0, "cp -R \"$SOURCE/Makefile\" \"$SOURCE/.make\" . && : > .make/packages.sh && "
              "mkdir -p bin harness configs solvers/core solvers/methods tests/bench tests/support "
              "tests/packaging && install nproc bin && touch solvers/cdd.h && "
              "cp program.c harness/main.c && cp program.c tests/test_quick.c && "
              "cp program.c tests/packaging/test_install.c && "
              "echo 'int unused;' > solvers/core/unused.c && "
              "echo 'echo \"int assets;\"' > .make/embed.sh && "
              "echo 'echo \"int facts;\"' > .make/build-facts.sh");
}

#define MAKE "PATH=$PWD/bin:$PATH make HARNESS_LIBS= "

START_TEST(the_tests_use_every_core_unless_told_otherwise) {
    prepare_tree();
    EXPECT(0, MAKE "deps test");
    ASSERT_CONTAINS(out, " -j7 ");
    ASSERT_EXISTS("build/tests/test_quick");
    ck_assert_uint_eq(occurrences(out, "flags "), 1); /* test_install did not run */
    ASSERT_MISSING("build/tests/packaging/test_install*");
    const char *in_parallel = out;
    EXPECT(0, MAKE "-j3 test");
    ASSERT_CONTAINS(out, " -j3 ");
    EXPECT(0, "MAKEFLAGS=-j1 " MAKE "test");
    ASSERT_CONTAINS(out, " -j1 ");
    EXPECT(0, MAKE "test clean && test ! -e build");
    ASSERT_CONTAINS(out, "flags ");
    ASSERT_ONLY_IN(in_parallel, out, " -j");
}

START_TEST(a_slow_clean_ends_before_the_build_begins) {
    prepare_tree();
    EXPECT(0, MAKE "test");
    put("rm", "#!/bin/sh\n[ \"$2\" != build ] || sleep 0.5\nPATH=${PATH#*:} exec rm \"$@\"\n");
    EXPECT(0, "install rm bin && " MAKE "clean test && ls build/cdd build/tests/test_quick");
    ASSERT_CONTAINS(out, " -j7 ");
}

START_TEST(help_lists_every_described_target) {
    prepare_tree();
    EXPECT(0, "make help > listed && grep '^  test-all ' listed && "
              "[ $(wc -l < listed) = $(cat Makefile .make/*.mk | grep -c ':.* ## ') ]");
}

SUITE(the_tests_use_every_core_unless_told_otherwise, a_slow_clean_ends_before_the_build_begins,
      help_lists_every_described_target)
