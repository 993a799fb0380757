/* Job types grouped by nearly equal ratios, with the certificate's squares between the groups.
 *
 * Within a class the ratio hardly falls, so the squares there are dropped. Let S be the types of
 * the first classes. If a side's least ratio in S exceeds its greatest ratio outside S, then S is
 * the first few ranks of that side, and its drift D costs at least 1/2 (that fall) D^2.
 *
 * Rounding disturbs the ratios of short jobs most, so those may be ignored in finding the fall. The
 * ranks in question then differ from S by short jobs only, and their drift from D by at most those
 * jobs' total length. */
#ifndef CDD_EXACT_RATIO_CLASSES_H
#define CDD_EXACT_RATIO_CLASSES_H

#include "methods/exact/bounds/certificate.h"

enum {
    MOST_CLASSES = 8
};

typedef struct {
    int32_t end; /* in `order` */
    wide fall;   /* of both sides' ratios after this class, in fixed point */
} ratio_class;

typedef struct {
    int32_t *order; /* the node's types, class by class; the caller's memory */
    int32_t count;
    ratio_class classes[MOST_CLASSES];
    int64_t longest_stray; /* of the possible straddlers outside the first class */
    int64_t longest_short;
    int64_t short_length; /* of all short jobs */
} ratio_classes;

/* Whether most of the jobs have ratios close to those of several others. If so, `outlier` gets the
 * type that would lose the bound most by having no such ratios, or -1. */
bool cdd_has_classes(const node *at, wide slack, int32_t *outlier);

/* Every type that may straddle is short or in the first class. */
void cdd_find_classes(const node *at, wide slack, ratio_classes *found);

#endif
