/* cdd-check accepts the proof of each optimum, and nothing that is false or incomplete. */
#include "proof/proof.h"
#include "support/brute_force.h"
#include "support/families.h"
#include "support/hard_cases.h"
#include "support/proof_checker.h"
#include "support/suite.h"

#include <inttypes.h>

static int check_text(const char *text) {
    return check_proof_bytes(text, strlen(text));
}

/* Without the first `length` bytes at `at`, and with `insertion` there. */
static int check_edited(const char *text, const char *at, size_t length, const char *insertion) {
    char *edited = format_text("%.*s%s%s", (int)(at - text), text, insertion, at + length);
    const int status = check_text(edited);
    free(edited);
    return status;
}

static cdd_result *solve_claim(optimality_claim *claim) {
    cdd_solver *solver;
    cdd_result *result;
    REQUIRE(cdd_solver_create(cdd_method_find("exact"), &solver) == CDD_OK, "no solver");
    cdd_solver_set_no_idle(solver, claim->no_idle);
    const cdd_error error = cdd_solve(solver, claim->instance, claim->due_date, &result);
    REQUIRE(error == CDD_OK || error == CDD_ERROR_OVERFLOW, "%s", cdd_error_text(error));
    cdd_solver_free(solver);
    if (result) {
        claim->sequence = cdd_result_sequence(result);
        claim->start = cdd_result_start(result);
        claim->cost = cdd_result_cost(result);
    }
    return result;
}

static char *write_text(const optimality_claim *claim, proof_outcome expected, int64_t *cheaper) {
    text_buffer buffer;
    const proof_outcome outcome = cdd_write_proof(claim, open_buffer(&buffer), cheaper);
    char *text = close_buffer(&buffer);
    REQUIRE(outcome == expected, "outcome %d, not %d:\n%.900s", outcome, expected, text);
    return text;
}

enum {
    MOST_JOBS = 9
};

/* The cheapest schedule that is one exchange or one unit of time from the optimum, and costs more.
 */
static bool find_runner_up(const optimality_claim *best, int32_t *sequence,
                           optimality_claim *worse) {
    const int32_t n = cdd_instance_size(best->instance);
    *worse = *best;
    worse->sequence = sequence;
    worse->cost = INT64_MAX;
    for (int32_t move = 0; move < 2 * n * n; move++) {
        int32_t tried[MOST_JOBS];
        memcpy(tried, best->sequence, (size_t)n * sizeof *tried);
        tried[move % n] = best->sequence[move / n % n];
        tried[move / n % n] = best->sequence[move % n];
        const int64_t start = best->no_idle ? 0 : best->start + move / n / n;
        int64_t cost;
        if (cdd_evaluate(best->instance, best->due_date, tried, start, &cost) == CDD_OK &&
            cost > best->cost && cost < worse->cost) {
            memcpy(sequence, tried, (size_t)n * sizeof *tried);
            worse->start = start;
            worse->cost = cost;
        }
    }
    return worse->cost < INT64_MAX;
}

/* A valid schedule that is not optimal gets no proof, and cannot borrow the optimum's. */
static bool refuses_runner_up(const optimality_claim *best, const char *proof) {
    int32_t sequence[MOST_JOBS];
    optimality_claim worse;
    int64_t cheaper;
    if (!find_runner_up(best, sequence, &worse))
        return false;
    char *attempt = write_text(&worse, PROOF_REFUTED, &cheaper);
    REQUIRE(cheaper >= best->cost && cheaper < worse.cost, "%" PRId64 ":\n%s", cheaper, attempt);
    const char *steps = strstr(attempt, "case");
    REQUIRE(check_edited(attempt, steps, strlen(steps), strstr(proof, "case")) == 1,
            "accepted with the cost %" PRId64 ":\n%.2000s", worse.cost, proof);
    free(attempt);
    return true;
}

static int64_t true_optimum(const optimality_claim *claim) {
    return (claim->no_idle ? brute_force_from_zero : brute_force_optimum)(claim->instance,
                                                                          claim->due_date);
}

