/* What a title, or the name of a file or a sheet, says about the tables below it. */
#ifndef INPUT_WORDS_TITLES_H
#define INPUT_WORDS_TITLES_H

#include "input/words/vocabulary.h"
#include "model/solution.h"

typedef struct {
    claim n, k;
    bool names_benchmark; /* n was written as "schN" */
    bool has_h;
    double h;
    /* A size of the benchmark with no word to say what it is, as in grid_20.csv. */
    claim bare_size;
    /* What the values are: ROLE_COST, ROLE_DEVIATION or ROLE_TIME; or ROLE_NONE. */
    column_role subject;
} title_facts;

/* "n=20", "sch20" and "20 jobs" state n. A title with two values for one thing states neither. */
title_facts read_title(const char *title);
/* Whether the text has the benchmark's name for the size, as in "sch20". */
bool mentions_benchmark(const char *text, claim n);
/* The title without what it states, or the number of a run: what is left may name a method. The
 * caller frees it. */
char *rest_of_title(const char *title);

#endif
