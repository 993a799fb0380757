/* The names in braces that an external solver's command, files and answer may hold. */
#ifndef PLAN_PLACEHOLDERS_H
#define PLAN_PLACEHOLDERS_H

#include "model/experiment.h"

/* Those of the first release come first. */
typedef enum {
    PLACEHOLDER_INSTANCE,
    PLACEHOLDER_DUE_DATE,
    PLACEHOLDER_SEED,
    PLACEHOLDER_TIME_LIMIT,
    PLACEHOLDER_N,
    PLACEHOLDER_K,
    PLACEHOLDER_K0,
    PLACEHOLDER_H,
    PLACEHOLDER_H10,
    PLACEHOLDER_ORLIB,
    PLACEHOLDER_OUTPUT,
    PLACEHOLDER_DIR,
    PLACEHOLDER_COUNT
} placeholder;

/* With its braces. */
const char *placeholder_name(placeholder which);

/* Fails on a near miss such as {instanse}. Other braces are left alone: awk and sh use them. */
bool check_placeholders(const char *text, const json_t *params, failure *why);
/* Whether it holds code such as "{k}".format(k=k), which is left alone. Takes NULL. */
bool fills_own_braces(const char *text);
/* One that will be filled, but that a config for the first release could mean as code; or NULL. */
const char *doubtful_placeholder(const json_t *command);
/* `name` has its braces. */
bool holds_placeholder(const char *text, const char *name);
/* Anywhere in its command, input, files or answer. */
bool uses_placeholder(const external_solver *solver, const char *name);
/* Fails if the solver uses one for which the case has no value. */
bool check_fillable(const external_solver *solver, const sweep_case *the_case, failure *why);

typedef struct {
    const char *config_folder;
    const json_t *params;
    const sweep_run *run; /* or NULL */
    const char *instance_path, *orlib_path, *output_path;
} placeholder_values;

/* What replaces a placeholder is not scanned again. The caller frees the result. */
char *fill_placeholders(const char *text, const placeholder_values *values);
/* The same for {dir} and the parameters alone. */
char *fill_without_run(const char *text, const sweep_experiment *experiment,
                       const sweep_entrant *entrant);
/* A parameter's value as a command gets it. The caller frees it. */
char *parameter_text(const json_t *value);

#endif
