#include "cli/posed_case.h"

#include "input/solutions/solution_file.h"
#include "model/run.h"
#include "model/verdict.h"
#include "plan/method_choice.h"
#include "report/formats/writers.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* Those that name a column of the solution, and none of the jobs. */
#define SOLUTION_ROLES                                                                             \
    (ROLE_BIT(ROLE_SEQUENCE) | ROLE_BIT(ROLE_START) | ROLE_BIT(ROLE_END) | ROLE_BIT(ROLE_COST))

enum {
    DEFAULT_TIME_LIMIT_S = 10
};

/* What there is to say about a solution. */
typedef struct {
    solution stated;
    verdict judged;
    case_terms terms;
    /* If it is a schedule. The optimum lies from `lower_bound` to `best_known`. */
    int64_t best_start;
    int64_t cost_at_best_start;
    int64_t lower_bound;
    int64_t best_known;
    bool contradicted; /* a proof has turned out false, so no bound is shown */
} review;

/* Adds what a better start, and the best schedule that can be found, would cost. */
static bool look_for_better(const posed_case *posed, double time_limit_s, review *found,
                            failure *why) {
    found->best_start = best_start_on(posed->terms, posed->instance, found->judged.sequence);
    const cdd_error error = evaluate_on(posed->terms, posed->instance, found->judged.sequence,
                                        found->best_start, &found->cost_at_best_start);
    if (error)
        return FAIL(why, "cannot verify: %s", cdd_error_text(error));
    cdd_solver *solver = create_solver(cdd_method_find("exact"));
    cdd_result *result;
    const bool solved = solve_with_progress(solver, posed, time_limit_s, &result, why);
    cdd_solver_free(solver);
    if (!solved)
        return false;
    found->contradicted = !check_proofs(posed, "exact", result, found->cost_at_best_start);
    found->lower_bound = cdd_result_lower_bound(result);
    found->best_known = cdd_result_cost(result) < found->cost_at_best_start
                            ? cdd_result_cost(result)
                            : found->cost_at_best_start;
    cdd_result_free(result);
    if (found->stated.claims_optimal && found->best_known < found->judged.cost)
        add_fault(&found->judged,
                  format_text("false claim: it is not optimal, since a schedule costs %s",
                              format_cost(posed->scale, found->best_known).text));
    return true;
}

static bool read_in_units(const char *path, const blob *raw, const posed_case *posed,
                          solution *stated, failure *why) {
    const solution_context about = {.instance = posed->instance,
                                    .names = posed->names,
                                    .scale = posed->scale,
                                    .options = &posed->options};
    free_solution(stated);
    *stated = (solution){0};
    return parse_solution_file(shown_path(path), copy_bytes(raw->bytes, raw->size), &about, stated,
                               why);
}

/* A schedule may start between two units of the jobs' time, so a solution that cannot be read is
 * tried in finer ones. */
static bool read_stated(const char *path, posed_case *posed, solution *stated, failure *why) {
    blob raw;
    if (!read_file(path, &raw, why))
        return false;
    bool ok = read_in_units(path, &raw, posed, stated, why);
    for (failure ignored; !ok && add_time_place(posed);)
        ok = read_in_units(path, &raw, posed, stated, &ignored);
    free(raw.bytes);
    return ok && (check_options_used(&posed->options, SOLUTION_ROLES, stated->options_used, why) ||
                  FAIL_AT(why, "%s", shown_path(path)));
}

static bool examine(const arguments *given, posed_case *posed, review *found, failure *why) {
    double time_limit_s = DEFAULT_TIME_LIMIT_S;
    if (strcmp(given->operands[0], "-") == 0 && strcmp(given->operands[1], "-") == 0)
        return FAIL(why, "only one of FILE and SOLUTION can be standard input");
    if (!option_number(given, "time-limit", 1e-9, MAX_TIME_LIMIT_S, &time_limit_s, why) ||
        !load_posed_case(given, JOB_ROLES | SOLUTION_ROLES, posed, why) ||
        !read_stated(given->operands[1], posed, &found->stated, why))
        return false;
    found->terms = posed->terms;
    found->judged = judge_solution(posed->instance, posed->terms, posed->scale, &found->stated);
    return !found->judged.sequence || look_for_better(posed, time_limit_s, found, why);
}

static void print_gap(const review *found) {
    const int64_t cost = found->judged.cost;
    const units scale = found->judged.scale;
    const decimal_text best_known = format_cost(scale, found->best_known);
    if (found->lower_bound == found->best_known)
        printf("optimum   %s\n", best_known.text);
    else
        printf("optimum   from %s to %s; a longer --time-limit may prove it\n",
               format_cost(scale, found->lower_bound).text, best_known.text);
    printf("gap       %s%s", found->lower_bound == found->best_known ? "" : "at most ",
           format_cost(scale, cost - found->lower_bound).text);
    if (cost == found->lower_bound)
        fputs(": this schedule is optimal", stdout);
    else if (found->lower_bound > 0)
        printf(" (%.4g %%)", percent_above(cost, found->lower_bound));
    putchar('\n');
}

