#include "methods/abensur.h"

#include "core/order.h"

#include <math.h>
#include <stdlib.h>

enum {
    STEPS_PER_REPORT = 1024
};

bool cdd_is_loose(const cdd_search *search) {
    return 10 * search->due_date >= 7 * search->total_time;
}

/* Reading: beyond the first 30 %, it is the even ranks that go to the front. */
bool cdd_deal(cdd_search *search) {
    const int32_t n = search->n;
    int32_t *ranked = cdd_order(search->jobs, n, CDD_RISING_B_OVER_A);
    if (!ranked)
        return false;
    const int32_t all_to_back = cdd_is_loose(search) ? n : 3 * n / 10;
    int32_t front = 0;
    int32_t back = n - 1;
    for (int32_t rank = 1; rank <= n; rank++) {
        const bool to_front = rank > all_to_back && rank % 2 == 0;
        search->sequence[to_front ? front++ : back--] = ranked[rank - 1];
    }
    free(ranked);
    return true;
}

static int32_t count_early(const cdd_search *search) {
    int32_t count = 0;
    int64_t end = search->start;
    while (count < search->n &&
           (end += search->jobs[search->sequence[count]].p) <= search->due_date)
        count++;
    return count;
}

/* Reading: the split and the V-sort are done twice, and later ties follow the result. */
cdd_vee *cdd_sort_twice(cdd_search *search, int64_t start) {
    search->start = start;
    int32_t early_count = 0;
    for (int32_t pass = 0; pass < 2; pass++) {
        early_count = count_early(search);
        if (!cdd_v_sort(search->jobs, search->n, search->sequence, early_count))
            return NULL;
    }
    cdd_vee *vee = cdd_vee_create(search->jobs, search->n, search->sequence, early_count);
    if (vee)
        search->cost = cdd_vee_cost(vee, search->due_date - start);
    return vee;
}

cdd_vee *cdd_initial_order(cdd_search *search) {
    return cdd_deal(search) ? cdd_sort_twice(search, 0) : NULL;
}

/* Reading: each delay hands one more early job to the tardy branch, and ends the rest at d. */
void cdd_delay_start(cdd_search *search, cdd_vee *vee) {
    if (search->no_idle)
        return;
    cdd_vee_split(vee, search->due_date);
    for (int32_t early_count = cdd_vee_early_count(vee); early_count > 0; early_count--) {
        const int64_t room = cdd_vee_early_time(vee);
        cdd_keep_if_better(search, vee, (cdd_timing){room, cdd_vee_cost(vee, room)});
        cdd_vee_flip(vee, cdd_vee_job_at(vee, early_count - 1));
    }
    cdd_vee_restore(vee);
}

cdd_start_rule cdd_allowed_start(const cdd_search *search) {
    return search->no_idle ? CDD_START_STAYS : CDD_START_AT_BEST;
}

int64_t cdd_share_of(const cdd_search *search, int64_t count) {
    const int32_t n = search->n;
    const double paper_share = n <= 50 ? 100 : n <= 100 ? 50 : n <= 200 ? 25 : 10;
    return (int64_t)floor((double)count * cdd_search_parameter(search, "share", paper_share) / 100);
}

bool cdd_keep_if_better(cdd_search *search, cdd_vee *vee, cdd_timing timing) {
    if (timing.cost >= search->cost)
        return false;
    search->cost = timing.cost;
    search->start = search->due_date - timing.room;
    cdd_vee_remember(vee);
    return true;
}

bool cdd_keep_going(cdd_search *search, int64_t step, bool gained) {
    return (!gained && step % STEPS_PER_REPORT != 0) || cdd_search_report(search, step);
}

cdd_error cdd_finish(cdd_search *search, cdd_vee *vee, int64_t step) {
    cdd_vee_recall(vee, search->sequence);
    cdd_vee_free(vee);
    cdd_search_report_end(search, step);
    return CDD_OK;
}
