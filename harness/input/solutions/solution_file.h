/* Reading a solution, in every layout of docs/files.md. */
#ifndef INPUT_SOLUTIONS_SOLUTION_FILE_H
#define INPUT_SOLUTIONS_SOLUTION_FILE_H

#include "cdd.h"
#include "input/text/decode.h"
#include "input/words/options.h"
#include "model/units.h"

/* What a solution is about, and so what it may call the jobs. */
typedef struct {
    const cdd_instance *instance;
    char *const *names;             /* or NULL */
    units scale;                    /* its claims are in the user's units, and are scaled by this */
    const reading_options *options; /* or NULL */
} solution_context;

/* Fails if the text is no solution at all. Whether it is a right one is for judge_solution. */
bool parse_solution(const source *file, const solution_context *about, solution *stated,
                    failure *why);
/* The same for a file, which may also be a workbook. The first takes its bytes. */
bool parse_solution_file(const char *name, blob raw, const solution_context *about,
                         solution *stated, failure *why);
bool read_solution(const char *path, const solution_context *about, solution *stated, failure *why);
/* The job numbers alone, as a cell of a table holds them: "[3, 1, 2]", "3 1 2" or "3-1-2". */
bool parse_order(const char *text, solution *stated, failure *why);

#endif
