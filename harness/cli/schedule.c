#include "cli/schedule.h"

#include "base/files.h"
#include "report/formats/writers.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

bool next_job(const solved_case *solved, timed_job *timed) {
    if (timed->position == cdd_instance_size(solved->instance))
        return false;
    timed->start = timed->position == 0 ? cdd_result_start(solved->result) : timed->end;
    timed->job = cdd_result_sequence(solved->result)[timed->position++];
    const cdd_job *job = &cdd_instance_jobs(solved->instance)[timed->job];
    timed->end = timed->start + job->p;
    timed->outcome = outcome_on(solved->terms, job, timed->end);
    return true;
}

bool is_optimal(const cdd_result *result) {
    return cdd_result_lower_bound(result) == cdd_result_cost(result);
}

static const char *status_of(const cdd_result *result) {
    return status_name(is_optimal(result) ? RUN_OPTIMAL : RUN_FEASIBLE);
}

/* The most by which the cost can exceed the optimum; NaN if that is unknown. */
static double certified_gap(const cdd_result *result) {
    return percent_above(cdd_result_cost(result), cdd_result_lower_bound(result));
}

enum {
    COLUMN_COUNT = 6
};
static const char *const column_names[COLUMN_COUNT] = {"job",       "start",     "end",
                                                       "earliness", "tardiness", "penalty"};

typedef struct {
    decimal at[COLUMN_COUNT];
} row_values;

static row_values values_of(const timed_job *timed, units scale) {
    const int32_t places = scale.time_places;
    return (row_values){{{timed->job + 1, 0},
                         {timed->start, places},
                         {timed->end, places},
                         {timed->outcome.earliness, places},
                         {timed->outcome.tardiness, places},
                         {timed->outcome.penalty, cost_places(scale)}}};
}

static void print_summary(const solved_case *solved) {
    const cdd_result *result = solved->result;
    const units scale = solved->scale;
    const char *fixed_start = describe_terms(solved->terms.shared)->fixed_start;
    printf("cost      %s\nstatus    %s", format_cost(scale, cdd_result_cost(result)).text,
           status_of(result));
    if (cdd_result_lower_bound(result) == CDD_NO_BOUND)
        fputs(" (this method gives no bound, so the gap is unknown)", stdout);
    else if (isnan(certified_gap(result)))
        fputs(" (lower bound 0)", stdout);
    else
        printf(" (gap %s%.3g %%, lower bound %s)", is_optimal(result) ? "" : "at most ",
               certified_gap(result), format_cost(scale, cdd_result_lower_bound(result)).text);
    if (solved->stopped_by != STOP_NONE)
        printf("; stopped by: %s", stop_name(solved->stopped_by));
    printf("\ndue date  %s\nstart     %s", format_time(scale, solved->terms.due_date).text,
           format_time(scale, cdd_result_start(result)).text);
    if (fixed_start)
        printf(" (fixed: %s)", fixed_start);
    printf("\nmethod    %s, %.6f s\n", solved->method, solved->time_s);
    if (solved->by_position)
        fputs("columns   read as p, a, b, since the file has no header\n", stdout);
    putchar('\n');
}

static decimal_text format_in_column(decimal number, int32_t places) {
    (void)scale_decimal(number, places, &number.digits);
    return format_places((decimal){number.digits, places});
}

void print_schedule_text(const solved_case *solved) {
    print_summary(solved);
    /* A column has the places that any of its numbers needs, so that the points line up. */
    row_values largest = {0};
    int32_t places[COLUMN_COUNT] = {0};
    for (timed_job timed = {0}; next_job(solved, &timed);) {
        const row_values row = values_of(&timed, solved->scale);
        for (size_t c = 0; c < COLUMN_COUNT; c++) {
            const int32_t needed = fewest_places(row.at[c]).places;
            places[c] = needed > places[c] ? needed : places[c];
            largest.at[c] = row.at[c].digits > largest.at[c].digits ? row.at[c] : largest.at[c];
        }
    }
    int widths[COLUMN_COUNT];
    for (size_t c = 0; c < COLUMN_COUNT; c++) {
        const int digits = (int)strlen(format_in_column(largest.at[c], places[c]).text);
        const int letters = (int)strlen(column_names[c]);
        widths[c] = (digits > letters ? digits : letters) + (c ? 2 : 0);
        printf("%*s", widths[c], column_names[c]);
    }
    fputs(solved->names ? "  name\n" : "\n", stdout);
    for (timed_job timed = {0}; next_job(solved, &timed);) {
        const row_values row = values_of(&timed, solved->scale);
        for (size_t c = 0; c < COLUMN_COUNT; c++)
            printf("%*s", widths[c], format_in_column(row.at[c], places[c]).text);
        printf("%s%s\n", solved->names ? "  " : "", solved->names ? solved->names[timed.job] : "");
    }
}

void print_schedule_csv(const solved_case *solved) {
    for (size_t c = 0; c < COLUMN_COUNT; c++)
        printf("%s%s", c ? "," : "", column_names[c]);
    fputs(solved->names ? ",name\n" : "\n", stdout);
    for (timed_job timed = {0}; next_job(solved, &timed);) {
        const row_values row = values_of(&timed, solved->scale);
        for (size_t c = 0; c < COLUMN_COUNT; c++)
            printf("%s%s", c ? "," : "", format_decimal(row.at[c]).text);
        if (solved->names) {
            putchar(',');
            write_csv_text(stdout, solved->names[timed.job]);
        }
        putchar('\n');
    }
}

void print_schedule_json(const solved_case *solved) {
    const cdd_result *result = solved->result;
    const units scale = solved->scale;
    printf("{\"method\": \"%s\", \"n\": %" PRId32
           ", \"due_date\": %s, \"cost\": %s, \"start\": %s, \"sequence\": [",
           solved->method, cdd_instance_size(solved->instance),
           format_time(scale, solved->terms.due_date).text,
           format_cost(scale, cdd_result_cost(result)).text,
           format_time(scale, cdd_result_start(result)).text);
    for (timed_job timed = {0}; next_job(solved, &timed);)
        printf("%s%" PRId32, timed.position > 1 ? ", " : "", timed.job + 1);
    for (timed_job timed = {0}; solved->names && next_job(solved, &timed);) {
        fputs(timed.position > 1 ? ", " : "], \"names\": [", stdout);
        write_json_text(stdout, solved->names[timed.job]);
    }
    const int64_t bound = cdd_result_lower_bound(result);
    printf("], \"lower_bound\": %s",
           bound == CDD_NO_BOUND ? "null" : format_cost(scale, bound).text);
    printf(isnan(certified_gap(result)) ? ", \"gap_pct\": null" : ", \"gap_pct\": %.6g",
           certified_gap(result));
    printf(", \"status\": \"%s\", \"time_s\": %.6f", status_of(result), solved->time_s);
    write_json_terms(stdout, solved->terms.shared);
    if (solved->stopped_by != STOP_NONE)
        printf(", \"stopped_by\": \"%s\"}\n", stop_name(solved->stopped_by));
    else
        fputs(", \"stopped_by\": null}\n", stdout);
}

bool check_writable_folder(const char *path, failure *why) {
    char *folder = folder_of(path);
    const bool writable =
        access(folder, W_OK) == 0 || FAIL(why, "%s: cannot write: %s", path, strerror(errno));
    free(folder);
    return writable;
}
