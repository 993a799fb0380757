#include "cli/problem.h"

#include "base/clock.h"
#include "base/interrupt.h"
#include "model/deviation.h"
#include "model/run.h"
#include "plan/method_choice.h"
#include "report/charts/gantt.h"

#include <string.h>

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

static bool check_outputs(const arguments *given, failure *why) {
    const char *gantt = option_text(given, "gantt");
    if (option_text(given, "json") && option_text(given, "csv"))
        return FAIL(why, "give --json or --csv, not both");
    if (gantt && is_same_file(gantt, given->operands[0]))
        return FAIL(why, "--gantt: %s is the file of jobs; choose another name", gantt);
    return true;
}

static exit_status solve_and_print(const arguments *given, const cdd_method *method,
                                   cdd_solver *solver, problem *posed, failure *why) {
    const char *gantt = option_text(given, "gantt");
    double time_limit_s = 0;
    if (!check_outputs(given, why) || !configure(given, method, solver, why) ||
        !option_number(given, "time-limit", 1e-9, MAX_TIME_LIMIT_S, &time_limit_s, why) ||
        (gantt && !can_draw_gantt(gantt, why)) || !load_problem(given, JOB_ROLES, posed, why))
        return EXIT_BAD_INPUT;

    cdd_result *result;
    const int64_t started_at_us = cpu_time_us();
    if (!solve_attended(solver, posed, time_limit_s, &result, why))
        return EXIT_BAD_INPUT;
    const solved_case solved = {.method = cdd_method_name(method),
                                .instance = posed->instance,
                                .names = posed->names,
                                .by_position = posed->file.by_position,
                                .terms = posed->terms,
                                .scale = posed->scale,
                                .result = result,
                                .stopped_by = stop_cause(result, interrupt_signal() != 0),
                                .time_s = in_seconds(cpu_time_us() - started_at_us)};
    if (!check_proofs(posed, solved.method, result, NO_COST)) {
        cdd_result_free(result);
        return EXIT_CHECK_FAILED;
    }
    if (option_text(given, "json"))
        write_schedule_json(stdout, &solved);
    else if (option_text(given, "csv"))
        write_schedule_csv(stdout, &solved);
    else
        write_schedule_text(stdout, &solved);
    fflush(stdout);
    const bool ok = !gantt || draw_gantt(&solved, gantt, why);
    cdd_result_free(result);
    return ok ? EXIT_DONE : EXIT_BAD_INPUT;
}

static exit_status solve(const arguments *given, failure *why) {
    const char *name = option_text(given, "method");
    const cdd_method *method = choose_method(name ? name : "exact", why);
    if (!method)
        return EXIT_BAD_INPUT;
    cdd_solver *solver = create_solver(method);
    problem posed = {0};
    const exit_status status = solve_and_print(given, method, solver, &posed, why);
    free_problem(&posed);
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
            PROBLEM_OPTIONS,
            {"method", "M", "one of the methods below; default exact", false},
            {"seed", "S", "for a seeded method; default 1", false},
            {"param", "NAME=VALUE", "set a parameter of the method", true},
            {"time-limit", "SECONDS", "stop then, with the best schedule so far", false},
            {"memory-limit", "MB", "the memory limit of the search; default 2048", false},
            {"json", NULL, "print one JSON object", false},
            {"csv", NULL, "print the schedule as CSV", false},
            {"gantt", "FILE.svg", "also draw the schedule; .png and .pdf work too", false},
        },
    .lists_methods = true,
    .run = solve,
};
