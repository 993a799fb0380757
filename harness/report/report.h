/* Everything in a results folder that derives from its runs. */
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include "store/results.h"

typedef struct {
    size_t threads;
    bool charts;
    bool pairs;
} report_options;

/* Replaces the files, and prints the main tables and where to find the rest. */
bool write_report(const sweep_results *results, report_options options, failure *why);

#endif
