/* Checking a stated solution against its case. */
#ifndef MODEL_VERDICT_H
#define MODEL_VERDICT_H

#include "model/solution.h"
#include "model/terms.h"
#include "model/units.h"

enum {
    MOST_FAULTS = 8
};

typedef enum {
    START_BEST, /* none was stated, so it is the best that the terms allow */
    START_STATED,
    START_IMPLIED, /* by the claimed cost */
} start_origin;

typedef struct {
    units scale; /* the faults speak in the user's units, and the fields are in the library's */
    int32_t first_number; /* of the jobs in the solution: 0 or 1 */
    bool has_every_job;
    int32_t *sequence; /* NULL unless it is a schedule, and the fields below have meaning */
    int64_t start;
    start_origin origin;
    int64_t cost; /* from the evaluator */
    char *faults[MOST_FAULTS];
    size_t fault_count;
} verdict;

verdict judge_solution(const cdd_instance *instance, case_terms terms, units scale,
                       const solution *stated);
/* Takes the text. */
void add_fault(verdict *found, char *fault);
void free_verdict(verdict *found);

#endif
