#include "model/timeline.h"

#include "base/clock.h"
#include "base/memory.h"

#include <math.h>

int64_t checkpoint_from(int64_t step) {
    if (step <= 4 || step > INT64_MAX / 2)
        return step;
    const int64_t spacing = INT64_C(1) << (62 - __builtin_clzll((uint64_t)step));
    return (step + spacing - 1) & -spacing;
}

void record_step(run_summary *summary, int64_t step, int64_t cost) {
    const uint32_t size = summary->trace_size;
    const trace_point *last = size > 0 ? &summary->trace[size - 1] : NULL;
    /* The last point can give way unless a checkpoint lies between, for which it has news. */
    const bool replaceable =
        last && (step <= checkpoint_from(last->step) || (size > 1 && last[-1].cost == last->cost));
    if (!replaceable)
        summary->trace = grow(summary->trace, summary->trace_size++, sizeof *summary->trace);
    summary->trace[summary->trace_size - 1] = (trace_point){step, cost};
}

void end_trace(run_summary *summary) {
    if (has_schedule(summary->status) && summary->trace_size > 0 &&
        summary->trace[summary->trace_size - 1].step > 0) {
        summary->trace[summary->trace_size - 1].cost = summary->cost;
        return;
    }
    free(summary->trace);
    summary->trace = NULL;
    summary->trace_size = 0;
}

int64_t cost_after(const run_summary *run, int64_t step) {
    uint32_t point = 0;
    while (point + 1 < run->trace_size && run->trace[point + 1].step <= step)
        point++;
    return run->trace_size > 0 ? run->trace[point].cost : run->cost;
}

/* Times below this are not told apart. */
static const double RESOLUTION_US = 16;

static double interval_of(int64_t time_us, timeline_detail detail) {
    return floor(detail * log2(fmax((double)time_us, RESOLUTION_US)));
}

void note_cost(run_summary *summary, int64_t time_us, int64_t cost, timeline_detail detail) {
    const uint32_t size = summary->timeline_size;
    if (size > 0 && cost >= summary->timeline[size - 1].cost)
        return;
    if (size < 2 ||
        interval_of(time_us, detail) != interval_of(summary->timeline[size - 1].time_us, detail))
        summary->timeline =
            grow(summary->timeline, summary->timeline_size++, sizeof *summary->timeline);
    summary->timeline[summary->timeline_size - 1] = (timed_cost){time_us, cost};
}

timed_cost timeline_point(const run_summary *run, uint32_t index) {
    return run->timeline_size > 0 ? run->timeline[index] : (timed_cost){run->time_us, run->cost};
}

uint32_t timeline_length(const run_summary *run) {
    return !has_schedule(run->status) ? 0 : run->timeline_size > 0 ? run->timeline_size : 1;
}

int64_t cost_at_time(const run_summary *run, int64_t time_us) {
    int64_t cost = NO_COST;
    for (uint32_t i = 0; i < timeline_length(run) && timeline_point(run, i).time_us <= time_us; i++)
        cost = timeline_point(run, i).cost;
    return cost;
}

double primal_integral(const run_summary *run, int64_t best, double time_limit_s) {
    double integral = 0, since_s = 0, gap = 1;
    for (uint32_t i = 0; i < timeline_length(run); i++) {
        const timed_cost point = timeline_point(run, i);
        const double time_s = fmin(in_seconds(point.time_us), time_limit_s);
        integral += gap * (time_s - since_s);
        since_s = time_s;
        gap = point.cost > best ? (double)(point.cost - best) / (double)point.cost : 0;
    }
    return integral + gap * (time_limit_s - since_s);
}
