/* Families of instances whose times or weights follow a pattern that the benchmark lacks. They are
 * part of the program, not of the libraries. */
#ifndef CDD_FAMILIES_FAMILIES_H
#define CDD_FAMILIES_FAMILIES_H

#include "cdd.h"

enum {
    DEFAULT_MAX_P = 100
};

typedef struct {
    const char *name;
    const char *help; /* in which P stands for max_p */
} job_family;

/* The families of a config that names none. They stay these, so that such a config keeps its cases.
 * NULL past the last. */
const job_family *family_at(size_t index);
const job_family *any_family_at(size_t index);   /* those, and then the rest */
const job_family *find_family(const char *name); /* NULL if unknown */

/* Instance k >= 1 of a family that one of the functions above gave. It is the same on every
 * platform and in every release. Gives CDD_ERROR_RANGE also if max_p leads to a value over
 * CDD_MAX_VALUE, or is 1 where p must be even. */
cdd_error generate_family(const job_family *family, int32_t n, int64_t max_p, int32_t k,
                          cdd_instance **instance);

#endif
