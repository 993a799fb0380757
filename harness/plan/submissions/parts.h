/* Finding the several entrants whose results one path holds. */
#ifndef PLAN_SUBMISSIONS_PARTS_H
#define PLAN_SUBMISSIONS_PARTS_H

#include "base/failure.h"
#include "model/submission.h"

typedef struct {
    char *name; /* "" for the results that nothing sets apart */
    submission entered;
} entrant_part;

/* Starts zeroed; free it in any event. */
typedef struct {
    entrant_part *parts;
    size_t count;
} entrant_parts;

/* Moves the results and means to at least one part, by {entrant}, then by method, then by title.
 * Fails, without a place, at more than MAX_METHODS. */
bool split_submission(submission *entered, entrant_parts *found, failure *why);
void free_parts(entrant_parts *found);

#endif
