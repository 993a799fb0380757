/* The families' instances depend on every rounding here, so none may ever change. */
#include "families/skewed_times.h"

enum {
    EXPONENT_BITS = 16, /* after the point */
    MANTISSA_BITS = 30,
    UNIT_EXPONENT = 1 << EXPONENT_BITS,
    LEAST_POWER = 1073753181, /* 2 to the least exponent, as a mantissa */
    LOG2_OF_E = 94548         /* as an exponent */
};

/* scale * 2^exponent, for an exponent between -30 and 30. */
static int64_t times_power_of_two(int64_t scale, int64_t exponent) {
    if (scale > INT64_C(1) << 31)
        return scale;
    /* The result is scale * 2^(the fraction) / 2^(shift - 30). */
    const int64_t raised = exponent + (int64_t)MANTISSA_BITS * UNIT_EXPONENT;
    const int64_t shift = (int64_t)2 * MANTISSA_BITS - raised / UNIT_EXPONENT;
    int64_t mantissa = INT64_C(1) << MANTISSA_BITS, power = LEAST_POWER;
    for (int32_t bit = 0; bit < EXPONENT_BITS; bit++) {
        if (raised >> bit & 1)
            mantissa = mantissa * power >> MANTISSA_BITS;
        power = power * power >> MANTISSA_BITS;
    }
    const int64_t rounded = (scale * mantissa + (INT64_C(1) << (shift - 1))) >> shift;
    return rounded > 1 ? rounded : 1;
}

/* -log2 of a uniform draw from (0, 1], as an exponent. Each squaring gives one more bit. */
static int64_t draw_halvings(cdd_random *random) {
    uint64_t mantissa = 1 + (cdd_random_next(random) >> (64 - MANTISSA_BITS));
    int64_t exponent = 0;
    for (; mantissa >> MANTISSA_BITS == 0; mantissa *= 2)
        exponent += UNIT_EXPONENT;
    for (int64_t bit = UNIT_EXPONENT / 2; bit > 0; bit /= 2) {
        mantissa = mantissa * mantissa >> MANTISSA_BITS;
        if (mantissa >> MANTISSA_BITS > 1) {
            mantissa /= 2;
            exponent -= bit;
        }
    }
    return exponent;
}

int64_t draw_pareto(cdd_random *random, int64_t least, int64_t shape_tenths) {
    return times_power_of_two(least, draw_halvings(random) * 10 / shape_tenths);
}

/* Twelve uniform draws have a sum of variance 1, which is close to normal. */
int64_t draw_log_normal(cdd_random *random, int64_t median, int64_t sigma_tenths) {
    int64_t normal = (int64_t)-6 * (UNIT_EXPONENT - 1);
    for (int32_t i = 0; i < 12; i++)
        normal += (int64_t)(cdd_random_next(random) >> (64 - EXPONENT_BITS));
    return times_power_of_two(median, normal * sigma_tenths * LOG2_OF_E / 10 / UNIT_EXPONENT);
}
