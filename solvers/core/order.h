/* Jobs in the orders that the methods need. */
#ifndef CDD_CORE_ORDER_H
#define CDD_CORE_ORDER_H

#include "cdd.h"

typedef enum {
    CDD_FALLING_P_OVER_A, /* the early branch of a V-shaped schedule */
    CDD_RISING_P_OVER_B,  /* the tardy branch */
    CDD_RISING_B_OVER_A,
    CDD_FALLING_P,
} cdd_order_rule;

/* The n job indices in a new array, or NULL if memory is short. Ratios are compared exactly, 0/0
 * counts as 1, and ties go to the lower index. */
int32_t *cdd_order(const cdd_job *jobs, int32_t n, cdd_order_rule rule);

#endif
