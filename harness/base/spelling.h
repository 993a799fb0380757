/* The error for an unknown name, with the nearest known one. */
#ifndef BASE_SPELLING_H
#define BASE_SPELLING_H

#include "base/failure.h"

#include <stddef.h>

/* Insertions, deletions and replacements between two names, ignoring letter case. */
size_t edit_distance(const char *typed, const char *known);

/* `kind` is a noun such as "key"; `known` ends with NULL. */
void describe_unknown(failure *why, const char *kind, const char *typed, const char *const *known);

#endif
