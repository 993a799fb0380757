/* From an instance's jobs to the search's items, and back to a schedule. */
#ifndef CDD_EXACT_TYPES_H
#define CDD_EXACT_TYPES_H

#include "methods/exact/node.h"

/* A node that has one item for each distinct job, the item's index being its type. It fills
 * type_of[job]. The node has no filler yet, and is fit only to be restricted. NULL if memory is
 * short. */
node *cdd_merge_jobs(const cdd_search *search, int32_t *type_of, budget *funds);

/* Writes the V-shaped schedule in which early_counts[type] jobs of each type are early, and a job
 * of the type `straddler` straddles, unless that is -1. It uses up the items' `placing`. */
void cdd_write_schedule(node *types, const int32_t *type_of, const int32_t *early_counts,
                        int32_t straddler, cdd_search *search);

#endif
