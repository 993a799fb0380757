/* A stored run is reused only while its entrant's fingerprint stands. That covers what could change
 * a result, and nothing that could not, such as the entrant's place in the config. */
#ifndef PLAN_FINGERPRINT_FINGERPRINT_H
#define PLAN_FINGERPRINT_FINGERPRINT_H

#include "plan/fingerprint/watched_files.h"

/* Of the entrant as its files are now. An external solver must have its `program`, and
 * its `watched` is filled. */
bool take_fingerprint(const sweep_experiment *experiment, const sweep_entrant *entrant,
                      char text[HASH_TEXT_SIZE], failure *why);

/* Of all that decides an external solver's results, apart from its files. */
void hash_settings(const sweep_entrant *entrant, char text[HASH_TEXT_SIZE]);

/* An external solver's files as they are now; NULL if one cannot be read. */
json_t *list_watched_files(const sweep_experiment *experiment, const sweep_entrant *entrant,
                           failure *why);

/* If earlier rules would give an external solver the fingerprint `former`, the files that they
 * watch; or else NULL. */
json_t *match_former_fingerprint(const sweep_experiment *experiment, const sweep_entrant *entrant,
                                 watch_rules rules, const char *former);

#endif
