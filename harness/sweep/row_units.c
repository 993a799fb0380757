#include "sweep/row_units.h"

#include "base/memory.h"

bool *find_tables_with_fractions(const submission *entered) {
    size_t last = 0;
    for (size_t i = 0; i < entered->result_count; i++)
        last = entered->results[i].origin.file > last ? entered->results[i].origin.file : last;
    bool *has_fractions = allocate(last + 1, sizeof *has_fractions);
    for (size_t i = 0; i < entered->result_count; i++)
        has_fractions[entered->results[i].origin.file] |= entered->results[i].cost_places > 0;
    return has_fractions;
}

static bool scale_claim(claim written, int32_t written_places, int32_t places, claim *scaled) {
    scaled->given = written.given;
    return !written.given ||
           scale_decimal((decimal){written.value, written_places}, places, &scaled->value);
}

bool scale_row(const sweep_case *the_case, const submitted_result *row, const bool *has_fractions,
               solution *stated, failure *why) {
    const units scale = the_case->instance->scale;
    const bool is_scaled = cost_places(scale) > 0;
    if (!scale_claim(row->cost, row->cost_places, cost_places(scale), &stated->cost) ||
        !scale_claim(row->start, row->start_places, scale.time_places, &stated->start))
        return FAIL(
            why,
            "the cost or the start %s; if it is a mean over runs, give each run a row and a seed",
            is_scaled ? "has more digits than a schedule's of these jobs"
                      : "is a fraction, but a schedule's is whole");
    const decimal due_date = {row->the_case.due_date.value, row->the_case.due_date_places};
    if (!scale_claim(row->the_case.due_date, due_date.places, scale.time_places,
                     &stated->due_date) ||
        (!row->sequence && stated->due_date.given &&
         stated->due_date.value != the_case->terms.due_date))
        return FAIL(why, "false claim: the due date is %s, not %s",
                    format_time(scale, the_case->terms.due_date).text,
                    format_decimal(due_date).text);
    /* A schedule would show up a cost of the scaled instance, and so does a fraction beside it. */
    if (is_scaled && !row->sequence && row->cost.value > 0 && !has_fractions[row->origin.file])
        return FAIL(why,
                    "the cost %s may be that of the scaled instance, and so %s in the units of %s, "
                    "since no cost in this table has a fraction; "
                    "give the costs in those units, and if all are whole, add the sequences",
                    format_cost(scale, stated->cost.value).text,
                    format_cost(scale, row->cost.value).text, the_case->instance->name);
    return true;
}