static void print_review_text(const review *found) {
    const verdict *judged = &found->judged;
    const units scale = judged->scale;
    for (size_t i = 0; i < judged->fault_count; i++)
        printf("WRONG     %s\n", judged->faults[i]);
    if (judged->fault_count == 0)
        fputs("valid     every job runs once, and every claim holds\n", stdout);
    printf("read as   %s; jobs counted from %" PRId32 "\ndue date  %s\n", found->stated.layout,
           judged->first_number, format_time(scale, found->terms.due_date).text);
    if (!judged->sequence)
        return;
    printf("cost      %s\nstart     %s", format_cost(scale, judged->cost).text,
           format_time(scale, judged->start).text);
    const char *fixed_start = describe_terms(found->terms.shared)->fixed_start;
    if (fixed_start)
        printf(" (%s)", fixed_start);
    else if (judged->origin == START_BEST)
        fputs(" (none was given, so the best start is used)", stdout);
    else if (judged->origin == START_IMPLIED)
        fputs(" (none was given; the claimed cost holds from here)", stdout);
    if (found->cost_at_best_start < judged->cost)
        printf(" (the best start, %s, would save %s and cost %s)",
               format_time(scale, found->best_start).text,
               format_cost(scale, judged->cost - found->cost_at_best_start).text,
               format_cost(scale, found->cost_at_best_start).text);
    putchar('\n');
    if (found->contradicted)
        fputs("optimum   unknown: cdd's own proof is false\n", stdout);
    else
        print_gap(found);
}

static void print_member(const char *key, bool present, decimal_text value) {
    printf(", \"%s\": %s", key, present ? value.text : "null");
}

static void print_review_json(const review *found) {
    const verdict *judged = &found->judged;
    const units scale = judged->scale;
    const bool costed = judged->sequence != NULL;
    const bool bounded = costed && !found->contradicted;
    const bool proven = bounded && found->lower_bound == found->best_known;
    const double gap_pct = bounded ? percent_above(judged->cost, found->lower_bound) : NAN;
    printf("{\"valid\": %s", judged->fault_count == 0 ? "true" : "false");
    print_member("due_date", true, format_time(scale, found->terms.due_date));
    write_json_terms(stdout, found->terms.shared);
    print_member("cost", costed, format_cost(scale, judged->cost));
    print_member("start", costed, format_time(scale, judged->start));
    printf(", \"start_given\": %s", judged->origin == START_STATED ? "true" : "false");
    print_member("claimed_cost", found->stated.cost.given,
                 format_cost(scale, found->stated.cost.value));
    print_member("best_start", costed, format_time(scale, found->best_start));
    print_member("saving", costed, format_cost(scale, judged->cost - found->cost_at_best_start));
    print_member("optimum", proven, format_cost(scale, found->best_known));
    print_member("lower_bound", bounded, format_cost(scale, found->lower_bound));
    printf(isnan(gap_pct) ? ", \"gap_pct\": null" : ", \"gap_pct\": %.6g", gap_pct);
    fputs(", \"faults\": [", stdout);
    for (size_t i = 0; i < judged->fault_count; i++) {
        fputs(i ? ", " : "", stdout);
        write_json_text(stdout, judged->faults[i]);
    }
    fputs("]}\n", stdout);
}

static exit_status verify(const arguments *given, failure *why) {
    posed_case posed = {0};
    review found = {0};
    exit_status status = EXIT_BAD_INPUT;
    if (examine(given, &posed, &found, why)) {
        (option_text(given, "json") ? print_review_json : print_review_text)(&found);
        status = found.judged.fault_count > 0 || found.contradicted ? EXIT_CHECK_FAILED : EXIT_DONE;
    }
    free_verdict(&found.judged);
    free_solution(&found.stated);
    free_posed_case(&posed);
    return status;
}

const command verify_command = {
    .name = "verify",
    .usage = "FILE SOLUTION [--h H | --due-date D] [OPTION]...",
    .summary = "Check a schedule: its jobs, its true cost, its claims and its gap to the optimum",
    .example = "echo 4 2 1 3 7 9 6 5 8 10 | cdd verify sch10 - --instance 1 --h 0.8",
    .min_operands = 2,
    .max_operands = 2,
    .options =
        {
            CASE_OPTIONS,
            {"time-limit", "SECONDS", "how long to look for the optimum; default 10", false},
            {"json", NULL, "print one JSON object", false},
        },
    .run = verify,
};
