/* A row for each stored run: by entrant, then case, then seed, whatever order they finished in. */
#include "report/tables/tables.h"

#include "base/clock.h"
#include "report/formats/writers.h"

#include <inttypes.h>
#include <math.h>

static void write_integer(FILE *out, bool present, int64_t value) {
    fputc(',', out);
    if (present)
        fprintf(out, "%" PRId64, value);
}

void write_runs_csv(FILE *out, const sweep_analysis *analysis) {
    bool any_stopped = false;
    for (size_t s = 0; s < analysis->entrant_count; s++)
        any_stopped |= count_stopped(analysis, s) > 0;
    fputs("instance,n,k,h,due_date,method,seed,cost,reference,deviation_pct,lower_bound,status,"
          "time_s",
          out);
    const char *key;
    json_t *text;
    json_object_foreach(analysis->term_columns, key, text) {
        fprintf(out, ",%s", key);
    }
    fputs(any_stopped ? ",stopped_by\n" : "\n", out);
    for (size_t number = 0; number < analysis->experiment->run_count; number++) {
        const run_summary *result = &analysis->results->runs[number];
        if (result->status == RUN_MISSING)
            continue;
        const sweep_run run = run_at(analysis->experiment, number);
        const sweep_instance *instance = run.the_case->instance;
        const int64_t reference =
            analysis->facts[run.the_case - analysis->experiment->cases].reference;
        const bool costed = has_cost(result->status);
        char *deviation =
            format_number(costed ? percent_above(result->cost, reference) : NAN, DATA_DECIMALS);

        write_csv_text(out, instance->name);
        fprintf(out, ",%" PRId32 ",%" PRId32 ",%s,%" PRId64 ",", instance->n, instance->k,
                run.the_case->h, run.the_case->terms.due_date);
        write_csv_text(out, run.entrant->label);
        write_integer(out, run.seed != NO_SEED, run.seed);
        write_integer(out, costed, result->cost);
        write_integer(out, reference != NO_COST, reference);
        fprintf(out, ",%s", deviation);
        write_integer(out, result->lower_bound != CDD_NO_BOUND, result->lower_bound);
        fprintf(out, ",%s,", status_name(result->status));
        if (result->time_us != NO_TIME)
            fprintf(out, "%.6f", in_seconds(result->time_us));
        json_object_foreach(analysis->term_columns, key, text) {
            fprintf(out, ",%s", json_string_value(text));
        }
        fputs(any_stopped ? "," : "", out);
        write_csv_text(
            out, any_stopped && result->stopped_by != STOP_NONE ? stored_stop_name(result) : "");
        fputc('\n', out);
        free(deviation);
    }
}
