#include "cli/outcome.h"

#include "base/parallel.h"
#include "base/text.h"

enum {
    MAX_THREADS = 4096,
    RUNS_NAMED = 10
};

bool read_report_options(const arguments *given, report_options *options, failure *why) {
    int64_t jobs = (int64_t)available_cores();
    const bool ok = option_integer(given, "jobs", 1, MAX_THREADS, &jobs, why);
    *options = (report_options){(size_t)jobs, !option_text(given, "no-charts")};
    return ok;
}

exit_status list_failures(const results *all, shard part) {
    size_t failed = 0;
    size_t missing = 0;
    fflush(stdout);
    for (size_t number = 0; number < all->plan.run_count; number++) {
        const run_summary *result = &all->runs[number];
        if (!in_shard(part, number) || has_schedule(result->status))
            continue;
        if (++*(result->status == RUN_MISSING ? &missing : &failed) <= RUNS_NAMED) {
            char *name = describe_run(run_at(&all->plan, number));
            tell_user("%s: %s%s%s", status_name(result->status), name, result->error ? ": " : "",
                      result->error ? result->error : "");
            free(name);
        }
    }
    if (failed > 0)
        tell_user("%zu run%s failed; %s/runs.jsonl has the cause of each", failed, plural(failed),
                  all->folder);
    if (missing > 0)
        tell_user("%zu run%s missing; `cdd run CONFIG --out %s` completes the sweep", missing,
                  plural(missing), all->folder);
    return failed + missing > 0 ? EXIT_CHECK_FAILED : EXIT_DONE;
}

exit_status report_and_judge(const results *all, report_options options, failure *why) {
    return write_report(all, options, why) ? list_failures(all, WHOLE_SWEEP) : EXIT_BAD_INPUT;
}
