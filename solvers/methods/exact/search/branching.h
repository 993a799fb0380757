/* Splitting a node into children, each of which is then explored. */
#ifndef CDD_EXACT_BRANCHING_H
#define CDD_EXACT_BRANCHING_H

#include "methods/exact/data/tree.h"

/* Searches a whole settled node, split in the way that promises most. */
void cdd_branch(search_tree *tree, node *at, double tolerance);
/* The same, split by what becomes of type j, which must have an unplaced copy. */
void cdd_branch_on_type(search_tree *tree, node *at, int32_t j, double tolerance);

/* Searches first the part in which the listed types, none of which may straddle, are on their sides
 * without regret. Then, for each of them, the part in which it is the first that is not. True if
 * that is the end of the node within this much work; else it is settled again. */
bool cdd_close_by_exceptions(search_tree *tree, node *at, const int32_t *types, int32_t count,
                             int64_t work, double tolerance);

enum {
    TABLE_WORK_PER_BRANCHING = 4,
    CHEAP_TABLE_WORK = 2000 /* for each type: about that of one more node */
};

/* Branching is often far quicker than a large table, and little tells beforehand. So it gets a part
 * of the table's work first. True if that is the end of the node; else it is settled again. */
bool cdd_close_by_brief_branching(search_tree *tree, node *at, int64_t table_work,
                                  double tolerance);

/* The parts of a node without a straddler, and with one of type j. If all that type's copies are
 * marked for one side, the straddler is one of those. */
void cdd_explore_without_straddler(search_tree *tree, const node *at, double tolerance);
void cdd_explore_straddler(search_tree *tree, node *at, int32_t j, double tolerance);

#endif
