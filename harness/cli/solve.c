#include "cli/posed_case.h"

#include "base/clock.h"
#include "base/files.h"
#include "base/processes/interrupt.h"
#include "cli/gantt.h"
#include "model/run.h"
#include "plan/method_choice.h"
#include "proof/proof.h"
#include "store/proofs.h"

#include <signal.h>
#include <string.h>
#include <sys/stat.h>

static bool configure(const arguments *given, const cdd_method *method, cdd_solver *solver,
                      failure *why) {
    int64_t seed = 1;
    int64_t megabytes = 0;
    if (!option_integer(given, "seed", 0, INT64_MAX, &seed, why) ||
        !option_integer(given, "memory-limit", 1, MAX_MEMORY_LIMIT_MB, &megabytes, why))
        return false;
    cdd_solver_set_seed(solver, (uint64_t)seed);
    if (megabytes > 0)
        cdd_solver_set_memory_limit(solver, (size_t)megabytes << 20);
    bool ok = true;
    for (size_t i = 0; ok && i < given->setting_count; i++) {
        if (strcmp(given->settings[i].name, "param") != 0)
            continue;
        double value;
        char *name = split_assignment(&given->settings[i], &value, why);
        ok = name && (choose_parameter(solver, method, name, value, why) ||
                      FAIL_AT(why, "--param for %s", cdd_method_name(method)));
        free(name);
    }
    return ok;
}

static bool is_jobs_file(const arguments *given, const char *path) {
    return is_same_file(path,
                        strcmp(given->operands[0], "-") == 0 ? "/dev/stdin" : given->operands[0]);
}

static bool can_write_proof(const arguments *given, const char *path, failure *why) {
    const char *gantt = option_text(given, "gantt");
    struct stat status;
    if (is_jobs_file(given, path))
        return FAIL(why, "--proof: %s is the file of jobs; choose another name", path);
    if (gantt && (strcmp(gantt, path) == 0 || is_same_file(gantt, path)))
        return FAIL(why, "--proof: %s is also the chart; choose another name", path);
    if (!*path || strcmp(path, "-") == 0 || (lstat(path, &status) == 0 && !S_ISREG(status.st_mode)))
        return FAIL(why, "--proof: \"%s\" is no ordinary file; give a name such as jobs.proof",
                    path);
    return check_writable_folder(path, why) && check_draft_names(path, why);
}

static bool check_outputs(const arguments *given, failure *why) {
    const char *gantt = option_text(given, "gantt");
    if (option_text(given, "json") && option_text(given, "csv"))
        return FAIL(why, "give --json or --csv, not both");
    if (gantt && is_jobs_file(given, gantt))
        return FAIL(why, "--gantt: %s is the file of jobs; choose another name", gantt);
    return !option_text(given, "proof") || can_write_proof(given, option_text(given, "proof"), why);
}

/* The time limit is for the method and the proof together. */
typedef struct {
    stopwatch clock;
    double left_s;
} proof_clock;

static bool has_time(void *context) {
    proof_clock *watch = context;
    return !interrupt_signal() && in_seconds(read_stopwatch_us(&watch->clock)) < watch->left_s;
}

static void explain_missing_proof(const solved_case *solved, proof_outcome outcome,
                                  int64_t cheaper) {
    const int64_t bound = cdd_result_lower_bound(solved->result);
    if (outcome == PROOF_REFUTED && cheaper < bound) {
        json_t *found = NULL;
        note_contradiction(&found, solved->scale, solved->method, bound, "the search for a proof",
                           cheaper);
        (void)report_own_error(found);
        json_decref(found);
    } else if (outcome == PROOF_REFUTED) {
        tell_user("no proof: the schedule is not optimal, as another costs %s",
                  format_cost(solved->scale, cheaper).text);
    } else if (outcome == PROOF_TOO_LARGE) {
        tell_user("no proof: gave up at the size limit, which is %d jobs, %d words, %d steps times "
                  "jobs and %d open subproblems",
                  PROOF_MAX_JOBS, PROOF_MAX_WORDS, PROOF_MAX_WORK, PROOF_MAX_OPEN);
    } else if (outcome == PROOF_STOPPED) {
        tell_user("no proof: %s", interrupt_signal() ? "interrupted" : "gave up at the time limit");
    } else if (outcome == PROOF_OUT_OF_MEMORY) {
        tell_user("no proof: out of memory");
    } else {
        tell_user("no proof: internal error: the evaluator contradicts the search for one");
    }
}

