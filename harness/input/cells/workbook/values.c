#include "input/cells/workbook/values.h"

#include "base/text.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum {
    SECONDS_A_DAY = 86400,
    MOST_DAYS = 2958465, /* the last day of 9999 */
    DAYS_1900_TO_1970 = 25569,
    DAYS_1904_TO_1970 = 24107
};

static const char no_value[] = "#VALUE!";

/* Spreadsheets show 15 digits; those beyond are the noise of binary fractions. */
static const char *show_decimal(double value, bool is_percent, value_text *shown) {
    char digits[32];
    int places = 14;
    do
        snprintf(digits, sizeof digits, "%.*e", places, fabs(value));
    while (value == floor(value) && strtod(digits, NULL) != fabs(value) && ++places <= 16);
    const char *exponent = strchr(digits, 'e');
    const long point = strtol(exponent + 1, NULL, 10) + (is_percent && value != 0 ? 3 : 1);
    digits[1] = digits[0];
    long count = exponent - digits - 1;
    while (count > 0 && digits[count] == '0')
        count--;
    char *out = shown->text;
    if (value < 0)
        *out++ = '-';
    for (long i = point > 0 ? 0 : point - 1; i < count || i < point; i++) {
        if (i == point)
            *out++ = '.';
        *out++ = (char)(i >= 0 && i < count ? digits[i + 1] : '0');
    }
    snprintf(out, 2, "%s", is_percent ? "%" : "");
    return shown->text;
}

static const char *show_duration(double seconds, value_text *shown) {
    if (!(fabs(seconds) / SECONDS_A_DAY <= MOST_DAYS))
        return no_value;
    const int64_t micros = llround(fabs(seconds) * 1e6), whole = micros / 1000000;
    int end = snprintf(
        shown->text, sizeof shown->text, "%s%" PRId64 ":%02" PRId64 ":%02" PRId64 ".%06" PRId64,
        seconds < 0 ? "-" : "", whole / 3600, whole / 60 % 60, whole % 60, micros % 1000000);
    while (shown->text[end - 1] == '0')
        end--;
    shown->text[end - (shown->text[end - 1] == '.')] = '\0';
    return shown->text;
}

static const char *show_date(double days, number_style style, value_text *shown) {
    if (fabs(days) > MOST_DAYS)
        return no_value;
    /* Excel counts a 29 February 1900. */
    days -=
        style == STYLE_DATE_1904 ? DAYS_1904_TO_1970 : DAYS_1900_TO_1970 - (days >= 1 && days < 60);
    const time_t seconds = (time_t)llround(days * SECONDS_A_DAY);
    struct tm date;
    return gmtime_r(&seconds, &date) && strftime(shown->text, sizeof shown->text,
                                                 seconds % SECONDS_A_DAY ? "%F %T" : "%F", &date)
               ? shown->text
               : no_value;
}

const char *show_number(const char *stored, number_style style, value_text *shown) {
    const char *digits = stored + (stored[0] == '-');
    if (style == STYLE_PLAIN && digits[0] > '0' && !digits[strspn(digits, DIGITS)])
        return stored;
    char *end;
    const double value = strtod(stored, &end);
    if (end == stored || end[strspn(end, " \n")] || strpbrk(stored, "xX") || !isfinite(value))
        return no_value;
    if (style == STYLE_PLAIN || style == STYLE_PERCENT)
        return show_decimal(value, style == STYLE_PERCENT, shown);
    return style == STYLE_TIME ? show_duration(value * SECONDS_A_DAY, shown)
                               : show_date(value, style, shown);
}

/* What follows the P. */
static const char *show_iso_duration(const char *rest, double sign, value_text *shown) {
    static const char units[] = "DHMS";
    static const double seconds_in[] = {SECONDS_A_DAY, 3600, 60, 1};
    double seconds = 0;
    for (char *end; *rest; rest = end + 1) {
        rest += *rest == 'T';
        const double count = strtod(rest, &end);
        const char *unit = end > rest && *end ? strchr(units, *end) : NULL;
        if (!unit)
            return no_value;
        seconds += count * seconds_in[unit - units];
    }
    return show_duration(sign * seconds, shown);
}

const char *show_iso_time(const char *stored, value_text *shown) {
    const bool is_negative = stored[0] == '-';
    if (stored[is_negative] == 'P')
        return show_iso_duration(stored + is_negative + 1, is_negative ? -1 : 1, shown);
    const size_t first = strspn(stored, DIGITS);
    if (first == 0 || (stored[first] != '-' && stored[first] != ':'))
        return no_value;
    snprintf(shown->text, sizeof shown->text, "%s", stored);
    char *hours = strchr(shown->text, 'T');
    if (hours)
        *hours = hours[strspn(hours, "T0:.Z")] ? ' ' : '\0';
    return shown->text + (stored[first] == ':' && stored[0] == '0' && first == 2);
}

bool is_true(const char *stored) {
    return strcmp(stored, "1") == 0 || strcmp(stored, "true") == 0;
}

const char *show_boolean(const char *stored) {
    return is_true(stored) ? "TRUE" : "FALSE";
}

const char *show_error(const char *stored) {
    const bool is_plain = stored[0] == '#' && stored[1] >= 'A' && stored[1] <= 'Z' &&
                          !stored[strspn(stored, "#ABCDEFGHIJKLMNOPQRSTUVWXYZ/0_!?")];
    return is_plain ? stored : no_value;
}
