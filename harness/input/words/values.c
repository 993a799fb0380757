#include "input/words/values.h"

#include "base/memory.h"
#include "base/text.h"
#include "input/text/number.h"
#include "input/words/vocabulary.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

bool is_not_entered(const char *cell) {
    return !isdigit((unsigned char)cell[0]) &&
           is_any_of(cell, TEXTS("", "-", "--", "---", "\u2013", "\u2014", "\u2212", "n/a", "#n/a",
                                 "nan", "none", "null", "na"));
}

bool is_spreadsheet_error(const char *text) {
    const size_t length = strspn(text, "#ABCDEFGHIJKLMNOPQRSTUVWXYZ0/!?");
    const bool coded = strcspn(text, "/!?\n") < length && text[1] >= 'A';
    const bool hidden = length > 2 && strspn(text, "#") == length && !strchr(" \n", text[length]);
    return text[0] == '#' && (coded || hidden || strcmp(text, "####") == 0) &&
           strchr(",;\t |", text[length]);
}

static bool is_formula(const char *cell) {
    return cell[0] == '=' && cell[strspn(cell, "= ")];
}

bool is_value(const char *cell) {
    claim n, k;
    if (!strpbrk(cell, "0123456789#="))
        return false;
    return is_number(cell) || read_real(cell, &(double){0}, &(int32_t){0}) ||
           read_count(cell, 'k', &k.value) || read_benchmark_name(cell, &n, &k) ||
           is_spreadsheet_error(cell) || is_formula(cell);
}

const char *explain_non_number(const char *cell) {
    const char after_digits = cell[strspn(cell, DIGITS)];
    const bool has_parts =
        isdigit((unsigned char)cell[0]) && !cell[strspn(cell, "0123456789-/.:T ")];
    if (is_formula(cell))
        return "a formula without a stored value; open the file in a spreadsheet, and save it";
    if (is_spreadsheet_error(cell))
        return "a spreadsheet's error; correct its formula";
    if (has_parts && after_digits == ':')
        return "a clock time; write it as a number of one unit, so that 1:30 is 90 or 1.5";
    if (has_parts && after_digits && strchr("-/.", after_digits))
        return "a date; format the cell as a number, and type it again";
    return "which is not a number; write the number alone";
}

bool read_real(const char *cell, double *value, int32_t *places) {
    const char *rest = scan_real(cell, value, places);
    rest = rest ? rest + (rest[0] == '\\') : NULL;
    return rest && !rest[strspn(rest, "%*$}")];
}

static const char *skip_letter(const char *cell, char letter) {
    cell += strspn(cell, "*$");
    return tolower((unsigned char)cell[0]) == letter ? cell + 1 + strspn(cell + 1, "$ =:_") : cell;
}

bool read_count(const char *cell, char letter, int64_t *value) {
    cell = skip_letter(cell, letter);
    if (letter == 'n' && (strcmp(cell, "1,000") == 0 || strcmp(cell, "1.000") == 0))
        cell = "1000";
    return read_whole(cell, value) && *value >= 0;
}

bool read_h(const char *cell, double *h) {
    if (!read_real(skip_letter(cell, 'h'), h, &(int32_t){0}))
        return false;
    if (strchr(cell, '%') || (*h >= 10 && *h == floor(*h)))
        *h /= 100;
    else if (*h > 1 && *h == floor(*h))
        *h /= 10;
    return !signbit(*h) && *h < 10;
}

char *format_h(double h) {
    /* Seven decimals hide the error of a float, as in 0.600000024. */
    char *text = format_text("%.7f", h);
    size_t length = strlen(text);
    while (text[length - 1] == '0')
        length--;
    text[length - (text[length - 1] == '.')] = '\0';
    return text;
}

static const char *scan_count(const char *text, claim *count) {
    const size_t length = strspn(text, DIGITS);
    *count = (claim){length > 0 && length < 10, strtoll(text, NULL, 10)};
    return text + length;
}

bool read_benchmark_name(const char *cell, claim *n, claim *k) {
    for (const char *slash; (slash = strpbrk(cell, "/\\"));)
        cell = slash + 1;
    *n = *k = (claim){0};
    cell += strspn(cell, "*`");
    if (strncasecmp(cell, "sch", 3) != 0)
        return false;
    const char *rest = scan_count(cell + 3 + strspn(cell + 3, " _-"), n);
    const size_t gap = strspn(rest, " _-#kK=");
    if (gap > 0 && isdigit((unsigned char)rest[gap]))
        rest = scan_count(rest + gap, k);
    return n->given &&
           (!rest[strspn(rest, "*`")] || (rest[0] == '.' && isalpha((unsigned char)rest[1])));
}

bool read_duration(const char *cell, double unit_us, int64_t *time_us) {
    double total = 0, part;
    int32_t places;
    const char *rest = scan_real(cell, &part, &places);
    for (; rest && *rest == ':'; rest = scan_real(rest + 1, &part, &places)) {
        total = (total + part) * 60;
        unit_us = 1e6;
    }
    if (!rest || (*rest && (strpbrk(rest, DIGITS) || !unit_in(rest, true).name)))
        return false;
    total = (total + part) * (*rest ? unit_in(rest, true).us : unit_us);
    if (!(total >= 0 && total < 1e18))
        return false;
    *time_us = llround(total);
    return true;
}
