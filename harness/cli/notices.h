/* Telling the user how the entrants' files were read, and what in them could not be. */
#ifndef CLI_NOTICES_H
#define CLI_NOTICES_H

#include "store/results.h"

void tell_how_read(const sweep_experiment *experiment);
/* The same, but in a few lines however many entrants there are. */
void tell_briefly_how_read(const sweep_experiment *experiment);
/* Each names the files and rows that could not be graded. */
void list_faults(const submission *entered);
void list_unread(const sweep_experiment *experiment);
/* In the manifest, so that a report can repeat all that once the files are gone. */
void store_how_read(sweep_results *results);

#endif