START_TEST(just_the_optima_of_brute_force_have_proofs) {
    cdd_random random = {18};
    const long count = 2600L * case_factor();
    long refused = 0;
    for (long i = 0; i < count; i++) {
        cdd_instance *instance = draw_instance((family)(i % FAMILY_COUNT),
                                               1 + cdd_random_below(&random, MOST_JOBS), &random);
        optimality_claim claim = {.instance = instance, .no_idle = cdd_random_below(&random, 2)};
        claim.due_date = draw_due_date(instance, &random);
        cdd_result *result = solve_claim(&claim);
        if (result) {
            int64_t cheaper;
            char *proof = write_text(&claim, PROOF_WRITTEN, &cheaper);
            REQUIRE(check_text(proof) == 0, "%s%.2000s", checker_complaint, proof);
            REQUIRE(claim.cost == true_optimum(&claim), "not the optimum:\n%.2000s", proof);
            refused += refuses_runner_up(&claim, proof);
            free(proof);
        }
        cdd_result_free(result);
        cdd_instance_free(instance);
    }
    ck_assert_int_gt(refused, count / 2);
}

static bool is_step(const char *line, const char *keyword) {
    return strncmp(line, keyword, strlen(keyword)) == 0;
}

/* Every branch, split, close and case is needed for the tree. A point or a placing may have a
 * margin to spare, so those are counted. */
START_TEST(a_proof_with_a_step_removed_or_changed_is_refused) {
    int32_t splits = 0, hints = 0, needed_hints = 0;
    for (int32_t k = 1; k <= 4; k++) {
        cdd_instance *instance;
        ck_assert_int_eq(cdd_instance_generate(20, k, &instance), CDD_OK);
        optimality_claim claim = {
            .instance = instance, .due_date = total_time(instance) * k / 10, .no_idle = k % 2};
        cdd_result *result = solve_claim(&claim);
        int64_t cheaper;
        char *proof = write_text(&claim, PROOF_WRITTEN, &cheaper);
        ck_assert_int_eq(check_text(proof), 0);
        for (const char *line = strstr(proof, "case"); *line; line = strchr(line, '\n') + 1) {
            const size_t length = strcspn(line, "\n");
            const bool is_needed = check_edited(proof, line, length, "") != 0;
            const bool is_hint = is_step(line, "point") || is_step(line, "place");
            REQUIRE(is_needed || is_hint, "k = %d needs no %.20s", k, line);
            REQUIRE(check_proof_bytes(proof, (size_t)(line - proof)) == 2, "cut at %.20s", line);
            hints += is_hint;
            needed_hints += is_hint && is_needed;
            splits += is_step(line, "split");
            if (is_step(line, "branch") || is_step(line, "split") || is_step(line, "place"))
                REQUIRE(check_edited(proof, line, length, "close 0") == 1, "closed at %.20s", line);
            if (is_step(line, "close"))
                REQUIRE(check_edited(proof, line, strlen("close"), "place") == 1, "left open");
        }
        free(proof);
        cdd_result_free(result);
        cdd_instance_free(instance);
    }
    ck_assert_int_gt(splits, 0);
    ck_assert_int_gt(needed_hints, hints / 2);
}

#define PROOF(jobs, terms, steps) "cdd-proof 1 jobs " jobs " due " terms " scale 2 " steps " end"
/* One job, which is best when it ends at the due date, 3. */
#define LOOSE(terms, steps) PROOF("1 2 1 1", "3 idle " terms " order 1", steps)
#define EITHER_SIDE "branch 1 close 0 close 0 "
#define LOOSE_STEPS "case 0 " EITHER_SIDE "case 1 close 0"

