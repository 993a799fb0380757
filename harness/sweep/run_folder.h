/* The files of one external run, in a folder of their own, so that parallel runs never meet. */
#ifndef SWEEP_RUN_FOLDER_H
#define SWEEP_RUN_FOLDER_H

#include "base/listing.h"
#include "plan/placeholders.h"

/* All paths are absolute. */
typedef struct {
    sweep_run run;
    placeholder_values values;
    char *path;
    char *instance_path, *orlib_path, *output_path;
    char *input_path;      /* for standard input, or NULL */
    char *private_folder;  /* to run in, or NULL for the config's */
    file_listing supplied; /* what that holds at first */
} run_folder;

/* Creates the folder at `path` with all that the solver asks for. It may spoil any of that. Remove
 * it in any event. */
bool prepare_run_folder(run_folder *folder, const sweep_experiment *experiment, sweep_run run,
                        const char *path, failure *why);
void remove_run_folder(run_folder *folder);

/* The files that the solver has added to its private folder. Links are left out, since they could
 * lead outside. */
bool list_new_files(const run_folder *folder, file_listing *found, failure *why);

bool has_answer_file(const external_solver *solver);
/* The path of the answer's file, which the caller frees; or NULL, if there is not exactly one.
 * `name` gets what to call it, which the caller frees too. */
char *find_answer_file(const run_folder *folder, char **name, failure *why);

#endif
