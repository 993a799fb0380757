/* Seeded job lists of the kinds that planners have: the three skewed families, and four more. */
#ifndef SUPPORT_JOB_LISTS_H
#define SUPPORT_JOB_LISTS_H

#include "cdd.h"

typedef enum {
    LIST_HEAVY_TAIL,
    LIST_JOB_SHOP,
    LIST_MACHINE_LOG,
    LIST_EQUAL_WEIGHTS, /* skewed times in milliseconds, and one pair of weights */
    LIST_ORDER_VALUE,   /* a and b are 0.4 % and 1.5 % of a skewed value */
    LIST_CATALOGUE,     /* 25 articles, whose times scatter by 3 % */
    LIST_ALL_ALIKE,     /* every value from 90 to 100 */
    LIST_KINDS
} job_list_kind;

const char *job_list_name(job_list_kind kind);
cdd_instance *draw_job_list(job_list_kind kind, int32_t n, int32_t k);

#endif