START_TEST(each_flaw_gets_its_own_refusal) {
    const struct {
        int status;
        const char *complaint, *proof;
    } examples[] = {
        {0, "optimum 0", LOOSE("1 cost 0 start 1", LOOSE_STEPS)},
        {0, "optimum 1", LOOSE("0 cost 1 start 0", LOOSE_STEPS)},
        {0, "optimum 0", "#\xff\r\n" LOOSE("1\tcost 0# end\r\nstart 1", LOOSE_STEPS) "\r\n# end"},
        {0, "optimum 0",
         PROOF("2 1 0 0 1 0 0", "0 idle 0 cost 0 start 0 order 1 2",
               "case 0 close 0 case 1 place 0 branch 2 close 0 close 0 case 2 close 0")},
        {1, "does not cost", LOOSE("1 cost 0 start 0", LOOSE_STEPS)},
        {1, "does not cost", LOOSE("0 cost 2 start 0", LOOSE_STEPS)},
        {1, "must be 0", LOOSE("0 cost 0 start 1", LOOSE_STEPS)},
        {1, "does not close", LOOSE("1 cost 1 start 0", LOOSE_STEPS)},
        {1, "next case", LOOSE("1 cost 0 start 1", "case 0 " EITHER_SIDE)},
        {1, "next case", LOOSE("1 cost 0 start 1", "case 1 close 0 case 1 close 0")},
        {1, "follow the last", LOOSE("1 cost 0 start 1", LOOSE_STEPS " end")},
        {1, "left open", LOOSE("1 cost 0 start 1", "case 0 branch 1 close 0 case 1 close 0")},
        {1, "not free", LOOSE("1 cost 0 start 1", "case 0 branch 1 " EITHER_SIDE)},
        {1, "not free", LOOSE("1 cost 0 start 1", "case 0 " EITHER_SIDE "case 1 " EITHER_SIDE)},
        {1, "split out", LOOSE("1 cost 0 start 1", "case 0 split 0 close 0 close 0")},
        {1, "split out", LOOSE("1 cost 0 start 1", "case 0 " EITHER_SIDE "case 1 split 0")},
        {1, "negative", LOOSE("1 cost 0 start 1", "case 0 close -1")},
        {1, "runs twice", PROOF("2 1 1 1 1 1 1", "0 idle 0 cost 3 start 0 order 2 2", "")},
        {2, "from 0 to 2", LOOSE("1 cost 0 start 1", "case 0 point 1 3")},
        {2, "from 0 to 2", LOOSE("1 cost 0 start 1", "case 0 point 1 -1")},
        {2, "from 1 to 1", LOOSE("1 cost 0 start 1", "case 0 branch 2")},
        {2, "from 0 to", LOOSE("1 cost 2 start -1", LOOSE_STEPS)},
        {2, "overflows", LOOSE("1 cost 0 start 1", "case 0 close 9223372036854775808")},
        {2, "overlong", LOOSE("1 cost 0 start 1", "case 0 close 000000000000000000000")},
        {2, "neither", LOOSE("1 cost 0 start 1", "case 0 close 0.5")},
        {2, "neither", LOOSE("1 cost 0 start 1", "case 0 close -")},
        {2, "from 1 to 1000000000", PROOF("1 0 1 1", "", "")},
        {2, "from 0 to 1000000000", PROOF("1 1 -1 1", "", "")},
        {2, "from 0 to 1000000000", PROOF("1 1 1 -1", "", "")},
        {2, "from 1 to 10000", PROOF("10001", "", "")},
        {2, "from 1 to 1", "cdd-proof 2 end"},
        {2, "from 1 to 268435456",
         "cdd-proof 1 jobs 1 1 0 0 due 0 idle 0 cost 0 start 0 order 1 scale 268435457 end"},
#define HUGE_JOB " 1000000000 1000000000 1000000000"
        {2, "could overflow", PROOF("4" HUGE_JOB HUGE_JOB HUGE_JOB HUGE_JOB, "", "")},
    };
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        const int status = check_text(examples[i].proof);
        REQUIRE(status == examples[i].status && strstr(checker_complaint, examples[i].complaint),
                "%s\n%d: %s", examples[i].proof, status, checker_complaint);
    }
}

