/* The values in a table's cells, as people write them. */
#ifndef INPUT_WORDS_VALUES_H
#define INPUT_WORDS_VALUES_H

#include "model/solution.h"

/* Empty, a dash, "NA" or the like. */
bool is_not_entered(const char *cell);
/* Such as #DIV/0!, #N/A or the #### of a narrow column, at the start of the text. */
bool is_spreadsheet_error(const char *text);
/* A number in any of the forms below, or a spreadsheet's error or formula where one should be. */
bool is_value(const char *cell);
/* Why the text is no number, and the remedy, to follow "the cost is "...", ". */
const char *explain_non_number(const char *cell);

/* Perhaps with a percent sign. `places` are those that were written. */
bool read_real(const char *cell, double *value, int32_t *places);
/* "3", or with the letter before it: "k=3", "k3". */
bool read_count(const char *cell, char letter, int64_t *value);
/* "0.2", "0,2", "20%", "2" or "20", perhaps after "h=". */
bool read_h(const char *cell, double *h);
/* The shortest decimal. The caller frees it. */
char *format_h(double h);
/* "sch10", "data/sch10.txt" or, with k, "sch10_3". */
bool read_benchmark_name(const char *cell, claim *n, claim *k);
/* A number in the given unit or with its own, or "0:01:02.5". */
bool read_duration(const char *cell, double unit_us, int64_t *time_us);

#endif
