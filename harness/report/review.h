/* What `cdd verify` has to say about a solution. */
#ifndef REPORT_REVIEW_H
#define REPORT_REVIEW_H

#include "model/verdict.h"

#include <stdio.h>

typedef struct {
    solution stated;
    verdict judged;
    case_terms terms;
    /* If it is a schedule. The optimum lies from `lower_bound` to `best_known`. */
    int64_t best_start;
    int64_t cost_at_best_start;
    int64_t lower_bound;
    int64_t best_known;
    bool contradicted; /* a proof has turned out false, so no bound is shown */
} review;

void write_review_text(FILE *out, const review *found);
void write_review_json(FILE *out, const review *found);

#endif
