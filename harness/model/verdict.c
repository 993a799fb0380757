#include "model/verdict.h"

#include "base/memory.h"
#include "base/text.h"

#include <inttypes.h>

#define NO_START (-1)

enum {
    JOBS_NAMED = 10
};

void add_fault(verdict *found, char *fault) {
    if (found->fault_count < MOST_FAULTS)
        found->faults[found->fault_count++] = fault;
    else
        free(fault);
}

void free_verdict(verdict *found) {
    free(found->sequence);
    while (found->fault_count > 0)
        free(found->faults[--found->fault_count]);
}

/* Only a count from 0 has a job 0, and only a count from 1 has a job n. */
static int32_t guess_first_number(const solution *stated, int32_t n) {
    bool has_zero = false, has_n = false;
    for (size_t i = 0; i < stated->count; i++) {
        has_zero |= stated->jobs[i].job == 0;
        has_n |= stated->jobs[i].job == n;
    }
    return has_zero && !has_n ? 0 : 1;
}

typedef struct {
    int64_t first[JOBS_NAMED];
    size_t count;
} job_list;

static void note_job(job_list *list, int64_t job) {
    if (list->count < JOBS_NAMED)
        list->first[list->count] = job;
    list->count++;
}

static void name_jobs(verdict *found, const char *kind, const job_list *list) {
    if (list->count == 0)
        return;
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    fprintf(out, "%s job%s", kind, plural(list->count));
    for (size_t i = 0; i < list->count && i < JOBS_NAMED; i++)
        fprintf(out, "%s %" PRId64, i ? "," : "", list->first[i]);
    if (list->count > JOBS_NAMED)
        fprintf(out, " and %zu more", list->count - JOBS_NAMED);
    add_fault(found, close_buffer(&buffer));
}

static void check_jobs(const solution *stated, int32_t n, verdict *found) {
    const int32_t first = found->first_number;
    uint32_t *seen = allocate((size_t)n, sizeof *seen);
    job_list unknown = {0}, repeated = {0}, missing = {0};
    for (size_t i = 0; i < stated->count; i++) {
        const int64_t job = stated->jobs[i].job;
        if (job < first || job >= n + first)
            note_job(&unknown, job);
        else if (++seen[job - first] == 2)
            note_job(&repeated, job);
    }
    for (int32_t j = 0; j < n; j++)
        if (!seen[j])
            note_job(&missing, j + first);
    free(seen);
    name_jobs(found, "unknown", &unknown);
    name_jobs(found, "repeated", &repeated);
    name_jobs(found, "missing", &missing);
}

static void check_claim(verdict *found, const char *what, int32_t places, claim stated,
                        int64_t truth) {
    if (stated.given && stated.value != truth)
        add_fault(found, format_text("false claim: %s is %s, not %s", what,
                                     format_decimal((decimal){truth, places}).text,
                                     format_decimal((decimal){stated.value, places}).text));
}

static void check_times(const cdd_instance *instance, const solution *stated, verdict *found) {
    int64_t start = found->start;
    for (size_t i = 0; i < stated->count; i++) {
        const listed_job *listed = &stated->jobs[i];
        const int64_t end = start + cdd_instance_jobs(instance)[found->sequence[i]].p;
        if ((listed->start.given && listed->start.value != start) ||
            (listed->end.given && listed->end.value != end)) {
            add_fault(found,
                      format_text("false claim: job %" PRId64 " runs from %s to %s"
                                  ", since jobs follow each other without overlap or idle time",
                                  listed->job, format_time(found->scale, start).text,
                                  format_time(found->scale, end).text));
            return;
        }
        start = end;
    }
}

/* --h rounds down to the last place that the times need, however many the start has. A due date
 * with more places is right too. */
static bool gives_due_date(const cdd_instance *instance, units scale, const char *h,
                           int64_t due_date) {
    int64_t from_h;
    return cdd_due_date(instance, h, &from_h) == CDD_OK &&
           (due_date == from_h || due_date == from_h - from_h % time_step(instance, scale));
}

static void check_due_date(const cdd_instance *instance, int64_t due_date, const solution *stated,
                           verdict *found) {
    check_claim(found, "the due date", found->scale.time_places, stated->due_date, due_date);
    if (stated->h && !gives_due_date(instance, found->scale, stated->h, due_date))
        add_fault(found, format_text("false claim: h=%s does not give the due date %s", stated->h,
                                     format_time(found->scale, due_date).text));
}

typedef struct {
    const cdd_instance *instance;
    case_terms terms;
    const int32_t *sequence;
    int64_t cost;
} claimed_schedule;

/* The sign of the cost from this start less the claimed one. A cost beyond 64 bits is above it. */
static int32_t compare_cost(const claimed_schedule *claimed, int64_t start) {
    int64_t cost;
    const cdd_error error =
        evaluate_on(claimed->terms, claimed->instance, claimed->sequence, start, &cost);
    if (error == CDD_ERROR_MEMORY)
        exit_out_of_memory();
    return error ? 1 : (cost > claimed->cost) - (cost < claimed->cost);
}

