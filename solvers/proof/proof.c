/* A depth-first search that writes down each step as it takes it. */
#include "proof/proof.h"

#include "core/order.h"
#include "proof/tangent.h"

#include <inttypes.h>
#include <stdlib.h>

enum {
    LARGEST_SCALE = 1 << 28,
    HEADER_KEYWORDS = 9, /* with `end` */
    FEW_FREE_JOBS = 6,   /* which branching settles sooner than splitting does */
};

typedef struct {
    const optimality_claim *claim;
    subproblem at;
    FILE *out;
    int64_t words, keywords;
    int64_t *written_point; /* as the checker has it */
    int64_t *first_point;   /* from which each straddler starts */
    int32_t *placed;        /* the jobs, in the order of their placing */
    int32_t placed_count;
    int32_t *sequence;
    int64_t multiplier;
    int64_t cheaper;
} prover;

static void write_step(prover *search, const char *keyword, int64_t value) {
    fprintf(search->out, "%s %" PRId64 "\n", keyword, value);
    search->keywords++;
    search->words += 2;
}

/* A step that uses the tangent, after the changes to its point. */
static void write_bound(prover *search, const char *keyword) {
    const subproblem *at = &search->at;
    bool begun = false;
    for (int32_t i = 0; i < at->free_count; i++) {
        const int32_t j = at->free_jobs[i];
        if (search->written_point[j] == at->jobs[j].point)
            continue;
        search->written_point[j] = at->jobs[j].point;
        fprintf(search->out, "%s %" PRId32 " %" PRId64, begun ? "" : "point", j + 1,
                at->jobs[j].point);
        search->words += 2;
        begun = true;
    }
    if (begun)
        fputc('\n', search->out);
    search->words += begun;
    search->keywords += begun;
    write_step(search, keyword, search->multiplier);
}

static bool is_too_large(const prover *search) {
    return search->words > PROOF_MAX_WORDS || search->keywords * search->at.n > PROOF_MAX_WORK;
}

static void place(prover *search, int32_t j, job_state state) {
    search->at.jobs[j].state = state;
    search->placed[search->placed_count++] = j;
}

static void keep_placed(prover *search, int32_t count) {
    while (search->placed_count > count)
        search->at.jobs[search->placed[--search->placed_count]].state = JOB_FREE;
}

/* With every job placed the bound is a schedule's cost, so one that does not close is cheaper. */
static proof_outcome refute(prover *search) {
    const subproblem *at = &search->at;
    const optimality_claim *claim = search->claim;
    int32_t *next = search->sequence;
    for (int32_t rank = at->n - 1; rank >= 0; rank--)
        if (at->jobs[at->order[EARLY][rank]].state == JOB_EARLY)
            *next++ = at->order[EARLY][rank];
    if (at->straddler < at->n)
        *next++ = at->straddler;
    for (int32_t rank = 0; rank < at->n; rank++)
        if (at->jobs[at->order[TARDY][rank]].state == JOB_TARDY)
            *next++ = at->order[TARDY][rank];
    const int64_t start = at->has_idle_time ? claim->due_date - at->due_date + at->room : 0;
    const cdd_error error =
        cdd_evaluate(claim->instance, claim->due_date, search->sequence, start, &search->cheaper);
    if (error == CDD_ERROR_MEMORY)
        return PROOF_OUT_OF_MEMORY;
    return !error && search->cheaper < claim->cost ? PROOF_REFUTED : PROOF_INTERNAL_ERROR;
}

/* At the two ends of a range of offsets. */
typedef struct {
    wide low, high;
} margins;

static bool closes(margins found) {
    return found.low > 0 && found.high > 0;
}

/* Chooses the multiplier for the offset e. */
static margins find_margins(prover *search, offsets range, int64_t e) {
    search->multiplier = cdd_suggest_multiplier(&search->at, e, search->multiplier);
    const wide low = cdd_tangent_margin(&search->at, range.low, search->multiplier);
    return (margins){low, range.low == range.high
                              ? low
                              : cdd_tangent_margin(&search->at, range.high, search->multiplier)};
}

