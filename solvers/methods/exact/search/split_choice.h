/* Which job to branch on. This only steers the search: it affects its speed, not what it proves.
 * A choice is a type with an unplaced copy, the node's `size` for a straddler's filler, or -1. */
#ifndef CDD_EXACT_SPLIT_CHOICE_H
#define CDD_EXACT_SPLIT_CHOICE_H

#include "methods/exact/data/node.h"

/* With no more than this many types split, plain branching has its best chance. */
enum {
    FEW_SPLIT_TYPES = 16
};

int32_t cdd_count_split(const node *at);

/* One that the relaxation splits, although it is too large for the others to make up for that.
 * Neither bounds nor tables work well until it is decided. */
int32_t cdd_find_outsize(const node *at);

/* The one whose splitting gains the relaxation most; -1 if every copy is being placed. */
int32_t cdd_find_most_split(const node *at);

/* Whether type j accounts for much of the bound's weakness, which then lets too many straddlers
 * through; unless the others are so alike that one would take its place. */
bool cdd_weakens_most(const node *at, int32_t j);

#endif
