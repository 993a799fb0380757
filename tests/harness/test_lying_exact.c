/* The commands, with an `exact` that calls a poor schedule optimal. */
#include "cli/command.h"
#include "methods/exact/root.h"
#include "methods/table.h"
#include "support/shell.h"

#include <sys/wait.h>
#include <unistd.h>

/* The linker leaves out root.c only if both of its functions are replaced. */
cdd_error cdd_branch_and_bound(cdd_search *search, int64_t most_steps) {
    (void)most_steps;
    const cdd_error error = cdd_eilon_chowdhury(search);
    search->lower_bound = search->cost;
    return error;
}

cdd_error cdd_exact(cdd_search *search) {
    return cdd_branch_and_bound(search, INT64_MAX);
}

/* The command must exit with 1, and name a bound of `exact` and a cheaper schedule. */
static void assert_contradicted(const command *chosen, char *const *words) {
    fflush(NULL);
    const pid_t child = fork();
    if (child == 0) {
        arguments given;
        failure why;
        const bool ready = freopen("out.txt", "w", stdout) && freopen("err.txt", "w", stderr) &&
                           parse_arguments(chosen, words, &given, &why);
        const exit_status status = ready ? chosen->run(&given, &why) : EXIT_BAD_INPUT;
        fflush(NULL);
        _exit((int)status);
    }
    int status;
    ck_assert_int_eq(waitpid(child, &status, 0), child);
    ck_assert_msg(WIFEXITED(status) && WEXITSTATUS(status) == 1, "%s: %s", chosen->name,
                  get("err.txt"));
    ASSERT_CONTAINS(get("err.txt"), "contradiction: exact");
    ASSERT_CONTAINS(get("err.txt"), "cdd's own error");
}

START_TEST(a_better_schedule_of_the_users_refutes_the_proof) {
    EXPECT(0, "cdd generate --size 12 --instance 1 > jobs.txt && "
              "cdd solve jobs.txt --h 0.4 --json > best.json");
    assert_contradicted(&verify_command,
                        (char *[]){"jobs.txt", "best.json", "--h", "0.4", "--json", NULL});
    ASSERT_FIELDS("out.txt", EVERY_ROW, "valid,optimum,lower_bound,gap_pct", "true,null,null,null");
    assert_contradicted(&verify_command, (char *[]){"jobs.txt", "best.json", "--h", "0.4", NULL});
    EXPECT(0, "cdd verify jobs.txt best.json --h 0.4");
    ASSERT_ONLY_IN(out, get("out.txt"), "gap");
}

START_TEST(the_table_of_optima_refutes_the_proof) {
    EXPECT(0, "cdd generate --size 10 --instance 1 > jobs.txt");
    assert_contradicted(&solve_command, (char *[]){"jobs.txt", "--h", "0.4", NULL});
    ck_assert_str_eq(get("out.txt"), "");
    put_json("c.json",
             "{'instances': [{'file': 'jobs.txt'}], 'h': [0.4], 'methods': [{'method': 'exact'}]}");
    assert_contradicted(&try_command, (char *[]){"c.json", NULL});
}

START_TEST(the_search_for_a_written_proof_refutes_it) {
    EXPECT(0, "cdd generate --size 12 --instance 1 > jobs.txt");
    assert_contradicted(&solve_command, (char *[]){"jobs.txt", "--h", "0.4", "--proof", "p", NULL});
    EXPECT(0, "test ! -e p");
}

START_TEST(another_method_refutes_the_proof) {
    EXPECT(0, "cdd generate --size 12 --instance 1 > jobs.txt");
    put_json("c.json", "{'instances': [{'file': 'jobs.txt'}], 'h': [0.4],"
                       "'methods': [{'method': 'exact'}, {'method': 'descent'}]}");
    assert_contradicted(&try_command, (char *[]){"c.json", NULL});
    assert_contradicted(&run_command, (char *[]){"c.json", "--out", "r", "--no-charts", NULL});
    ASSERT_FIELDS("r/runs.csv", "method=exact", "status,lower_bound", "feasible,");
}

SUITE(a_better_schedule_of_the_users_refutes_the_proof, the_table_of_optima_refutes_the_proof,
      the_search_for_a_written_proof_refutes_it, another_method_refutes_the_proof)
