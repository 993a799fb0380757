#include "input/text/number.h"

#include "base/memory.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

enum {
    MOST_PLAIN_DIGITS = 18,
    LONGEST_REAL = 48
};

/* Markdown and LaTeX set off a best value, and the literature stars an optimum. */
static const char *skip_emphasis(const char *text) {
    text += strspn(text, "*`$");
    return strncmp(text, "\\textbf{", 8) == 0 ? text + 8 : text;
}

static const char *skip_closing_emphasis(const char *text) {
    return text + strspn(text, "*`$}");
}

static size_t minus_size(const char *text) {
    if (strncmp(text, "\u2212", 3) == 0 || strncmp(text, "\u2013", 3) == 0)
        return 3;
    return text[0] == '-';
}

/* The bytes of a mark that can only group thousands, or 0. */
static size_t grouping_size(const char *text) {
    static const char *const marks[] = {" ", "'", "\u00a0", "\u202f", "\u2009", "\u2019", "\\,"};
    for (size_t i = 0; *text && i < COUNT_OF(marks); i++)
        if (strncmp(text, marks[i], strlen(marks[i])) == 0)
            return strlen(marks[i]);
    return 0;
}

static bool is_decimal_mark(char c) {
    return c == '.' || c == ',';
}

static mark_use use_of(char mark, number_marks marks) {
    return mark == ',' ? marks.comma : marks.point;
}

/* Past the groups of three digits that follow the first group, if they are surely thousands. */
static const char *skip_thousands(const char *text, number_marks marks) {
    const size_t mark = is_decimal_mark(*text) ? 1 : grouping_size(text);
    const char *end = text;
    while (mark && strncmp(end, text, mark) == 0 && strspn(end + mark, DIGITS) == 3)
        end += mark + 3;
    if (!is_decimal_mark(*text))
        return end;
    const bool other_mark_follows = is_decimal_mark(*end) && *end != *text;
    return end - text > 4 || other_mark_follows || use_of(*text, marks) == MARK_THOUSANDS ? end
                                                                                          : text;
}

/* The digits from `text` to `end`, of which the last `places` follow the decimal mark. */
static number_kind add_up(const char *text, const char *end, int32_t places, decimal *value) {
    for (; places > 0 && end > text && !strchr("123456789", end[-1]); end--)
        places -= end[-1] == '0';
    *value = (decimal){0, places};
    for (; text < end; text++)
        if (*text >= '0' && *text <= '9' &&
            (__builtin_mul_overflow(value->digits, 10, &value->digits) ||
             __builtin_add_overflow(value->digits, *text - '0', &value->digits)))
            return NUMBER_HUGE;
    if (places > 0 && value->digits != 0)
        return NUMBER_FRACTION;
    const bool fits = scale_decimal(*value, 0, &value->digits);
    value->places = 0;
    return fits ? NUMBER_WHOLE : NUMBER_HUGE;
}

static number_kind read_unsigned(const char *text, number_marks marks, decimal *value) {
    const size_t leading = strspn(text, DIGITS);
    const bool may_group = leading >= 1 && leading <= 3 && text[0] != '0';
    const char *mark = may_group ? skip_thousands(text + leading, marks) : text + leading;
    const size_t decimals = is_decimal_mark(*mark) ? strspn(mark + 1, DIGITS) : 0;
    const char *end = is_decimal_mark(*mark) ? mark + 1 + decimals : mark;
    const char *rest = end;
    int32_t power = 0;
    if (*end == 'e' || *end == 'E') {
        rest = end + 1 + (end[1] == '+' || end[1] == '-');
        const size_t length = strspn(rest, DIGITS);
        if (length < 1 || length > 3)
            return NUMBER_NONE;
        power = (int32_t)strtol(end + 1, NULL, 10);
        rest += length;
    }
    if (leading + decimals == 0 || *skip_closing_emphasis(rest))
        return NUMBER_NONE;
    if (may_group && mark == text + leading && decimals == 3 && rest == end &&
        use_of(*mark, marks) == MARK_UNKNOWN)
        return NUMBER_AMBIGUOUS;
    return add_up(text, end, (int32_t)decimals - power, value);
}