/* The regret rule. False, and no step, if it places no job. */
static bool place_by_regret(prover *search, offsets range, margins found) {
    const subproblem *at = &search->at;
    const int32_t before = search->placed_count;
    for (int32_t i = 0; i < at->free_count; i++) {
        const int32_t j = at->free_jobs[i];
        const wide low = cdd_early_excess(at, j, range.low, search->multiplier);
        const wide high = cdd_early_excess(at, j, range.high, search->multiplier);
        if (closes((margins){found.low + (low > 0 ? low : 0), found.high + (high > 0 ? high : 0)}))
            place(search, j, JOB_TARDY);
        else if (closes((margins){found.low - (low < 0 ? low : 0),
                                  found.high - (high < 0 ? high : 0)}))
            place(search, j, JOB_EARLY);
    }
    if (search->placed_count > before)
        write_bound(search, "place");
    return search->placed_count > before;
}

/* The job whose fraction takes most off the bound. */
static int32_t choose_job(const subproblem *at) {
    int32_t best = at->free_jobs[0];
    double best_score = -1;
    for (int32_t i = 0; i < at->free_count; i++) {
        const proof_job *job = &at->jobs[at->free_jobs[i]];
        const double y = (double)job->point / (double)at->scale;
        const double score = (y * (1 - y) + 1e-9) * (double)job->p *
                             (double)(job->weight[EARLY] + job->weight[TARDY] + 1);
        if (score > best_score) {
            best = at->free_jobs[i];
            best_score = score;
        }
    }
    return best;
}

/* `open` counts this subproblem and those that wait. The caller frees the jobs that it places. */
static proof_outcome prove(prover *search, offsets range, int32_t open) {
    subproblem *at = &search->at;
    for (;;) {
        if (open > PROOF_MAX_OPEN || is_too_large(search))
            return PROOF_TOO_LARGE;
        if (search->claim->go_on && !search->claim->go_on(search->claim->context))
            return PROOF_STOPPED;
        /* A checker narrows only where it bounds, which gives the same range there. */
        if (!cdd_narrow_offsets(at, &range)) {
            write_step(search, "close", 0);
            return PROOF_WRITTEN;
        }
        cdd_find_tangent(at);
        const int64_t middle = range.low + (range.high - range.low) / 2;
        margins found = find_margins(search, range, middle);
        const bool low_is_weaker = found.low <= found.high;
        if (!closes(found)) {
            if (at->free_count == 0)
                return refute(search);
            const int64_t e = low_is_weaker ? range.low : range.high;
            cdd_suggest_point(at, e);
            found = find_margins(search, range, e);
        }
        if (closes(found)) {
            write_bound(search, "close");
            return PROOF_WRITTEN;
        }
        if (place_by_regret(search, range, found))
            continue;

        /* Splits if the point serves the other end of the range far worse than its own. */
        const wide own = low_is_weaker ? found.low : found.high;
        const wide other = low_is_weaker ? found.high : found.low;
        const bool splits =
            range.low < range.high && other < 2 * own && at->free_count > FEW_FREE_JOBS;
        const int32_t j = choose_job(at), placed_count = search->placed_count;
        write_step(search, splits ? "split" : "branch", splits ? middle : j + 1);
        if (!splits)
            place(search, j, JOB_EARLY);
        const proof_outcome first =
            prove(search, (offsets){range.low, splits ? middle : range.high}, open + 1);
        if (first != PROOF_WRITTEN)
            return first;
        keep_placed(search, placed_count);
        if (splits)
            range.low = middle + 1;
        else
            place(search, j, JOB_TARDY);
    }
}

static void write_header(prover *search) {
    const optimality_claim *claim = search->claim;
    const subproblem *at = &search->at;
    fprintf(search->out, "cdd-proof 1\njobs %" PRId32 "\n", at->n);
    for (const proof_job *job = at->jobs; job < at->jobs + at->n; job++)
        fprintf(search->out, "%" PRId64 " %" PRId64 " %" PRId64 "\n", job->p, job->weight[EARLY],
                job->weight[TARDY]);
    fprintf(search->out, "due %" PRId64 "\nidle %d\ncost %" PRId64 "\nstart %" PRId64 "\norder",
            claim->due_date, !claim->no_idle, claim->cost, claim->start);
    for (int32_t position = 0; position < at->n; position++)
        fprintf(search->out, " %" PRId32, claim->sequence[position] + 1);
    fprintf(search->out, "\nscale %" PRId64 "\n", at->scale);
    search->keywords = HEADER_KEYWORDS;
    search->words = 2 * HEADER_KEYWORDS - 2 + 4 * (int64_t)at->n;
}

