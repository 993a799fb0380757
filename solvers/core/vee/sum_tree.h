/* A tree of sums over the slots of a sequence. Each change and each query takes O(log n). */
#ifndef CDD_CORE_SUM_TREE_H
#define CDD_CORE_SUM_TREE_H

#include "core/vee/slots.h"

typedef struct cdd_sum_tree cdd_sum_tree;

/* NULL if memory is short. Release it with free(). */
cdd_sum_tree *cdd_sum_tree_create(const cdd_slots *slots);

/* Takes a job out of one slot and puts it into another. */
void cdd_sum_tree_move(cdd_sum_tree *tree, const cdd_job *job, int32_t from, int32_t to);

int32_t cdd_sum_tree_slot_at(const cdd_sum_tree *tree, int32_t position);
/* How many jobs end within `room`. */
int32_t cdd_sum_tree_count_within(const cdd_sum_tree *tree, int64_t room);
int64_t cdd_sum_tree_cost(const cdd_sum_tree *tree, int64_t room);
int64_t cdd_sum_tree_best_room(const cdd_sum_tree *tree, int64_t due_date);

#endif
