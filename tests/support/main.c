#include "support/shell.h"
#include "support/suite.h"

enum {
    HANG_S = 240
};

static void end_test(void) {
    REQUIRE(!is_job_unfinished(), "nothing read the exit status of the background job");
    leave_scratch();
}

int main(void) {
    check_set_max_msg_size(1 << 16);
    TCase *cases = tcase_create("all");
    tcase_set_timeout(cases, HANG_S);
    tcase_add_checked_fixture(cases, enter_scratch, end_test);
    add_tests(cases);
    Suite *suite = suite_create(suite_file);
    suite_add_tcase(suite, cases);

    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
