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
decimal fewest_places(decimal number);

enum {
    MOST_WRITTEN_PLACES = 30 /* a number with more gets an exponent */
};

/* Returned by value, so that its text can be an argument of printf. */
typedef struct {
    char text[MOST_WRITTEN_PLACES + sizeof "-0."];
} decimal_text;

/* With all its places, as in 2.50; and with the fewest, as in 2.5. */
decimal_text format_places(decimal number);
decimal_text format_decimal(decimal number);

#endif
