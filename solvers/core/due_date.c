/* d = floor(h * sum(p)) by long multiplication, since 0.29 * 100 is below 29 in binary. */
#include "core/instance.h"

#include <string.h>

cdd_error cdd_due_date(const cdd_instance *instance, const char *h, int64_t *due_date) {
    static const char digits[] = "0123456789";
    const size_t whole_digits = strspn(h, digits);
    const char *fraction = h + whole_digits + (h[whole_digits] == '.');
    const size_t fraction_digits = strspn(fraction, digits);
    if (whole_digits + fraction_digits == 0 || fraction[fraction_digits] != '\0')
        return CDD_ERROR_RANGE;

    /* At most 10^15, so nine times it can be added to CDD_MAX_TIME. */
    const int64_t total = instance->total_time;
    int64_t carry = 0;
    for (size_t i = fraction_digits; i-- > 0;)
        carry = (carry + (fraction[i] - '0') * total) / 10;

    int64_t whole = 0;
    for (size_t i = 0; i < whole_digits; i++) {
        if (whole > CDD_MAX_TIME / 10)
            return CDD_ERROR_RANGE;
        whole = whole * 10 + (h[i] - '0') * total;
    }
    if (whole > CDD_MAX_TIME - carry)
        return CDD_ERROR_RANGE;
    *due_date = whole + carry;
    return CDD_OK;
}
