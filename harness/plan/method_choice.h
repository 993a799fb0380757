/* A built-in method and its parameters, by the names that the user typed. */
#ifndef PLAN_METHOD_CHOICE_H
#define PLAN_METHOD_CHOICE_H

#include "base/failure.h"
#include "cdd.h"

const cdd_method *choose_method(const char *name, failure *why);
cdd_solver *create_solver(const cdd_method *method);
bool choose_parameter(cdd_solver *solver, const cdd_method *method, const char *name, double value,
                      failure *why);

/* In MB of 2^20 bytes, and in seconds. */
enum {
    MAX_MEMORY_LIMIT_MB = 1 << 30,
    MAX_TIME_LIMIT_S = 1000000000
};

#endif
