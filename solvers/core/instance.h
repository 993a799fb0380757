/* The inside of an instance. */
#ifndef CDD_CORE_INSTANCE_H
#define CDD_CORE_INSTANCE_H

#include "cdd.h"

struct cdd_instance {
    int32_t n;
    int64_t total_time; /* sum of p */
    uint64_t hash;
    cdd_job jobs[];
};

#endif
