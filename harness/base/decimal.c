#include "base/decimal.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

bool scale_decimal(decimal number, int32_t places, int64_t *scaled) {
    for (; number.places > places; number.places--, number.digits /= 10)
        if (number.digits % 10 != 0)
            return false;
    for (; number.places < places; number.places++)
        if (__builtin_mul_overflow(number.digits, 10, &number.digits))
            return false;
    *scaled = number.digits;
    return true;
}

decimal fewest_places(decimal number) {
    for (; number.places > 0 && number.digits % 10 == 0; number.places--)
        number.digits /= 10;
    return number;
}

decimal_text format_places(decimal number) {
    decimal_text written;
    if (number.places > MOST_WRITTEN_PLACES) {
        snprintf(written.text, sizeof written.text, "%" PRId64 "e-%" PRId32, number.digits,
                 number.places);
        return written;
    }
    /* By hand and from the right, since a schedule may have millions of numbers. */
    char *const end = written.text + sizeof written.text, *first = end;
    uint64_t rest = number.digits < 0 ? -(uint64_t)number.digits : (uint64_t)number.digits;
    *--first = '\0';
    for (int32_t place = number.places; rest > 0 || place >= 0; place--, rest /= 10) {
        *--first = (char)('0' + rest % 10);
        if (place == 1)
            *--first = '.';
    }
    if (number.digits < 0)
        *--first = '-';
    memmove(written.text, first, (size_t)(end - first));
    return written;
}

decimal_text format_decimal(decimal number) {
    return format_places(fewest_places(number));
}
