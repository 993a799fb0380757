/* A schedule as someone wrote it down, with whatever it claims. */
#ifndef MODEL_SOLUTION_H
#define MODEL_SOLUTION_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    bool given;
    int64_t value;
} claim;

/* A bit for each --column option, by its place among them. */
typedef uint64_t option_set;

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
    /* Where it gives the jobs by their p, a and b. */
    size_t foreign_row;    /* the first, from 1, that no job of the instance has; or 0 */
    bool repeats_instance; /* they stand as in the instance */
    option_set options_used;
} solution;

void list_job(solution *stated, listed_job job);
void free_solution(solution *stated);

#endif
