#include "base/decimal.h"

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