number_kind read_decimal(const char *text, number_marks marks, decimal *value) {
    /* Nearly every number is a few plain digits, and a file may hold millions. */
    size_t length = 0;
    for (*value = (decimal){0};
         length < MOST_PLAIN_DIGITS && text[length] >= '0' && text[length] <= '9'; length++)
        value->digits = 10 * value->digits + (text[length] - '0');
    if (!text[length])
        return length > 0 ? NUMBER_WHOLE : NUMBER_NONE;
    text = skip_emphasis(text);
    const size_t minus = minus_size(text);
    const number_kind kind = read_unsigned(text + minus + (text[0] == '+'), marks, value);
    value->digits *= minus ? -1 : 1;
    return kind;
}

bool read_whole(const char *text, int64_t *value) {
    decimal number;
    const bool is_whole = read_decimal(text, DECIMAL_POINT, &number) == NUMBER_WHOLE;
    *value = number.digits;
    return is_whole;
}

bool is_number(const char *text) {
    return read_decimal(text, DECIMAL_POINT, &(decimal){0}) != NUMBER_NONE;
}

const char *scan_real(const char *text, double *value, int32_t *places) {
    text = skip_emphasis(text);
    const size_t minus = minus_size(text);
    text += minus;
    char plain[LONGEST_REAL] = "";
    const size_t length = strspn(text, "0123456789.,+-eE");
    if (length >= sizeof plain || text[0] == '-')
        return NULL;
    memcpy(plain, text, length);
    char *mark = strpbrk(plain, ".,"), *end;
    if (mark)
        *mark = '.';
    *value = strtod(plain, &end) * (minus ? -1 : 1);
    if (end == plain || !isfinite(*value))
        return NULL;
    const char *power = strpbrk(plain, "eE");
    const double written =
        (mark ? (double)strspn(mark + 1, DIGITS) : 0) - (power ? strtod(power + 1, NULL) : 0);
    *places = (int32_t)fmin(fmax(written, 0), LONGEST_REAL);
    text = skip_closing_emphasis(text + (end - plain));
    return text + strspn(text, " \u00a0\u202f");
}

void observe_marks(mark_evidence *seen, const char *text) {
    const char *first = strpbrk(text, ".,"), *last = first;
    const number_kind kind =
        first ? read_decimal(text, (number_marks){0}, &(decimal){0}) : NUMBER_NONE;
    if (kind == NUMBER_NONE || strchr(text, '\\')) {
        seen->has_ungrouped |= strspn(text, DIGITS) > 3;
    } else if (kind == NUMBER_AMBIGUOUS) {
        seen->leaves_fraction[*first == ','] |= strncmp(first + 1, "000", 3) != 0;
    } else {
        for (const char *next; (next = strpbrk(last + 1, ".,"));)
            last = next;
        seen->is_thousands[*first == ','] |= last != first;
        seen->is_decimal[*last == ','] |= last == first || *last != *first;
    }
}

static mark_use settle_mark(const mark_evidence *seen, bool comma, char separator, bool are_whole) {
    const bool usually_decimal = comma == (separator == ';');
    const bool groups =
        (seen->is_thousands[comma] || (are_whole && seen->leaves_fraction[comma])) &&
        !(seen->has_ungrouped && usually_decimal);
    if (seen->is_decimal[comma])
        return MARK_DECIMAL;
    /* A list such as "20,4,5.000" can have no other decimal mark. */
    const bool must_be_decimal = !comma && separator == ',';
    if ((groups || seen->is_decimal[!comma]) && (are_whole || !must_be_decimal))
        return MARK_THOUSANDS;
    return must_be_decimal ? MARK_DECIMAL : MARK_UNKNOWN;
}

number_marks settle_marks(const mark_evidence *seen, char separator, bool are_whole) {
    /* Without a separator, the numbers were stored as numbers. */
    if (!separator)
        return DECIMAL_POINT;
    return (number_marks){settle_mark(seen, false, separator, are_whole),
                          settle_mark(seen, true, separator, are_whole)};
}