static exit_status write_proof(const solved_case *solved, const char *path, double left_s,
                               failure *why) {
    proof_clock watch = {start_stopwatch(), left_s};
    const optimality_claim claimed = {.instance = solved->instance,
                                      .due_date = solved->terms.due_date,
                                      .no_idle = solved->terms.shared.no_idle,
                                      .sequence = cdd_result_sequence(solved->result),
                                      .start = cdd_result_start(solved->result),
                                      .cost = cdd_result_cost(solved->result),
                                      .go_on = has_time,
                                      .context = &watch};
    char *scaling = format_text("the proof is of the scaled instance: times are multiplied by "
                                "10^%d, penalty rates by 10^%d and costs by 10^%d",
                                solved->scale.time_places, solved->scale.weight_places,
                                cost_places(solved->scale));
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    if (cost_places(solved->scale) > 0)
        fprintf(out, "# %s\n", scaling);
    int64_t cheaper = 0;
    const proof_outcome outcome = cdd_write_proof(&claimed, out, &cheaper);
    char *text = close_buffer(&buffer), *folder = folder_of(path);
    exit_status status = EXIT_CHECK_FAILED;
    if (outcome == PROOF_WRITTEN)
        status = write_file(folder, base_name(path), text, strlen(text), why) ? EXIT_DONE
                                                                              : EXIT_BAD_INPUT;
    else
        explain_missing_proof(solved, outcome, cheaper);
    if (status == EXIT_DONE && cost_places(solved->scale) > 0)
        tell_user("%s", scaling);
    if (status == EXIT_CHECK_FAILED && path_exists(path))
        tell_user("%s is from before, and stays as it was", path);
    free(scaling);
    free(text);
    free(folder);
    return status;
}

static exit_status solve_and_print(const arguments *given, const cdd_method *method,
                                   cdd_solver *solver, posed_case *posed, failure *why) {
    const char *gantt = option_text(given, "gantt"), *proof = option_text(given, "proof");
    double time_limit_s = 0;
    if (!check_outputs(given, why) || !configure(given, method, solver, why) ||
        !option_number(given, "time-limit", 1e-9, MAX_TIME_LIMIT_S, &time_limit_s, why) ||
        (gantt && !can_draw_gantt(gantt, why)) || !load_posed_case(given, JOB_ROLES, posed, why))
        return EXIT_BAD_INPUT;

    cdd_result *result;
    const int64_t started_at_us = cpu_time_us();
    stopwatch clock = start_stopwatch();
    if (!solve_with_progress(solver, posed, time_limit_s, &result, why))
        return EXIT_BAD_INPUT;
    const double left_s =
        time_limit_s > 0 ? time_limit_s - in_seconds(read_stopwatch_us(&clock)) : MAX_TIME_LIMIT_S;
    const solved_case solved = {.method = cdd_method_name(method),
                                .instance = posed->instance,
                                .names = posed->names,
                                .by_position = posed->file.by_position,
                                .terms = posed->terms,
                                .scale = posed->scale,
                                .result = result,
                                .stopped_by = stop_cause_of(result, interrupt_signal() != 0),
                                .time_s = in_seconds(cpu_time_us() - started_at_us)};
    if (!check_proofs(posed, solved.method, result, NO_COST)) {
        cdd_result_free(result);
        return EXIT_CHECK_FAILED;
    }
    /* A reader that leaves early, such as `head`, ends the program only once the proof is written.
     */
    sigset_t broken_pipe, before;
    sigemptyset(&broken_pipe);
    if (proof)
        sigaddset(&broken_pipe, SIGPIPE);
    sigprocmask(SIG_BLOCK, &broken_pipe, &before);
    if (option_text(given, "json"))
        print_schedule_json(&solved);
    else if (option_text(given, "csv"))
        print_schedule_csv(&solved);
    else
        print_schedule_text(&solved);
    fflush(stdout);
    exit_status status = proof ? write_proof(&solved, proof, left_s, why) : EXIT_DONE;
    sigprocmask(SIG_SETMASK, &before, NULL);
    if (gantt && status != EXIT_BAD_INPUT && !draw_gantt(&solved, gantt, why))
        status = EXIT_BAD_INPUT;
    cdd_result_free(result);
    return status;
}

static exit_status solve(const arguments *given, failure *why) {
    const char *name = option_text(given, "method");
    const cdd_method *method = choose_method(name ? name : "exact", why);
    if (!method)
        return EXIT_BAD_INPUT;
    cdd_solver *solver = create_solver(method);
    posed_case posed = {0};
    const exit_status status = solve_and_print(given, method, solver, &posed, why);
    free_posed_case(&posed);
    cdd_solver_free(solver);
    return status;
}

const command solve_command = {
    .name = "solve",
    .usage = "FILE [--h H | --due-date D] [OPTION]...",
    .summary = "Schedule the jobs of a file (\"-\" for standard input), by default optimally",
    .example = "cdd solve sch20 --instance 1 --h 0.4",
    .min_operands = 1,
    .max_operands = 1,
    .options =
        {
            CASE_OPTIONS,
            {"method", "M", "one of the methods below; default exact", false},
            {"seed", "S", "for a seeded method; default 1", false},
            {"param", "NAME=VALUE", "set a parameter of the method", true},
            {"time-limit", "SECONDS", "stop then, with the best schedule so far", false},
            {"memory-limit", "MB", "the memory limit of the search; default 2048", false},
            {"json", NULL, "print one JSON object", false},
            {"csv", NULL, "print the schedule as CSV", false},
            {"gantt", "FILE.svg", "also draw the schedule; .png and .pdf work too", false},
            {"proof", "PROOF", "also write a proof of optimality, for cdd-check", false},
        },
    .lists_methods = true,
    .run = solve,
};
