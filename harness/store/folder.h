/* Opening a results folder, and telling it from a folder of the user's own. */
#ifndef STORE_FOLDER_H
#define STORE_FOLDER_H

#include "store/results.h"

/* Fails if results written to `folder` could replace or remove a file that is not cdd's, or one of
 * a newer format. It changes nothing. */
bool check_destination(const char *folder, failure *why);

/* Makes the folder hold `experiment` and `manifest`, which the caller has filled, and loads the
 * stored runs that are still current. Only `fresh` discards any. Call review_proofs when the others
 * have been added. */
bool begin_results(sweep_results *results, const char *folder, bool fresh, failure *why);
/* Loads a folder as its manifest describes it, and reviews its proofs. Lock it if files are to be
 * written there. */
bool load_results(sweep_results *results, const char *folder, bool lock, failure *why);

#endif