static proof_outcome prove_all_cases(prover *search) {
    subproblem *at = &search->at;
    /* The best point for a start at 0 closes nearly every straddler. */
    at->straddler = at->n;
    cdd_find_tangent(at);
    cdd_suggest_point(at, 0);
    for (int32_t j = 0; j < at->n; j++)
        search->first_point[j] = at->jobs[j].point;

    write_header(search);
    for (int32_t number = 0; number <= at->n; number++) {
        for (int32_t j = 0; j < at->n; j++)
            at->jobs[j].point = search->first_point[j];
        at->straddler = number == 0 ? at->n : number - 1;
        at->has_idle_time = number == 0 && !search->claim->no_idle;
        place(search, at->straddler, JOB_STRADDLING);
        write_step(search, "case", number);
        const offsets range =
            number == 0 ? (offsets){0, 0} : (offsets){1, at->jobs[at->straddler].p - 1};
        const proof_outcome outcome = prove(search, range, 1);
        if (outcome != PROOF_WRITTEN)
            return outcome;
        keep_placed(search, 0);
    }
    fputs("end\n", search->out);
    return is_too_large(search) ? PROOF_TOO_LARGE : PROOF_WRITTEN;
}

static void load_case(subproblem *at, const optimality_claim *claim) {
    const cdd_job *jobs = cdd_instance_jobs(claim->instance);
    int64_t total_time = 0, early_weight = 0, tardy_weight = 0;
    for (int32_t j = 0; j < at->n; j++) {
        at->jobs[j] =
            (proof_job){.p = jobs[j].p, .weight = {jobs[j].a, jobs[j].b}, .state = JOB_FREE};
        total_time += jobs[j].p;
        early_weight += jobs[j].a;
        tardy_weight += jobs[j].b;
    }
    at->due_date = smaller(claim->due_date, total_time);
    at->cutoff =
        claim->cost - (claim->no_idle ? early_weight * (claim->due_date - at->due_date) : 0);
    /* A multiplier is seldom beyond the total weight, and must fit 64 bits once it is scaled. */
    at->scale = LARGEST_SCALE;
    while (early_weight + tardy_weight > INT64_MAX / 4 / at->scale)
        at->scale /= 2;
    for (int32_t low = 0, high = at->n - 1; low < high; low++, high--) {
        const int32_t outer = at->order[EARLY][low];
        at->order[EARLY][low] = at->order[EARLY][high];
        at->order[EARLY][high] = outer;
    }
}

proof_outcome cdd_write_proof(const optimality_claim *claim, FILE *out, int64_t *cheaper) {
    const int32_t n = cdd_instance_size(claim->instance);
    if (n > PROOF_MAX_JOBS)
        return PROOF_TOO_LARGE;
    const cdd_job *jobs = cdd_instance_jobs(claim->instance);
    const size_t size = (size_t)n + 1;
    prover search = {.claim = claim, .out = out, .at.n = n};
    subproblem *at = &search.at;
    void *const arrays[] = {
        search.written_point = calloc(size, sizeof(int64_t)),
        search.first_point = calloc(size, sizeof(int64_t)),
        search.placed = calloc(size, sizeof(int32_t)),
        search.sequence = calloc(size, sizeof(int32_t)),
        at->jobs = calloc(size, sizeof(proof_job)),
        at->order[EARLY] = cdd_order(jobs, n, CDD_FALLING_P_OVER_A),
        at->order[TARDY] = cdd_order(jobs, n, CDD_RISING_P_OVER_B),
        at->free_jobs = calloc(size, sizeof(int32_t)),
        at->type_of = calloc(size, sizeof(int32_t)),
        at->relaxed.types = calloc(size, sizeof(job_type)),
        at->relaxed.order[EARLY] = calloc(size, sizeof(int32_t)),
        at->relaxed.order[TARDY] = calloc(size, sizeof(int32_t)),
    };
    const size_t array_count = sizeof arrays / sizeof *arrays;
    bool allocated = cdd_create_relaxation(&at->space, n + 1, cdd_choose_kernels(INT32_MAX));
    for (size_t i = 0; i < array_count; i++)
        allocated = allocated && arrays[i];
    proof_outcome outcome = PROOF_OUT_OF_MEMORY;
    if (allocated) {
        load_case(at, claim);
        outcome = prove_all_cases(&search);
    }
    *cheaper = search.cheaper;
    for (size_t i = 0; i < array_count; i++)
        free(arrays[i]);
    cdd_free_relaxation(&at->space);
    return outcome;
}
