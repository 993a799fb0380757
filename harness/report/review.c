#include "report/review.h"

#include "model/deviation.h"
#include "report/formats/writers.h"

#include <inttypes.h>
#include <math.h>

static void write_gap(FILE *out, const review *found) {
    const int64_t cost = found->judged.cost;
    const units scale = found->judged.scale;
    const decimal_text best_known = format_cost(scale, found->best_known);
    if (found->lower_bound == found->best_known)
        fprintf(out, "optimum   %s\n", best_known.text);
    else
        fprintf(out, "optimum   from %s to %s; a longer --time-limit may prove it\n",
                format_cost(scale, found->lower_bound).text, best_known.text);
    fprintf(out, "gap       %s%s", found->lower_bound == found->best_known ? "" : "at most ",
            format_cost(scale, cost - found->lower_bound).text);
    if (cost == found->lower_bound)
        fputs(": this schedule is optimal", out);
    else if (found->lower_bound > 0)
        fprintf(out, " (%.4g %%)", percent_above(cost, found->lower_bound));
    fputc('\n', out);
}

void write_review_text(FILE *out, const review *found) {
    const verdict *judged = &found->judged;
    const units scale = judged->scale;
    for (size_t i = 0; i < judged->fault_count; i++)
        fprintf(out, "WRONG     %s\n", judged->faults[i]);
    if (judged->fault_count == 0)
        fputs("valid     every job runs once, and every claim holds\n", out);
    fprintf(out, "read as   %s; jobs counted from %" PRId32 "\ndue date  %s\n",
            found->stated.layout, judged->first_number,
            format_time(scale, found->terms.due_date).text);
    if (!judged->sequence)
        return;
    fprintf(out, "cost      %s\nstart     %s", format_cost(scale, judged->cost).text,
            format_time(scale, judged->start).text);
    const char *fixed_start = describe_terms(found->terms.shared)->fixed_start;
    if (fixed_start)
        fprintf(out, " (%s)", fixed_start);
    else if (judged->origin == START_BEST)
        fputs(" (none was given, so the best start is used)", out);
    else if (judged->origin == START_IMPLIED)
        fputs(" (none was given; the claimed cost holds from here)", out);
    if (found->cost_at_best_start < judged->cost)
        fprintf(out, " (the best start, %s, would save %s and cost %s)",
                format_time(scale, found->best_start).text,
                format_cost(scale, judged->cost - found->cost_at_best_start).text,
                format_cost(scale, found->cost_at_best_start).text);
    fputc('\n', out);
    if (found->contradicted)
        fputs("optimum   unknown: cdd's own proof is false\n", out);
    else
        write_gap(out, found);
}

static void write_member(FILE *out, const char *key, bool present, decimal_text value) {
    fprintf(out, ", \"%s\": %s", key, present ? value.text : "null");
}

void write_review_json(FILE *out, const review *found) {
    const verdict *judged = &found->judged;
    const units scale = judged->scale;
    const bool costed = judged->sequence != NULL;
    const bool bounded = costed && !found->contradicted;
    const bool proven = bounded && found->lower_bound == found->best_known;
    const double gap_pct = bounded ? percent_above(judged->cost, found->lower_bound) : NAN;
    fprintf(out, "{\"valid\": %s", judged->fault_count == 0 ? "true" : "false");
    write_member(out, "due_date", true, format_time(scale, found->terms.due_date));
    write_json_terms(out, found->terms.shared);
    write_member(out, "cost", costed, format_cost(scale, judged->cost));
    write_member(out, "start", costed, format_time(scale, judged->start));
    fprintf(out, ", \"start_given\": %s", judged->origin == START_STATED ? "true" : "false");
    write_member(out, "claimed_cost", found->stated.cost.given,
                 format_cost(scale, found->stated.cost.value));
    write_member(out, "best_start", costed, format_time(scale, found->best_start));
    write_member(out, "saving", costed,
                 format_cost(scale, judged->cost - found->cost_at_best_start));
    write_member(out, "optimum", proven, format_cost(scale, found->best_known));
    write_member(out, "lower_bound", bounded, format_cost(scale, found->lower_bound));
    fprintf(out, isnan(gap_pct) ? ", \"gap_pct\": null" : ", \"gap_pct\": %.6g", gap_pct);
    fputs(", \"faults\": [", out);
    for (size_t i = 0; i < judged->fault_count; i++) {
        fputs(i ? ", " : "", out);
        write_json_text(out, judged->faults[i]);
    }
    fputs("]}\n", out);
}
