#include "gate/gate.h"

#include "base/failure.h"
#include "base/memory.h"
#include "base/text.h"
#include "report/fidelity.h"
#include "store/proofs.h"

#include <inttypes.h>
#include <math.h>

enum {
    CASES_NAMED = 3
};

/* Guards a change of exactly the tolerance against rounding. */
static const double ROUNDING = 1e-9;

typedef struct {
    const listed_run *before;
    const listed_run *now; /* NULL if missing */
    double change;         /* in points; infinite if the run was lost */
} comparison;

typedef struct {
    size_t cells;
    size_t worse;
    size_t better;
    size_t runs;
    size_t lost;
    size_t claimed;
} gate_totals;

static bool is_lost(const comparison *run) {
    return !run->now || run->now->failure_status;
}

static bool rests_on_claim(const comparison *run) {
    return run->before->claimed || (run->now && run->now->claimed);
}

static const char *claim_remark(bool claimed) {
    return claimed ? " (claimed)" : "";
}

/* Both costs are set against the baseline's reference. The sweep's own may be its best cost, which
 * gets worse along with the methods and would hide the loss. A claim without a reference is set
 * against itself. */
static comparison compare_run(const listed_run *before, const run_list *current) {
    comparison run = {before, find_listed_run(current, before), INFINITY};
    if (!is_lost(&run)) {
        const double rise = (double)(run.now->cost - before->cost);
        const int64_t base = before->reference == NO_COST ? before->cost : before->reference;
        run.change = base > 0 ? 100 * rise / (double)base : rise > 0 ? INFINITY : 0;
    }
    return run;
}

static int worst_first(const void *left, const void *right) {
    const comparison *x = left;
    const comparison *y = right;
    if (x->change != y->change)
        return x->change > y->change ? -1 : 1;
    return x->before < y->before ? -1 : 1;
}

static void print_cell(const char *finding, const listed_run *run) {
    printf("%s %s n=%" PRId64, finding, run->method, run->n);
    printf(run->h == NO_H_GIVEN ? ": " : " h=%.15g: ", run->h);
}

static void print_worst_cases(comparison *runs, size_t count) {
    qsort(runs, count, sizeof *runs, worst_first);
    for (size_t i = 0; i < count && i < CASES_NAMED && runs[i].change > 0; i++) {
        const listed_run *before = runs[i].before;
        printf("    %s k=%" PRId64, before->instance, before->k);
        if (before->seed != NO_SEED)
            printf(" seed=%" PRId64, before->seed);
        if (is_lost(&runs[i]))
            printf(": %s\n", runs[i].now ? runs[i].now->failure_status : "missing");
        else
            printf(": cost %" PRId64 "%s -> %" PRId64 "%s (%+.3f points)\n", before->cost,
                   claim_remark(before->claimed), runs[i].now->cost,
                   claim_remark(runs[i].now->claimed), runs[i].change);
    }
}

static void judge_cell(comparison *runs, size_t count, double tolerance, gate_totals *total) {
    size_t lost = 0;
    size_t claimed = 0;
    double before_pct = 0;
    double change = 0;
    for (size_t i = 0; i < count; i++) {
        const listed_run *before = runs[i].before;
        lost += is_lost(&runs[i]);
        claimed += rests_on_claim(&runs[i]);
        change += runs[i].change / (double)count;
        if (before->reference > 0)
            before_pct += percent_above(before->cost, before->reference) / (double)count;
    }
    const bool worse = lost == 0 && change > tolerance + ROUNDING;
    const bool better = change < -ROUNDING;
    if (lost > 0) {
        print_cell("LOST ", runs[0].before);
        printf("%zu of %zu runs are missing or failed\n", lost, count);
    } else if (worse || better) {
        print_cell(worse ? "WORSE" : "improved", runs[0].before);
        printf("mean deviation %.3f %% -> %.3f %% (%+.3f points)%s\n", before_pct,
               before_pct + change, change, claim_remark(claimed > 0));
    }
    if (lost > 0 || worse)
        print_worst_cases(runs, count);
    *total = (gate_totals){total->cells + 1,    total->worse + worse, total->better + better,
                           total->runs + count, total->lost + lost,   total->claimed + claimed};
}