/* Among starts along which the cost rises (`slope` 1) or falls (-1). */
static int64_t search_starts(const claimed_schedule *claimed, const int64_t *starts, size_t count,
                             int32_t slope) {
    for (size_t low = 0, high = count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        const int32_t order = slope * compare_cost(claimed, starts[middle]);
        if (order == 0)
            return starts[middle];
        if (order < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return NO_START;
}

/* A start at which the sequence has this cost: the best one, or else 0, or else one at which a job
 * ends at the due date. NO_START if it has that cost at none of them. The terms allow idle time.
 * The cost is convex in the start, so each side of the best one takes one binary search. */
static int64_t implied_start(const cdd_instance *instance, case_terms terms,
                             const int32_t *sequence, int64_t cost) {
    const claimed_schedule claimed = {instance, terms, sequence, cost};
    const int64_t best = best_start_on(terms, instance, sequence);
    if (compare_cost(&claimed, best) == 0)
        return best;
    if (compare_cost(&claimed, 0) == 0)
        return 0;

    const size_t n = (size_t)cdd_instance_size(instance);
    int64_t *starts = allocate(n, sizeof *starts); /* falling */
    size_t count = 0, later_count = 0;
    for (int64_t start = terms.due_date; count < n;) {
        start -= cdd_instance_jobs(instance)[sequence[count]].p;
        if (start < 0)
            break;
        starts[count++] = start;
        later_count += start > best;
    }
    int64_t found = search_starts(&claimed, starts + later_count, count - later_count, 1);
    if (found == NO_START)
        found = search_starts(&claimed, starts, later_count, -1);
    free(starts);
    return found;
}

static void choose_start(const cdd_instance *instance, case_terms terms, const solution *stated,
                         verdict *found) {
    const claim first_end = stated->jobs[0].end;
    found->origin = START_STATED;
    if (stated->start.given) {
        found->start = stated->start.value;
    } else if (first_end.given && first_end.value >= 0) {
        found->start = first_end.value - cdd_instance_jobs(instance)[found->sequence[0]].p;
    } else {
        const int64_t best = best_start_on(terms, instance, found->sequence);
        const int64_t implied =
            stated->cost.given && !terms.shared.no_idle
                ? implied_start(instance, terms, found->sequence, stated->cost.value)
                : NO_START;
        found->start = implied == NO_START ? best : implied;
        found->origin = found->start == best ? START_BEST : START_IMPLIED;
    }
}

static void check_cost(const cdd_instance *instance, case_terms terms, const solution *stated,
                       verdict *found) {
    if (!stated->cost.given || stated->cost.value == found->cost)
        return;
    case_terms waiting = terms;
    waiting.shared.no_idle = false;
    const int64_t later =
        terms.shared.no_idle ? implied_start(instance, waiting, found->sequence, stated->cost.value)
                             : NO_START;
    if (later == NO_START)
        check_claim(found, "the cost", cost_places(found->scale), stated->cost, found->cost);
    else
        add_fault(found, format_text("the cost %s holds from start %s, but without idle time the "
                                     "first job starts at 0, which costs %s",
                                     format_cost(found->scale, stated->cost.value).text,
                                     format_time(found->scale, later).text,
                                     format_cost(found->scale, found->cost).text));
}

static void cost_schedule(const cdd_instance *instance, case_terms terms, const solution *stated,
                          verdict *found) {
    found->sequence = allocate(stated->count, sizeof *found->sequence);
    for (size_t i = 0; i < stated->count; i++)
        found->sequence[i] = (int32_t)(stated->jobs[i].job - found->first_number);
    choose_start(instance, terms, stated, found);

    const cdd_error error =
        evaluate_on(terms, instance, found->sequence, found->start, &found->cost);
    if (error == CDD_ERROR_MEMORY)
        exit_out_of_memory();
    if (error) {
        const char *cause = found->start < 0 ? "negative"
                            : terms.shared.no_idle && found->start > 0
                                ? "not allowed: without idle time the first job starts at 0"
                                : "too far from the due date";
        add_fault(found, format_text("the start %s is %s",
                                     format_time(found->scale, found->start).text, cause));
        free(found->sequence);
        found->sequence = NULL;
        return;
    }
    check_times(instance, stated, found);
    check_cost(instance, terms, stated, found);
}

verdict judge_solution(const cdd_instance *instance, case_terms terms, units scale,
                       const solution *stated) {
    const int32_t n = cdd_instance_size(instance);
    verdict found = {.scale = scale, .first_number = guess_first_number(stated, n)};
    if (stated->foreign_row)
        add_fault(&found,
                  format_text("unknown job: none has the p, a and b that stand in place %zu",
                              stated->foreign_row));
    else
        check_jobs(stated, n, &found);
    found.has_every_job = found.fault_count == 0;
    if (found.has_every_job)
        cost_schedule(instance, terms, stated, &found);
    check_due_date(instance, terms.due_date, stated, &found);
    return found;
}
