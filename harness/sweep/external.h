/* A run of a user's own program. What goes wrong in the program is recorded, not returned. */
#ifndef SWEEP_EXTERNAL_H
#define SWEEP_EXTERNAL_H

#include "base/processes/process.h"
#include "sweep/run_folder.h"
#include "sweep/solver_output.h"

/* Everything about one run, for `cdd try` to show. */
typedef struct {
    run_folder folder;
    char **argv;
    process_result process;
    solver_output printed;
    solver_output written; /* if `answer_name` is set */
    char *answer_name;
    const solver_output *answer; /* the one that the record's verdict is on, or NULL */
    char *crlf_script;           /* of a failed run: its script, if that has Windows line ends */
    bool is_cut_short;           /* it was stopped with an unfinished answer in its file */
} external_run;

/* Uses the folder `path`, which must be absolute and new. Fails only if the run could not be set
 * up. Close it in any event. */
bool run_external(external_run *attempt, const sweep_experiment *experiment, sweep_run run,
                  const char *path, run_record *record, failure *why);
/* Removes its folder too. */
void close_external(external_run *attempt);

#endif
