/* Which of several jobs that tie is the straddler.
 *
 * Jobs that share both ratios cost p g(C) for one convex g, so of two that are adjacent the longer
 * can go first at no loss. On one side of the due date they tie, and any of them can be the
 * innermost. So if no job of a higher ratio lies between them, the straddler need not be shorter
 * than a tardy one, nor longer than an early one.
 *
 * Jobs with a = 0 tie on the early side. If one that is early is longer than the straddler and has
 * no higher b, it can go last in the straddler's place, at no loss.
 *
 * Each exchange gives early time to a job of higher b/p, or to a longer one of the same, so they
 * end.
 *
 * These rules discard optimal schedules, but keep one. */
#ifndef CDD_EXACT_DOMINANCE_H
#define CDD_EXACT_DOMINANCE_H

#include "methods/exact/data/node.h"

/* Marks for placing what follows if one of type j's unplaced copies straddles. False, with the
 * marks half made, if it contradicts them. */
bool cdd_place_around_straddler(node *at, int32_t j);

#endif
