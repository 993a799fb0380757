#include "sweep/trace.h"

#include "base/memory.h"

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
