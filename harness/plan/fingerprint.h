/* A stored run is reused only while its method's fingerprint stands. That covers what could change
 * a result, and nothing that could not, such as the method's place in the config. */
#ifndef PLAN_FINGERPRINT_H
#define PLAN_FINGERPRINT_H

#include "model/experiment.h"

/* Of the method as its files are now. An external solver must have its `program`. */
bool take_fingerprint(const experiment *plan, const entrant *method, char text[HASH_TEXT_SIZE],
                      failure *why);

/* Whether format 1 would give an external solver the fingerprint `former`, and none of the files
 * that it did not watch has changed since then. */
bool had_fingerprint(const experiment *plan, const entrant *method, const char *former,
                     int64_t since_ns);

#endif
