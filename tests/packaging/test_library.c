/* The libraries that lie beside the program under test, as another program sees them. */
#include "support/shell.h"

#define BUILT "\"${CDD%%/*}\""
#define WITH_HEADER "-I\"$SOURCE/solvers\""

/* Writes the names of the header's functions to the file `declared`. */
static void list_declared_functions(void) {
    EXPECT(0, "cc -E -P \"$SOURCE/solvers/cdd.h\" | grep -o 'cdd_[a-z0-9_]*(' | tr -d '(' | sort > "
              "declared && grep -x cdd_solve declared");
}

START_TEST(the_static_library_exports_the_header_and_no_more) {
    list_declared_functions();
    EXPECT(0, "nm -g --defined-only " BUILT "/libcdd.a | awk 'NF == 3 { print $3 }' | sort | "
              "diff declared -");
}

START_TEST(the_shared_library_exports_the_header_and_no_more) {
    list_declared_functions();
    EXPECT(0, "nm -D --defined-only " BUILT "/libcddsched.so | awk '{ print $3 }' | sort | "
              "diff declared -");
}

START_TEST(every_function_has_a_comment) {
    EXPECT(0, "awk '/^[a-z].*cdd_[a-z0-9_]*\\(/ { print (previous ~ /\\*\\/$/ ? \"commented\" : "
              "$0) } { previous = $0 }' "
              "\"$SOURCE/solvers/cdd.h\" | sort -u");
    ck_assert_str_eq(out, "commented\n");
}

START_TEST(a_program_that_only_evaluates_needs_no_libm) {
    put("main.c", "#include <cdd.h>\n"
                  "int main(void) {\n"
                  "    cdd_instance *instance;\n"
                  "    int64_t due_date, start, cost;\n"
                  "    const int32_t sequence[] = {3, 1, 0, 2, 6, 4, 5, 7, 8, 9};\n"
                  "    return cdd_instance_generate(10, 1, &instance) ||\n"
                  "           cdd_due_date(instance, \"0.8\", &due_date) ||\n"
                  "           cdd_best_start(instance, due_date, sequence, &start) ||\n"
                  "           cdd_evaluate(instance, due_date, sequence, start, &cost) ||\n"
                  "           !cdd_error_text(CDD_OK);\n"
                  "}\n");
    EXPECT(0, "cc main.c " WITH_HEADER " -L" BUILT " -lcdd && ./a.out");
}

START_TEST(the_header_gives_c_linkage_to_cpp) {
    /* Only the preprocessor is used, since the tests do not ask for a C++ compiler. */
    EXPECT(0, "mkdir empty && touch empty/stdbool.h empty/stddef.h empty/stdint.h && "
              "cc -E -P -D__cplusplus -nostdinc -Iempty \"$SOURCE/solvers/cdd.h\" | grep . | "
              "sed -n '1p;$p'");
    ck_assert_str_eq(out, "extern \"C\" {\n}\n");
}

START_TEST(without_objcopy_the_archive_still_works) {
    EXPECT(0,
           "mkdir objects && cd objects && ar x " BUILT "/libcdd-internal.a && "
           "CC=cc CFLAGS= AR=ar OBJCOPY=false sh \"$SOURCE/.make/archive.sh\" ../libcdd.a '' *.o");
    ASSERT_CONTAINS(err, "keeps its internal cdd_* symbols global");
    EXPECT(0, "cc \"$SOURCE/configs/examples/library.c\" " WITH_HEADER " -L. -lcdd -lm && ./a.out");
    ASSERT_CONTAINS(out, "cost 818 from start 16");
}

SUITE(the_static_library_exports_the_header_and_no_more,
      the_shared_library_exports_the_header_and_no_more, every_function_has_a_comment,
      a_program_that_only_evaluates_needs_no_libm, the_header_gives_c_linkage_to_cpp,
      without_objcopy_the_archive_still_works)
