/* Someone's answer as a run. Nothing that it says is believed until the evaluator agrees. */
#ifndef SWEEP_ANSWER_H
#define SWEEP_ANSWER_H

#include "input/text/decode.h"
#include "model/case.h"
#include "model/run.h"
#include "model/solution.h"

/* How far a text came. */
typedef enum {
    ANSWER_UNREADABLE,
    ANSWER_NO_SCHEDULE, /* a job is unknown, missing or repeated */
    ANSWER_FALSE,       /* a schedule, with a claim that does not hold */
    ANSWER_VALID,
} answer_quality;

typedef struct {
    answer_quality quality;
    const char *layout;   /* in words; NULL if unreadable */
    int32_t first_number; /* of the jobs */
} answer_reading;

/* Each makes the record feasible or invalid. The faults speak in the units that the solution was
 * written in; a solver's text is in those of the scaled instance that it was given. */
answer_reading judge_answer(const sweep_case *the_case, units scale, const solution *stated,
                            run_record *record);
answer_reading judge_text(const sweep_case *the_case, const source *file, run_record *record);

#endif
