#include "support/plain.h"

#include "base/memory.h"
#include "support/families.h"

#include <math.h>
#include <string.h>

typedef struct {
    const cdd_instance *instance;
    int32_t n;
    int64_t due_date;
    bool loose;
    int32_t *sequence;
    const int32_t *ties; /* the order that ties follow in a V-sort */
    int32_t early_count;
    int64_t start;
    int64_t cost;
} schedule;

typedef struct {
    const cdd_job *jobs;
    char over;               /* the letter of the ratio's numerator */
    char under;              /* and of its denominator */
    const int32_t *tie_rank; /* of each job */
} rising_ratio;

static int64_t term(const cdd_job *job, char letter, const rising_ratio *by) {
    if (job->a == 0 && job->b == 0 && by->over != 'p' && by->under != 'p')
        return 1;
    return letter == 'p' ? job->p : letter == 'a' ? job->a : job->b;
}

/* qsort passes no context. */
static _Thread_local rising_ratio sorting_by;

static int compare_jobs(const void *left, const void *right) {
    const rising_ratio *by = &sorting_by;
    const int32_t i = *(const int32_t *)left;
    const int32_t j = *(const int32_t *)right;
    const int64_t x = term(&by->jobs[i], by->over, by) * term(&by->jobs[j], by->under, by);
    const int64_t y = term(&by->jobs[j], by->over, by) * term(&by->jobs[i], by->under, by);
    return x != y ? (x > y) - (x < y) : by->tie_rank[i] - by->tie_rank[j];
}

static int32_t *ranks_in(const int32_t *order, int32_t n) {
    int32_t *rank = allocate((size_t)n, sizeof *rank);
    for (int32_t i = 0; i < n; i++)
        rank[order[i]] = i;
    return rank;
}

static void sort_by(rising_ratio ratio, int32_t *jobs, int32_t count) {
    sorting_by = ratio;
    qsort(jobs, (size_t)count, sizeof *jobs, compare_jobs);
}

void plain_v_sort(const cdd_instance *instance, int32_t *sequence, int32_t early_count,
                  const int32_t *ties) {
    const cdd_job *jobs = cdd_instance_jobs(instance);
    const int32_t n = cdd_instance_size(instance);
    int32_t *rank = ranks_in(ties, n);
    sort_by((rising_ratio){jobs, 'a', 'p', rank}, sequence, early_count);
    sort_by((rising_ratio){jobs, 'p', 'b', rank}, sequence + early_count, n - early_count);
    free(rank);
}

int32_t plain_split(const cdd_instance *instance, const int32_t *sequence, int64_t room) {
    const cdd_job *jobs = cdd_instance_jobs(instance);
    const int32_t n = cdd_instance_size(instance);
    int32_t count = 0;
    while (count < n && (room -= jobs[sequence[count]].p) >= 0)
        count++;
    return count;
}

static void evaluate_from(schedule *s, int64_t start) {
    s->start = start;
    if (cdd_evaluate(s->instance, s->due_date, s->sequence, start, &s->cost) != CDD_OK)
        abort();
}

static void evaluate_at_best_start(schedule *s) {
    if (cdd_best_start(s->instance, s->due_date, s->sequence, &s->start) != CDD_OK)
        abort();
    evaluate_from(s, s->start);
}

static void split_and_sort(schedule *s, int64_t start) {
    s->early_count = plain_split(s->instance, s->sequence, s->due_date - start);
    plain_v_sort(s->instance, s->sequence, s->early_count, s->ties);
}

static schedule copy_of(const schedule *s) {
    schedule copy = *s;
    copy.sequence = allocate((size_t)s->n, sizeof(int32_t));
    memcpy(copy.sequence, s->sequence, (size_t)s->n * sizeof(int32_t));
    return copy;
}

static schedule swapped(const schedule *s, int32_t i, int32_t j, int64_t split_start) {
    schedule trial = copy_of(s);
    trial.sequence[i] = s->sequence[j];
    trial.sequence[j] = s->sequence[i];
    split_and_sort(&trial, split_start);
    return trial;
}

static void replace_if(bool wanted, schedule *kept, schedule trial) {
    free(wanted ? kept->sequence : trial.sequence);
    if (wanted)
        *kept = trial;
}

static schedule dealt_order(const cdd_instance *instance, int64_t due_date) {
    const int32_t n = cdd_instance_size(instance);
    const int64_t total = total_time(instance);
    const int64_t capped = due_date < total ? due_date : total;
    const schedule s = {.instance = instance,
                        .n = n,
                        .due_date = capped,
                        .loose = 10 * capped >= 7 * total,
                        .sequence = allocate((size_t)n, sizeof(int32_t))};
    for (int32_t j = 0; j < n; j++)
        s.sequence[j] = j;
    const schedule ranked = copy_of(&s);
    sort_by((rising_ratio){cdd_instance_jobs(instance), 'b', 'a', s.sequence}, ranked.sequence, n);
    const int32_t percent = s.loose ? 100 : 30;
    for (int32_t rank = 1, front = 0, back = n - 1; rank <= n; rank++) {
        if (100 * rank <= percent * n || rank % 2)
            s.sequence[back--] = ranked.sequence[rank - 1];
        else
            s.sequence[front++] = ranked.sequence[rank - 1];
    }
    free(ranked.sequence);
    return s;
}

