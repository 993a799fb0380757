/* Section 4 of Abensur's paper: simulated annealing with the parameters of I. H. Osman and
 * C. N. Potts, "Simulated annealing for permutation flow-shop scheduling", Omega 17, 551-557. */
#include "methods/abensur.h"

#include <math.h>

typedef struct {
    int64_t iterations;
    double temperature;
    double rate; /* the temperature T is followed by T / (1 + rate * T) */
} cooling;

static cooling plan_cooling(const cdd_search *search) {
    const double n = search->n;
    const double paper_iterations = 1000 * floor(fmax(3300 * log(n) - 18250, 2000) / 1000);
    const double iterations = cdd_search_parameter(search, "iterations", paper_iterations);
    const double first =
        cdd_search_parameter(search, "initial_temperature", (double)search->total_time / (5 * n));
    const double last = cdd_search_parameter(search, "final_temperature", 1);
    const bool cools = first > last && iterations > 1;
    return (cooling){(int64_t)iterations, first,
                     cools ? (first - last) / ((iterations - 1) * first * last) : 0};
}

static bool is_accepted(cdd_search *search, int64_t change, double temperature) {
    if (change <= 0)
        return true;
    const double draw = cdd_random_unit(&search->random);
    /* The least draw above 0 is 2^-53, which is far more than exp(-40). */
    if ((double)change > 40 * temperature)
        return draw == 0;
    return draw <= exp(-(double)change / temperature);
}

/* Reading: the start is 0, or for a loose due date the dealt order's best, and never moves. */
static cdd_vee *begin_at_dealt_order(cdd_search *search, cdd_timing *first) {
    if (!cdd_deal(search))
        return NULL;
    const int64_t start =
        cdd_is_loose(search) ? cdd_search_best_start(search, search->sequence) : 0;
    cdd_vee *vee = cdd_sort_twice(search, start);
    *first = (cdd_timing){search->due_date - start, search->cost};
    return vee;
}

/* A move splits at start 0, or for a loose due date at the current start. */
static int64_t split_room(const cdd_search *search, int64_t current_room) {
    return cdd_is_loose(search) ? current_room : search->due_date;
}

/* For best_start, which is not the paper's: constructive's order, split and timed as a move is. */
static cdd_vee *begin_at_constructive(cdd_search *search, cdd_timing *first) {
    cdd_vee *vee = cdd_initial_order(search);
    if (!vee)
        return NULL;
    cdd_delay_start(search, vee);
    cdd_vee_split(vee, split_room(search, search->due_date - search->start));
    *first = cdd_vee_time(vee, search->due_date, cdd_allowed_start(search));
    cdd_keep_if_better(search, vee, *first);
    return vee;
}

cdd_error cdd_annealing(cdd_search *search) {
    const bool best_start = cdd_search_parameter(search, "best_start", 0) != 0;
    const cdd_start_rule start = best_start ? cdd_allowed_start(search) : CDD_START_STAYS;
    cdd_timing current;
    cdd_vee *vee = best_start ? begin_at_constructive(search, &current)
                              : begin_at_dealt_order(search, &current);
    if (!vee)
        return CDD_ERROR_MEMORY;

    cooling plan = plan_cooling(search);
    int64_t step = 0;
    bool gained = true;
    for (; step < plan.iterations && cdd_keep_going(search, step, gained); step++) {
        const int32_t early_count = cdd_vee_early_count(vee);
        if (early_count == 0 || early_count == search->n)
            break;
        const int32_t early = cdd_random_below(&search->random, early_count);
        const int32_t tardy = cdd_random_below(&search->random, search->n - early_count);
        const cdd_timing trial =
            cdd_vee_try_swap(vee, early, early_count + tardy, split_room(search, current.room),
                             search->due_date, start);
        if (is_accepted(search, trial.cost - current.cost, plan.temperature)) {
            cdd_vee_accept(vee);
            current = trial;
        } else {
            cdd_vee_undo(vee);
        }
        gained = cdd_keep_if_better(search, vee, current);
        plan.temperature /= 1 + plan.rate * plan.temperature;
    }
    return cdd_finish(search, vee, step);
}
