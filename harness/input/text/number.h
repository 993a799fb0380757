/* Numbers as people and spreadsheets write them: 20, 2.5, 2,5, 2e1, 1 000, 1,000,000 or **20**. */
#ifndef INPUT_TEXT_NUMBER_H
#define INPUT_TEXT_NUMBER_H

#include "base/decimal.h"

typedef enum {
    NUMBER_WHOLE,
    NUMBER_FRACTION,
    NUMBER_AMBIGUOUS, /* such as 1.000, which is one or a thousand */
    NUMBER_HUGE,      /* its digits are beyond 64 bits */
    NUMBER_NONE,
} number_kind;

typedef enum {
    MARK_UNKNOWN,
    MARK_DECIMAL,
    MARK_THOUSANDS
} mark_use;

/* What the point and the comma are in a number that does not show it. */
typedef struct {
    mark_use point, comma;
} number_marks;

#define DECIMAL_POINT ((number_marks){MARK_DECIMAL, MARK_UNKNOWN})

/* What a table's numbers show about their marks; first the point, then the comma. Starts zeroed. */
typedef struct {
    bool is_decimal[2];
    bool is_thousands[2];
    bool leaves_fraction[2]; /* as a decimal mark, in a number that it might group instead */
    bool has_ungrouped;      /* a number of four digits or more has no mark */
} mark_evidence;

/* A whole number or a fraction gets the fewest places that hold it. */
number_kind read_decimal(const char *text, number_marks marks, decimal *value);
bool read_whole(const char *text, int64_t *value);
bool is_number(const char *text);

/* To a double's precision; a lone mark is a decimal one. Returns the text after the number and any
 * blanks, or NULL if it starts with none. `places` are those that were written. */
const char *scan_real(const char *text, double *value, int32_t *places);

void observe_marks(mark_evidence *seen, const char *text);
/* `are_whole` says that the numbers cannot be fractions, as the benchmark's costs cannot. */
number_marks settle_marks(const mark_evidence *seen, char separator, bool are_whole);

#endif