bool check_against_baseline(const run_list *baseline, const run_list *current, double tolerance) {
    comparison *cell_runs = allocate(baseline->count, sizeof *cell_runs);
    gate_totals total = {0};
    size_t count = 0;
    for (size_t i = 0; i < baseline->count; i++) {
        const listed_run *before = &baseline->runs[i];
        const comparison run = compare_run(before, current);
        /* A run that failed in the baseline has no cost to match, but must not fail again. */
        if (!before->failure_status || is_lost(&run))
            cell_runs[count++] = run;
        if (count > 0 && (i + 1 == baseline->count || !in_same_cell(before, before + 1))) {
            judge_cell(cell_runs, count, tolerance, &total);
            count = 0;
        }
    }
    free(cell_runs);
    const bool passed = total.worse == 0 && total.lost == 0;
    printf("%s: %zu run%s in %zu cell%s; %zu worse by over %g points, %zu improved, %zu run%s "
           "missing or failed",
           passed ? "PASS" : "FAIL", total.runs, plural(total.runs), total.cells,
           plural(total.cells), total.worse, tolerance, total.better, total.lost,
           plural(total.lost));
    if (total.claimed > 0)
        printf("; %zu compared by a claimed cost", total.claimed);
    if (!are_benchmark_terms(baseline->terms))
        printf("; %s", describe_terms(baseline->terms)->brief);
    putchar('\n');
    fflush(stdout);
    if (total.worse > 0)
        tell_user(
            "if the change is intended, as when an upgrade of cdd corrects a built-in method, "
            "copy the sweep's runs.csv over the baseline");
    return passed;
}

bool check_fidelity(const sweep_analysis *analysis, size_t series, double limit) {
    const distance_tally tally = measure_fidelity(analysis, series).tally;
    const char *obstacle = why_not_compared(analysis, series);
    const bool passed = tally.cells == PAPER_CELL_COUNT && mean_distance(&tally) <= limit;
    printf("%s: %s ", passed ? "PASS" : "FAIL", label_of(analysis, series));
    if (obstacle)
        puts(obstacle);
    else if (tally.cells < PAPER_CELL_COUNT)
        printf("has only %zu of the paper's %d cells\n", tally.cells, PAPER_CELL_COUNT);
    else
        printf("is %.3f points from the paper's Table 1 on average (limit %g)\n",
               mean_distance(&tally), limit);
    return passed;
}

/* Each object holds, by case, a value and the run's name. */
typedef struct {
    json_t *highest_bounds, *lowest_costs;
} listed_proofs;

static int64_t value_of(const json_t *entry) {
    return json_integer_value(json_array_get(entry, 0));
}

static const char *name_of(const json_t *entry) {
    return json_string_value(json_array_get(entry, 1));
}

static void keep_extreme(json_t *by_case, const char *key, bool highest, int64_t value,
                         const char *name) {
    const json_t *kept = json_object_get(by_case, key);
    if (!kept || (highest ? value > value_of(kept) : value < value_of(kept)))
        json_object_set_new_nocheck(
            by_case, key, json_pack("[Io]", (json_int_t)value, json_string_nocheck(name)));
}

/* A runs.csv has no jobs, so a case is known by its name and due date. */
static void add_run(listed_proofs *proofs, const listed_run *run, int64_t bound,
                    const char *place) {
    char *key = format_text("%s k=%" PRId64 " n=%" PRId64 " d=%" PRId64, run->instance, run->k,
                            run->n, run->due_date);
    char *name = format_text("%s on %s in %s", run->method, key, place);
    keep_extreme(proofs->lowest_costs, key, false, run->cost, name);
    if (bound > 0)
        keep_extreme(proofs->highest_bounds, key, true, bound, name);
    free(name);
    free(key);
}

/* A case of the benchmark shows by its published bound, which is the run's reference. */
static void add_optimum(listed_proofs *proofs, const benchmark *known, const listed_run *run) {
    for (const benchmark_case *published = known->cases; published < known->cases + known->count;
         published++) {
        if (published->n == run->n && published->k == run->k &&
            published->due_date == run->due_date && published->bound == run->reference) {
            listed_run optimal = *run;
            optimal.method = "the optimum";
            optimal.cost = published->optimum;
            add_run(proofs, &optimal, published->optimum, TABLE_OF_OPTIMA);
        }
    }
}

static void add_listed_proofs(listed_proofs *proofs, const run_list *list) {
    const benchmark known = load_benchmark(list->terms);
    for (const listed_run *run = list->runs; run < list->runs + list->count; run++) {
        if (!run->failure_status && !run->claimed) {
            add_run(proofs, run, run->lower_bound, list->place);
            add_optimum(proofs, &known, run);
        }
    }
    free(known.cases);
}

size_t list_refuted_proofs(const run_list *baseline, const run_list *current) {
    listed_proofs proofs = {json_object(), json_object()};
    add_listed_proofs(&proofs, baseline);
    add_listed_proofs(&proofs, current);
    json_t *found = NULL, *bound;
    const char *key;
    json_object_foreach(proofs.highest_bounds, key, bound) {
        const json_t *cost = json_object_get(proofs.lowest_costs, key);
        if (value_of(cost) < value_of(bound))
            note_contradiction(&found, (units){0}, name_of(bound), value_of(bound), name_of(cost),
                               value_of(cost));
    }
    const size_t count = name_contradictions(found);
    if (count > 0)
        tell_user("a false proof is cdd's own error, unless a file was edited or the jobs have "
                  "changed; sweep again with this cdd, and take the new runs.csv as the baseline");
    json_decref(found);
    json_decref(proofs.highest_bounds);
    json_decref(proofs.lowest_costs);
    return count;
}
