/* Deciding which of a folder's proofs hold, before anything rests on them. */
#ifndef STORE_PROOFS_H
#define STORE_PROOFS_H

#include "store/results.h"

/* Once all runs are in: checks again the proofs that an earlier cdd may have got wrong, withdraws
 * those that a schedule refutes, and holds the claimed costs against the rest. The record itself
 * stays as it is. */
void review_proofs(results *all);

#endif
