#include "bench/bench.h"

#include "base/clock.h"
#include "base/memory.h"
#include "plan/method_choice.h"

#include <math.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static void print_figure(const char *what, double value, const char *relation, double target,
                         bool met) {
    printf("  %-58s %10.4g   target %s %-6g %s\n", what, value, relation, target,
           met ? "met" : "MISSED");
}

void at_least(const char *what, double value, double target) {
    print_figure(what, value, ">=", target, value >= target);
}

void at_most(const char *what, double value, double target) {
    print_figure(what, value, "<=", target, value <= target);
}

usage measure_command(const char *command) {
    const int64_t started = wall_time_us();
    const pid_t child = fork();
    if (child == 0) {
        execl("/bin/sh", "sh", "-c", format_text("exec > /dev/null 2>&1; %s", command), NULL);
        _exit(127);
    }
    int status;
    struct rusage used;
    if (wait4(child, &status, 0, &used) < 0 || status != 0) {
        tell_user("failed: %s", command);
        abort();
    }
    const int64_t cpu_us = (used.ru_utime.tv_sec + used.ru_stime.tv_sec) * 1000000 +
                           used.ru_utime.tv_usec + used.ru_stime.tv_usec;
    return (usage){in_seconds(wall_time_us() - started), (double)used.ru_maxrss / 1024,
                   in_seconds(cpu_us)};
}

double time_solver(const cdd_solver *solver, const cdd_instance *instance, int64_t due_date,
                   cdd_result **result) {
    double least = INFINITY;
    *result = NULL;
    for (int32_t run = 0; run < 3 && (run == 0 || least < 1); run++) {
        cdd_result_free(*result);
        const int64_t started = cpu_time_us();
        if (cdd_solve(solver, instance, due_date, result) != CDD_OK)
            abort();
        least = fmin(least, in_seconds(cpu_time_us() - started));
    }
    return least;
}

double time_method(const char *method, const cdd_instance *instance, int64_t due_date) {
    cdd_solver *solver = create_solver(cdd_method_find(method));
    cdd_result *result;
    const double time_s = time_solver(solver, instance, due_date, &result);
    cdd_result_free(result);
    cdd_solver_free(solver);
    return time_s;
}

int main(int argc, char **argv) {
    static const struct {
        const char *name;
        void (*run)(void);
    } parts[] = {{"annealing", bench_annealing}, {"sweep", bench_sweep},
                 {"trace", bench_trace},         {"scaling", bench_scaling},
                 {"exact", bench_exact},         {"families", bench_families},
                 {"rivals", bench_rivals},       {"vectors", bench_vectors},
                 {"fast", bench_fast},           {"no-idle", bench_no_idle},
                 {"grade", bench_grade},         {"external", bench_external},
                 {"reading", bench_reading},     {"entrants", bench_entrants},
                 {"job-lists", bench_job_lists}};
    char scratch[] = "/tmp/cdd-bench-XXXXXX";
    setenv("T", allocated(mkdtemp(scratch)), true);
    setvbuf(stdout, NULL, _IOLBF, 0);
    bool found = false;
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        if (argc > 1 && strcmp(argv[1], parts[i].name) != 0)
            continue;
        found = true;
        printf("%s\n", parts[i].name);
        /* In a process of its own, whose memory no later measurement inherits. */
        int status = 0;
        if (fork() == 0) {
            parts[i].run();
            _exit(0);
        }
        if (wait(&status) < 0 || status != 0)
            return EXIT_FAILURE;
    }
    measure_command("rm -r $T");
    for (size_t i = 0; !found && i < COUNT_OF(parts); i++)
        tell_user("no such part; try ONLY=%s", parts[i].name);
    return found ? EXIT_SUCCESS : EXIT_FAILURE;
}
