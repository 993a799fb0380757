#include "report/review.h"

#include "model/deviation.h"
#include "report/formats/writers.h"

#include <inttypes.h>
#include <math.h>

static void write_gap(FILE *out, const review *found) {
    const int64_t cost = found->judged.cost;
    if (found->lower_bound == found->best_known)
        fprintf(out, "optimum   %" PRId64 "\n", found->best_known);
    else
        fprintf(out,
                "optimum   from %" PRId64 " to %" PRId64 "; a longer --time-limit may prove it\n",
                found->lower_bound, found->best_known);
    fprintf(out, "gap       %s%" PRId64, found->lower_bound == found->best_known ? "" : "at most ",
            cost - found->lower_bound);
    if (cost == found->lower_bound)
        fputs(": this schedule is optimal", out);
    else if (found->lower_bound > 0)
        fprintf(out, " (%.4g %%)", percent_above(cost, found->lower_bound));
    fputc('\n', out);
}

void write_review_text(FILE *out, const review *found) {
    const verdict *judged = &found->judged;
    for (size_t i = 0; i < judged->fault_count; i++)
        fprintf(out, "WRONG     %s\n", judged->faults[i]);
    if (judged->fault_count == 0)
        fputs("valid     every job runs once, and every claim holds\n", out);
    fprintf(out, "read as   %s; jobs counted from %" PRId32 "\ndue date  %" PRId64 "\n",
            found->stated.layout, judged->first_number, found->terms.due_date);
    if (!judged->sequence)
        return;
    fprintf(out, "cost      %" PRId64 "\nstart     %" PRId64, judged->cost, judged->start);
    if (found->terms.no_idle)
        fputs(" (no idle time is allowed)", out);
    else if (judged->origin == START_BEST)
        fputs(" (none was given, so the best start is used)", out);
    else if (judged->origin == START_IMPLIED)
        fputs(" (none was given; the claimed cost holds from here)", out);
    if (found->cost_at_best_start < judged->cost)
        fprintf(out, " (the best start, %" PRId64 ", would save %" PRId64 " and cost %" PRId64 ")",
                found->best_start, judged->cost - found->cost_at_best_start,
                found->cost_at_best_start);
    fputc('\n', out);
    if (found->contradicted)
        fputs("optimum   unknown: cdd's own proof is false\n", out);
    else
        write_gap(out, found);
}

static void write_member(FILE *out, const char *key, bool present, int64_t value) {
    fprintf(out, present ? ", \"%s\": %" PRId64 : ", \"%s\": null", key, value);
}

void write_review_json(FILE *out, const review *found) {
    const verdict *judged = &found->judged;
    const bool costed = judged->sequence != NULL;
    const bool bounded = costed && !found->contradicted;
    const bool proven = bounded && found->lower_bound == found->best_known;
    const double gap_pct = bounded ? percent_above(judged->cost, found->lower_bound) : NAN;
    fprintf(out, "{\"valid\": %s", judged->fault_count == 0 ? "true" : "false");
    write_member(out, "due_date", true, found->terms.due_date);
    fprintf(out, ", \"no_idle\": %s", found->terms.no_idle ? "true" : "false");
    write_member(out, "cost", costed, judged->cost);
    write_member(out, "start", costed, judged->start);
    fprintf(out, ", \"start_given\": %s", judged->origin == START_STATED ? "true" : "false");
    write_member(out, "claimed_cost", found->stated.cost.given, found->stated.cost.value);
    write_member(out, "best_start", costed, found->best_start);
    write_member(out, "saving", costed, judged->cost - found->cost_at_best_start);
    write_member(out, "optimum", proven, found->best_known);
    write_member(out, "lower_bound", bounded, found->lower_bound);
    fprintf(out, isnan(gap_pct) ? ", \"gap_pct\": null" : ", \"gap_pct\": %.6g", gap_pct);
    fputs(", \"faults\": [", out);
    for (size_t i = 0; i < judged->fault_count; i++) {
        fputs(i ? ", " : "", out);
        write_json_text(out, judged->faults[i]);
    }
    fputs("]}\n", out);
}
