/* A schedule as someone wrote it down, with whatever it claims. docs/files.md lists the layouts. */
#ifndef INPUT_SOLUTION_H
#define INPUT_SOLUTION_H

#include "input/decode.h"

#include <stdint.h>

typedef struct {
    bool given;
    int64_t value;
} claim;

typedef struct {
    int64_t job; /* as written */
    claim start;
    claim end;
} listed_job;

/* Starts zeroed; free it in any event. */
typedef struct {
    const char *layout; /* how it was read, in words */
    listed_job *jobs;   /* in running order */
    size_t count;
    claim cost;
    claim start;
    claim due_date;
    char *h; /* or NULL */
    bool claims_optimal;
} solution;

/* Fails if the text is no solution at all. Whether it is a right one is for judge_solution. */
bool parse_solution(const source *file, int32_t n, solution *stated, failure *why);
void free_solution(solution *stated);

/* For parse_solution. `found` is false, and nothing is read, if the first line is no header with a
 * column "job". */
bool parse_solution_table(const source *file, solution *stated, bool *found, failure *why);
void list_job(solution *stated, listed_job job);

#endif
