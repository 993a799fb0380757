/* A workbook's numbers, dates and times as the texts of cells. */
#ifndef INPUT_CELLS_WORKBOOK_VALUES_H
#define INPUT_CELLS_WORKBOOK_VALUES_H

#include <stdbool.h>

typedef enum {
    STYLE_PLAIN,
    STYLE_PERCENT,
    STYLE_TIME,     /* in days */
    STYLE_DATE,     /* in days from the start of 1900 */
    STYLE_DATE_1904 /* or of 1904 */
} number_style;

/* It has room for any double in plain decimal. */
typedef struct {
    char text[352];
} value_text;

/* Each returns the text, which may be `stored` itself, or "#VALUE!" if that is no such value. */
const char *show_number(const char *stored, number_style style, value_text *shown);
/* A date, a time or a duration of ISO 8601, such as 2030-01-31T08:00:00 or PT01H30M00S. */
const char *show_iso_time(const char *stored, value_text *shown);
const char *show_boolean(const char *stored);
bool is_true(const char *stored);
/* An error always starts with # and is in capitals, whatever the spreadsheet's language. */
const char *show_error(const char *stored);

#endif
