#include "plan/config/config.h"
#include "store/folder.h"
#include "store/manifest.h"
#include "support/shell.h"

#include <sys/inotify.h>
#include <unistd.h>

/* On SMB, reading through a second descriptor would fail. inotify shows whether one was used. */
START_TEST(a_locked_record_is_read_through_its_own_descriptor) {
    put("f", "3 1 4\n1 5 9\n2 6 5\n");
    put_json("c.json", "{'instances': [{'file': 'f', 'due_date': 3}], 'seeds': [1, 2, 3], "
                       "'methods': [{'method': 'annealing'}]}");
    EXPECT(0, "cdd run c.json --out r --no-charts");
    sweep_results results = {0};
    failure why;
    ck_assert(load_config("c.json", "r", &results.experiment, &why));
    results.manifest = create_manifest(&results.experiment, "c.json");
    const int watcher = inotify_init1(IN_NONBLOCK);
    ck_assert_int_ge(inotify_add_watch(watcher, "r/runs.jsonl", IN_CLOSE_NOWRITE), 0);
    ck_assert_msg(begin_results(&results, "r", false, &why), "%s", why.text);
    ck_assert_uint_eq(count_status(&results, RUN_FEASIBLE), 3);
    char events[BUFSIZ];
    ck_assert_int_lt(read(watcher, events, sizeof events), 0);
    close(watcher);
    close_results(&results);
}

SUITE(a_locked_record_is_read_through_its_own_descriptor)
