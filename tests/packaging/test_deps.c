/* `make deps` on systems without apt. The PATH holds no compiler, so every package is missing. */
#include "support/shell.h"

#define WAS_RUN "the stand-in was run"

static void run_make_with(const char *manager, const char *goals) {
    unsetenv("MAKEFLAGS");
    put("stand-in", "#!/bin/sh\necho " WAS_RUN " >&2\n");
    EXPECT(0,
           "mkdir bin && chmod +x stand-in && cp stand-in bin/%s && for tool in make sh sed awk tr "
           "sort xargs echo find uname ls; do ln -s \"$(which $tool)\" bin; done",
           manager);
    EXPECT(2, "PATH=\"$PWD/bin\" make -C \"$SOURCE\" CC=cc PYTHON=python3 %s", goals);
    ASSERT_ONLY_IN(get("stand-in"), err, WAS_RUN);
}

START_TEST(dnf_gets_its_own_names) {
    run_make_with("dnf", "deps");
    ASSERT_CONTAINS(err, "sudo dnf install gcc glibc-devel jansson-devel libcsv-devel libzip-devel "
                         "expat-devel gnuplot ");
    ASSERT_ONLY_IN(source_text(".make/other-systems.sh"), err, "pacman");
    ASSERT_ONLY_IN(source_text(".make/other-systems.txt"), err, "python");
}

START_TEST(pacman_is_not_asked_for_what_it_lacks) {
    run_make_with("pacman", "need-build");
    ASSERT_CONTAINS(
        err, "pacman -S --needed gcc glibc jansson libzip expat\n    and from the AUR: libcsv\n");
}

START_TEST(homebrew_gets_its_names_and_its_folders) {
    run_make_with("brew", "need-build");
    ASSERT_CONTAINS(err, "xcode-select --install\n    brew install jansson libcsv libzip expat\n");
    ASSERT_CONTAINS(err, "CPPFLAGS=\"-I$(brew --prefix)/include\"");
}

START_TEST(an_unknown_system_gets_all_three_lists) {
    run_make_with("zypper", "deps");
    ASSERT_CONTAINS(err, "dnf install");
    ASSERT_CONTAINS(err, "pacman -S");
    ASSERT_CONTAINS(err, "brew install");
}

START_TEST(every_debian_package_has_its_other_names) {
    run_make_with("dnf", "deps");
    EXPECT(
        1,
        "bin=$PWD/bin; cd \"$SOURCE\"; PATH=$bin CC=cc PYTHON=python3 sh .make/packages.sh check "
        "$(sed -n 's/^    \\([a-z]*\\))$/\\1/p' .make/packages.sh) 2> \"$bin/../advice\"");
    ASSERT_CONTAINS(get("advice"), "python3-numpy");
    ASSERT_CONTAINS(get("advice"), "equivalents of:");
    EXPECT(0, "for name in $(sed -n 's/.*equivalents of://p' advice); do "
              "grep -q \"^$name \" \"$SOURCE/.make/other-systems.txt\" || echo $name; done");
    ck_assert_str_eq(out, "");
}

SUITE(dnf_gets_its_own_names, pacman_is_not_asked_for_what_it_lacks,
      homebrew_gets_its_names_and_its_folders, an_unknown_system_gets_all_three_lists,
      every_debian_package_has_its_other_names)
