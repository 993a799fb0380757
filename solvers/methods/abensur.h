/* The steps that the methods of E. O. Abensur's paper share: "Um metodo heuristico integrado ao
 * Simulated Annealing para a programacao de tarefas em uma maquina", pp. 1559-1569.
 * docs/paper.md explains each place marked "reading", where the text leaves a choice. */
#ifndef CDD_METHODS_ABENSUR_H
#define CDD_METHODS_ABENSUR_H

#include "core/vee.h"
#include "methods/table.h"

/* Whether the paper's rules for h = 0.8 apply, and not those for h up to 0.6. */
bool cdd_is_loose(const cdd_search *search);

/* Ranks the jobs by b/a, and deals them to both ends of the sequence. False if memory is short. */
bool cdd_deal(cdd_search *search);

/* Splits the sequence at `start` and V-sorts it, twice, and keeps that as the answer.
 * NULL if memory is short. */
cdd_vee *cdd_sort_twice(cdd_search *search, int64_t start);

/* S0: the dealt order, sorted twice from start 0. NULL if memory is short. */
cdd_vee *cdd_initial_order(cdd_search *search);

/* Takes S0 to the constructive heuristic's schedule. */
void cdd_delay_start(cdd_search *search, cdd_vee *vee);

/* The best start, unless the terms forbid idle time. */
cdd_start_rule cdd_allowed_start(const cdd_search *search);

/* The share of `count` that is tried, rounded down. */
int64_t cdd_share_of(const cdd_search *search, int64_t count);

/* Makes the current sequence the answer if it costs less, and says whether it did. */
bool cdd_keep_if_better(cdd_search *search, cdd_vee *vee, cdd_timing timing);

/* Reports a step if it gained or a report is due. False means: stop. */
bool cdd_keep_going(cdd_search *search, int64_t step, bool gained);

/* Writes the answer's sequence, reports the last step and frees the V. */
cdd_error cdd_finish(cdd_search *search, cdd_vee *vee, int64_t step);

#endif
