/* The paper's methods and the sweep around them. */
#include "bench/bench.h"

#include "base/clock.h"
#include "support/plain.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

void bench_annealing(void) {
    cdd_instance *instance;
    cdd_instance_generate(1000, 1, &instance);
    double plain_s = 0, shipped_s = 0;
    for (int64_t fifths = 1; fifths <= 4; fifths++) {
        const int64_t due_date = total_time(instance) * fifths / 5;
        const int64_t started = cpu_time_us();
        const int64_t cost = plain_annealing(instance, due_date, 1);
        plain_s += in_seconds(cpu_time_us() - started);
        shipped_s += time_method("annealing", instance, due_date);
        if (cost != cost_with("annealing", instance, due_date, 1))
            abort();
    }
    printf("  n=1000, k=1, four h, same costs: plain %.3f s, shipped %.4f s\n", plain_s, shipped_s);
    at_least("plain time / shipped time", plain_s / shipped_s, 20);
    cdd_instance_free(instance);
}

void bench_sweep(void) {
    const usage one = measure_command("$CDD run paper --out $T/1 --jobs 1");
    const usage two = measure_command("$CDD run paper --out $T/2 --jobs 2");
    printf("  the paper's sweep with its report: %.1f s on one thread, %.1f s on two\n", one.wall_s,
           two.wall_s);
    at_least("one thread's time / two threads'", one.wall_s / two.wall_s, 1.7);
    at_most("peak memory (MB)", fmax(one.peak_mb, two.peak_mb), 100);
}
