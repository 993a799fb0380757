/* From an instance's jobs to the search's types, and back to a schedule. */
#ifndef CDD_EXACT_TYPES_H
#define CDD_EXACT_TYPES_H

#include "methods/exact/data/node.h"

/* A node that has one type for each distinct job, the type's index being its type. It fills
 * type_of[job]. The node has no filler yet, and is fit only to be restricted. NULL if memory is
 * short. */
node *cdd_merge_jobs(const cdd_search *search, int32_t *type_of, search_budget *budget);

/* Writes the V-shaped schedule in which early_counts[type] jobs of each type are early, and a job
 * of the type `straddler` straddles, unless that is -1. It uses up those counts and the types'
 * `placing`. */
void cdd_write_schedule(node *merged, const int32_t *type_of, int32_t *early_counts,
                        int32_t straddler, cdd_search *search);

#endif
