/* Reading a file of results: rows, grids of costs, or cell means. See docs/grading.md. */
#ifndef INPUT_RESULTS_RESULTS_TABLE_H
#define INPUT_RESULTS_RESULTS_TABLE_H

#include "base/files.h"
#include "input/words/options.h"
#include "model/submission.h"

/* Of two outcomes in one file, the later counts. */
typedef enum {
    TABLE_UNRELATED, /* no table of results at all */
    TABLE_UNUSABLE,  /* about the cases, but without costs or deviations that can be graded */
    TABLE_READ,
    TABLE_REFUSED, /* plainly such a table, but it cannot be read as a whole */
} table_outcome;

/* What a pattern has read in the file's name. */
typedef struct {
    claim n, seed;
} name_facts;

/* Takes the bytes, and appends to `entered`. `why` is filled for the other three outcomes, and then
 * nothing is appended. */
table_outcome parse_results(const char *name, blob raw, const reading_options *options,
                            name_facts named, submission *entered, failure *why);

#endif
