#include "support/shell.h"

/* pkg-config escapes what a shell would split, so its answer goes through eval, as in a Makefile.
 */
static void build_the_example(const char *prefix) {
    EXPECT(0,
           "eval \"cc usr/share/doc/cdd/examples/library.c $(PKG_CONFIG_PATH=\"%s/lib/pkgconfig\" "
           "pkg-config --cflags --libs cdd)\" && ./a.out",
           prefix);
    ASSERT_CONTAINS(out, "cost 818 from start 16: 4 2 1 3 7 ");
}

static void check_the_shared_library(void) {
    EXPECT(0, "readelf -d a.out");
    const char *needs_of_static = out;
    EXPECT(0, "export PKG_CONFIG_PATH=\"$PWD/usr/lib/pkgconfig\" && "
              "cc usr/share/doc/cdd/examples/library.c $(pkg-config --cflags --libs cddsched) && "
              "LD_LIBRARY_PATH=usr/lib ./a.out && readelf -d a.out");
    ASSERT_CONTAINS(out, "cost 818 from start 16");
    ASSERT_CONTAINS(out, "[libcddsched.so.1]");
    ASSERT_ONLY_IN(out, needs_of_static, "libcdd"); /* the package `cdd` stays static */
    EXPECT(0,
           "export PKG_CONFIG_PATH=\"$PWD/usr/lib/pkgconfig\" && cc -static "
           "usr/share/doc/cdd/examples/library.c $(pkg-config --static --cflags --libs cddsched) "
           "&& ./a.out");
    ASSERT_CONTAINS(out, "cost 818 from start 16");
}

/* As under sudo: the flags are not repeated, and git cannot name the commit. */
static void check_that_installing_only_reads_the_tree(void) {
    EXPECT(
        0,
        "mkdir src/.git && find src/ -printf '%%p %%T@\\n' > before && "
        "env -u CC -u CFLAGS -u CPPFLAGS -u LDFLAGS make -C src install PREFIX=\"$PWD/again\" && "
        "make -C src install PREFIX=\"$PWD/again\" CFLAGS=-O0 && "
        "find src/ -printf '%%p %%T@\\n' | diff before - && cmp usr/bin/cdd again/bin/cdd && rmdir "
        "src/.git");
}

static void check_odd_prefixes(void) {
    EXPECT(
        0,
        "export HOME=\"$PWD/home\" CFLAGS=-O0; make -C src install 'PREFIX=~/Ann'\\''s #1 lab' && "
        "make -C src install 'DESTDIR=~/stage' PREFIX=/opt && test -x home/stage/opt/bin/cdd && "
        "make -C src uninstall 'DESTDIR=~/stage' PREFIX=/opt && test ! -e home/stage/opt/bin/cdd");
    build_the_example("home/Ann's #1 lab");
    EXPECT_REFUSAL("no known home folder",
                   "make -C src install CFLAGS=-O0 'PREFIX=~no-such-user/x'");
    ASSERT_MISSING("src/*~*");
}

/* One test, since each step needs the last one's build. */
START_TEST(a_tarball_builds_installs_and_runs_without_its_sources) {
    unsetenv("MAKEFLAGS");
    EXPECT(0, "make -C \"$SOURCE\" dist TARBALL=\"$PWD/cdd.tar.gz\" && mkdir 'my src' && ln -s "
              "'my src' src && tar -xzf cdd.tar.gz -C src --strip-components=1");
    EXPECT(0, "make -C src -j2 install PREFIX=\"$PWD/usr\" CFLAGS=-O0");
    check_that_installing_only_reads_the_tree();
    check_odd_prefixes();

    /* Runs outlast a change to the report. After one to a method they are kept, and not reused. */
    EXPECT(0, "usr/bin/cdd run src/configs/examples/orders.json --out r --no-charts");
    EXPECT(0, "echo '/* changed */' >> src/harness/report/charts/charts.c && echo '# changed' >> "
              "src/plots/gap.gp && make -C src CFLAGS=-O0 && src/build/cdd run "
              "src/configs/examples/orders.json --out r --no-charts");
    ASSERT_CONTAINS(get("r/plots/gap.gp"), "# changed");
    ASSERT_CONTAINS(err, "15 runs: 15 stored, 0 to do");
    EXPECT(0, "echo '/* changed */' >> src/solvers/methods/descent.c && make -C src install "
              "CFLAGS=-O0 PREFIX=\"$PWD/new\" && "
              "new/bin/cdd run src/configs/examples/orders.json --out r --no-charts");
    ASSERT_CONTAINS(err, "15 runs: 0 stored, 15 to do");
    ASSERT_CONTAINS(err, "15 stored runs from another build");

    EXPECT(0, "make -C src install DESTDIR=\"$PWD/stage\" PREFIX=/opt/x && grep -qx prefix=/opt/x "
              "stage/opt/x/lib/pkgconfig/cdd.pc");
    EXPECT(0, "make -C src uninstall DESTDIR=\"$PWD/stage\" PREFIX=/opt/x > /dev/null && find "
              "stage -type f");
    ck_assert_str_eq(out, "");
    EXPECT(0, "find stage -type l");
    ck_assert_str_eq(out, "");

    EXPECT(0, "rm -r src 'my src' && usr/bin/cdd run paper --out paper && test -s "
              "paper/plots/deviation.png");
    ASSERT_CONTAINS(out, "within 1 point");
    EXPECT(0, "usr/bin/cdd solve sch10 --instance 1 --h 0.8 --proof p && usr/bin/cdd-check p");
    build_the_example("usr");
    check_the_shared_library();

    /* The library takes no name outside its prefix, and the manual lacks no option. */
    EXPECT(0, "nm -g --defined-only usr/lib/libcdd.a > names; grep -q ' cdd_solve$' names; awk 'NF "
              "== 3 && $3 !~ /^cdd_/' names");
    ck_assert_str_eq(out, "");
    EXPECT(
        0,
        "sed 's/\\\\-/-/g' usr/share/man/man1/cdd.1 > manual; for c in solve verify grade try run "
        "merge report compare generate; do usr/bin/cdd $c --help; done > help; "
        "grep -o -- '--[a-z-]*' help > options; for o in $(sort -u options); do grep -q -- $o "
        "manual || echo $o; done");
    ck_assert_str_eq(out, "");
}

SUITE(a_tarball_builds_installs_and_runs_without_its_sources)
