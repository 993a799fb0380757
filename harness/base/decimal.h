/* Decimal fractions, held exactly. */
#ifndef BASE_DECIMAL_H
#define BASE_DECIMAL_H

#include <stdbool.h>
#include <stdint.h>

/* digits / 10^places */
typedef struct {
    int64_t digits;
    int32_t places;
} decimal;

/* The number in units of 10^-places. False if that is not whole, or is beyond 64 bits. */
bool scale_decimal(decimal number, int32_t places, int64_t *scaled);

#endif