/* Copies of the result break their ties by its sequence, so it must outlive them. */
static schedule sorted_twice(schedule s, int64_t start) {
    s.ties = s.sequence;
    split_and_sort(&s, start);
    split_and_sort(&s, start);
    evaluate_from(&s, start);
    return s;
}

static schedule initial_order(const cdd_instance *instance, int64_t due_date) {
    schedule s = sorted_twice(dealt_order(instance, due_date), 0);
    s.early_count = plain_split(instance, s.sequence, s.due_date);
    return s;
}

static schedule construct(const schedule *first) {
    schedule best = copy_of(first), now = copy_of(first);
    for (int32_t early_count = first->early_count; early_count > 0; early_count--) {
        plain_v_sort(now.instance, now.sequence, early_count, now.ties);
        int64_t start = now.due_date;
        for (int32_t i = 0; i < early_count; i++)
            start -= cdd_instance_jobs(now.instance)[now.sequence[i]].p;
        evaluate_from(&now, start);
        replace_if(now.cost < best.cost, &best, copy_of(&now));
    }
    free(now.sequence);
    return best;
}

int64_t plain_constructive(const cdd_instance *instance, int64_t due_date) {
    const schedule first = initial_order(instance, due_date), best = construct(&first);
    free(first.sequence);
    free(best.sequence);
    return best.cost;
}

int64_t plain_improvement(const cdd_instance *instance, int64_t due_date) {
    const schedule first = initial_order(instance, due_date);
    const int32_t percent = first.n <= 50 ? 100 : first.n <= 100 ? 50 : first.n <= 200 ? 25 : 10;
    int64_t best = INT64_MAX;
    for (int32_t i = 0; i < percent * first.early_count / 100; i++) {
        for (int32_t j = 0; j < percent * (first.n - first.early_count) / 100; j++) {
            schedule trial = swapped(&first, i, first.early_count + j, 0);
            evaluate_from(&trial, 0);
            best = trial.cost < best ? trial.cost : best;
            free(trial.sequence);
        }
    }
    free(first.sequence);
    return best < INT64_MAX ? best : first.cost;
}

/* The least cost on a walk from `now`, whose sequence it frees. */
static int64_t anneal(schedule now, cdd_random random, bool best_start) {
    int64_t best = now.cost;
    const int32_t moves = (int32_t)fmax(3300 * log(now.n) - 18250, 2000) / 1000 * 1000;
    double heat = (double)total_time(now.instance) / (5.0 * now.n);
    const double gamma = heat > 1 ? (heat - 1) / ((moves - 1) * heat) : 0;
    for (int32_t k = 0; k < moves && now.early_count > 0 && now.early_count < now.n; k++) {
        const int32_t i = cdd_random_below(&random, now.early_count);
        const int32_t j = now.early_count + cdd_random_below(&random, now.n - now.early_count);
        schedule trial = swapped(&now, i, j, now.loose ? now.start : 0);
        if (best_start)
            evaluate_at_best_start(&trial);
        else
            evaluate_from(&trial, now.start);
        best = trial.cost < best ? trial.cost : best;
        const double delta = (double)(trial.cost - now.cost);
        replace_if(delta <= 0 || cdd_random_unit(&random) <= exp(-delta / heat), &now, trial);
        heat = heat / (1 + gamma * heat);
    }
    free(now.sequence);
    return best;
}

int64_t plain_annealing(const cdd_instance *instance, int64_t due_date, uint64_t seed) {
    schedule dealt = dealt_order(instance, due_date);
    if (dealt.loose)
        evaluate_at_best_start(&dealt);
    const schedule first = sorted_twice(dealt, dealt.start);
    const int64_t best =
        anneal(copy_of(&first), cdd_random_for_run(seed, instance, due_date), false);
    free(first.sequence);
    return best;
}

int64_t plain_best_start_annealing(const cdd_instance *instance, int64_t due_date, uint64_t seed) {
    const schedule first = initial_order(instance, due_date);
    schedule now = construct(&first);
    const int64_t constructed = now.cost;
    split_and_sort(&now, now.loose ? now.start : 0);
    evaluate_at_best_start(&now);
    const int64_t best = anneal(now, cdd_random_for_run(seed, instance, due_date), true);
    free(first.sequence);
    return best < constructed ? best : constructed;
}
