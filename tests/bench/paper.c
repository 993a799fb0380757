/* The paper's methods and the sweep around them. */
#include "bench/bench.h"

#include "base/clock.h"
#include "plan/config/config.h"
#include "store/record.h"
#include "support/plain.h"
#include "sweep/builtin.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int64_t plain_annealing_with_seed_1(const cdd_instance *instance, int64_t due_date) {
    return plain_annealing(instance, due_date, 1);
}

static void compare_with_plain(const char *method, int64_t (*plain)(const cdd_instance *, int64_t),
                               double least_ratio) {
    cdd_instance *instance;
    cdd_instance_generate(1000, 1, &instance);
    double plain_s = 0, shipped_s = 0;
    for (int64_t fifths = 1; fifths <= 4; fifths++) {
        const int64_t due_date = total_time(instance) * fifths / 5;
        const int64_t started = cpu_time_us();
        const int64_t cost = plain(instance, due_date);
        plain_s += in_seconds(cpu_time_us() - started);
        shipped_s += time_method(method, instance, due_date);
        if (cost != cost_with(method, instance, due_date, 1))
            abort();
    }
    printf("  %s, n=1000, k=1, four h, same costs: plain %.3f s, shipped %.4f s\n", method, plain_s,
           shipped_s);
    at_least("plain time / shipped time", plain_s / shipped_s, least_ratio);
    cdd_instance_free(instance);
}

void bench_annealing(void) {
    compare_with_plain("constructive", plain_constructive, 50);
    compare_with_plain("improvement", plain_improvement, 100);
    compare_with_plain("annealing", plain_annealing_with_seed_1, 60);
}

void bench_sweep(void) {
    const usage one = measure_command("\"$CDD\" run paper --out $T/1 --jobs 1");
    const usage two = measure_command("\"$CDD\" run paper --out $T/2 --jobs 2");
    printf("  the paper's sweep with its report: %.1f s on one thread, %.1f s on two\n", one.wall_s,
           two.wall_s);
    at_least("one thread's time / two threads'", one.wall_s / two.wall_s, 1.7);
    at_most("peak memory (MB)", fmax(one.peak_mb, two.peak_mb), 100);
}

void bench_scaling(void) {
    const usage once = measure_command("\"$CDD\" run paper --out $T/once");
    /* 14 runs for each of the 280 cases become 140. */
    const usage tenfold = measure_command(
        "sed \"s/\\\"seeds.*/\\\"seeds\\\": [$(seq -s, 136)],/\" configs/paper.json > $T/c.json"
        " && \"$CDD\" run $T/c.json --out $T/tenfold");
    printf("  3920 runs: %.1f s, %.0f MB; 39200 runs: %.1f s, %.0f MB\n", once.wall_s, once.peak_mb,
           tenfold.wall_s, tenfold.peak_mb);
    at_most("time of ten times the runs / time", tenfold.wall_s / once.wall_s, 10);
    at_most("memory of ten times the runs / memory", tenfold.peak_mb / once.peak_mb, 10);
}

/* Every run of the paper's sweep, recorded and bare in turn, with the writing of its line. */
void bench_trace(void) {
    sweep_experiment experiment;
    failure why;
    if (!load_config("paper", NULL, &experiment, &why))
        abort();
    int64_t recorded_us = 0, bare_us = 0;
    for (size_t turn = 0; turn < 2 * experiment.run_count; turn++) {
        const sweep_run run = run_at(&experiment, turn / 2);
        const bool recorded = (turn + turn / 2) % 2; /* each goes first as often as the other */
        run_record record = {.summary.status = RUN_FEASIBLE};
        cdd_result *result = NULL;
        const int64_t started = cpu_time_us();
        if (recorded) {
            run_builtin(run, &record);
        } else {
            result = solve_with(cdd_method_name(run.entrant->builtin.method),
                                run.the_case->instance->data, run.the_case->terms.due_date,
                                (uint64_t)run.seed);
            record.sequence = allocate((size_t)run.the_case->instance->n, sizeof(int32_t));
            memcpy(record.sequence, cdd_result_sequence(result),
                   (size_t)run.the_case->instance->n * sizeof(int32_t));
        }
        free(encode_record(run, &record));
        *(recorded ? &recorded_us : &bare_us) += cpu_time_us() - started;
        cdd_result_free(result);
        free_record(&record);
    }
    at_most("time with convergence recorded / time without", (double)recorded_us / (double)bare_us,
            1.05);
    free_experiment(&experiment);
}
