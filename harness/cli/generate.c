#include "cli/command.h"

#include "cdd.h"
#include "model/benchmark.h"
#include "store/instances.h"

#include <inttypes.h>

static bool read_generator(const arguments *given, sweep_instance *instance, failure *why) {
    const char *family = option_text(given, "family");
    instance->generated = !family;
    instance->max_p = DEFAULT_MAX_P;
    if (!family)
        return !option_text(given, "max-p") ||
               FAIL(why, "--max-p needs --family, as the benchmark's times always go up to 20");
    return choose_family(family, &instance->family, why) &&
           option_integer(given, "max-p", 1, CDD_MAX_VALUE, &instance->max_p, why);
}

/* All are generated before any is printed, so that a failure leaves no part of a file. */
static bool print_instances(sweep_instance instance, int32_t first, int32_t last, failure *why) {
    for (instance.k = first; instance.k <= last; instance.k++) {
        cdd_instance *jobs;
        if (!generate_jobs(&instance, &jobs, why))
            return false;
        cdd_instance_free(jobs);
    }
    printf("%4" PRId32 "\n", last - first + 1);
    for (instance.k = first; instance.k <= last; instance.k++) {
        const cdd_instance *jobs = borrow_jobs(&instance);
        write_orlib_instance(stdout, jobs);
        return_jobs(&instance, jobs);
    }
    return true;
}

static exit_status generate(const arguments *given, failure *why) {
    sweep_instance instance = {0};
    int64_t n = 0;
    int64_t only = 0;
    if (!read_generator(given, &instance, why) || !require_option(given, "size", why) ||
        !option_integer(given, "size", 1, CDD_MAX_JOBS, &n, why) ||
        !option_integer(given, "instance", 1, BENCHMARK_MAX_K, &only, why))
        return EXIT_BAD_INPUT;
    instance.n = (int32_t)n;
    const int32_t first = only ? (int32_t)only : 1, last = only ? first : BENCHMARK_MAX_K;
    return print_instances(instance, first, last, why) ? EXIT_DONE : EXIT_BAD_INPUT;
}

const command generate_command = {
    .name = "generate",
    .usage = "--size N [--family NAME [--max-p P]] [--instance K]",
    .summary =
        "Print Biskup and Feldmann's instances of any size, or a family's, in OR-Library format",
    .example = "cdd generate --size 50 > sch50.txt",
    .options =
        {
            {"size", "N", "the number of jobs, up to 1000000", false},
            {"family", "NAME", "one of the families below, in place of the benchmark", false},
            {"max-p", "P", "the scale of a family's times, in most their limit; by default 100",
             false},
            {"instance", "K", "only instance K, from 1 to 10; by default all ten", false},
        },
    .lists_families = true,
    .run = generate,
};