enum {
    FORGED_JOBS = 3,
    FORGED_DEPTH = 3
};

/* Any steps at all that form a tree. */
static void forge_steps(FILE *out, int32_t n, int32_t depth, cdd_random *random) {
    const int32_t kind = depth == 0 ? 0 : cdd_random_below(random, 4);
    const int32_t multiplier = cdd_random_below(random, 2) * (cdd_random_below(random, 41) - 20);
    const int32_t j = 1 + cdd_random_below(random, n), value = cdd_random_below(random, 4);
    const char *const keywords[] = {"close", "place", "branch", "split"};
    fprintf(out, "point %d %d %s %d\n", j, value, keywords[kind],
            kind < 2    ? multiplier
            : kind == 2 ? j
                        : value);
    for (int32_t part = 0; part < kind && part < 2; part++)
        forge_steps(out, n, depth - 1, random);
}

/* Extends the proof by a case that the checker lets pass, if many random tries find one. */
static bool forge_case(char **proof, int32_t n, int32_t number, cdd_random *random) {
    for (int32_t attempt = 0; attempt < 150; attempt++) {
        text_buffer buffer;
        FILE *out = open_buffer(&buffer);
        fprintf(out, "%scase %d\n", *proof, number);
        forge_steps(out, n, attempt % (FORGED_DEPTH + 1), random);
        char *longer = close_buffer(&buffer);
        const bool passes = check_edited(longer, strchr(longer, '\0'), 0, "end") == 0 ||
                            strstr(checker_complaint, "next case");
        free(passes ? *proof : longer);
        if (passes) {
            *proof = longer;
            return true;
        }
    }
    return false;
}

static bool can_forge(const optimality_claim *claim, proof_outcome honest, cdd_random *random) {
    const int32_t n = cdd_instance_size(claim->instance);
    int64_t cheaper;
    char *header = write_text(claim, honest, &cheaper);
    char *proof = format_text("%.*sscale 3\n", (int)(strstr(header, "scale") - header), header);
    int32_t number = 0;
    while (number <= n && forge_case(&proof, n, number, random))
        number++;
    REQUIRE(number <= n || honest == PROOF_WRITTEN, "a false proof passes:\n%send", proof);
    free(header);
    free(proof);
    return number > n;
}

/* Small values make ties, at which an error of one unit in any rule decides. */
START_TEST(random_steps_prove_true_claims_but_no_false_one) {
    cdd_random random = {5};
    int32_t proven = 0;
    for (int32_t i = 0; i < 500; i++) {
        cdd_job jobs[FORGED_JOBS];
        const int32_t n = 2 + i % (FORGED_JOBS - 1);
        for (int32_t j = 0; j < n; j++)
            jobs[j] = (cdd_job){1 + cdd_random_below(&random, 5), cdd_random_below(&random, 3),
                                cdd_random_below(&random, 3)};
        cdd_instance *instance;
        REQUIRE(cdd_instance_create(jobs, n, &instance) == CDD_OK, "no instance");
        optimality_claim worse,
            best = {.instance = instance, .no_idle = cdd_random_below(&random, 2)};
        best.due_date = cdd_random_below(&random, (int32_t)total_time(instance) + 2);
        cdd_result *result = solve_claim(&best);
        int32_t sequence[FORGED_JOBS];
        proven += i % 5 == 0 && can_forge(&best, PROOF_WRITTEN, &random);
        if (find_runner_up(&best, sequence, &worse))
            can_forge(&worse, PROOF_REFUTED, &random);
        cdd_result_free(result);
        cdd_instance_free(instance);
    }
    ck_assert_int_gt(proven, 50);
}

SUITE(each_flaw_gets_its_own_refusal, a_proof_with_a_step_removed_or_changed_is_refused,
      just_the_optima_of_brute_force_have_proofs, random_steps_prove_true_claims_but_no_false_one)
